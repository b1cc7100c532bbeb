package org.g2kit.model;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Four patches and how they are played together.
 *
 * @param patches those of slots A to D; unlike a lone patch, these have their names stored in the file
 * @param globalKnobs by rising knob
 * @param residue what the global knob section held beside them, at position 0
 */
public record Performance(
        String name, PerformanceSettings settings, List<Patch> patches, List<GlobalKnob> globalKnobs, Residue residue)
        implements Document {

    public Performance {
        patches = List.copyOf(patches);
        globalKnobs = List.copyOf(globalKnobs);
        if (patches.size() != Slot.ALL.size()) {
            throw new IllegalArgumentException("A performance has four patches, not " + patches.size());
        }
        for (Patch patch : patches) {
            if (patch.stamp().version() != patches.get(0).stamp().version()) {
                throw new IllegalArgumentException(
                        "The patches of a performance must have one version. Upgrade the old ones.");
            }
        }
    }

    /** A new performance, as Clavia's editor makes it. */
    public static Performance empty(String name) {
        return new Performance(
                name,
                PerformanceSettings.DEFAULT,
                Collections.nCopies(4, Patch.empty("No name")),
                List.of(),
                Residue.NONE);
    }

    @Override
    public Kind kind() {
        return Kind.PERFORMANCE;
    }

    @Override
    public FileStamp stamp() {
        return patches.get(0).stamp();
    }

    public Patch patch(Slot slot) {
        return patches.get(slot.ordinal());
    }

    /** As {@link Document#normalized}; the MIDI channels go too, as they belong to the synth. */
    @Override
    public Performance normalized() {
        return new Performance(
                name,
                settings.mapSlots((slot, old) -> old.withChannel(0)),
                patches.stream().map(Patch::normalized).toList(),
                globalKnobs,
                Residue.NONE);
    }

    @Override
    public Performance withName(String newName) {
        return new Performance(newName, settings, patches, globalKnobs, residue);
    }

    public Performance withSettings(PerformanceSettings newSettings) {
        return new Performance(name, newSettings, patches, globalKnobs, residue);
    }

    public Performance withPatches(List<Patch> newPatches) {
        return new Performance(name, settings, newPatches, globalKnobs, residue);
    }

    public Performance withPatch(Slot slot, Patch patch) {
        return withPatches(Slot.ALL.stream()
                .map(each -> each == slot ? patch : patch(each))
                .toList());
    }

    public Performance withGlobalKnobs(List<GlobalKnob> knobs) {
        return new Performance(
                name,
                settings,
                patches,
                knobs.stream().sorted(Comparator.comparing(GlobalKnob::knob)).toList(),
                residue);
    }
}

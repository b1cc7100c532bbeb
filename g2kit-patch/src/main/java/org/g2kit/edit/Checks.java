package org.g2kit.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.g2kit.catalog.ModuleType;
import org.g2kit.catalog.NoteNames;
import org.g2kit.catalog.ParamType;
import org.g2kit.model.Area;
import org.g2kit.model.Cable;
import org.g2kit.model.Description;
import org.g2kit.model.Document;
import org.g2kit.model.Jack;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchArea;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Performance;
import org.g2kit.model.PerformanceSettings;
import org.g2kit.model.Slot;
import org.g2kit.model.SlotSettings;
import org.g2kit.model.Variation;

/** Looks a patch over for what a synth would not take and for what its author would want to know. */
public final class Checks {
    private final Patch patch;
    private final Findings found;

    private Checks(Patch patch) {
        this.patch = patch;
        found = new Findings(patch);
    }

    /** Upgrade an old version first: the catalogue describes version 23. */
    public static List<Finding> of(Document document) {
        return of(document, false);
    }

    /** As {@link #of}, for reading: what is said of several modules, assignments or slots is one finding. */
    public static List<Finding> summary(Document document) {
        return of(document, true);
    }

    private static List<Finding> of(Document document, boolean merge) {
        Function<Findings, List<Finding>> result = merge ? Findings::merged : Findings::each;
        if (!(document instanceof Performance performance)) {
            return result.apply(new Checks((Patch) document).run());
        }
        Map<Finding, List<Slot>> slots = new LinkedHashMap<>();
        List<Finding> all = new ArrayList<>();
        for (Slot slot : Slot.ALL) {
            Patch patch = performance.patch(slot);
            Findings found = new Checks(patch).run();
            performance.globalKnobs().stream()
                    .filter(knob -> knob.slot() == slot)
                    .forEach(knob -> new AssignmentChecks(patch, found).knob("global knob ", knob.assignment()));
            playing(performance.settings().slot(slot), found);
            result.apply(found)
                    .forEach(finding -> slots.computeIfAbsent(finding, key -> new ArrayList<>())
                            .add(slot));
        }
        slots.forEach((finding, where) -> (merge
                        ? Stream.of(where)
                        : where.stream().map(List::of))
                .forEach(some -> all.add(new Finding(
                        finding.error(),
                        finding.area(),
                        finding.module(),
                        (some.size() == 1 ? "Slot " : "Slots ") + Words.list(some) + ": " + finding.text()))));
        PerformanceSettings settings = performance.settings();
        if (settings.slots().stream().noneMatch(SlotSettings::enabled)) {
            all.add(new Finding(false, Area.SETTINGS, 0, "No slot is on, so the performance is silent."));
        }
        if (settings.tempo() < PerformanceEdit.MIN_TEMPO || settings.tempo() > PerformanceEdit.MAX_TEMPO) {
            all.add(new Finding(
                    false,
                    Area.SETTINGS,
                    0,
                    "The tempo is " + settings.tempo() + " BPM, and the G2's clock goes from 30 to 240."));
        }
        return all;
    }

    private static void playing(SlotSettings slot, Findings found) {
        if (Math.max(slot.lowNote(), slot.highNote()) > 127) {
            found.add(false, "Its key range goes beyond G9, the highest MIDI note.");
        } else if (slot.lowNote() > slot.highNote()) {
            found.add(
                    false,
                    "Its key range is upside down, from " + NoteNames.of(slot.lowNote()) + " to "
                            + NoteNames.of(slot.highNote()) + ".");
        }
    }

    private Findings run() {

        for (Area area : Area.ALL) {
            patch.area(area).modules().forEach(module -> values(area, module));
        }
        for (Area area : Area.PATCHABLE) {
            patch.area(area).modules().forEach(module -> module(area, module));
            cables(area);
            uprate(area);
        }
        new AssignmentChecks(patch, found).run();
        sound();
        if (patch.notes().length() > Patch.MAX_NOTES) {
            found.add(false, "The notes have " + patch.notes().length() + " characters. A G2 is sent the first 1,024.");
        }
        if (patch.description().voices() > Description.MAX_VOICES) {
            found.add(true, "The patch asks for " + patch.description().voices() + " voices, and a G2 has 32.");
        }
        if (patch.description().variation().index() >= Variation.LIVE) {
            found.add(
                    true,
                    "Variation " + patch.description().variation() + " is selected, and there is no such variation.");
        }
        return found;
    }

    private void module(Area area, PatchModule module) {
        if (module.index() < 1 || module.index() > PatchModule.MAX_INDEX) {
            found.onModule(
                    true, area, module.index(), "has the index " + module.index() + ", and a G2 takes 1 to 127.");
        }
        if (module.type().isEmpty()) {
            found.onModule(
                    false,
                    area,
                    module.index(),
                    "is of the unknown type " + module.typeId() + ". It is kept, but not sent to a real G2.");
        } else if (area != Area.FX && module.type().get().fxOnly()) {
            found.onModule(true, area, module.index(), "only works in the FX area.");
        }
    }

    private void values(Area area, PatchModule module) {
        module.type().ifPresent(type -> {
            shape(area, module, type);
            for (int param = 0; param < type.params().size(); param++) {
                int highest = 0;
                for (Variation variation : Variation.first(Variation.IN_FILES)) {
                    highest = Math.max(highest, module.value(param, variation));
                }
                range(area, module, type.params().get(param), highest);
            }

            for (int mode = 0; mode < type.modes().size(); mode++) {
                range(area, module, type.modes().get(mode), module.mode(mode));
            }
        });
    }

    private void shape(Area area, PatchModule module, ModuleType type) {
        if (module.isWhole()) {
            return;
        }
        if (module.modes().size() < type.modes().size()) {
            List<String> filled = IntStream.range(
                            module.modes().size(), type.modes().size())
                    .mapToObj(mode -> type.modes().get(mode) + " " + module.modeText(mode))
                    .toList();
            found.onModule(false, area, module.index(), "lacks a mode, and is sent with " + Words.list(filled) + ".");
        }
        if (module.values().paramCount() < type.params().size()
                || (!type.params().isEmpty() && module.values().variationCount() < Variation.IN_FILES)) {
            found.onModule(false, area, module.index(), "lacks values, and is sent with the defaults for those.");
        }
        if (module.modes().size() > type.modes().size()
                || module.values().paramCount() > type.params().size()) {
            found.onModule(
                    false, area, module.index(), "has more values or modes than its type, and is sent without them.");
        }
    }

    private void range(Area area, PatchModule module, ParamType type, int value) {
        if (value > type.acceptedMax()) {
            String name = Words.module(patch.area(area), module.index());
            found.add(
                    new Finding(
                            false,
                            area,
                            module.index(),
                            name + " in the " + area.title() + " has the raw value " + value + " for " + type.name()
                                    + ", which goes up to " + type.acceptedMax() + "."),
                    name + " " + type.name() + " (" + value + " of " + type.acceptedMax() + ")",
                    "in the " + area.title() + " has a raw value beyond its range.");
        }
    }

    private void cables(Area area) {
        PatchArea content = patch.area(area);
        for (Cable cable : content.cables()) {
            for (Jack end : List.of(cable.from(), cable.to())) {
                if (Cables.isMissing(content, end)) {
                    found.add(
                            new Finding(
                                    true,
                                    area,
                                    cable.otherEnd(end).module(),
                                    "The cable " + Words.cable(content, cable.from(), cable.to()) + " in the "
                                            + area.title() + " ends at a jack that does not exist."),
                            Words.cable(content, cable.from(), cable.to()),
                            "in the " + area.title() + " is a cable that ends at a jack that does not exist.");
                }
            }
        }
        Set<List<Jack>> joined = new HashSet<>();
        for (Cable cable : content.cables()) {
            if (!joined.add(ends(cable))) {
                found.on(
                        "the cable " + Words.cable(content, cable.from(), cable.to()),
                        "in the " + area.title() + " is there twice. Delete one.");
            }
        }
        for (Net net : Net.all(content)) {
            // Jacks are joined without a ring by one cable fewer than there are of them.
            if (net.cables().stream().map(Checks::ends).distinct().count()
                    >= net.jacks().size()) {
                found.on(
                        "the net of "
                                + Words.jack(
                                        content, net.source().orElse(net.jacks().get(0))),
                        "in the " + area.title() + " has a loop of cables. Delete one of them.");
            }
            List<Jack> outputs = net.outputs();
            if (outputs.size() > 1) {
                found.add(new Finding(
                        false,
                        area,
                        outputs.get(1).module(),
                        "Two outputs are on one net in the " + area.title() + ": " + Words.jack(content, outputs.get(0))
                                + " and " + Words.jack(content, outputs.get(1)) + "."));
            }
        }
    }

    private static List<Jack> ends(Cable cable) {
        return Stream.of(cable.from(), cable.to()).sorted().toList();
    }

    private void uprate(Area area) {
        PatchArea content = patch.area(area);
        Set<Integer> flagged = Signals.flagged(content);
        Set<Integer> needed = Signals.uprated(content);
        Set<Integer> allowed = Signals.settle(content, flagged);
        for (PatchModule module : content.modules()) {
            if (module.uprated() && !allowed.contains(module.index())) {
                found.onModule(
                        false,
                        area,
                        module.index(),
                        "has a wrong uprate flag: it runs at audio rate although nothing feeds it audio.");
            } else if (!module.uprated() && needed.contains(module.index())) {
                found.onModule(
                        false,
                        area,
                        module.index(),
                        "has a wrong uprate flag: it is fed audio but runs at control rate.");
            }
        }
    }

    private void sound() {
        boolean hasModules =
                !patch.voice().modules().isEmpty() || !patch.fx().modules().isEmpty();
        boolean reaches = false;
        boolean fxIsHeard = !fedOutputs(patch.fx()).isEmpty();
        for (PatchModule out : fedOutputs(patch.voice())) {
            reaches |= fxIsHeard
                    || !out.valueText(0, patch.description().variation()).startsWith("FX");
        }
        boolean sendsMidi = Area.PATCHABLE.stream()
                .flatMap(area -> patch.area(area).modules().stream())
                .anyMatch(module ->
                        module.typeName().endsWith("Send") || module.typeName().equals("NoteZone"));
        if (hasModules && !reaches && !fxIsHeard && !sendsMidi) {
            found.add(false, "Nothing reaches an output, so the patch is silent.");
        }
    }

    private static List<PatchModule> fedOutputs(PatchArea area) {
        return Net.all(area).stream()
                .filter(net -> net.source().isPresent())
                .flatMap(net -> net.jacks().stream())
                .flatMap(jack -> area.module(jack.module()).stream())
                .filter(module ->
                        module.typeName().equals("2-Out") || module.typeName().equals("4-Out"))
                .toList();
    }
}

package org.g2kit.format;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.g2kit.model.Document;
import org.g2kit.model.GlobalKnob;
import org.g2kit.model.KnobAssignment;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Residue;
import org.g2kit.model.Slot;

/**
 * A document brought to version 23, step by step as Clavia's editor does it. The synth converts nothing, and old
 * values mean other things: version 14 has every on/off switch the other way round.
 *
 * <p>The steps rest on one source, G2fresh's study of that editor, and have not been tried on a real file older than
 * version 22.
 *
 * @param warnings sentences on changes that could not be made
 */
public record Upgrade(Document document, List<String> warnings) {
    public Upgrade {
        warnings = List.copyOf(warnings);
    }

    /** Upgrades a document, or leaves it as it is if it has version 23. */
    public static Upgrade of(Document old) {
        if (!old.stamp().isOld()) {
            return new Upgrade(old, List.of());
        }
        Set<String> warnings = new LinkedHashSet<>();
        if (old instanceof Performance performance) {
            List<Patch> patches = new ArrayList<>();
            List<GlobalKnob> globalKnobs = new ArrayList<>();
            for (Slot slot : Slot.ALL) {
                List<KnobAssignment> own = performance.globalKnobs().stream()
                        .filter(knob -> knob.slot() == slot)
                        .map(GlobalKnob::assignment)
                        .toList();
                OldPatch patch = UpgradeSteps.run(new OldPatch(performance.patch(slot), own, warnings));
                patches.add(patch.finished());
                patch.globalKnobs().forEach(knob -> globalKnobs.add(new GlobalKnob(slot, knob)));
            }
            Performance upgraded =
                    new Performance(old.name(), performance.settings(), patches, List.of(), Residue.NONE);
            return new Upgrade(upgraded.withGlobalKnobs(globalKnobs), List.copyOf(warnings));
        }
        Patch upgraded =
                UpgradeSteps.run(new OldPatch((Patch) old, List.of(), warnings)).finished();
        return new Upgrade(upgraded, List.copyOf(warnings));
    }
}

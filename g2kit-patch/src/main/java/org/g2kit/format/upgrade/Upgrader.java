package org.g2kit.format.upgrade;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.g2kit.model.Document;
import org.g2kit.model.GlobalKnob;
import org.g2kit.model.KnobAssignment;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Residue;
import org.g2kit.model.Slot;

/** The way into this package. */
public final class Upgrader {
    private Upgrader() {}

    /** Adds a sentence to {@code warnings} for each change that could not be made. */
    public static Document upgrade(Document old, Set<String> warnings) {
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
            return upgraded.withGlobalKnobs(globalKnobs);
        }
        return UpgradeSteps.run(new OldPatch((Patch) old, List.of(), warnings)).finished();
    }
}

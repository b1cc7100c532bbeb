package org.g2kit.virtual;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.g2kit.catalog.ModuleType;
import org.g2kit.edit.Edit;
import org.g2kit.edit.Steps;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;

/**
 * The Random and Clear buttons of the sequencers, for which the synth itself rewrites the steps. Which values a G2 gives
 * them is not known.
 */
final class SequencerButtons {
    private static final int MIDDLE = 64;
    private static final int OCTAVE = 12;

    private SequencerButtons() {}

    /** What the synth does in answer to an edit of this patch. It is nothing unless that presses one of the buttons. */
    static List<Edit> answer(Patch patch, Edit edit, Random chance) {
        if (!(edit instanceof Edit.SetParam press) || press.value() == 0 || !Steps.isButton(patch, press.param())) {
            return List.of();
        }
        PatchModule module = patch.module(press.param()).orElseThrow();
        ModuleType type = module.type().orElseThrow();
        Variation variation = patch.description().variation();
        boolean clears = press.param().param() == type.param("Clear");
        boolean hasNotes = type.name().equals("SeqNote");
        int rest = hasNotes || module.value(type.param("Polarity"), variation) == 0 ? MIDDLE : 0;
        List<Edit> steps = new ArrayList<>();
        for (int step = 1; step <= Steps.COUNT; step++) {
            int value =
                    clears ? rest : hasNotes ? MIDDLE - OCTAVE + chance.nextInt(2 * OCTAVE + 1) : chance.nextInt(128);
            steps.add(new Edit.SetParam(
                    new ParamRef(press.param().area(), module.index(), type.param("Step" + step)), value, variation));
        }
        return steps;
    }
}

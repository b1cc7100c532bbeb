package org.g2kit.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import org.g2kit.catalog.Catalog;
import org.g2kit.edit.Edit.AssignKnob;
import org.g2kit.edit.Edit.SelectVariation;
import org.g2kit.edit.Edit.SetDescription;
import org.g2kit.edit.Edit.SetNotes;
import org.g2kit.edit.Edit.SetParam;
import org.g2kit.model.Area;
import org.g2kit.model.Knob;
import org.g2kit.model.KnobAssignment;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PerformanceSettings;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.model.VoiceMode;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;

class MergeTest {
    private static final ParamRef FREQ = new ParamRef(Area.VOICE, 2, 0);
    private final Patch original = Sketch.voice();

    @Test
    void bothChangesSurvive() {
        List<Edit> panel = List.of(
                new SetParam(FREQ, 99, Variation.FIRST),
                new SetParam(FREQ, 7, Variation.SCRATCH),
                new SelectVariation(Variation.button(3)),
                new AssignKnob(new KnobAssignment(new Knob(5), new ParamRef(Area.VOICE, 1, 0))));
        Patch ours = new Sketch(original)
                .add("LfoA")
                .edit(
                        new SetNotes("Ours"),
                        new SetDescription(original.description().withVoices(7, VoiceMode.POLY)))
                .patch();
        Patch merged = Merge.of(original, Edits.apply(original, panel), ours);
        assertThat(merged.normalized()).isEqualTo(Edits.apply(ours, panel).normalized());
        assertThat(merged.value(FREQ, Variation.SCRATCH)).isEqualTo(7);
    }

    @Test
    void aValueDoesNotPassToAnotherTypeOfModuleWithTheSameIndex() {
        Patch ours = Edits.apply(
                original,
                Modules.replace(
                        original, Area.VOICE, 2, Catalog.moduleType("LfoA").orElseThrow()));
        assertThat(Merge.of(original, Edits.apply(original, new SetParam(FREQ, 99, Variation.FIRST)), ours))
                .isEqualTo(ours);
    }

    @Test
    void settingsAreMergedFieldByField() {
        PerformanceSettings old = PerformanceSettings.DEFAULT;
        PerformanceSettings ours = old.withFocus(Slot.C).withSlot(Slot.B, slot -> slot.withRange(10, 20));
        UnaryOperator<PerformanceSettings> panel =
                any -> any.withClock(99, true).withSlot(Slot.B, slot -> slot.withPlay(false, false, true));
        assertThat(Merge.of(old, panel.apply(old), ours)).isEqualTo(panel.apply(ours));
    }
}

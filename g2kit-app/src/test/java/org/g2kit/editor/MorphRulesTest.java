package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.g2kit.edit.Edit.SetMorph;
import org.g2kit.editor.api.MorphIntent.AssignMorph;
import org.g2kit.editor.api.MorphIntent.CopyMorphGroup;
import org.g2kit.editor.api.MorphIntent.SetMorphRange;
import org.g2kit.editor.api.MorphIntent.StepMorphRange;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.junit.jupiter.api.Test;

class MorphRulesTest extends OnARig {
    private static final Morph WHEEL = new Morph(CUTOFF, 0, 40);

    private List<Morph> morphs() {
        return rig.patch().morphs().in(Variation.FIRST);
    }

    private static SetMorphRange range(ParamRef param, int group, int range) {
        return new SetMorphRange(A, param, group, range, List.of(), null);
    }

    @Test
    void theMenusSwitchGivesTheWholeRangeAndLeavesOtherGroups() {
        undoable(new AssignMorph(A, CUTOFF, 3, List.of()));
        assertThat(morphs()).containsExactly(WHEEL, new Morph(CUTOFF, 3, 127));
        assertThat(rig.value("FltNord1.Freq")).isZero();
        ParamRef waveform = sketch().param("OscB1.Waveform");
        tab.ok(new AssignMorph(A, waveform, 3, List.of()));
        tab.ok(range(CUTOFF, 3, 0));
        assertThat(morphs()).containsExactly(new Morph(waveform, 3, 4), WHEEL);
        tab.ok(cutoff(50));
        tab.ok(new AssignMorph(A, CUTOFF, 0, List.of()));
        assertThat(rig.value("FltNord1.Freq")).as("a switch that is on already").isEqualTo(50);
    }

    @Test
    void theLimitCountsParamsAndARefusalLeavesTheValue() {
        tab.ok(add("SeqNote", 1, 0));
        for (int param = 0; param < 24; param++) {
            tab.ok(range(param(5, param), 0, 1));
        }
        assertThat(tab.error(new AssignMorph(A, PITCH, 0, List.of()))).contains("25 is the most");
        assertThat(rig.value("OscB1.Coarse")).isEqualTo(64);
        tab.ok(new AssignMorph(A, CUTOFF, 1, List.of()));
        assertThat(morphs()).hasSize(26);
    }

    @Test
    void aParamThatTakesNoMorphGetsNoneButKeepsTheOneItHas() {
        tab.ok(add("Compress", 1, 0));
        ParamRef ratio = sketch().param("Compress1.Ratio");
        for (ParamRef param : List.of(ratio, sketch().param("Glide.Time"))) {
            assertThat(List.of(
                            tab.error(new AssignMorph(A, param, 0, List.of())),
                            tab.error(range(param, 0, 5)),
                            tab.error(new StepMorphRange(A, param, 0, 1, List.of(), null))))
                    .allMatch(error -> error.endsWith("takes no morph."));
        }
        tab.ok(range(sketch().param("Volume.Level"), 0, -5));
        rig.g2.panel().change(Slot.A, new SetMorph(new Morph(ratio, 2, 9), Variation.FIRST));
        tab.until(() -> tab.at("patch/morphs").size() == 3);
        tab.ok(range(ratio, 2, 4));
        assertThat(morphs()).contains(new Morph(ratio, 2, 4));
        tab.ok(range(ratio, 2, 0));
        assertThat(morphs()).hasSize(2);
    }

    @Test
    void copyingAGroupMergesIt() {
        tab.ok(range(PITCH, 4, 7));
        tab.ok(range(CUTOFF, 4, -9));
        undoable(new CopyMorphGroup(A, 0, 4, List.of()));
        assertThat(morphs()).containsExactly(new Morph(PITCH, 4, 7), WHEEL, new Morph(CUTOFF, 4, 40));
    }

    @Test
    void aRangeIsShownInTheParamsUnit() {
        tab.ok(cutoff(60));
        tab.ok(range(CUTOFF, 0, 12));
        assertThat(tab.at("patch/morphs/0/text").asText()).isEqualTo("440.0Hz – 880.0Hz");
        assertThat(List.of(
                        tab.at("patch/morphs/0/lowest").asInt(),
                        tab.at("patch/morphs/0/highest").asInt()))
                .containsExactly(-60, 67);
    }
}

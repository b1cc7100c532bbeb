package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.g2kit.editor.api.PatchIntent.SelectVariation;
import org.g2kit.editor.api.ValueIntent.PressButton;
import org.g2kit.editor.api.ValueIntent.ResetValue;
import org.g2kit.editor.api.ValueIntent.SelectParam;
import org.g2kit.editor.api.ValueIntent.SetLabel;
import org.g2kit.editor.api.ValueIntent.SetMode;
import org.g2kit.editor.api.ValueIntent.SetValue;
import org.g2kit.editor.api.ValueIntent.StepValue;
import org.g2kit.editor.api.ValueIntent.TypeValue;
import org.g2kit.model.Area;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Request;
import org.junit.jupiter.api.Test;

class ValueIntentsTest extends OnARig {
    private static final List<Variation> FIRST_TWO = Variation.first(2);

    @Test
    void aValueIsSetSteppedTypedAndReset() {
        undoable(cutoff(120));
        undoable(new StepValue(A, CUTOFF, 10, List.of(), null));
        assertThat(rig.value("FltNord1.Freq")).isEqualTo(127);
        undoable(new TypeValue(A, CUTOFF, "440 Hz", List.of()));
        assertThat(tab.at("module:voice:2/params/0/text").asText()).isEqualTo("440.0Hz");
        undoable(new ResetValue(A, CUTOFF, List.of()));
        assertThat(rig.value("FltNord1.Freq"))
                .isEqualTo(rig.patch().paramType(CUTOFF).orElseThrow().defaultValue());
    }

    @Test
    void linkedVariationsFollowOnlyIfTheSelectedOneIsAmongThem() {
        undoable(new SetValue(A, CUTOFF, 9, FIRST_TWO, null));
        tab.ok(new SelectVariation(A, Variation.button(3)));
        tab.ok(new SetValue(A, CUTOFF, 30, FIRST_TWO, null));
        assertThat(Stream.of(0, 1, 2).map(variation -> rig.value("FltNord1.Freq", variation)))
                .containsExactly(9, 9, 30);
    }

    @Test
    void aDragIsOneStepOfUndo() {
        for (int value = 1; value <= 3; value++) {
            tab.ok(new SetValue(A, CUTOFF, value, List.of(), "one drag"));
        }
        tab.ok(UNDO);
        assertThat(rig.value("FltNord1.Freq")).isEqualTo(64);
    }

    @Test
    void aPushButtonIsNoStepOfUndo() {
        tab.ok(add("SwOnOffM", 1, 0));
        tab.ok(new PressButton(A, sketch().param("SwOnOffM1.On"), true));
        assertThat(rig.value("SwOnOffM1.On")).isOne();
        assertThat(tab.at("history/undo").asText()).startsWith("Add");
        tab.ok(new PressButton(A, sketch().param("SwOnOffM1.On"), false));
        assertThat(rig.value("SwOnOffM1.On")).isZero();
    }

    @Test
    void aModeAndALabelAreSet() {
        tab.ok(add("OscC", 1, 0));
        tab.ok(add("Mix4-1C", 2, 0));
        undoable(new SetMode(A, Area.VOICE, 5, 0, 3, null));
        assertThat(sketch().module("OscC1").mode(0)).isEqualTo(3);
        ParamRef button = sketch().param("Mix4-1C1.On2");
        undoable(new SetLabel(A, button, 0, "Bass"));
        assertThat(sketch().module("Mix4-1C1").labelsOf(button.param())).containsExactly("Bass");
        assertThat(tab.error(new SetLabel(A, button, 1, "Bass"))).contains("'option'");
        assertThat(tab.error(new SetLabel(A, button, 0, "Too long"))).contains("7 characters");
    }

    @Test
    void aParamGetsTheFocusOnThePanel() {
        List<Request> sent = rig.record(Request.SelectParam.class);
        tab.ok(new SelectParam(A, CUTOFF));
        assertThat(sent).containsExactly(new Request.SelectParam(CUTOFF));
    }
}

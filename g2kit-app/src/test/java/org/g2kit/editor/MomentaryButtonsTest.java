package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.g2kit.edit.Edit;
import org.g2kit.editor.api.PatchIntent.SelectVariation;
import org.g2kit.editor.api.ValueIntent.PressButton;
import org.g2kit.editor.api.ValueIntent.SetValue;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MomentaryButtonsTest extends OnARig {
    @ParameterizedTest
    @CsvSource({"SwOnOffM, On", "Sw1-2M, Sel", "Sw2-1M, Sel", "ConstSwM, On", "RndClkA, Dice"})
    void oneIsOnWhileItIsHeldAndIsNoStepOfUndo(String type, String name) {
        tab.ok(add(type, 1, 0));
        ParamRef button = sketch().param(type + "1." + name);
        tab.ok(new PressButton(A, button, true));
        assertThat(rig.value(type + "1." + name)).isOne();
        tab.ok(new PressButton(A, button, false));
        assertThat(rig.value(type + "1." + name)).isZero();
        tab.ok(new SetValue(A, button, 1, List.of(), null));
        assertThat(tab.at("history/undo").asText()).startsWith("Add");
    }

    @Test
    void oneIsLetGoInTheVariationWhereItWasPressed() {
        tab.ok(add("SwOnOffM", 1, 0));
        ParamRef button = sketch().param("SwOnOffM1.On");
        tab.ok(new PressButton(A, button, true));
        tab.ok(new SelectVariation(A, Variation.button(2)));
        tab.ok(new PressButton(A, button, false));
        assertThat(rig.value("SwOnOffM1.On", 0)).isZero();
    }

    @Test
    void aSequencersButtonSendsOneAndZeroAndNoSteps() {
        tab.ok(add("SeqNote", 1, 0));
        ParamRef button = sketch().param("SeqNote1.Random");
        List<Request> sent = rig.record(Request.class);
        tab.ok(new PressButton(A, button, true));
        tab.ok(new PressButton(A, button, false));
        assertThat(sent.stream().map(Object::toString).filter(text -> text.contains("SetParam")))
                .satisfiesExactly(
                        first -> assertThat(first).contains(new Edit.SetParam(button, 1, Variation.FIRST).toString()),
                        then -> assertThat(then).contains(new Edit.SetParam(button, 0, Variation.FIRST).toString()));
    }

    @Test
    void anotherParamCannotBeChangedBehindTheBackOfUndo() {
        assertThat(tab.error(new PressButton(A, CUTOFF, true))).isEqualTo("FltNord1 Freq is not a push button.");
        assertThat(rig.value("FltNord1.Freq")).isEqualTo(64);
    }
}

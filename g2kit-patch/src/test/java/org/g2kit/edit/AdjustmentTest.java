package org.g2kit.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.g2kit.edit.Edit.SelectVariation;
import org.g2kit.edit.Edit.SetParam;
import org.g2kit.model.Patch;
import org.g2kit.model.Variation;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;

class AdjustmentTest {
    private static final String ATTACK = "EnvADSR1.Attack";
    private final Sketch sketch = new Sketch(Sketch.voice()).add("EnvADR");
    private Adjustment adjustment = Adjustment.of(sketch.patch());

    private void set(String param, int value) {
        sketch.edit(new SetParam(sketch.param(param), value, Variation.FIRST));
    }

    private int turn(Adjuster knob, int amount, String param) {
        adjustment = adjustment.turned(sketch.patch(), knob, amount);
        return sketch.apply(adjustment::edits).patch().value(sketch.param(param), Variation.FIRST);
    }

    private List<Integer> attacks(int... amounts) {
        return IntStream.of(amounts)
                .mapToObj(amount -> turn(Adjuster.ATTACK, amount, ATTACK))
                .toList();
    }

    @Test
    void aKnobWorksInProportionAndComesBackExactly() {
        set(ATTACK, 40);
        Patch before = sketch.patch();
        assertThat(attacks(25, 50, -25, -50, 49, 0)).containsExactly(83, 127, 20, 0, 125, 40);
        assertThat(sketch.patch()).isEqualTo(before);
        assertThatThrownBy(() -> attacks(51)).hasMessage("An Adjuster knob goes from -50 to 50, not 51.");
    }

    @Test
    void everyValueIsTheWholePartOfTheLaw() {
        for (int base = 0; base <= 127; base++) {
            set(ATTACK, base);
            for (int amount = -50; amount <= 50; amount += 5) {
                assertThat(attacks(amount))
                        .containsExactly(amount > 0 ? base + amount * (127 - base) / 50 : base * (50 + amount) / 50);
            }
            attacks(0);
        }
    }

    @Test
    void envAdrsSecondStageFollowsItsSwitch() {
        String stage = "EnvADR1.Release";
        set(stage, 40);
        set("EnvADR1.DecayRelease", 0);
        assertThat(List.of(
                        turn(Adjuster.RELEASE, -25, stage),
                        turn(Adjuster.RELEASE, 0, stage),
                        turn(Adjuster.DECAY, 25, stage)))
                .containsExactly(40, 40, 83);
        set("EnvADR1.DecayRelease", 1);
        assertThat(List.of(turn(Adjuster.DECAY, 0, stage), turn(Adjuster.RELEASE, -25, stage)))
                .containsExactly(83, 41);
    }

    @Test
    void aHandEditGivesANewBaseAndLeavesTheKnobs() {
        set(ATTACK, 40);
        attacks(-25);
        set(ATTACK, 30);
        assertThat(adjustment.appliesTo(sketch.patch())).isTrue();
        assertThat(attacks(0, -25, 25)).containsExactly(60, 30, 93);
        set(ATTACK, 10);
        assertThat(attacks(26, 25, 0, 25)).containsExactly(14, 10, 0, 10);
    }

    @Test
    void aHandEditAtAKnobsEndBecomesTheBaseAndOtherKnobsLeaveIt() {
        attacks(50);
        set(ATTACK, 70);
        assertThat(turn(Adjuster.TIMBRE, 10, ATTACK)).isEqualTo(70);
        assertThat(adjustment.amounts()).isEqualTo(Map.of(Adjuster.ATTACK, 50, Adjuster.TIMBRE, 10));
        assertThat(attacks(0)).containsExactly(70);
    }

    @Test
    void anotherVariationOrModuleMakesItPermanent() {
        set(ATTACK, 40);
        attacks(25);
        assertThat(adjustment.appliesTo(Edits.apply(sketch.patch(), new SelectVariation(Variation.button(2)))))
                .isFalse();
        sketch.add("LfoA");
        assertThat(attacks(0, -25)).containsExactly(83, 41);
    }
}

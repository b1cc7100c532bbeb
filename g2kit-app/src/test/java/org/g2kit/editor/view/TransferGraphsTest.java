package org.g2kit.editor.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.g2kit.editor.view.Panel.Line;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransferGraphsTest {
    private static double output(Panel shaper, double input) {
        return 2 * shaper.line().at((input + 1) / 2) - 1;
    }

    /** At its full amount, it is 1 - (1 - x) to the power of 3, 5, 7 or 9. */
    @ParameterizedTest
    @CsvSource({"0, 0.578", "1, 0.763", "2, 0.867", "3, 0.925"})
    void saturateFollowsItsCurve(int curve, double expected) {
        Panel saturate = Panel.of("Saturate").with("Curve", curve);
        assertThat(output(saturate, 0.25)).isCloseTo(0.25, within(0.01));
        assertThat(output(saturate.with("Amount", 127), 0.25)).isCloseTo(expected, within(0.015));
    }

    @ParameterizedTest
    @CsvSource({"Soft, 0.32", "Hard, 0.52", "Fat, 0.81"})
    void overdriveFollowsItsType(String type, double expected) {
        Panel overdrive = Panel.of("Overdrive").with("Amount", 127).with("Type", type);
        assertThat(output(overdrive, 0.1)).isCloseTo(expected, within(0.025));
        assertThat(output(overdrive, -0.1)).isCloseTo(-expected, within(0.025));
    }

    @Test
    void overdriveLeansWhenItIsNotSymmetric() {
        Panel overdrive = Panel.of("Overdrive").with("Amount", 127);
        assertThat(output(overdrive, 0)).isCloseTo(0, within(0.01));
        assertThat(output(overdrive.with("Shape", 0), 0)).isCloseTo(-0.96, within(0.02));
    }

    @Test
    void clipCutsAtItsLevel() {
        Panel clip = Panel.of("Clip").with("ClipLev", 64);
        assertThat(output(clip, 0.9)).isCloseTo(0.5, within(0.005));
        assertThat(output(clip, -0.9)).isCloseTo(-0.9, within(0.005));
        assertThat(output(clip.with("Shape", 1), -0.9)).isCloseTo(-0.5, within(0.005));
    }

    @Test
    void levScalerLoses8DecibelsAnOctaveFromItsBreakPoint() {
        Line line = Panel.of("LevScaler")
                .with("BreakPoint", 48)
                .with("RightGain", 1)
                .line();
        assertThat(line.at(48 / 128.0)).isCloseTo(0.5, within(0.003));
        assertThat(48 * (line.at(72 / 128.0) - 0.5)).isCloseTo(-16, within(0.2));
    }
}

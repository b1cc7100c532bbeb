package org.g2kit.editor.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.g2kit.editor.view.Panel.Line;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnvelopeGraphsTest {
    private static double beforeRelease(Panel envelope) {
        return envelope.line().at(envelope.graph().release() / 1000.0 - 0.02);
    }

    @ParameterizedTest
    @CsvSource({"32, 0.25", "96, 0.75", "127, 1"})
    void theSustainHasTheLevelOfItsDial(int sustain, double level) {
        Panel adsr = Panel.of("EnvADSR").with("Sustain", sustain);
        assertThat(beforeRelease(adsr)).isCloseTo(level, within(0.005));
        assertThat(List.of(adsr.line().at(0), adsr.line().highest(), adsr.line().at(1)))
                .containsExactly(0.0, 1.0, 0.0);
    }

    @Test
    void theShortestAttackAndTheLongestReleaseBothShow() {
        Panel adsr = Panel.of("EnvADSR").with("Shape", "LinLin").with("Sustain", 127);
        Line line = adsr.with("Attack", 0).with("Release", 127).line();
        double start = line.x(line.peak() - 1);
        assertThat(line.x(line.peak()) - start).isBetween(0.02, 0.04);
        assertThat(line.shareAbove(0) - line.shareAbove(0.999)).isBetween(0.55, 0.65);
        assertThat(line.at(1)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"LogExp, 0.8", "LinExp, 0.5", "ExpExp, 0.2"})
    void anAttackHasItsShape(String shape, double halfWay) {
        Line line = Panel.of("EnvADSR").with("Shape", shape).with("Attack", 127).line();
        assertThat(line.at((0.03 + line.x(line.peak())) / 2)).isCloseTo(halfWay, within(0.03));
    }

    @ParameterizedTest
    @CsvSource({"L1, 1", "L2, 0.25", "L3, 0.5"})
    void envMultiWaitsAtTheChosenLevel(String mode, double level) {
        Panel multi = Panel.of("EnvMulti").with("Level2", 32).with("SustainMode", mode);
        assertThat(beforeRelease(multi)).isCloseTo(level, within(0.005));
    }

    @Test
    void anEnvelopeThatDoesNotWaitHasNoRelease() {
        assertThat(Panel.of("EnvMulti").with("SustainMode", 3).graph().release())
                .isNull();
        assertThat(Panel.of("EnvD").graph().release()).isNull();
        assertThat(Panel.of("EnvADR").graph().release()).isNull();
        assertThat(beforeRelease(Panel.of("EnvADR").with("DecayRelease", 1))).isEqualTo(1);
    }

    @Test
    void aBipolarEnvelopeSustainsAtZero() {
        Panel adsr = Panel.of("EnvADSR").with("Sustain", 96).with("OutputType", "Bip");
        assertThat(adsr.graph().zero()).isEqualTo(500);
        assertThat(beforeRelease(adsr)).isCloseTo(0.5, within(0.005));
        assertThat(adsr.line().at(0)).isEqualTo(0.125);
    }

    /** A step of an Operator's level is about 0.72 dB, and the graph spans 90 dB. */
    @Test
    void anOperatorsLevelsAreInDecibels() {
        Panel operator = Panel.of("Operator").with("L3", 59);
        assertThat(90 * (operator.line().highest() - beforeRelease(operator))).isCloseTo(28.5, within(1.0));
        assertThat(operator.line().at(1)).isZero();
    }
}

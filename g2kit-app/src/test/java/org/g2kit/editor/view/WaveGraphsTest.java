package org.g2kit.editor.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.g2kit.editor.view.Panel.Line;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WaveGraphsTest {
    @Test
    void oscShpADrawsEachWaveInItsOwnWay() {
        List<Line> waves = IntStream.range(0, 6)
                .mapToObj(wave -> Panel.of("OscShpA")
                        .with("Shape", 64)
                        .with("Waveform", wave)
                        .line())
                .toList();
        for (int one = 0; one < waves.size(); one++) {
            for (int other = 0; other < one; other++) {
                assertThat(waves.get(one).distance(waves.get(other)))
                        .as("%d and %d", one, other)
                        .isGreaterThan(0.1);
            }
        }
    }

    @Test
    void aSineIsOneWholeCycle() {
        Line sine = Panel.of("LfoA").line();
        for (double x = 0; x < 1; x += 0.05) {
            assertThat(sine.at(x)).isCloseTo((1 + Math.sin(2 * Math.PI * x)) / 2, within(0.02));
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 0.5", "64, 0.25", "112, 0.0625"})
    void aPulseHasTheWidthOfItsDial(int shape, double width) {
        Line pulse = Panel.of("OscB").with("Waveform", 3).with("Shape", shape).line();
        assertThat(pulse.shareAbove((pulse.highest() + pulse.lowest()) / 2)).isCloseTo(width, within(0.01));
    }

    @Test
    void oscDualsSubOctaveSpansTwoCyclesOfItsPulse() {
        Panel dual = Panel.of("OscDual");
        assertThat(quarters(dual.line())).containsExactly(-1L, 1L, -1L, 1L);
        Panel sub = dual.with("SqrLevel", 0).with("SubOctLevel", 127);
        assertThat(quarters(sub.line())).containsExactly(-1L, -1L, 1L, 1L);
        assertThat(sub.with("SubOctLevel", 64).line().highest()).isCloseTo(0.75, within(0.01));
        assertThat(sub.with("Soft", 1).line().distance(sub.line())).isGreaterThan(0.5);
    }

    private static List<Long> quarters(Line line) {
        return Stream.of(0.125, 0.375, 0.625, 0.875)
                .map(x -> Math.round(2 * line.at(x) - 1))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"Pos, 1, 0.5", "PosInv, 0.5, 1", "Neg, 0.5, 0", "NegInv, 0, 0.5", "Bip, 1, 0", "BipInv, 0, 1"})
    void anLfoHasTheRangeOfItsOutputType(String type, double first, double second) {
        Line square =
                Panel.of("LfoA").with("Waveform", 3).with("OutputType", type).line();
        assertThat(List.of(square.at(0.25), square.at(0.75))).containsExactly(first, second);
    }

    @Test
    void aRandomWaveShowsTenSteps() {
        Line steps = Panel.of("LfoA").with("Waveform", 4).line();
        assertThat(IntStream.range(0, 10).mapToObj(step -> steps.at((step + 0.5) / 10)))
                .doesNotHaveDuplicates();
        assertThat(steps.at(0.02)).isCloseTo(steps.at(0.08), within(0.003));
    }
}

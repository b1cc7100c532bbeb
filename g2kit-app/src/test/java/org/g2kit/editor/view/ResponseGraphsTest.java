package org.g2kit.editor.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.ThreadPoolExecutor;
import org.g2kit.editor.api.GraphView.TraceView;
import org.g2kit.editor.view.Panel.Line;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.visnow.jlargearrays.ConcurrencyUtils;

class ResponseGraphsTest {
    /** A filter's Freq reads 440 Hz here, and a comb's at 69. */
    private static final int A4 = 60;

    private static double place(double hertz) {
        return Math.log(hertz / 20) / Math.log(1000);
    }

    private static double filterGain(Line line, double hertz) {
        return -48 + 72 * line.at(place(hertz));
    }

    private static double eqGain(Line line, double hertz) {
        return -20 + 40 * line.at(place(hertz));
    }

    @ParameterizedTest
    @CsvSource({"FltLP, 24, 55", "FltLP, 60, 440", "FltLP, 84, 1760", "FltHP, 24, 55", "FltHP, 84, 1760"})
    void onePoleIs3DecibelsDownWhereTheDialSays(String type, int freq, double hertz) {
        Line line = Panel.of(type).with("Slope", 0).with("Freq", freq).line();
        assertThat(filterGain(line, hertz)).isCloseTo(-3, within(0.5));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void eachPoleTakes6DecibelsAnOctave(int poles) {
        Line line = Panel.of("FltLP").with("Slope", poles - 1).with("Freq", A4).line();
        assertThat(filterGain(line, 20)).isCloseTo(0, within(0.2));
        assertThat(filterGain(line, 1760) - filterGain(line, 880)).isCloseTo(poles * -5.3, within(0.5));
    }

    @Test
    void fltMultiShowsABandPassWhereOnlyThatIsCabled() {
        Panel filter = Panel.of("FltMulti").with("Freq", A4);
        assertThat(filter.graph("BP").traces()).extracting(TraceView::faint).containsExactly(false);
        Line band = filter.line("BP");
        assertThat(filterGain(band, 440)).isCloseTo(-6, within(0.5));
        assertThat(filterGain(band, 44)).isCloseTo(-20, within(0.5));
        assertThat(filterGain(band, 4400)).isCloseTo(-20, within(0.5));
        assertThat(filterGain(filter.line("LP"), 44)).isCloseTo(0, within(0.5));
        assertThat(filterGain(filter.line("HP"), 4400)).isCloseTo(0, within(0.5));
    }

    @Test
    void fltMultiShowsEachCabledOutputOrElseAllFaintly() {
        Panel filter = Panel.of("FltMulti");
        assertThat(filter.graph("LP", "HP").traces())
                .containsExactly(
                        filter.graph("LP").traces().get(0),
                        filter.graph("HP").traces().get(0));
        assertThat(filter.graph().traces()).extracting(TraceView::faint).containsExactly(true, true, true);
        assertThat(Panel.of("FltNord").graph().traces())
                .extracting(TraceView::faint)
                .containsExactly(false);
    }

    /** Res 120 leaves a damping of 1/16. So Q is 128, which is narrower than a column, and GC takes it down to 8. */
    @Test
    void aNarrowPeakKeepsItsPlaceAndHeight() {
        Line line = Panel.of("FltStatic")
                .with("Freq", A4 + 24)
                .with("Res", 120)
                .with("GainControl", 1)
                .line();
        assertThat(line.x(line.peak())).isCloseTo(place(1760), within(0.003));
        assertThat(-48 + 72 * line.highest()).isCloseTo(18, within(1.0));
    }

    @Test
    void aCombHasItsNotchesBetweenTheHarmonicsUpToTheTop() {
        Line line = Panel.of("FltComb").with("Freq", 69).with("FB", 127).line();
        assertThat(-30 + 54 * line.at(place(440))).isCloseTo(6, within(0.3));
        assertThat(-30 + 54 * line.at(place(220))).isLessThan(-20);
        assertThat(line.numbers().filter(i -> line.x(i) > place(8000) && line.y(i) < 0.2))
                .hasSizeGreaterThan(10);
    }

    @ParameterizedTest
    @CsvSource({"127, 18", "96, 9", "64, 0", "0, -18"})
    void anEqualizerHasTheGainOfItsDial(int gain, double decibels) {
        Line peak = Panel.of("EqPeak").with("Freq", 127 / 2).with("Gain", gain).line();
        assertThat(eqGain(peak, 551)).isCloseTo(decibels, within(0.3));
        Line shelf = Panel.of("Eq2Band").with("LoFreq", 2).with("LoGain", gain).line();
        assertThat(eqGain(shelf, 20)).isCloseTo(decibels, within(0.3));
        assertThat(eqGain(shelf, 19_000)).isCloseTo(0, within(0.3));
    }

    @Test
    void theTransformStartsNoThread() {
        assertThat(Panel.of("FltNord").graph().traces()).hasSize(1);
        assertThat(ConcurrencyUtils.getThreadPool())
                .isInstanceOfSatisfying(
                        ThreadPoolExecutor.class,
                        pool -> assertThat(pool.getLargestPoolSize()).isZero());
    }
}

package org.g2kit.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.g2kit.engine.modules.osc.DxAlgorithm;
import org.g2kit.format.Dx7File;
import org.g2kit.format.Dx7Voice;
import org.g2kit.format.Dx7Voice.OperatorParam;
import org.g2kit.format.Dx7Voice.Param;
import org.g2kit.model.Patch;
import org.g2kit.model.Variation;
import org.g2kit.model.VoiceMode;
import org.g2kit.testing.Dx7Sketch;
import org.g2kit.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Imported DX7 voices, played on the engine. What is expected comes from the DX7's laws. */
class Dx7VoicesTest {
    private static final int WHEEL = 1;

    private static Dx7Sketch sine() {
        return new Dx7Sketch("Own");
    }

    /** One key needs one voice, and the other fifteen would only take time. */
    private static Take take(Patch patch, int variation) {
        return new Take(patch.withDescription(
                patch.description().withVoices(1, VoiceMode.POLY).withVariation(new Variation(variation))));
    }

    private static Take middleC(Dx7Voice voice) {
        return take(voice.toPatch(), 0).note(60, 0, 10);
    }

    private static PitchTrack track(Take take, double seconds) {
        return new PitchTrack(take.probe(seconds, "Router.Main"));
    }

    private static Dx7Voice rom(int number) throws IOException {
        return Dx7File.read(Shared.path("dx7/rom1a.syx")).voices().get(number - 1);
    }

    /** A sixteenth of the samples is enough for the lowest partials. */
    private static Signal coarse(Signal signal) {
        float[] means = new float[signal.samples.length / 16];
        for (int i = 0; i < 16 * means.length; i++) {
            means[i / 16] += signal.samples[i] / 16;
        }
        return new Signal(means, 6000);
    }

    /**
     * The pitch, against the key's, is the step of the series that the voice's audible operators make, times its transpose.
     * That of a bell or a drum is its lowest carrier's. REFS WHISL has a fixed one, and TRAIN and TAKE OFF have none.
     */
    @ParameterizedTest
    @CsvSource({
        "1, 0.5", "2, 0.5", "3, 0.5", "4, 1", "5, 1", "6, 0.5", "7, 0.5", "8, 1", "9, 0.5", "10, 1", "11, 1", "12, 1",
                "13, 0.5", "14, 2", "15, 0.25",
        "16, 0.2525", "17, 0.5", "18, 0.25", "19, 0.5", "20, 0.5", "21, 1", "22, 0.5", "23, 1", "24, 1", "25, 0.5",
                "26, 1", "27, 1", "28, 0.5", "29, 7.9858", "30, 1"
    })
    void eachVoiceOfRom1aHasItsPitch(int number, double ratio) throws IOException {
        Signal sound = coarse(middleC(rom(number)).outputs(1.1).get(0).from(0.1));
        double hertz = ratio * PitchTrack.MIDDLE_C;
        int cents = sound.centsFrom(hertz);
        double level = sound.decibels(hertz * Math.pow(2, cents / 1200.0));
        assertThat(cents).isBetween(-12, 12);
        assertThat(level - 20 * Math.log10(sound.peak()))
                .as("its level against the whole")
                .isGreaterThan(-36);
        assertThat(sound.decibels(hertz / 2) - level).as("the octave below").isLessThan(-10);
    }

    @Test
    void theTwoWithoutAPitchSoundAndTheTrainNeedsNoKey() throws IOException {
        assertThat(take(rom(31).toPatch(), 0).outputs(0.5).get(0).peak()).isGreaterThan(1e-3);
        assertThat(take(rom(32).toPatch(), 0).outputs(0.5).get(0).peak()).isZero();
        assertThat(middleC(rom(32)).outputs(3).get(0).peak()).isGreaterThan(1e-3);
    }

    /** Nothing modulates its operator 2, so that shows the pitch. */
    @Test
    void theExampleHasItsVibratoRateDelayAndDepth() throws IOException {
        PitchTrack pitch = new PitchTrack(middleC(rom(30)).probe(2.5, "Op2.Out"));
        double rate = pitch.rate(0.5, 2.4);
        double depth = pitch.depth(0.5, 2.4);
        assertThat(rate).isCloseTo(5.625, withinPercentage(3));
        assertThat(depth).isCloseTo(0.288, withinPercentage(10));

        // The vibrato fades in along a straight line, which is found against the same phase five cycles later.
        double[] times = DoubleStream.iterate(0.19, time -> time < 0.33, time -> time + 0.002)
                .filter(time -> Math.abs(pitch.at(time + 5 / rate)) > depth / 2)
                .toArray();
        double first = times[0];
        double last = times[times.length - 1];
        double early = pitch.at(first) / pitch.at(first + 5 / rate);
        double rise = (last - first) / (pitch.at(last) / pitch.at(last + 5 / rate) - early);
        assertThat(rise).isCloseTo(0.171, withinPercentage(10));
        assertThat(first - early * rise).isCloseTo(0.172, withinPercentage(10));
    }

    @ParameterizedTest
    @CsvSource({"1, 0.125", "10, 1.56", "50, 8.0", "70, 16.4", "99, 49.3"})
    void theLfoHasTheDx7sRate(int speed, double hertz) {
        Dx7Voice voice = sine().vibrato(3, 99)
                .set(Param.LFO_SPEED, speed)
                .set(Param.LFO_WAVE, 3)
                .voice();
        List<Integer> rises = middleC(voice).probe(1.7 / hertz, "Lfo.Out").rises();
        assertThat(96_000.0 / (rises.get(1) - rises.get(0))).isCloseTo(hertz, withinPercentage(3));
    }

    /** At an eighth and at five eighths of the first cycle. */
    @ParameterizedTest
    @CsvSource({"0, 0.5, -0.5", "1, 0.75, -0.25", "2, -0.75, 0.25", "3, -1, 1", "4, -0.71, 0.71"})
    void aKeyRestartsEachWaveWhereTheDx7Does(int wave, double early, double late) {
        Dx7Voice voice = sine().vibrato(4, 99)
                .set(Param.LFO_SPEED, 10)
                .set(Param.LFO_WAVE, wave)
                .set(Param.LFO_SYNC, 1)
                .voice();
        PitchTrack pitch = track(take(voice.toPatch(), 0).note(60, 0.23, 10), 0.8);
        assertThat(pitch.at(0.23 + 0.125 / 1.56) / 2.588).isCloseTo(early, within(0.08));
        assertThat(pitch.at(0.23 + 0.625 / 1.56) / 2.588).isCloseTo(late, within(0.08));
    }

    @Test
    void sampleAndHoldStepsOnceACycle() {
        PitchTrack pitch = track(
                middleC(sine().vibrato(4, 99)
                        .set(Param.LFO_SPEED, 50)
                        .set(Param.LFO_WAVE, 5)
                        .voice()),
                1.1);
        assertThat(IntStream.range(1, 8).mapToObj(cycle -> pitch.depth((cycle + 0.25) / 8, (cycle + 0.75) / 8)))
                .allMatch(wobble -> wobble < 0.01);
        assertThat(pitch.depth(0.1, 1)).isBetween(0.5, 2.6);
    }

    @Test
    void theWheelGivesTheFullSensitivityWithoutWaitingForTheDelay() {
        Dx7Voice voice = sine().vibrato(3, 10).set(Param.LFO_DELAY, 99).voice();
        assertThat(track(middleC(voice), 0.6).depth(0.1, 0.5)).isLessThan(0.005);
        assertThat(track(middleC(voice).control(0.2, WHEEL, 127), 0.8).depth(0.3, 0.7))
                .isCloseTo(1.553, withinPercentage(10));
    }

    @Test
    void asAVariationBesideADelayedVoiceTheWheelActsAtOnceToo() {
        Patch both = Dx7Voice.asVariations(
                "Both",
                List.of(
                        sine().vibrato(3, 10).set(Param.LFO_DELAY, 50).voice(),
                        sine().vibrato(3, 0).set(Param.LFO_DELAY, 99).voice()));
        assertThat(track(take(both, 1).note(60, 0, 10).control(0.2, WHEEL, 127), 0.8)
                        .depth(0.3, 0.7))
                .isCloseTo(1.553, withinPercentage(10));
    }

    @Test
    void withoutASensitivityTheWheelBringsTheG2sOwnVibrato() {
        assertThat(track(middleC(sine().voice()), 0.6).depth(0.1, 0.5)).isLessThan(0.005);
        PitchTrack pitch = track(middleC(sine().voice()).control(0, WHEEL, 127), 1.1);
        assertThat(pitch.depth(0.1, 1)).isCloseTo(0.5, withinPercentage(10));
        assertThat(pitch.rate(0.1, 1)).isCloseTo(5.625, withinPercentage(3));
    }

    @Test
    void tremoloOnlyEverLowers() {
        Dx7Sketch square =
                sine().set(Param.LFO_SPEED, 10).set(Param.LFO_WAVE, 3).set(Param.LFO_SYNC, 1);
        double plain =
                middleC(square.voice()).probe(0.3, "Router.Main").from(0.1).peak();
        Take take = middleC(square.tremolo(3, 50).voice());
        assertThat(20 * Math.log10(take.probe(0.3, "Router.Main").from(0.1).peak() / plain))
                .isCloseTo(-6, within(1.5));
        assertThat(middleC(square.voice()).probe(0.6, "Router.Main").from(0.4).peak())
                .isCloseTo(plain, withinPercentage(2));
    }

    /** Rate 50 is 22.4 semitones a second, and the levels are 12, -6, 3 and -12 semitones. */
    @Test
    void thePitchEnvelopeStartsAndEndsAtLevel4() {
        Dx7Voice voice = sine().sweep(50, 82, 34, 58, 18)
                .set(1, OperatorParam.RATE_4, 10)
                .voice();
        PitchTrack pitch = track(take(voice.toPatch(), 0).note(60, 0, 2.6), 3.5);
        assertThat(pitch.at(0.1)).isCloseTo(-12 + 2.24, within(0.4));
        assertThat(pitch.between(0.5, 1.5).getMax()).isCloseTo(12, within(0.2));
        assertThat(pitch.between(1.5, 2.2).getMin()).isCloseTo(-6, within(0.2));
        assertThat(pitch.at(2.5)).isCloseTo(3, within(0.03));
        assertThat(pitch.at(2.9)).isCloseTo(3 - 0.3 * 22.4, within(0.4));
        assertThat(pitch.at(3.4)).isCloseTo(-12, within(0.2));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5, 6, 19, 24, 31, 48})
    void theTransposeMovesTheKeysButNoFixedOperator(int transpose) {
        Dx7Sketch voice = sine().set(Param.TRANSPOSE, transpose);
        assertThat(track(middleC(voice.voice()), 0.2).at(0.1)).isCloseTo(transpose - 24, within(0.01));
        voice.set(1, OperatorParam.FIXED, 1).set(1, OperatorParam.COARSE, 3);
        assertThat(middleC(voice.voice()).probe(0.2, "Router.Main").centsFrom(1000))
                .isZero();
    }

    /** Operator 2 is at five times the key, where the sidebands of operator 1 are not. */
    @Test
    void inAlgorithm28Operator2ModulatesAndIsNotHeard() {
        Dx7Voice voice = sine().set(Param.ALGORITHM, 27)
                .set(2, OperatorParam.COARSE, 5)
                .set(2, OperatorParam.OUTPUT_LEVEL, 75)
                .voice();
        for (Take take : List.of(
                middleC(voice),
                take(Dx7Voice.asVariations("Both", List.of(sine().voice(), voice)), 1)
                        .note(60, 0, 10))) {
            Signal sound = take.probe(0.3, "Router.Main").from(0.1);
            assertThat(sound.decibels(6 * PitchTrack.MIDDLE_C)).isGreaterThan(-30);
            assertThat(sound.decibels(5 * PitchTrack.MIDDLE_C)).isLessThan(-80);
        }
    }

    @Test
    void eachVariationSoundsAsItsVoiceDoesAlone() {
        List<Dx7Voice> voices = Stream.of(
                        sine(),
                        sine().vibrato(5, 40).set(Param.LFO_SYNC, 1).set(Param.LFO_WAVE, 4),
                        sine().vibrato(5, 40).set(Param.LFO_DELAY, 20),
                        sine().vibrato(5, 40).set(Param.LFO_WAVE, 5),
                        sine().tremolo(2, 80),
                        sine().sweep(80, 60, 45, 52, 50),
                        sine().set(Param.TRANSPOSE, 17),
                        sine().set(1, OperatorParam.FIXED, 1)
                                .set(1, OperatorParam.COARSE, 2)
                                .vibrato(7, 99))
                .map(Dx7Sketch::voice)
                .toList();
        Patch all = Dx7Voice.asVariations("All", voices);
        for (int i = 0; i < voices.size(); i++) {
            Signal alone = take(voices.get(i).toPatch(), 0).note(60, 0.05, 10).probe(0.6, "Router.Main");
            Signal shared = take(all, i).note(60, 0.05, 10).probe(0.6, "Router.Main");
            assertThat(shared.from(0.5).peak())
                    .as("level %d", i)
                    .isCloseTo(alone.from(0.5).peak(), withinPercentage(2));
            for (double time : List.of(0.1, 0.23, 0.41)) {
                assertThat(new PitchTrack(shared).at(time))
                        .as("pitch %d", i)
                        .isCloseTo(new PitchTrack(alone).at(time), within(0.02));
            }
        }
    }

    @Test
    void theCarriersThatAreWarnedOfAreThoseThatTheRouterLetsThrough() {
        for (int algorithm = 0; algorithm < 32; algorithm++) {
            for (int operator = 1; operator <= 6; operator++) {
                Dx7Voice voice = sine().set(Param.ALGORITHM, algorithm)
                        .set(operator, OperatorParam.OUTPUT_LEVEL, 99)
                        .set(operator, OperatorParam.LEVEL_4, 99)
                        .voice();
                boolean heard = DxAlgorithm.weight(algorithm, 0, operator, DxAlgorithm.MAIN) != 0
                        && !(algorithm == 27 && operator == 2);
                assertThat(voice.remarks())
                        .as("%d in %d", operator, algorithm + 1)
                        .hasSize(heard ? 1 : 0);
            }
        }
    }
}

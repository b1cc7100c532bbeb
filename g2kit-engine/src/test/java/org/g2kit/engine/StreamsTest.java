package org.g2kit.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.g2kit.model.Area;
import org.g2kit.model.Jack;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;
import org.g2kit.model.VoiceMode;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StreamsTest {
    private static final Patch THROUGH = new Rack()
            .set("Volume.Level", 127)
            .add("In", "4-In")
            .add("Out", "4-Out")
            .cable("In.Out1", "Out.In1")
            .cable("In.Out2", "Out.In4")
            .patch();

    private static final Patch NOISY = new Rack()
            .voices(3, VoiceMode.POLY)
            .add("Noise", "Noise")
            .add("Env", "EnvADSR")
            .add("Out", "2-Out")
            .morph("Noise.Color", 0, 90)
            .cable("Noise.Out", "Env.In")
            .cable("Env.Out", "Out.InL")
            .patch();

    private static List<Signal> through(AudioStream input, int rate) {
        return Take.read(Engine.builder(THROUGH).input(input).build().stereo(rate), 0.3).stream()
                .map(side -> side.from(0.2))
                .toList();
    }

    /** A quarter of full scale in is 64 units, which is an eighth of full scale out. */
    @ParameterizedTest
    @ValueSource(ints = {8000, 44_100, 48_000, 50_001, 96_000, 192_000})
    void aToneKeepsItsPitchAndLevelAtAnyRate(int rate) {
        List<Signal> sides = through(new Tones(rate, 1000, 3000), rate);
        assertThat(sides.get(0).tone(1000)).isCloseTo(0.125, within(0.0003));
        assertThat(sides.get(1).tone(3000)).isCloseTo(0.125, within(0.0005));
        assertThat(sides.get(0).decibels(3000)).isLessThan(-100);
    }

    @ParameterizedTest
    @CsvSource({"48000, 24500", "48000, 40000", "44100, 22500"})
    void whatLiesAboveHalfTheRateDoesNotFoldBack(int rate, double hertz) {
        assertThat(through(new Tones(96_000, hertz), rate).get(0).peak()).isLessThan(0.125 * 2e-5);
    }

    @ParameterizedTest
    @CsvSource({"16800, -0.6", "42000, -6"})
    void theJacksDroopAsMeasured(double hertz, double decibels) {
        assertThat(through(new Tones(96_000, hertz), 96_000).get(0).decibels(hertz) + 18.06)
                .isCloseTo(decibels, within(0.1));
    }

    @Test
    void theJacksBlockDcAndTheChangeOfRateDelaysNothing() {
        Rack rack = new Rack().add("Keys", "Keyboard").add("Out", "2-Out").cable("Keys.Gate", "Out.InL");
        Signal step = Take.read(rack.play().note(60, 0.1, 1).engine.stereo(48_000), 0.5)
                .get(0);
        double height = 0.4912 / 8;
        assertThat(step.at(0.0999)).isCloseTo(0, within(height / 20));
        assertThat(step.at(0.1001)).isCloseTo(height, within(height / 20));
        assertThat(step.at(0.1 + 1 / (2 * Math.PI * 11.7))).isCloseTo(height / Math.E, withinPercentage(1));
        assertThat(step.from(0.4).peak()).isLessThan(1e-8);
    }

    private static float[] noise(long seed, int portion) {
        AudioStream stream = new Take(NOISY, builder -> builder.seed(seed))
                .note(60, 0.001, 0.05)
                .control(0.0203, 1, 99)
                .engine
                .stereo(44_100);
        float[] all = new float[4000];
        float[][] part = new float[2][portion];
        for (int done = 0; done < all.length; done += portion) {
            stream.read(part, portion);
            System.arraycopy(part[0], 0, all, done, Math.min(portion, all.length - done));
        }
        return all;
    }

    @Test
    void theSeedAloneDecidesTheSamples() {
        assertThat(noise(1, 4000))
                .isEqualTo(noise(1, 1))
                .isEqualTo(noise(1, 333))
                .isNotEqualTo(noise(2, 4000));
    }

    @Test
    void eachVoiceHasItsOwnNoise() {
        Signal one = new Take(NOISY).note(60, 0, 1).outputs(0.1).get(0);
        Signal two = new Take(NOISY).note(60, 0, 1).note(62, 0, 1).outputs(0.1).get(0);
        assertThat(IntStream.range(0, 9600)
                        .filter(i -> two.samples[i] != 2 * one.samples[i])
                        .count())
                .isGreaterThan(9000);
    }

    @Test
    void aLongSongKeepsItsOrderAndAnEventFromThePastHappensNow() {
        Take take = new Rack().add("Keys", "Keyboard").play();
        IntStream.range(0, 10_000).map(i -> 9999 - i).forEach(i -> take.note(60, i / 8000.0, (3 * i + 1) / 24_000.0));
        assertThat(take.probe(1.3, "Keys.Gate").rises()).hasSize(10_000);
        assertThat(take.at(0, new Event.NoteOn(60, 1)).probe(0.01, "Keys.Gate").rises())
                .containsExactly(0);
    }

    @Test
    void wrongArgumentsAreRefusedInWords() {
        Engine engine = Engine.of(Sketch.voice());
        assertThatThrownBy(() -> engine.stereo(100)).hasMessageContaining("8000 to 384000");
        assertThatThrownBy(() -> engine.schedule(0, 17, new Event.Pressure(1))).hasMessageContaining("1 to 16");
        assertThatThrownBy(() -> engine.schedule(Double.NaN, new Event.Pressure(1)))
                .hasMessageContaining("not a number");
        assertThatThrownBy(() -> new Event.NoteOn(128, 1)).hasMessage("A note goes from 0 to 127.");
        assertThatThrownBy(() -> engine.lights(Slot.A, Area.FX, 1)).hasMessageContaining("index 1 of the FX area");
    }

    @Test
    void probesAreFoundByNameOrIndex() {
        Patch patch = new Rack()
                .add("Osc", "OscA")
                .add("Osc", "OscB")
                .fx()
                .add("a.b", "Reverb")
                .patch();
        assertThat(Probe.named(patch, "#2.out")).isEqualTo(new Probe(Slot.A, Area.VOICE, Jack.output(2, 0)));
        assertThat(Probe.named(patch, "a:FX:a.b.OutR")).isEqualTo(new Probe(Slot.A, Area.FX, Jack.output(1, 1)));
        assertThatThrownBy(() -> Probe.named(patch, "Osc.Out")).hasMessageEndingWith("#1 or #2.");
        assertThatThrownBy(() -> Probe.named(patch, "a.b.OutL")).hasMessageEndingWith("write fx:a.b.");
        assertThatThrownBy(() -> Probe.named(patch, "fx:a.b.In")).hasMessageEndingWith("It has OutL, OutR.");
        assertThatThrownBy(() -> Probe.named(patch, "B:#1.Out")).hasMessage("A lone patch has no slot B.");
    }
}

package org.g2kit.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.g2kit.model.Variation;
import org.g2kit.model.VoiceMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LoopsTest {
    private static final double STEP = 1 / 128.0;

    /** A mixer that adds a constant to its own output. */
    private static Rack integrator(String source) {
        return new Rack()
                .add("Step", "Constant", "Level=1 Polarity=1")
                .add("Fast", "Blue2Red")
                .add("Sum", "Mix4-1A")
                .cable("Step.Out", "Fast.In")
                .cable(source, "Sum.In1");
    }

    private static List<Double> firstSteps(Signal signal) {
        return IntStream.range(0, 9).mapToObj(i -> signal.samples[i] / STEP).toList();
    }

    @Test
    void anAudioLoopTakesOneSampleHoweverManyModulesItHas() {
        Rack rack = integrator("Fast.Out").add("B", "Mix4-1A").add("A", "Mix4-1A");
        rack.cable("Sum.Out", "A.In1").cable("A.Out", "B.In1").cable("B.Out", "Sum.In2");
        assertThat(firstSteps(rack.play().probe(0.01, "B.Out"))).containsExactly(1., 2., 3., 4., 5., 6., 7., 8., 9.);
    }

    @Test
    void aControlLoopTakesOneTick() {
        Signal sum = integrator("Step.Out").cable("Sum.Out", "Sum.In2").play().probe(0.01, "Sum.Out");
        assertThat(firstSteps(sum)).containsExactly(1., 1., 1., 1., 2., 2., 2., 2., 3.);
    }

    @Test
    void aLoopGoesOnAcrossBlocksOfAnyLengthAndSticksAtTheLimit() {
        Take take = integrator("Fast.Out")
                .cable("Sum.Out", "Sum.In2")
                .voices(11, VoiceMode.POLY)
                .play();
        Signal sum = take.control(0.0003, 2, 1).control(0.0021, 2, 2).probe(0.01, "Sum.Out");
        assertThat(IntStream.range(0, 511)).allMatch(i -> sum.samples[i] == (i + 1) * STEP);
        assertThat(sum.at(0.009)).isEqualTo(4 - 0x1p-21);
    }

    @Test
    void theDelayIsAtTheInputOfTheLowestIndex() {
        Rack rack = new Rack().add("First", "Mix4-1A").add("Second", "Mix4-1A").add("Osc", "OscA", "Waveform=3");
        rack.cable("Osc.Out", "Second.In1").cable("Second.Out", "First.In1").add("Mute", "LevAmp", "Gain=0");
        rack.cable("First.Out", "Mute.In").cable("Mute.Out", "Second.In2");
        List<Signal> signals = rack.play().probes(0.02, "Osc.Out", "Second.Out", "First.Out");
        assertThat(signals.get(1).samples).isEqualTo(signals.get(0).samples);
        assertThat(Arrays.copyOfRange(signals.get(2).samples, 1, 1001))
                .isEqualTo(Arrays.copyOf(signals.get(0).samples, 1000));
    }

    @Test
    void anEnvelopeThatFeedsItsOwnInputIsNoLoop() {
        Rack rack = new Rack().add("Before", "Blue2Red").add("Env", "EnvADSR", "Attack=30");
        rack.cable("Env.Env", "Before.In").cable("Before.Out", "Env.In");
        List<Signal> signals = rack.play().note(60, 0, 1).probes(0.02, "Env.Env", "Env.Out");
        assertThat(signals.get(1).at(0.01)).isCloseTo(Math.pow(signals.get(0).at(0.01), 2), within(1e-6));
    }

    /** The period is the delay's samples and the loop's one. A second sample would be 7 to 42 cents flat. */
    @ParameterizedTest
    @ValueSource(ints = {10, 27, 60})
    void aPluckedStringFromADelayIsInTune(int time) {
        Rack rack = new Rack()
                .add("Noise", "Noise")
                .add("Pluck", "EnvADSR", "Decay=0 Sustain=0")
                .add("Mix", "Mix2-1A", "Lev1=127 Lev2=126 Curve=1")
                .add("String", "DlySingleA", "Time=" + time)
                .cable("Noise.Out", "Pluck.In")
                .cable("Pluck.Out", "Mix.In1")
                .cable("Mix.Out", "String.In")
                .cable("String.Out", "Mix.In2");
        Signal string = rack.play().note(60, 0, 1).probe(0.2, "String.Out").from(0.02);
        assertThat(string.centsFrom(96_000.0 / (4 * time + 1))).isBetween(-1, 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {45, 69, 93})
    void soIsOscString(int note) {
        Rack rack = new Rack()
                .add("Noise", "Noise")
                .add("Pluck", "EnvADSR", "Decay=0 Sustain=0")
                .add("String", "OscString", "Decay=120");
        rack.cable("Noise.Out", "Pluck.In").cable("Pluck.Out", "String.In");
        Signal string = rack.play().note(note, 0, 1).probe(0.3, "String.Out").from(0.02);
        assertThat(string.centsFrom(440 * Math.pow(2, (note - 69) / 12.0))).isZero();
    }

    private static Rack dx(int algorithm) {
        Rack rack = new Rack().add("Router", "DXRouter", "Feedback=7 Algorithm=" + algorithm);
        for (int n = 1; n <= 6; n++) {
            rack.add("Op" + n, "Operator")
                    .cable("Op" + n + ".Out", "Router.In" + n)
                    .cable("Router.Out" + n, "Op" + n + ".FM");
        }
        return rack;
    }

    @Test
    void aDxRouterDelaysOnlyItsFeedback() {
        List<Signal> signals = dx(3).play()
                .note(60, 0, 1)
                .probes(0.05, "Op2.Out", "Router.Out1", "Op4.Out", "Router.Out6", "Op1.Out", "Router.Main");
        assertThat(signals.get(0).peak()).isGreaterThan(0.5);
        assertThat(IntStream.range(0, 4800))
                .allMatch(i -> signals.get(5).samples[i] == signals.get(4).samples[i] + signals.get(2).samples[i]);
        assertThat(signals.get(1).samples).isEqualTo(signals.get(0).samples);
        assertThat(IntStream.range(1, 4800))
                .allMatch(i -> Math.abs(signals.get(3).samples[i] - 0.144 * signals.get(2).samples[i - 1]) < 1e-6);
    }

    /** Only in the last algorithm is operator 6 a carrier. */
    @ParameterizedTest
    @ValueSource(ints = {70, 20, 1})
    void itFollowsAChangeOfAlgorithmByVariationControllerOrMorph(int controller) {
        Rack rack =
                switch (controller) {
                    case 70 -> dx(0).set("Router.Algorithm", Variation.button(8), 31);
                    case 20 -> dx(0).controller(20, "Router.Algorithm");
                    default -> dx(0).morph("Router.Algorithm", 0, 31);
                };
        IntStream.rangeClosed(1, 5).forEach(n -> rack.set("Op" + n + ".Active", 0));
        Signal main = rack.play().note(60, 0, 1).control(0.05, controller, 127).probe(0.1, "Router.Main");
        assertThat(main.rises().get(0)).isGreaterThanOrEqualTo(4800);
        assertThat(main.peak()).isCloseTo(0.375 * 0.547, within(0.005));
    }
}

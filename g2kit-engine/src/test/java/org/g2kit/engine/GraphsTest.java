package org.g2kit.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.g2kit.engine.unit.Laws.E4;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.g2kit.catalog.Catalog;
import org.g2kit.catalog.ModuleType;
import org.g2kit.catalog.ParamType;
import org.g2kit.engine.graph.GraphKind;
import org.g2kit.engine.graph.ImpulseResponse;
import org.g2kit.engine.graph.Setting;
import org.g2kit.engine.graph.TransferPlot;
import org.g2kit.engine.graph.WavePlot;
import org.g2kit.model.Variation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A graph runs its module without a patch, so these compare it with what the same module gives in one. */
class GraphsTest {
    private static final int SETTINGS = 4;

    /** A graph leaves these at their defaults, although they are heard. */
    private static final String PITCH_AND_LEVEL = "Active|Coarse|Fine|TuneMode|Level|Lev";

    private static Stream<ModuleType> typesWith(GraphKind... kinds) {
        return Catalog.moduleTypes().stream()
                .filter(type ->
                        GraphKind.of(type).filter(List.of(kinds)::contains).isPresent());
    }

    static Stream<ModuleType> filters() {
        return typesWith(GraphKind.FILTER, GraphKind.COMB, GraphKind.EQ);
    }

    /** Overdrive's high-pass takes away a steady input. */
    static Stream<ModuleType> shapers() {
        return typesWith(GraphKind.CURVE).filter(type -> !type.name().equals("Overdrive"));
    }

    static Stream<ModuleType> oscillators() {
        return typesWith(GraphKind.WAVE).filter(type -> type.page().equals("Osc"));
    }

    /** Each holds one module, called M, with its dials set at random. */
    private static List<Rack> racks(ModuleType type) {
        Random random = new Random(type.id());
        return Stream.generate(() -> {
                    Rack rack = new Rack().add("M", type.name());
                    for (ParamType dial : Situation.dials(type)) {
                        if (!dial.name().matches(PITCH_AND_LEVEL)) {
                            // A filter at the top of Res may ring for ever, and then has no gain to compare.
                            int highest = dial.name().equals("Res") ? 100 : dial.max();
                            rack.set("M." + dial.name(), random.nextInt(highest + 1));
                        }
                    }
                    return rack;
                })
                .limit(SETTINGS)
                .toList();
    }

    private static Setting setting(Rack rack) {
        return Setting.of(rack.patch().voice().modules().get(0), Variation.FIRST);
    }

    @ParameterizedTest
    @MethodSource("filters")
    void aResponseHasTheGainThatASineGets(ModuleType type) {
        for (Rack rack : racks(type)) {
            double[][] responses = ImpulseResponse.of(setting(rack), ImpulseResponse.RATE / 2);
            rack.add("Sine", "OscD").add("Pad", "Mix1-1A", "Lev=50 On=1");
            rack.cable("Sine.Out", "Pad.In").cable("Pad.Out", "M.In");
            for (int output = 0; output < responses.length; output++) {
                List<Signal> heard = rack.play()
                        .probes(
                                0.6,
                                "Pad.Out",
                                "M." + type.outputs().get(output).name());
                double gain =
                        heard.get(1).from(0.5).tone(E4) / heard.get(0).from(0.5).tone(E4);
                assertThat(gainAtE4(responses[output])).isCloseTo(gain, within(0.002 + 0.02 * gain));
            }
        }
    }

    private static double gainAtE4(double[] response) {
        double real = 0;
        double imaginary = 0;
        for (int i = 0; i < response.length; i++) {
            double angle = 2 * Math.PI * E4 * i / ImpulseResponse.RATE;
            real += response[i] * Math.cos(angle);
            imaginary += response[i] * Math.sin(angle);
        }
        return Math.hypot(real, imaginary);
    }

    @ParameterizedTest
    @MethodSource("shapers")
    void aTransferCurveHasWhatASteadyInputGives(ModuleType type) {
        for (Rack rack : racks(type)) {
            double[] curve = TransferPlot.ofShaper(setting(rack)).values();
            rack.add("Steady", "Constant").cable("Steady.Out", "M.In");
            for (int level : new int[] {10, 50, 70, 110}) {
                List<Signal> heard = rack.set("Steady.Level", level).play().probes(0.01, "Steady.Out", "M.Out");
                int step = (int) Math.round((heard.get(0).at(0.005) + 1) / 2 * (curve.length - 1));
                assertThat(curve[step]).isCloseTo(heard.get(1).at(0.005), within(1e-4));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("oscillators")
    void aWaveHasTheMeanAndThePowerOfTheSound(ModuleType type) {
        for (Rack rack : racks(type)) {
            double[] drawn = wholeCycles(WavePlot.of(setting(rack)).values());
            float[] samples = rack.play().probe(0.1 + 60 / E4, "M.Out").from(0.1).samples;
            double[] heard = IntStream.range(0, samples.length)
                    .mapToDouble(i -> samples[i])
                    .toArray();
            assertThat(mean(drawn)).isCloseTo(mean(heard), within(0.01));
            assertThat(rootMeanSquare(drawn)).isCloseTo(rootMeanSquare(heard), within(0.01));
        }
    }

    /** A graph goes on for a few samples beyond them. */
    private static double[] wholeCycles(double[] wave) {
        double period = Engine.RATE / E4;
        return Arrays.copyOf(wave, (int) Math.round(Math.floor(wave.length / period) * period));
    }

    private static double mean(double[] samples) {
        return Arrays.stream(samples).sum() / samples.length;
    }

    private static double rootMeanSquare(double[] samples) {
        return Math.sqrt(mean(DoubleStream.of(samples).map(x -> x * x).toArray()));
    }
}

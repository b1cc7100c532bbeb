package org.g2kit.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.g2kit.catalog.Catalog;
import org.g2kit.catalog.ModuleType;
import org.g2kit.catalog.ParamType;
import org.g2kit.model.Area;
import org.g2kit.model.Patch;
import org.g2kit.model.VoiceMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class EveryModuleTest {
    private static final int MOST_TRIES = 300;

    /** What does nothing, and why. */
    private static final Map<String, String> WITHOUT_EFFECT = Map.of(
            "Seq.* (Random|Clear)", "They are commands that rewrite the steps, and the signal program never sees them.",
            "LevAmp Type|OscMaster TuneMode", "They only change the display.",
            "RndClkA Dice", "It acts when it is pressed, which DialsTest does.",
            "Status output VoiceNo", "It is 0 in the voice that a probe shows. LightsTest sees the others.",
            "Status output PatchActive", "A real G2 was measured to keep it low.");

    static List<ModuleType> types() {
        return Catalog.moduleTypes();
    }

    @ParameterizedTest
    @MethodSource("types")
    void eachParamModeAndInputChangesSomethingAndEachOutputCarriesSomething(ModuleType type) {
        Set<String> unproven = new TreeSet<>();
        Situation.dials(type).forEach(dial -> unproven.add(dial.name()));
        type.inputs().forEach(input -> unproven.add("input " + input.name()));
        type.outputs().forEach(output -> unproven.add("output " + output.name()));
        List<String> excused = unproven.stream()
                .filter(name -> WITHOUT_EFFECT.keySet().stream().anyMatch((type + " " + name)::matches))
                .toList();
        Random random = new Random(type.id());
        for (int tries = 0; tries < MOST_TRIES && !excused.containsAll(unproven); tries++) {
            prove(type, Situation.drawn(type, random), unproven, random);
        }
        assertThat(unproven).containsExactlyElementsOf(excused);
    }

    private static void prove(ModuleType type, Situation situation, Set<String> unproven, Random random) {
        Situation.Seen seen = situation.look();
        for (ParamType dial : Situation.dials(type)) {
            if (unproven.contains(dial.name())
                    && situation.withOther(dial, random).look().differsFrom(seen)) {
                unproven.remove(dial.name());
            }
        }
        for (String input : situation.cabledInputs()) {
            if (unproven.contains("input " + input)
                    && situation.withSilent(input).look().differsFrom(seen)) {
                unproven.remove("input " + input);
            }
        }
        for (int output = 0; output < type.outputs().size(); output++) {
            if (seen.signals().get(output).peak() > 0) {
                unproven.remove("output " + type.outputs().get(output).name());
            }
        }
    }

    @Test
    void theSameSituationLooksTheSame() {
        for (ModuleType type : types()) {
            Situation situation = Situation.drawn(type, new Random(1));
            assertThat(situation.look().differsFrom(situation.look()))
                    .as("%s", situation)
                    .isFalse();
        }
    }

    @ParameterizedTest
    @MethodSource("types")
    void extremesStayWithinTheRangeOfACable(ModuleType type) {
        Random random = new Random(type.id());
        for (int i = 0; i < 6; i++) {
            Situation situation = Situation.extreme(type, random);
            for (Signal signal : situation.look().signals()) {
                assertThat(signal.peak())
                        .as("%s", situation)
                        .isBetween(0.0, type.outputs().isEmpty() ? 8 : 4.0);
            }
        }
    }

    /** A cable into a channel that is turned down makes a loop, and so takes the module through single samples. */
    @ParameterizedTest
    @MethodSource("types")
    void blocksAndSingleSamplesGiveTheSameSignal(ModuleType type) {
        Random random = new Random(type.id());
        for (int i = 0; i < 6 && !type.outputs().isEmpty(); i++) {
            Situation situation = Situation.drawn(type, random);
            Patch open = situation.rack().patch();
            Rack closed = situation.rack();
            for (String input : situation.cabledInputs()) {
                closed.cable(
                        "It."
                                + type.outputs()
                                        .get(random.nextInt(type.outputs().size()))
                                        .name(),
                        "Mix" + input + ".In2");
            }
            Patch looped = open.withArea(
                    Area.VOICE, open.voice().withCables(closed.patch().voice().cables()));
            List<Signal> inBlocks = situation.look(open).signals();
            List<Signal> inSamples = situation.look(looped).signals();
            for (int output = 0; output < inBlocks.size(); output++) {
                assertThat(inBlocks.get(output).largestDifference(inSamples.get(output)))
                        .as("%s", situation)
                        .isLessThan(1e-5);
            }
        }
    }

    /** An oscillator without cables takes a short cut along its straight lines, which a silent Sync cable rules out. */
    @ParameterizedTest
    @CsvSource({"OscB, 5", "OscC, 6", "OscShpB, 8"})
    void straightLinesMatchTheWaves(String type, int waves) {
        for (int wave = 0; wave < waves; wave++) {
            for (int shape : type.equals("OscC") ? List.of(-1) : List.of(0, 40, 126, 127)) {
                Rack rack = new Rack().add("It", type, "Waveform=" + wave + (shape < 0 ? "" : " Shape=" + shape));
                Signal quick = rack.play().note(30, 0, 1).note(90, 0.05, 1).probe(0.1, "It.Out");
                rack.add("Zero", "Constant").cable("Zero.Out", "It.Sync");
                Signal slow = rack.play().note(30, 0, 1).note(90, 0.05, 1).probe(0.1, "It.Out");
                assertThat(quick.largestDifference(slow))
                        .as("wave %d, shape %d", wave, shape)
                        .isLessThan(1e-5);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("types")
    void playingAllocatesNothing(ModuleType type) {
        Rack rack = Situation.drawn(type, new Random(2))
                .rack()
                .voices(2, VoiceMode.POLY)
                .set("Arpeggiator.On", type.id() % 2);
        type.params().forEach(param -> rack.morph("It." + param.name(), 0, 9));
        // The first run loads classes. The compiler may allocate once too, so the least of the others counts.
        assertThat(IntStream.range(0, 3)
                        .mapToLong(run -> allocatedWhilePlaying(rack.patch()))
                        .min()
                        .orElseThrow())
                .isZero();
    }

    private static long allocatedWhilePlaying(Patch patch) {
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        Take take = new Take(patch, builder -> builder.meters().input(new Tones(Engine.RATE, 100)));
        Situation.perform(take);
        take.at(0.1, new Event.Clock(90, true));
        AudioStream stream = take.engine.stereo(8000);
        float[][] samples = new float[2][1300];
        long before = threads.getCurrentThreadAllocatedBytes();
        stream.read(samples, 1300);
        return threads.getCurrentThreadAllocatedBytes() - before;
    }
}

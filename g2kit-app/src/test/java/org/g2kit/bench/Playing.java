package org.g2kit.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.g2kit.engine.AudioStream;
import org.g2kit.engine.Engine;
import org.g2kit.engine.Event;
import org.g2kit.format.G2Files;
import org.g2kit.model.Area;
import org.g2kit.model.Cable;
import org.g2kit.model.CableColor;
import org.g2kit.model.Description;
import org.g2kit.model.Document;
import org.g2kit.model.Jack;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchArea;
import org.g2kit.model.VoiceMode;
import org.g2kit.testing.Shared;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The engine by itself, on one thread. */
@State(Scope.Thread)
public class Playing {
    private static final int FRAMES = Engine.RATE / 100;
    private static final int SECONDS_OF_EACH = 10;

    @Param({"1", "16"})
    public int voices;

    @Param({"false", "true"})
    public boolean looped;

    private final float[][] samples = new float[4][FRAMES];
    private Patch patch;
    private AudioStream stream;

    /** The voice of lead16, by itself. A cable into a channel that is off takes its mixer and filter into a loop. */
    @Setup
    public void load() throws IOException {
        Patch lead = (Patch) G2Files.read(Shared.path("sound/lead16.pch2")).document();
        List<Cable> cables = new ArrayList<>(lead.voice().cables());
        if (looped) {
            cables.add(new Cable(
                    Jack.output(indexOf(lead, "Filter"), 0), Jack.input(indexOf(lead, "Osc Mix"), 3), CableColor.RED));
        }
        patch = lead.withArea(Area.VOICE, lead.voice().withCables(cables))
                .withArea(Area.FX, PatchArea.EMPTY)
                .withDescription(lead.description().withVoices(voices, VoiceMode.POLY));
        stream = withAllVoicesSounding(patch).outputs();
    }

    private static int indexOf(Patch patch, String name) {
        return patch.voice().modules().stream()
                .filter(module -> module.title().equals(name))
                .findFirst()
                .orElseThrow()
                .index();
    }

    /** The notes go in by MIDI, so that they reach every slot whatever its key range. */
    private static Engine withAllVoicesSounding(Document document) {
        Engine engine = Engine.of(document);
        for (int slot = 0; slot < document.patches().size(); slot++) {
            Description description = document.patches().get(slot).description();
            for (int voice = 0;
                    voice < (description.voiceMode() == VoiceMode.POLY ? description.voices() : 1);
                    voice++) {
                engine.schedule(0, slot + 1, new Event.NoteOn(48 + voice, 100));
            }
        }
        return engine;
    }

    @Benchmark
    public float[][] play() {
        stream.read(samples, FRAMES);
        return samples;
    }

    @Benchmark
    public Engine build() {
        return Engine.of(patch);
    }

    static void design() throws RunnerException {
        Collection<RunResult> results = new Runner(new OptionsBuilder()
                        .include(Playing.class.getName())
                        .forks(1)
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .jvmArgs("-Dg2kit.shared=" + Shared.path(""))
                        .warmupIterations(2)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(3)
                        .measurementTime(TimeValue.seconds(1))
                        .build())
                .run();
        for (RunResult result : results) {
            int count = Integer.parseInt(result.getParams().getParam("voices"));
            String what = count
                    + (Boolean.parseBoolean(result.getParams().getParam("looped")) ? " with a loop" : " in blocks");
            double micros = 1e6 / result.getPrimaryResult().getScore();
            if (result.getParams().getBenchmark().endsWith("build")) {
                Benchmarks.report("Building an engine, voices: " + what, micros, "us", "none");
            } else {
                Benchmarks.report(
                        "A sample of one voice, voices: " + what, 1000 * micros / FRAMES / count, "ns", "none");
            }
        }
    }

    /** One JVM plays them all, so each meets code that was compiled for the others. */
    static void slowestPatches() throws Exception {
        Map<String, Double> speeds = new HashMap<>();
        float[][] stereo = new float[2][FRAMES];
        try (Stream<Path> book = Files.list(Shared.path("sound/patches"))) {
            for (Path file :
                    Stream.concat(book.sorted(), Shared.corpusFiles().stream()).toList()) {
                Document document = G2Files.read(file).document();
                double millis = Benchmarks.millis(() -> {
                    AudioStream sound = withAllVoicesSounding(document).stereo(Engine.RATE);
                    IntStream.range(0, SECONDS_OF_EACH * Engine.RATE / FRAMES)
                            .forEach(part -> sound.read(stereo, FRAMES));
                    return stereo;
                });
                speeds.put(Shared.path("").relativize(file).toString(), 1000 * SECONDS_OF_EACH / millis);
            }
        }
        speeds.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .limit(5)
                .forEach(slow -> Benchmarks.report(slow.getKey(), slow.getValue(), "x", "2"));
        Benchmarks.report(
                "The median of " + speeds.size(), Benchmarks.percentile(List.copyOf(speeds.values()), 50), "x", "none");
    }
}

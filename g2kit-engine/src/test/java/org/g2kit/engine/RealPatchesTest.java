package org.g2kit.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.g2kit.edit.Net;
import org.g2kit.format.G2Files;
import org.g2kit.model.Area;
import org.g2kit.model.Document;
import org.g2kit.testing.Shared;
import org.junit.jupiter.api.Test;

class RealPatchesTest {
    /** Those that stay silent with notes and an input although a cable leads to an Out module, and why. */
    private static final Map<String, String> SILENT = Map.of(
            "master_slave_DFF", "Its envelope has KB off, and no cable at its gate.",
            "ExpAudio", "Its envelope has KB off, and no cable at its gate.",
            "test_convert_r2b_b2r", "Its envelope has no cable at its trigger.",
            "stereo_bass2", "The mixers before its outputs are at level 0.",
            "simplesynth001-20240802", "Its volume is at 0.",
            "simplesynth001-g2lib", "Its volume is at 0.",
            "GrayCables-8179740", "Its volume is muted.",
            "perf-20240802", "Slot A's level waits for a MIDI controller, and slot B's volume is at 0.");

    static List<Path> files() throws IOException {
        try (Stream<Path> book = Files.list(Shared.path("sound/patches"))) {
            return Stream.concat(book.sorted(), Shared.corpusFiles().stream()).toList();
        }
    }

    private static boolean hasCabledOutput(Document document) {
        return document.patches().stream()
                .flatMap(patch -> Area.PATCHABLE.stream().map(patch::area))
                .anyMatch(area -> Net.all(area).stream()
                        .filter(net -> net.source().isPresent())
                        .flatMap(net -> net.jacks().stream())
                        .anyMatch(jack -> area.module(jack.module())
                                .orElseThrow()
                                .typeName()
                                .endsWith("-Out")));
    }

    @Test
    void eachPlaysAndStaysFinite() throws IOException {
        List<Path> files = files();
        assertThat(files).hasSizeGreaterThan(200);
        List<String> silent = new ArrayList<>();
        for (Path file : files) {
            Document document = G2Files.read(file).document();
            Take take = new Take(document, builder -> builder.input(new Tones(Engine.RATE, 220, 330)));
            // The hand clap listens only for the first of these.
            take.note(27, 0.02, 0.05).note(60, 0.06, 0.4).note(67, 0.1, 0.4);
            AudioStream outputs = take.engine.outputs();
            double peak = 0;
            // A patch that plays itself may take a while to begin.
            for (int part = 0; part < (hasCabledOutput(document) ? 10 : 1) && peak < 1e-4; part++) {
                peak = Take.read(outputs, 0.5).stream()
                        .mapToDouble(Signal::peak)
                        .max()
                        .orElseThrow();
                assertThat(peak).as("%s", file).isFinite();
            }
            if (peak < 1e-4 && hasCabledOutput(document)) {
                silent.add(G2Files.nameOf(file));
            }
        }
        assertThat(silent).containsExactlyInAnyOrderElementsOf(SILENT.keySet());
    }
}

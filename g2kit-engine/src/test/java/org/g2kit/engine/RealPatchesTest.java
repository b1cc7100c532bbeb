package org.g2kit.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.g2kit.format.G2Files;
import org.g2kit.model.Document;
import org.g2kit.testing.Shared;
import org.junit.jupiter.api.Test;

class RealPatchesTest {
    /** Those of the book that stay silent with notes and an input, and why. */
    private static final Map<String, String> SILENT = Map.of(
            "a_to_d4", "It has no Out module with a cable.",
            "decoder1-4", "It has no Out module with a cable.",
            "mux4-1", "It has no Out module with a cable.",
            "ulb", "It has no Out module with a cable.",
            "master_slave_DFF", "Its envelope has KB off, and no cable at its gate.",
            "stereo_bass2", "The mixers before its outputs are at level 0.");

    static List<Path> files() throws IOException {
        try (Stream<Path> book = Files.list(Shared.path("sound/patches"))) {
            return Stream.concat(book.sorted(), Shared.corpusFiles().stream()).toList();
        }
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
            for (int part = 0; part < 10 && peak < 1e-4; part++) {
                peak = Take.read(outputs, 0.5).stream()
                        .mapToDouble(Signal::peak)
                        .max()
                        .orElseThrow();
                assertThat(peak).as("%s", file).isFinite();
            }
            if (peak < 1e-4 && file.getParent().endsWith("patches")) {
                silent.add(G2Files.nameOf(file));
            }
        }
        assertThat(silent).containsExactlyInAnyOrderElementsOf(SILENT.keySet());
    }
}

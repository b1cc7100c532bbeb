package org.g2kit.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.g2kit.catalog.Catalog;
import org.g2kit.cli.PatchFiles;
import org.g2kit.format.G2Files;
import org.g2kit.model.Document;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A test with an editor on {@link Sketch#voice}, and one tab. */
abstract class OnARig {
    /** The filter's cutoff, as members of an intent. */
    static Object[] cutoff(Object... more) {
        return Stream.concat(Stream.of("module", 2, "param", 0), Arrays.stream(more))
                .toArray();
    }

    static int type(String name) {
        return Catalog.moduleType(name).orElseThrow().id();
    }

    @TempDir
    Path dir;

    Rig rig;
    Client tab;

    @BeforeEach
    void start() throws IOException {
        rig = new Rig(dir).start(Sketch.voice());
        tab = new Client(rig.editor.url());
    }

    @AfterEach
    void stop() throws IOException {
        tab.close();
        rig.close();
    }

    void restart() throws IOException {
        rig.editor.close();
        tab = new Client(rig.start().editor.url());
    }

    String file(String name) {
        return dir.resolve(name).toString();
    }

    List<Document> safetyCopies() throws IOException {
        List<Document> copies = new ArrayList<>();
        Path folder = rig.home.folder().resolve("safety-copies");
        for (Path copy : Files.exists(folder) ? PatchFiles.in(folder) : List.<Path>of()) {
            copies.add(G2Files.read(copy).document());
        }
        return copies;
    }
}

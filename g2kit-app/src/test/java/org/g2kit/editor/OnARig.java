package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.g2kit.cli.PatchFiles;
import org.g2kit.editor.api.Intent;
import org.g2kit.format.G2Files;
import org.g2kit.model.Document;
import org.g2kit.model.Patch;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A test with an editor on {@link Sketch#voice}, and one tab. */
abstract class OnARig extends SampleIntents {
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

    /** Sends an intent that has to change slot A, and checks that one undo takes that back and one redo repeats it. */
    Patch undoable(Intent intent) {
        Patch before = rig.patch();
        tab.ok(intent);
        Patch after = rig.patch();
        assertThat(after.normalized()).as("after %s", intent).isNotEqualTo(before.normalized());
        tab.ok(UNDO);
        assertThat(rig.differencesFrom(before)).as("after undoing %s", intent).isEmpty();
        tab.ok(REDO);
        assertThat(rig.differencesFrom(after)).as("after redoing %s", intent).isEmpty();
        return rig.patch();
    }

    Sketch sketch() {
        return new Sketch(rig.patch());
    }

    static List<String> texts(JsonNode list) {
        return list.valueStream().map(JsonNode::asText).toList();
    }

    Path onlyBackup() throws IOException {
        try (Stream<Path> backups = Files.list(dir.resolve("backups"))) {
            List<Path> all = backups.toList();
            assertThat(all).hasSize(1);
            return all.get(0);
        }
    }
}

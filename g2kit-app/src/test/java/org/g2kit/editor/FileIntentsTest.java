package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import org.g2kit.editor.api.FileIntent.Browse;
import org.g2kit.editor.api.FileIntent.NewPerformance;
import org.g2kit.editor.api.FileIntent.OpenDropped;
import org.g2kit.editor.api.FileIntent.OpenFile;
import org.g2kit.editor.api.FileIntent.OpenFiles;
import org.g2kit.editor.api.LibraryIntent.AddLibraryFolder;
import org.g2kit.editor.api.LibraryIntent.LibraryFilter;
import org.g2kit.editor.api.LibraryIntent.OpenFound;
import org.g2kit.editor.api.LibraryIntent.RemoveLibraryFolder;
import org.g2kit.editor.api.LibraryIntent.RescanLibrary;
import org.g2kit.editor.api.LibraryIntent.SearchLibrary;
import org.g2kit.format.G2Files;
import org.g2kit.model.Document;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;

/** Files, and the library. */
class FileIntentsTest extends OnARig {
    private static final Patch LFO = Sketch.named("Lfo").add("LfoA").patch();

    private String write(Document document, String name) throws IOException {
        Files.createDirectories(dir.resolve(name).getParent());
        G2Files.write(document, dir.resolve(name), false);
        return file(name);
    }

    private List<String> found(String query, LibraryFilter filter) {
        return tab.ok(new SearchLibrary(query, filter)).findValuesAsText("name");
    }

    @Test
    void aNewPerformanceEmptiesAllSlotsAndCanBeUndone() {
        tab.ok(new NewPerformance());
        assertThat(rig.g2.performance().patches())
                .allMatch(patch -> patch.voice().modules().isEmpty());
        tab.ok(UNDO);
        assertThat(rig.differencesFrom(Sketch.voice())).isEmpty();
    }

    @Test
    void aDroppedFileOpensWithoutAFileToSaveTo() {
        tab.ok(new OpenDropped(Slot.A, "Dropped.pch2", Base64.getEncoder().encodeToString(G2Files.toBytes(LFO))));
        assertThat(rig.differencesFrom(LFO.withName("Dropped"))).isEmpty();
        assertThat(tab.ok(SAVE).asBoolean()).isFalse();
        assertThat(tab.error(new OpenDropped(Slot.A, "Junk.pch2", "AAAA"))).startsWith("Junk.pch2");
        assertThat(rig.patch().name()).isEqualTo("Dropped");
    }

    @Test
    void filesFromTheShellFillTheSlotsWithoutUnsavedWorkFirst() throws IOException {
        tab.ok(cutoff(3));
        List<String> paths = List.of(write(LFO, "One.pch2"), write(LFO, "Two.pch2"));
        tab.ok(new OpenFiles(paths));
        assertThat(rig.g2.performance().patches())
                .extracting(Patch::name)
                .containsExactly("Voice", "One", "Two", "No name");
        assertThat(tab.at("performance/focus").asText()).isEqualTo("B");
        assertThat(tab.error(new OpenFiles(Collections.nCopies(5, paths.get(0)))))
                .contains("Open fewer files");
    }

    @Test
    void thePickerShowsFoldersAndOurFilesAndStartsWhereOneWasLastOpened() throws IOException {
        write(LFO, "patches/inner/Deep.pch2");
        write(LFO, "patches/.hidden.pch2");
        write(LFO, "patches/readme.txt");
        tab.ok(new OpenFile(Slot.A, write(LFO, "patches/Lfo.pch2")));
        JsonNode folder = tab.ok(new Browse(null));
        assertThat(folder.path("path").asText()).isEqualTo(file("patches"));
        assertThat(List.of(texts(folder.path("folders")), texts(folder.path("files"))))
                .containsExactly(List.of("inner"), List.of("Lfo.pch2"));
        assertThat(tab.ok(new Browse(file("missing"))).path("exists").asBoolean())
                .isFalse();
        assertThat(tab.error(new Browse(file("patches/Lfo.pch2")))).contains("cannot be opened");
    }

    @Test
    void aFolderIsAddedSearchedScannedAgainAndForgotten() throws IOException {
        write(LFO, "patches/Wobble.pch2");
        assertThat(tab.ok(new AddLibraryFolder(file("patches"))).path("count").asInt())
                .isOne();
        write(LFO, "patches/Copy.pch2");
        Files.writeString(dir.resolve("patches/Broken.pch2"), "Nothing");
        assertThat(texts(tab.ok(new RescanLibrary()).path("folders")))
                .singleElement()
                .asString()
                .endsWith("patches");
        assertThat(found("wob", LibraryFilter.MATCHING)).containsExactly("Wobble");
        assertThat(found("", LibraryFilter.DUPLICATES)).containsExactlyInAnyOrder("Wobble", "Copy");
        assertThat(found("", LibraryFilter.DAMAGED)).singleElement().asString().contains("Broken");

        JsonNode row = tab.ok(new SearchLibrary("wob", LibraryFilter.MATCHING)).get(0);
        assertThat(tab.error(new OpenFound(Slot.A, row.path("id").asLong(), "elsewhere")))
                .contains("Search again");
        tab.ok(new OpenFound(Slot.A, row.path("id").asLong(), row.path("place").asText()));
        assertThat(rig.patch().name()).isEqualTo("Wobble");
        assertThat(tab.ok(new RemoveLibraryFolder(file("patches")))
                        .path("count")
                        .asInt())
                .isZero();
    }
}

package org.g2kit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.g2kit.backup.Progress;
import org.g2kit.edit.Edit;
import org.g2kit.format.G2Files;
import org.g2kit.format.SysEx;
import org.g2kit.library.Library;
import org.g2kit.model.Area;
import org.g2kit.model.Category;
import org.g2kit.model.FileStamp;
import org.g2kit.model.Patch;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SearchTest extends InAShell {
    private List<String> found(Object... query) {
        return g2
                .run(Stream.concat(Stream.of("find", "--json"), Stream.of(query))
                        .toArray())
                .json()
                .stream()
                .map(line -> line.path("name").asText())
                .toList();
    }

    @Test
    void namesFoldersAndFilesAreSearchedAsPeopleTypeThem() throws IOException {
        Patch plain = Sketch.voice().withNotes("");
        write(
                "lib/all.zip",
                zip(
                        UTF_8,
                        "Basses/TB-303.pch2",
                        plain,
                        "Lukewarm.pch2",
                        plain,
                        "Warmth.pch2",
                        plain,
                        "Guitar Pad.pch2",
                        plain,
                        "FLO\u0308JT.pch2",
                        plain,
                        "Straße.pch2",
                        plain,
                        "ЯР.pch2",
                        plain,
                        "Kick.pch2",
                        plain.withNotes("Like a TR-808."),
                        "Big strings.syx",
                        SysEx.toBytes(plain.withName("No name")),
                        "!!!.pch2",
                        plain));
        g2.ok("library", "add", dir.resolve("lib"));
        Map<String, List<String>> expected = new LinkedHashMap<>();
        Stream.of("tb303", "tb-303", "TB 303", "basses", "path:basses", "TB-303.pch2", "name:tb303")
                .forEach(query -> expected.put(query, List.of("TB-303")));
        Stream.of("flöjt", "FLÖJT", "flojt").forEach(query -> expected.put(query, List.of("FLO\u0308JT")));
        expected.putAll(Map.of(
                "warm",
                List.of("Lukewarm", "Warmth"),
                "warm*",
                List.of("Warmth"),
                "*warm",
                List.of("Lukewarm"),
                "STRASSE",
                List.of("Straße"),
                "яр",
                List.of("ЯР"),
                "tr808",
                List.of("Kick"),
                "big strings",
                List.of("No name"),
                "!!!",
                List.of("!!!"),
                "arp",
                List.of(),
                "name:basses",
                List.of()));
        expected.forEach((query, names) -> assertThat(found(query)).as(query).isEqualTo(names));
    }

    @Test
    void copiesAreDuplicatesWhateverTheirLayoutCategoryOrVersion() throws IOException {
        Patch voice = Sketch.voice();
        write(
                "lib/a.zip",
                zip(
                        UTF_8,
                        "Original.pch2",
                        voice,
                        "Moved.pch2",
                        new Sketch(voice)
                                .edit(new Edit.MoveModule(Area.VOICE, 1, 4, 4))
                                .patch(),
                        "Category.pch2",
                        voice.withDescription(voice.description().withCategory(new Category(3))),
                        "Old.pch2",
                        voice.withStamp(new FileStamp(22, 22, "BUILD 266")),
                        "Other.pch2",
                        new Sketch(voice).add("LfoA").patch()));
        g2.ok("library", "add", dir.resolve("lib"));
        assertThat(found("--duplicates")).containsExactly("Original", "Moved", "Category", "Old");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "links need a privilege on Windows")
    void aLinkIsFoundButIsNoDuplicateOfItsFile() throws IOException {
        Files.createSymbolicLink(
                Files.createDirectories(dir.resolve("lib/Favourites")).resolve("Best.pch2"), file("lib/Pad.pch2"));
        g2.ok("library", "add", dir.resolve("lib"));
        assertThat(found("favourites")).containsExactly("Best");
        assertThat(found("--duplicates")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has no empty mount points")
    void aDriveThatIsAwayKeepsItsIndexAndIsNamed(boolean leavesMountPoint) throws IOException {
        Path drive = file("drive/Pad.pch2").getParent();
        g2.ok("library", "add", drive);
        Files.move(drive, dir.resolve("away"));
        if (leavesMountPoint) {
            Files.createDirectory(drive);
        }
        for (int time = 0; time < 2; time++) {
            assertThat(g2.ok("find", "pad").err()).contains("drive is not there now");
        }
        Files.deleteIfExists(drive);
        Files.move(dir.resolve("away"), drive);
        assertThat(g2.ok("library", "rescan").out()).startsWith("Read 0 files. The library has 1 ");
        Files.delete(drive.resolve("Pad.pch2"));
        assertThat(found("pad")).isEmpty();
    }

    @Test
    void soDoesARebuildKeepIt() throws IOException {
        g2.ok(
                "library",
                "add",
                file("drive/Pad.pch2").getParent(),
                file("disk/Bass.pch2").getParent());
        Files.move(dir.resolve("drive"), dir.resolve("away"));
        assertThat(g2.ok("library", "rebuild").out()).startsWith("Read 1 file. The library has 2 ");
    }

    @Test
    void aDriveThatDropsDuringAScanLeavesNothingDamaged() throws IOException {
        byte[] content = G2Files.toBytes(Patch.empty(""));
        for (int i = 0; i < 2010; i++) {
            write("drive/" + i + ".pch2", content);
        }
        try (Library library = new Library(dir.resolve("library"))) {
            library.add(dir.resolve("drive"));
            library.rescan((done, total, what) -> assertThat(done == total
                            || dir.resolve("drive")
                                    .toFile()
                                    .renameTo(dir.resolve("away").toFile()))
                    .isTrue());
            assertThat(library.count()).isEqualTo(2000);
            Files.move(dir.resolve("away"), dir.resolve("drive"));
            assertThat(library.rescan(Progress.NONE).read()).isEqualTo(10);
            assertThat(library.damaged()).isEmpty();
        }
    }

    @Test
    void aSearchDoesNotWaitForAScan() throws IOException {
        g2.ok("library", "add", file("lib/Pad.pch2").getParent());
        file("lib/New.pch2");
        List<Shell.Result> meanwhile = new ArrayList<>();
        try (Library library = new Library(dir.resolve("home/library"))) {
            library.rescan((done, total, what) -> meanwhile.add(
                    CompletableFuture.supplyAsync(() -> g2.ok("find", "pad")).join()));
        }
        assertThat(meanwhile)
                .singleElement()
                .satisfies(result -> assertThat(result.err()).contains("Another g2 is reading"));
    }

    @Test
    void foldersThatAreAddedAtOnceAreAllKept() throws IOException {
        List<CompletableFuture<Void>> adding = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            Path folder = file("lib" + i + "/Pad.pch2").getParent();
            adding.add(CompletableFuture.runAsync(
                    () -> g2.ok("library", "add", folder), task -> new Thread(task).start()));
        }
        adding.forEach(CompletableFuture::join);
        assertThat(g2.ok("library", "list").lines()).hasSize(8);
        assertThat(found("--no-rescan", "pad")).hasSize(8);
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "only Linux has file names that are not Unicode")
    void aFileNameInAnOldCharacterSetIsFoundAndOpens() throws Exception {
        needNamesBeyondAscii();
        file("lib/x.pch2");
        Launcher.run(dir, "sh", "-c", "mv lib/x.pch2 \"$(printf 'lib/Fl\\366jt.pch2')\"");
        g2.ok("library", "add", dir.resolve("lib"));
        assertThat(g2.ok(
                                "show",
                                g2.ok("find", "--json", "flöjt")
                                        .json()
                                        .get(0)
                                        .path("path")
                                        .asText())
                        .out())
                .startsWith("Patch 'Flöjt'");
        file("lib/Flöjt.pch2");
        file("lib/Two\nlines.pch2");
        assertThat(g2.ok("find", "lib").lines().stream()
                        .map(line -> g2.ok("show", line.substring(0, line.indexOf(": patch")))
                                .out())
                        .distinct())
                .hasSize(3);
    }
}

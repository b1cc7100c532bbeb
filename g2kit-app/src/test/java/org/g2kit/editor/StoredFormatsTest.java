package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.g2kit.audio.live.DeviceChoice;
import org.g2kit.audio.live.SoundSettings;
import org.g2kit.backup.BackupFolder;
import org.g2kit.cli.Launcher;
import org.g2kit.cli.PatchFiles;
import org.g2kit.cli.Shell;
import org.g2kit.editor.api.MutatorIntent.ListBoxes;
import org.g2kit.editor.api.UndoIntent.ResolveConflict;
import org.g2kit.editor.api.UndoIntent.Side;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Kind;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.support.Home;
import org.g2kit.testing.Dx7Sketch;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files in {@code stored/1} are as version 1 of each format has them, and so on. They are never written again. */
class StoredFormatsTest {
    @TempDir
    Path dir;

    private Shell shell;

    @BeforeEach
    void copySamples() throws IOException {
        copy("1", dir);
        shell = new Shell(dir.resolve("home"));
    }

    private static void copy(String folder, Path to) throws IOException {
        Path samples =
                Launcher.ROOT.resolve("g2kit-app/src/test/resources/stored").resolve(folder);
        try (Stream<Path> all = Files.walk(samples)) {
            for (Path sample : all.filter(Files::isRegularFile).toList()) {
                Path copy = to.resolve(samples.relativize(sample));
                Files.createDirectories(copy.getParent());
                Files.copy(sample, copy);
            }
        }
    }

    @Test
    void aJsonPatch() {
        assertThat(shell.ok("show", dir.resolve("patch.json")).out()).contains("Filter env", "622.3Hz");
    }

    @Test
    void aBackup() {
        String synth = "--virtual=" + dir.resolve("empty");
        shell.ok(synth, "restore", "--yes", dir.resolve("backup"));
        assertThat(shell.ok(synth, "banks").out()).containsPattern("8:1 +Ten");
        assertThat(shell.ok(synth, "status").out()).containsPattern("A +Ten");
    }

    @Test
    void aVirtualG2() {
        assertThat(shell.ok("--virtual", "banks").out()).containsPattern("8:1 +Ten");
        assertThat(shell.ok("--virtual", "status").out()).containsPattern("A +Pad one");
    }

    @Test
    void libraryFolders() {
        assertThat(shell.ok("library", "list").out()).contains("patches");
    }

    @Test
    void soundSettings() {
        assertThat(SoundSettings.read(new Home(dir.resolve("with-sound")), Assertions::fail))
                .isEqualTo(new SoundSettings(
                        new DeviceChoice("Headphones", "Tone", 44_100, 256),
                        -3,
                        true,
                        Set.of("Drum pads"),
                        true,
                        false,
                        true));
    }

    @Test
    void workToRecover() throws IOException {
        try (Rig rig = new Rig(dir).start();
                Client tab = new Client(rig.editor.url())) {
            tab.ok(new ResolveConflict(Side.MINE));
            assertThat(rig.value("Filter.Freq")).isEqualTo(127);
        }
    }

    @Test
    void workToRecoverWithTheMutatorsBoxesAndTypedNotes() throws IOException {
        copy("2", dir.resolve("second"));
        try (Rig rig = new Rig(dir.resolve("second")).start();
                Client tab = new Client(rig.editor.url())) {
            tab.ok(new ResolveConflict(Side.MINE));
            assertThat(rig.value("FltNord1.Freq", Variation.SCRATCH.index())).isEqualTo(3);
            assertThat(rig.patch().morphs().in(Variation.SCRATCH)).anyMatch(morph -> morph.group() == 2);
            assertThat(tab.ok(new ListBoxes(Slot.A)).findValuesAsText("tweaked"))
                    .hasSize(8 + 2)
                    .containsOnlyOnce("true");
            assertThat(tab.at("performance/slots/0/typedNotes").asText()).isEqualTo("Half a thou");
        }
    }

    @Test
    void recentFiles() throws IOException {
        copy("1/with-recent-files", dir.resolve("recent/home"));
        try (Rig rig = new Rig(dir.resolve("recent")).start();
                Client tab = new Client(rig.editor.url())) {
            assertThat(OnARig.texts(tab.at("recentFiles"))).containsExactly("/patches/Pad.pch2", "/patches/Set.prf2");
        }
    }

    @Test
    void aVirtualG2WithPatchesInTheOtherMode() {
        String synth = "--virtual=" + dir.resolve("two-modes");
        shell.ok("cli", synth, "set-perf-mode", "performance");
        assertThat(shell.ok(synth, "status").out()).containsPattern("A +Ten-lines");
    }

    @Test
    void aBackupThatLacksAPlaceWhichCouldNotBeRead() throws IOException {
        assertThat(BackupFolder.read(dir.resolve("backup-with-unread-place")).damaged())
                .containsExactly(new BankLocation(Kind.PATCH, 8, 2));
    }

    @Test
    void safetyCopies() throws IOException {
        Shell old = new Shell(dir.resolve("with-safety-copies"));
        Map<String, String> numbers = old.ok("history", "--json").json().stream()
                .collect(Collectors.toMap(
                        line -> line.path("name").asText() + ", "
                                + line.path("where").asText(),
                        line -> line.path("number").asText()));
        assertThat(numbers)
                .hasSize(5)
                .containsKeys(
                        "My version, a slot of the editor", "Warm Analog Pad, patch 1:100", "Ten-lines, patch 1:7");
        old.ok("--virtual", "history", "restore", numbers.get("Warm Analog Pad, patch 1:100"));
        old.ok("--virtual", "history", "restore", numbers.get("My version, a slot of the editor"), "--to", "C");
        old.ok(
                "--virtual",
                "put",
                "2:1",
                PatchFiles.in(dir.resolve("with-safety-copies/safety-copies")).stream()
                        .filter(file -> file.toString().contains("1-100"))
                        .findFirst()
                        .orElseThrow());
        assertThat(old.ok("--virtual", "banks").out())
                .containsPattern("1:100 +Warm Analog Pad")
                .containsPattern("2:1 +Warm Analog Pad");
        assertThat(old.ok("--virtual", "status").out()).containsPattern("C +My version");
        assertThat(old.ok("history").lines()).as("taken in once").hasSize(5);
    }

    @Test
    void aHistory() {
        Shell kept = new Shell(dir.resolve("with-history"));
        kept.ok("--virtual", "history", "restore", 2);
        assertThat(kept.ok("--virtual", "banks").out()).containsPattern("2:3 +50% a/b");
    }

    @ParameterizedTest
    @CsvSource({"2, --damaged, holds no SysEx dump", "3, horn, DX7 voice 'Horn'"})
    void aLaterIndexOfADriveThatIsAway(String version, String query, String ofTheDx7File) throws IOException {
        copy(version + "/indexed", dir.resolve("later"));
        Shell indexed = new Shell(dir.resolve("later"));
        assertThat(indexed.ok("find", "ten-lines").out()).contains("Ten-lines.pch2");
        assertThat(indexed.ok("find", query).out()).contains("Horn.syx", ofTheDx7File);
    }

    @Test
    void anIndexThatTookADx7FileForDamagedReadsItAgain() throws Exception {
        Files.write(Files.createDirectory(dir.resolve("dx7")).resolve("Horn.syx"), new Dx7Sketch("Horn").single());
        Shell upgraded = new Shell(dir.resolve("upgraded"));
        upgraded.ok("library", "add", dir.resolve("dx7"));
        try (java.sql.Connection index = java.sql.DriverManager.getConnection(
                        "jdbc:sqlite:" + dir.resolve("upgraded/library/index.sqlite"));
                java.sql.Statement statement = index.createStatement()) {
            statement.execute("DELETE FROM words");
            statement.execute("UPDATE entries SET kind = '', error = 'The file holds no SysEx dump.'");
            statement.execute("PRAGMA user_version = 2");
        }
        assertThat(upgraded.ok("find", "horn").out()).contains("DX7 voice 'Horn'");
    }

    @Test
    void anIndexOfADriveThatIsAway() {
        Shell indexed = new Shell(dir.resolve("indexed"));
        assertThat(indexed.ok("find", "analog").lines())
                .singleElement()
                .asString()
                .contains("Warm Analog Pad.pch2");
        assertThat(indexed.ok("find", "ten-lines").out()).contains("Two.syx#1", "Two.syx#2");
    }
}

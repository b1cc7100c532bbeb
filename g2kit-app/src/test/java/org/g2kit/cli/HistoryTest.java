package org.g2kit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.g2kit.client.Session;
import org.g2kit.client.SessionAccess;
import org.g2kit.client.Synth;
import org.g2kit.format.FormatException;
import org.g2kit.format.G2Files;
import org.g2kit.librarian.Librarian;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Kind;
import org.g2kit.protocol.Address;
import org.g2kit.support.Home;
import org.g2kit.testing.Sketch;
import org.g2kit.virtual.VirtualG2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HistoryTest extends InAShell {
    @Test
    void aCopyStaysIfTheSynthMayHaveBeenChangedBeforeTheFailure(@TempDir Path home) throws IOException {
        VirtualG2 synth = VirtualG2.inMemory();
        BankLocation place = new BankLocation(Kind.PATCH, 1, 1);
        synth.panel().load(Address.A, Sketch.voice());
        synth.panel().store(Address.A, place);
        Librarian librarian = new Librarian(new Home(home), entries -> {}, warning -> {});
        try (Session session = Session.open(synth)) {
            SessionAccess failingAfterwards = new SessionAccess() {
                @Override
                public <T> T use(Synth.Task<T> step) throws IOException {
                    return session.use(step);
                }

                @Override
                public void useToChange(Synth.Action step) throws IOException {
                    session.useToChange(step);
                    throw new FormatException("What came back cannot be read.");
                }
            };
            assertThatThrownBy(() -> librarian.clear(failingAfterwards, place)).isInstanceOf(FormatException.class);
        }
        assertThat(synth.stored(place)).isEmpty();
        assertThat(librarian.history().entries(warning -> {}))
                .extracting(entry -> entry.name())
                .containsExactly("Voice");
    }

    @Test
    void aClearedPatchComesBackToTheBitUnderItsTrueName() throws IOException {
        stock("1:100 Warm");
        ok("rename", "1:100", "Warm/Analog 100%");
        assertThat(ok("clear", "1:100").err()).contains("history restore 2");
        assertThat(history()).containsExactly("renamed Warm, patch 1:100", "cleared Warm/Analog 100%, patch 1:100");
        assertThat(PatchFiles.in(dir.resolve("home/safety-copies")))
                .as("one content")
                .hasSize(1);
        Path before = dir.resolve("before.pch2");
        g2.ok("history", "restore", 2, "--to", before);
        ok("history", "restore", 2);
        assertThat(banks()).containsExactly("1:100 Warm/Analog 100%");
        ok("get", "1:100", dir.resolve("after.pch2"));
        assertThat(dir.resolve("after.pch2")).hasSameBinaryContentAs(before);
    }

    @Test
    void whatARestoreDisplacesIsKeptInTurn() throws IOException {
        stock("2:1 First");
        ok("put", "--force", "2:1", file("Second.pch2"));
        ok("history", "restore", 1);
        assertThat(banks()).containsExactly("2:1 First");
        ok("history", "restore", 2, "--to", "2:9");
        assertThat(banks()).containsExactly("2:1 First", "2:9 Second");
    }

    @Test
    void slotsAreKeptByPutLoadAndMidiUnlessEmptyOrTheSame() throws IOException {
        stock("1:1 Stored");
        ok("put", "A", file("One.pch2"));
        ok("put", "A", file("One.pch2"));
        ok("put", "A", file("Two.pch2"));
        ok("load", "A", "1:1");
        ok("--midi", "Virtual", "put", "A", file("Three.pch2"));
        assertThat(synth("load", "A", "1:2").status())
                .as("a load from an empty place")
                .isEqualTo(1);
        assertThat(history())
                .containsExactly("replaced One, slot A", "replaced Two, slot A", "replaced Stored, slot A");
        assertThat(ok("history", "restore", "1-3").err()).contains("left out: 2-3");
        assertThat(slots()).startsWith("One");
        g2.ok("history", "restore", "1-2", "--to", dir);
        assertThat(notes(dir.resolve("2/Two.pch2"))).isEqualTo("The Two");
    }

    @Test
    void bothModesAndTheSettingsComeBackAfterARestore() throws IOException {
        ok("cli", "set-perf-mode", "performance");
        ok("put", "A", file("Backed up.pch2"));
        ok("backup", dir.resolve("backup"));
        ok("put", "A", file("In perf mode.pch2"));
        ok("cli", "set-perf-mode", "patch");
        ok("put", "B", file("In patch mode.pch2"));
        changeSetting("\"Virtual G2\"", "\"Mine\"");
        assertThat(ok("restore", "--yes", dir.resolve("backup")).err()).contains("history restore 2-4");
        ok("history", "restore", "2-4");
        assertThat(ok("status").out()).contains("'Mine'", "In patch mode:");
        assertThat(slots()).contains("In patch mode");
        ok("cli", "set-perf-mode", "performance");
        assertThat(slots()).startsWith("In perf mode");
    }

    @Test
    void aPerformanceSentInPatchModeKeepsThoseOfBothModes() throws IOException {
        ok("cli", "set-perf-mode", "performance");
        ok("put", "A", file("Hidden.pch2"));
        ok("cli", "set-perf-mode", "patch");
        ok("put", "A", file("Playing.pch2"));
        ok("put", "perf", write("Stage.prf2", G2Files.toBytes(Sketch.performance())));
        assertThat(g2.ok("history").lines()).hasSize(2).first().asString().endsWith("(Hidden)");
        ok("history", "restore", 2, "--to", "A");
        assertThat(slots()).startsWith("Playing");
        ok("history", "restore", 1);
        assertThat(slots()).startsWith("Hidden");
    }

    @Test
    void everyFileThatForceReplacesComesBack() throws IOException {
        stock("1:1 Pad");
        List<List<Object>> commands = List.of(
                List.of("get", "A"),
                List.of("convert", file("Other.pch2")),
                List.of("doctor", "--report"),
                List.of("status", "--record"));
        for (List<Object> command : commands) {
            Path file = write("mine.pch2", ("Mine, before " + command.get(0)).getBytes(UTF_8));
            ok(Stream.concat(command.stream(), Stream.of(file, "--force")).toArray());
            JsonNode entry = g2.ok("history", "--json", "--limit", 1).json().get(0);
            g2.ok("history", "restore", entry.path("number"));
            assertThat(file).hasContent("Mine, before " + command.get(0));
        }
    }

    @Test
    void whatTheVirtualG2HeldIsNotPutOnARealOneUnasked() throws IOException {
        stock("1:1 Pad");
        ok("clear", "1:1");
        assertThat(g2.run("history", "restore", 1).err()).contains("was in the virtual G2");
    }

    @Test
    void withoutACopyNothingIsOverwritten() throws IOException {
        stock("1:1 Pad");
        ok("put", "A", file("Slot.pch2"));
        write("home/safety-copies", new byte[1]);
        Path other = file("Other.pch2");
        for (List<Object> command : List.<List<Object>>of(
                List.of("clear", "1:1"),
                List.of("put", "A", other),
                List.of("move", "1:1", "1:2"),
                List.of("get", "--force", "A", other))) {
            assertThat(synth(command.toArray()).err()).contains("Nothing was replaced");
        }
        assertThat(banks()).containsExactly("1:1 Pad");
        assertThat(slots()).startsWith("Slot");
        assertThat(notes(other)).isEqualTo("The Other");
    }

    @Test
    void aTornLineOrAChangedCopyCostsOnlyItself() throws IOException {
        stock("1:1 One", "1:2 Two", "1:3 Three");
        ok("clear", "1:1-2");
        Files.writeString(dir.resolve("home/safety-copies/history/journal.tsv"), "3\t2026-", StandardOpenOption.APPEND);
        ok("clear", "1:3");
        Files.writeString(
                Path.of(g2.ok("history", "--json").json().get(0).path("copy").asText()), "edited");
        Shell.Result result = synth("history", "restore", "1-4");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("Line 4", "number 1, 'One', has been deleted or changed");
        assertThat(banks()).containsExactly("1:2 Two", "1:3 Three");
    }

    @Test
    void programsThatReplaceOneFileAtOnceKeepEachOthersVersions() throws IOException {
        Path target = file("Target.pch2");
        List<Path> sources = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            sources.add(file("Version " + i + ".pch2"));
        }
        sources.stream()
                .map(source -> CompletableFuture.runAsync(
                        () -> g2.ok("convert", "--force", source, target), task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);
        Set<String> found = new HashSet<>(Set.of(notes(target)));
        for (JsonNode entry : g2.ok("history", "--json").json()) {
            found.add(notes(Path.of(entry.path("copy").asText())));
        }
        assertThat(found).hasSize(9);
    }

    private void changeSetting(String from, String to) {
        ok("cli", "set-synth-settings", ok("cli", "get-synth-settings").out().replace(from, to));
    }

    @Test
    void eachModeGetsBackItsOwnAndTheOtherKeepsWhatItHas() throws IOException {
        ok("put", "A", file("Performing.pch2"));
        ok("cli", "set-perf-mode", "patch");
        ok("put", "A", file("Single.pch2"));
        ok("put", "A", file("Later.pch2"));
        ok("put", "perf", write("Stage.prf2", G2Files.toBytes(Sketch.performance())));
        assertThat(history())
                .containsExactly(
                        "replaced Single, slot A of patch mode",
                        "replaced No name, the performance",
                        "replaced No name, the four slots of patch mode");
        for (Map.Entry<Integer, String> entry : new TreeMap<>(Map.of(1, "Single", 3, "Later")).entrySet()) {
            assertThat(ok("history", "restore", entry.getKey()).err()).containsOnlyOnce("puts it back");
            assertThat(ok("status").out()).contains("In patch mode");
            assertThat(slots()).startsWith(entry.getValue());
            ok("cli", "set-perf-mode", "performance");
            assertThat(slots()).startsWith("Voice");
        }
    }

    @Test
    void whatMemoryProtectRefusesLeavesNoEntryAndCannotBlockTheWayBack() throws IOException {
        stock("1:1 One", "1:2 Two");
        changeSetting("\"memProtect\":false", "\"memProtect\":true");
        ok("backup", dir.resolve("backup"));
        assertThat(synth("swap", "1:1", "1:2").err()).contains("protected");
        assertThat(history()).isEmpty();
        changeSetting("\"memProtect\":true", "\"memProtect\":false");
        stock("1:3 Three");
        ok("restore", "--yes", dir.resolve("backup"));
        ok("history", "restore", "1-9");
        assertThat(banks()).contains("1:3 Three");
    }

    @Test
    void theWayBackNamesTheSameVirtualG2() throws IOException {
        String option = "--virtual=" + dir.resolve("other");
        g2.ok(option, "put", "1:1", file("Pad.pch2"));
        assertThat(g2.ok(option, "clear", "1:1").err().replace("\"", ""))
                .contains("'g2 " + option + " history restore 1'");
    }
}

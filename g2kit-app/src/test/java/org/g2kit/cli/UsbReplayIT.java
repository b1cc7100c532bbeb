package org.g2kit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.g2kit.client.Session;
import org.g2kit.editor.Client;
import org.g2kit.editor.api.EditorIntent.Quit;
import org.g2kit.editor.api.FileIntent.Save;
import org.g2kit.editor.api.PatchId;
import org.g2kit.format.G2Files;
import org.g2kit.link.ReplayLink;
import org.g2kit.model.Area;
import org.g2kit.model.Kind;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Recordings;
import org.g2kit.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The launcher, the real libusb, and a recorded G2 behind the kernel's interface. */
class UsbReplayIT {
    @TempDir
    Path dir;

    private Shell.Result replay(List<String> traces, Object... command) throws Exception {
        List<Object> words =
                new ArrayList<>(List.of(Shared.path("tools/usb-replay"), "--log", dir.resolve("sent.log")));
        Launcher.need("umockdev-run");
        traces.forEach(trace -> words.add(Shared.path("captures/" + trace + ".trace")));
        words.addAll(List.of("--", Launcher.G2));
        words.addAll(List.of(command));
        Shell.Result result = Launcher.run(dir, words.toArray());
        assertThat(result.status()).as(result.err()).isZero();
        return result;
    }

    private static void assertSameModules(Patch got, Patch wanted) {
        assertThat(got.normalized().voice().cables())
                .isEqualTo(wanted.normalized().voice().cables());
        for (Area area : Area.PATCHABLE) {
            assertThat(got.area(area).modulesByIndex())
                    .extracting(PatchModule::name, PatchModule::typeId)
                    .containsExactlyElementsOf(wanted.area(area).modulesByIndex().stream()
                            .map(module -> org.assertj.core.groups.Tuple.tuple(module.name(), module.typeId()))
                            .toList());
        }
    }

    @ParameterizedTest
    @EnumSource(Slot.class)
    void getsASlot(Slot slot) throws Exception {
        replay(List.of("startup"), "get", slot, "a.pch2");
        Patch got = (Patch) G2Files.read(dir.resolve("a.pch2")).document();
        try (Session session = Session.open(() -> new ReplayLink(Recordings.startupThen(), false))) {
            assertThat(got.withName("").normalized())
                    .isEqualTo(session.readPatch(slot).withName("").normalized());
        }
        if (slot != Slot.C) {
            assertSameModules(got, ((Performance) Shared.corpus("g2fx/perf-20240802.prf2")).patch(slot));
        }
    }

    @Test
    void getsThePerformanceAndTheStatus() throws Exception {
        replay(List.of("startup"), "get", "perf", "p.prf2");
        assertThat(G2Files.read(dir.resolve("p.prf2")).document().patches())
                .extracting(Patch::name)
                .containsExactly("No name", "simple synth 001", "ledster", "No name");
        assertThat(replay(List.of("startup"), "status").out()).contains("ModularG2R", "G2 Engine", "eff new6");
    }

    @Test
    void putSendsTheRecordedFrame() throws Exception {
        replay(List.of("startup", "patch-upload"), "put", "A", Shared.path("corpus/g2fx/g2fx-uprate-4mod.pch2"));
        assertThat(Files.readString(dir.resolve("sent.log")))
                .contains(Recordings.read("patch-upload").stream()
                        .max(Comparator.comparingInt(transfer -> transfer.data().size()))
                        .orElseThrow()
                        .data()
                        .toString());
    }

    @Test
    void readsAPlaceInMemory() throws Exception {
        replay(List.of("startup", "bank-read-patch"), "get", "8:1", "a.pch2");
        assertSameModules((Patch) G2Files.read(dir.resolve("a.pch2")).document(), (Patch)
                Shared.corpus("g2fx/g2fx-uprate-4mod.pch2"));
    }

    @Test
    void aTraceOfTheSelftestCanBeReplayed() throws Exception {
        Path tool = Shared.path("tools/usb-replay");
        Launcher.need("umockdev-run");
        Shell g2 = new Shell(dir.resolve("home"));
        g2.ok("--virtual", "put", "A", Launcher.ROOT.resolve("examples/Acid-line.json"));
        g2.ok("--virtual", "--record", dir.resolve("self.trace"), "selftest");
        Shell.Result result = Launcher.run(dir, tool, "self.trace", "--", Launcher.G2, "get", "A", "a.pch2");
        assertThat(result.status()).as(result.err()).isZero();
        g2.ok("diff", dir.resolve("a.pch2"), Launcher.ROOT.resolve("examples/Acid-line.json"));
    }

    private Shell.Result replay(Path trace, Object... command) throws Exception {
        Launcher.need("umockdev-run");
        Shell.Result result = Launcher.run(
                dir,
                Stream.concat(Stream.of(Shared.path("tools/usb-replay"), trace, "--", Launcher.G2), Stream.of(command))
                        .toArray());
        assertThat(result.status()).as(result.err()).isZero();
        return result;
    }

    @Test
    void aStoredFileOfVersion22IsBackedUp() throws Exception {
        replay(Shared.path("faults/traces/bank-read-old-version.trace"), "backup", "--bank", 8, "saved");
        assertThat(G2Files.read(dir.resolve("saved/PatchBank8/g2fx-uprate-4mod.pch2"))
                        .document()
                        .stamp()
                        .version())
                .isEqualTo(22);
    }

    @Test
    void aWriteThatIsAnsweredAsAStoreSucceeds() throws Exception {
        assertThat(replay(
                                Shared.path("faults/traces/bank-write-0d.trace"),
                                "put",
                                "8:1",
                                Shared.path("corpus/g2fx/g2fx-uprate-4mod.pch2"))
                        .err())
                .contains("Sent");
    }

    /** No recording has a whole backup or restore, so these traces are the virtual G2's. */
    @Test
    void backupAndRestoreRunThroughLibusb() throws Exception {
        Shell g2 = new Shell(dir.resolve("source"));
        for (String to : List.of("B", "3:7")) {
            g2.ok("--virtual", "put", to, Launcher.ROOT.resolve("examples/Acid-line.json"));
        }
        g2.ok("--virtual", "--record", dir.resolve("backup.trace"), "backup", dir.resolve("direct"));
        assertThat(replay(dir.resolve("backup.trace"), "backup", "saved").out()).contains("1 patch");
        assertThat(dir.resolve("saved/Current performance.prf2"))
                .hasSameBinaryContentAs(dir.resolve("direct/Current performance.prf2"));
        new Shell(dir.resolve("target"))
                .ok("--virtual", "--record", dir.resolve("restore.trace"), "restore", "--yes", dir.resolve("saved"));
        assertThat(replay(dir.resolve("restore.trace"), "restore", "--yes", "saved")
                        .out())
                .contains("write patch 3:7", "read back");
    }

    @Test
    void theEditorSavesWhatTheRecordedG2Holds() throws Exception {
        Launcher.need("umockdev-run");
        Process editor = Launcher.command(
                        dir,
                        Shared.path("tools/usb-replay"),
                        Shared.path("captures/startup.trace"),
                        "--",
                        Launcher.G2,
                        "open",
                        "--no-browser")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (Client tab = new Client(editor.inputReader().readLine())) {
            tab.until("banks/complete", true);
            assertThat(tab.at("synth/role").asText()).isEqualTo("real");
            tab.ok(new Save(
                    new PatchId(Slot.B, null),
                    Kind.PATCH,
                    dir.resolve("simple synth 001.pch2").toString()));
            tab.send(new Quit());
            assertThat(editor.waitFor())
                    .as("3 means a frame that the recording lacks")
                    .isZero();
        } finally {
            editor.descendants().forEach(ProcessHandle::destroy);
        }
        assertSameModules(
                (Patch) G2Files.read(dir.resolve("simple synth 001.pch2")).document(),
                ((Performance) Shared.corpus("g2fx/perf-20240802.prf2")).patch(Slot.B));
    }
}

package org.g2kit.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import org.g2kit.client.Session;
import org.g2kit.device.Stored;
import org.g2kit.device.SynthException;
import org.g2kit.device.SynthException.Reason;
import org.g2kit.device.SynthSettings.Setting;
import org.g2kit.format.G2Files;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Document;
import org.g2kit.model.FileStamp;
import org.g2kit.model.Kind;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Request.BeginUpload;
import org.g2kit.protocol.Request.Clear;
import org.g2kit.protocol.Request.Query;
import org.g2kit.protocol.Request.ReadLocation;
import org.g2kit.protocol.Request.WriteLocation;
import org.g2kit.testing.Sketch;
import org.g2kit.virtual.Fault;
import org.g2kit.virtual.VirtualG2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BackupTest {
    private static final List<String> NAMES = List.of(
            "Pad", "Pad", "PAD", "", " lead ", "a/b:c*?\"<>|\\", "CON", ".", "é\u0001", "Sixteen letters!", "v1.pch2");

    private final VirtualG2 g2 = VirtualG2.inMemory();

    @TempDir
    Path folder;

    private Snapshot fill(int perBank) throws IOException {
        try (Session session = Session.open(g2)) {
            for (Bank bank : Bank.all()) {
                for (int i = 0; i < perBank; i++) {
                    Patch patch = Patch.empty("").withNotes(bank + " " + i);
                    Document document = bank.kind() == Kind.PATCH
                            ? patch
                            : Performance.empty("").withPatch(Slot.B, patch);
                    session.memory().write(Stored.of(bank.at(128 - i), document.withName(NAMES.get(i % NAMES.size()))));
                }
            }
            session.upload(Address.SYSTEM, Sketch.performance());
            session.changeSettings(settings -> settings.withName("Mine").with(Setting.PERFORMANCE_MODE, false));
        }
        return read();
    }

    private Snapshot read() throws IOException {
        try (Session session = Session.open(g2)) {
            return Snapshot.read(session, Bank.all(), true, Progress.NONE);
        }
    }

    private void wipe() throws IOException {
        try (Session session = Session.open(g2)) {
            for (Bank bank : Bank.all()) {
                session.memory().clear(bank.at(1), bank.at(128));
            }
            session.upload(Address.SYSTEM, Performance.empty("Wiped"));
        }
    }

    private Restore restore(Snapshot wanted) throws IOException {
        try (Session session = Session.open(g2)) {
            Restore restore = Restore.plan(session, wanted, Progress.NONE);
            restore.run(session, BackupFolder.datedFolder(folder.resolve("safety")), Progress.NONE);
            return restore;
        }
    }

    private void assertHolds(Snapshot wanted) throws IOException {
        Snapshot now = read();
        assertThat(now.places()).isEqualTo(wanted.places());
        assertThat(now.settings()).isEqualTo(wanted.settings());
        assertThat(now.performance().map(Performance::normalized))
                .isEqualTo(wanted.performance().map(Performance::normalized));
        assertThat(g2.complaints()).isEmpty();
    }

    @Test
    void aFullSynthSurvivesBackupClearAndRestore() throws IOException {
        Snapshot full = fill(128);
        assertThat(full.places()).hasSize(5120);
        BackupFolder.write(full, folder.resolve("b"), false);
        assertThat(folder.resolve("b/PerfBank5/PerfBank5.pchList"))
                .content()
                .startsWith("Version=Nord Modular G2 Bank Dump\r\n5:1: _CON.prf2\r\n");
        wipe();
        Snapshot saved = BackupFolder.read(folder.resolve("b"));
        restore(saved);
        assertHolds(full);
        assertThat(restore(saved).describe()).isEmpty();
    }

    @Test
    void aRestoreWhoseCableIsPulledAgainAndAgainFinishes() throws IOException {
        Snapshot wanted = fill(2);
        fill(3);
        Random random = new Random(6);
        g2.faults(request -> (request.items().get(0) instanceof WriteLocation
                                || request.items().get(0) instanceof Clear)
                        && random.nextInt(5) == 0
                ? (random.nextBoolean() ? Fault.UNPLUG_BEFORE : Fault.UNPLUG_AFTER)
                : Fault.NONE);
        Snapshot swapped = new Snapshot(
                wanted.banks(),
                Snapshot.of(
                                wanted.banks(),
                                wanted.places().values().stream()
                                        .map(old -> new Stored(old.location(), "New", old.body()))
                                        .toList())
                        .places(),
                wanted.performance(),
                wanted.settings(),
                List.of());
        int interruptions = 0;
        while (catchThrowable(() -> restore(swapped)) instanceof SynthException lost
                && lost.reason() == Reason.DISCONNECTED) {
            g2.plug(true);
            interruptions++;
        }
        assertThat(interruptions).isGreaterThan(10);
        assertHolds(swapped);
    }

    @Test
    void whatARestoreOverwritesCanBeRestored() throws IOException {
        Snapshot before = fill(2);
        Bank bank = new Bank(Kind.PATCH, 3);
        assertThat(restore(Snapshot.of(
                                List.of(bank),
                                List.of(
                                        Stored.of(bank.at(1), Sketch.voice()),
                                        Stored.of(bank.at(128), Sketch.voice()))))
                        .describe())
                .containsExactly(
                        "clear patch 3:127 'Pad'", "write patch 3:1 'Voice'", "replace patch 3:128 'Pad' with 'Voice'");
        restore(BackupFolder.read(folder.toFile().listFiles()[0].toPath()));
        assertHolds(before);
    }

    @Test
    void protectedAndFullMemoryHaveTheirOwnMessages() throws IOException {
        Snapshot one = Snapshot.of(
                List.of(new Bank(Kind.PATCH, 1)),
                List.of(Stored.of(new BankLocation(Kind.PATCH, 1, 1), Sketch.voice())));
        g2.memoryFull(true);
        assertThatThrownBy(() -> restore(one)).hasMessageContaining("full");
        g2.panel().changeSettings(settings -> settings.with(Setting.MEMORY_PROTECT, true));
        assertThatThrownBy(() -> restore(one)).hasMessageContaining("Memory Protect");
    }

    @Test
    void anInterruptedOrDamagedBackupIsNotTakenForAWholeOne() throws IOException {
        Snapshot some = fill(1);
        BackupFolder.prepare(folder, false);
        assertThatThrownBy(() -> BackupFolder.read(folder)).hasMessageContaining("interrupted");
        BackupFolder.write(some, folder, false);
        assertThatThrownBy(() -> BackupFolder.write(some, folder, false))
                .isInstanceOf(FileAlreadyExistsException.class);
        Files.delete(folder.resolve("PatchBank2/Pad.pch2"));
        Files.writeString(folder.resolve("PatchBank9/Pad.pch2"), "");
        assertThatThrownBy(() -> BackupFolder.read(folder))
                .hasMessageContainingAll("for 2:128, is not in", "PatchBank9", "empty");
        BackupFolder.write(some, folder, true);
        assertThat(BackupFolder.read(folder).places()).isEqualTo(some.places());
        assertThat(folder.toFile().list()).anyMatch(name -> name.startsWith("Earlier backup"));
    }

    private static Snapshot whole(VirtualG2 synth) throws IOException {
        try (Session session = Session.open(synth)) {
            return Snapshot.read(session, Bank.all(), true, Progress.NONE);
        }
    }

    @ParameterizedTest
    @CsvSource({"false,true", "false,false", "true,false"})
    void aBackupComesBackInItsModeAndTheSlotsOfTheOtherAreSaved(boolean backupMode, boolean synthMode)
            throws IOException {
        VirtualG2 source = VirtualG2.inMemory();
        source.panel().load(Address.SYSTEM, Sketch.performance());
        source.panel().switchMode(backupMode, true);
        g2.panel().switchMode(!synthMode, false);
        g2.panel().load(Address.B, Patch.empty("Out of sight"));
        g2.panel().switchMode(synthMode, false);
        Snapshot before = read();
        assertThat(restore(whole(source)).describe()).anyMatch(line -> line.contains("which is not in use"));
        assertHolds(whole(source));
        Path safety = folder.toFile().listFiles()[0].toPath();
        Path other = safety.resolve(synthMode ? "Patch mode" : "Performance mode");
        for (Path copy : synthMode ? List.of(other, safety) : List.of(safety, other)) {
            restore(BackupFolder.read(copy));
        }
        g2.panel().switchMode(!synthMode, false);
        assertThat(g2.performance().patch(Slot.B).name()).isEqualTo("Out of sight");
        g2.panel().switchMode(synthMode, false);
        assertHolds(before);
    }

    @Test
    void slotsThatDoNotReadBackFailTheRestore() throws IOException {
        Snapshot wanted = fill(0);
        wipe();
        AtomicBoolean uploaded = new AtomicBoolean();
        g2.faults(request -> {
            uploaded.compareAndSet(false, request.items().get(0) instanceof BeginUpload);
            if (request.items().contains(Query.PATCH) && uploaded.getAndSet(false)) {
                g2.panel().load(Address.C, Patch.empty("Other"));
            }
            return Fault.NONE;
        });
        assertThatThrownBy(() -> restore(wanted)).hasMessageContaining("Slot C does not read back");
    }

    @Test
    void aStoredFileOfAnOldVersionIsSavedAsItIs() throws IOException {
        Patch old = Patch.empty("Old").withStamp(new FileStamp(22, 22, FileStamp.CURRENT.info()));
        G2Files.write(
                old, Files.createDirectories(folder.resolve("g2/patches/8")).resolve("001 Old.pch2"), false);
        try (VirtualG2 synth = VirtualG2.at(folder.resolve("g2"))) {
            BackupFolder.write(whole(synth), folder.resolve("b"), false);
        }
        assertThat(folder.resolve("b/PatchBank8/Old.pch2")).hasBinaryContent(G2Files.toBytes(old));
    }

    @ParameterizedTest
    @EnumSource(names = {"UNKNOWN_REPLY", "REFUSE"})
    void aPlaceThatCannotBeReadIsNamedAndARestoreLeavesItAlone(Fault fault) throws IOException {
        Snapshot all = fill(2);
        BankLocation bad = new BankLocation(Kind.PATCH, 3, 127);
        g2.faults(request -> request.items().contains(new ReadLocation(bad)) ? fault : Fault.NONE);
        Snapshot most = read();
        assertThat(most.damaged()).containsExactly(bad);
        assertThat(most.places()).hasSize(all.places().size() - 1);
        BackupFolder.write(most, folder.resolve("b"), false);
        g2.faults(request -> Fault.NONE);
        assertThat(restore(BackupFolder.read(folder.resolve("b"))).describe()).isEmpty();
        assertThat(restore(BackupFolder.read(folder.resolve("b")).only(List.of(Bank.of(bad))))
                        .describe())
                .isEmpty();
    }

    @Test
    void longNotesGoToABankCutAndOnlyOnce() throws IOException {
        BankLocation place = new BankLocation(Kind.PATCH, 1, 1);
        Snapshot wanted = Snapshot.of(
                List.of(Bank.of(place)), List.of(Stored.of(place, Sketch.voice().withNotes("x".repeat(2000)))));
        try (Session session = Session.open(g2)) {
            assertThat(Restore.plan(session, wanted, Progress.NONE).run(session, folder.resolve("s"), Progress.NONE))
                    .singleElement()
                    .asString()
                    .contains("1,024");
        }
        assertThat(g2.stored(place).orElseThrow().document().patches().get(0).notes())
                .hasSize(1024);
        assertThat(restore(wanted).describe()).isEmpty();
    }
}

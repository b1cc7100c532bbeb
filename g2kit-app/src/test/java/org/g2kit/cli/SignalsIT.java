package org.g2kit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.g2kit.backup.Bank;
import org.g2kit.backup.Progress;
import org.g2kit.backup.Snapshot;
import org.g2kit.client.Session;
import org.g2kit.device.Stored;
import org.g2kit.link.Transfer;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Kind;
import org.g2kit.protocol.Recordings;
import org.g2kit.protocol.Request;
import org.g2kit.protocol.RequestMessage;
import org.g2kit.support.Home;
import org.g2kit.testing.Dx7Sketch;
import org.g2kit.testing.RandomGestures;
import org.g2kit.virtual.VirtualG2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Processes that are stopped in the middle of their work. */
@org.junit.jupiter.api.condition.DisabledOnOs(org.junit.jupiter.api.condition.OS.WINDOWS)
class SignalsIT {
    @TempDir
    Path dir;

    private static void signal(Process process, boolean kill) throws InterruptedException {
        // Through the handle, so that the process keeps its pipes.
        assertThat(
                        kill
                                ? process.toHandle().destroyForcibly()
                                : process.toHandle().destroy() || !process.isAlive())
                .isTrue();
        process.waitFor();
    }

    private void stopAfter(String prefix, int count, boolean kill, Object... command) throws Exception {
        Process process = Launcher.command(
                        dir,
                        Stream.concat(Stream.of(Launcher.G2, "--virtual"), Stream.of(command))
                                .toArray())
                .redirectErrorStream(true)
                .start();
        try (BufferedReader lines = process.inputReader(UTF_8)) {
            assertThat(lines.lines().filter(line -> line.startsWith(prefix)).limit(count))
                    .hasSize(count);
            signal(process, kill);
        }
    }

    @Test
    void aBackupAndARestoreSurviveBeingKilled() throws Exception {
        Random random = new Random(7);
        Map<BankLocation, Stored> content = new TreeMap<>();
        try (VirtualG2 synth = VirtualG2.at(new Home(dir.resolve("home")).virtual());
                Session session = Session.open(synth)) {
            for (int i = 0; i < 400; i++) {
                BankLocation place = new BankLocation(Kind.PATCH, 1 + i % 32, 1 + i / 32 * 3);
                content.put(
                        place,
                        Stored.of(
                                place,
                                new RandomGestures(random)
                                        .patch(3)
                                        .withName(List.of("Pad", "pad", "", "a/b", "CON")
                                                .get(i % 5))));
                session.memory().write(content.get(place));
            }
        }
        Shell g2 = new Shell(dir.resolve("home"));
        Path backup = dir.resolve("backup");
        for (boolean kill : List.of(true, false)) {
            stopAfter("Reading", 1 + random.nextInt(5), kill, "backup", backup);
            assertThat(g2.run("--virtual", "restore", "--yes", backup).err()).contains("interrupted");
        }
        g2.ok("--virtual", "backup", backup);
        for (int bank = 1; bank <= 32; bank++) {
            g2.ok("--virtual", "cli", "clear-bank", "patch", bank);
        }
        assertThat(g2.ok("--virtual", "banks").out()).isEmpty();
        for (boolean kill : List.of(true, false, true)) {
            stopAfter("Writing", 1 + random.nextInt(3), kill, "restore", "--yes", backup);
        }
        g2.ok("--virtual", "restore", "--yes", backup);
        try (VirtualG2 synth = VirtualG2.at(new Home(dir.resolve("home")).virtual());
                Session session = Session.open(synth)) {
            assertThat(Snapshot.read(session, Bank.all(), false, Progress.NONE).places())
                    .isEqualTo(content);
        }
    }

    @Test
    void theDaemonStopsTheStreamOnSigtermAndSucceeds() throws Exception {
        Process process = Launcher.command(
                        dir, Launcher.ROOT.resolve("g2-cli"), "--virtual", "--record", "run.trace", "daemon")
                .start();
        try (BufferedReader lines = process.inputReader(UTF_8)) {
            assertThat(lines.lines().anyMatch(line -> line.contains("watch_armed")))
                    .isTrue();
            signal(process, false);
        }
        assertThat(process.exitValue()).isZero();
        List<RequestMessage> sent = Recordings.requests(Transfer.read(dir.resolve("run.trace")));
        assertThat(sent.get(sent.size() - 1).items()).containsExactly(new Request.SetStream(false));
    }

    /** A limit on the size of files fails a write half way, as a full disk does. */
    @Test
    void aWriteThatFailsLeavesTheOldFileWhole() throws Exception {
        Path folder = Files.createDirectories(dir.resolve("small disk"));
        Path file = Files.writeString(folder.resolve("Pad.pch2"), "the old one");
        Launcher.run(dir, Launcher.G2, "--version");
        Shell.Result result = Launcher.run(
                dir,
                "sh",
                "-c",
                "ulimit -f 1; exec \"$@\"",
                "sh",
                Launcher.G2,
                "convert",
                "--force",
                Launcher.ROOT.resolve("examples/Warm-pad.json"),
                file);
        assertThat(result.status()).isOne();
        assertThat(result.err()).contains("Pad.pch2").doesNotContain("Exception");
        try (Stream<Path> left = Files.list(folder)) {
            assertThat(left).containsExactly(file);
        }
        assertThat(file).hasContent("the old one");
    }

    @Test
    void aReadOnlyFolderIsNamedAsTheCause() throws Exception {
        Path folder = Files.createDirectories(dir.resolve("locked"));
        assertThat(folder.toFile().setReadOnly()).isTrue();
        Launcher.run(dir, Launcher.G2, "--version");
        List<Object> words = new ArrayList<>();
        if (Files.isWritable(folder)) {
            // Root has to give up its right to write anywhere.
            Launcher.need("setpriv");
            words.addAll(List.of("setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override"));
        }
        words.addAll(List.of(
                Launcher.G2, "convert", Launcher.ROOT.resolve("examples/Ten-lines.json"), folder.resolve("Pad.pch2")));
        Shell.Result result = Launcher.run(dir, words.toArray());
        assertThat(result.status()).isOne();
        assertThat(result.err()).contains("Pad.pch2", "read-only");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anImportThatIsStoppedLeavesOnlyWholePatches() throws Exception {
        Path banks = Files.createDirectory(dir.resolve("banks"));
        for (int i = 0; i < 200; i++) {
            Files.write(banks.resolve(i + ".syx"), Dx7Sketch.bankOf());
        }
        stopAfter("Importing", 1, false, "import", banks, "--out", "out");
        try (Stream<Path> all = Files.walk(dir.resolve("out"))) {
            assertThat(all.filter(Files::isRegularFile))
                    .isNotEmpty()
                    .allMatch(file -> file.toString().endsWith(".pch2"));
        }
        new Shell(dir.resolve("home")).ok("check", dir.resolve("out"));
    }
}

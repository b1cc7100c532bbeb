package org.g2kit.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.g2kit.cli.Shell;
import org.g2kit.link.Transfer;
import org.g2kit.model.Bytes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogTest {
    @TempDir
    Path dir;

    private static Map<String, String> members(Path zip) throws IOException {
        Map<String, String> members = new TreeMap<>();
        try (ZipInputStream in = new ZipInputStream(Files.newInputStream(zip))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                members.put(entry.getName(), new String(in.readAllBytes(), UTF_8));
            }
        }
        return members;
    }

    @Test
    void aReportHasTheVersionsTheLogAndTheTrafficOfEarlierRuns() throws IOException {
        Shell g2 = new Shell(dir.resolve("home"));
        assertThat(g2.run("--virtual", "load", "A", "9:9").status()).isEqualTo(1);
        Path zip = dir.resolve("report.zip");
        assertThat(g2.ok("--virtual", "doctor", "--report", zip).err()).contains("holds the patches");
        Map<String, String> members = members(zip);
        assertThat(members.remove("versions.txt")).contains("g2kit ", "Java ", "the virtual G2");
        assertThat(members.remove("g2kit.log")).contains("nothing that it can load at patch location 9:9");
        assertThat(members).hasSize(2);
        assertThat(g2.ok(
                                "trace",
                                Files.writeString(
                                        dir.resolve("first.trace"),
                                        members.values().iterator().next()))
                        .out())
                .contains("Load[");
        assertThat(g2.run("--virtual", "doctor", "--report", zip).err()).contains("already exists");
    }

    @Test
    void lookingAtAFileLeavesNothingBehind() {
        new Shell(dir.resolve("home")).run("info", dir.resolve("none.pch2"));
        assertThat(dir.resolve("home")).doesNotExist();
    }

    @Test
    void aLogThatCannotBeWrittenStopsNothing() throws IOException {
        Files.writeString(Files.createDirectories(dir.resolve("home")).resolve("log"), "in the way");
        assertThat(new Shell(dir.resolve("home")).ok("--virtual", "status").err())
                .isEmpty();
    }

    @Test
    void aBugIsLoggedAndNeverShownAsAdvice() throws IOException {
        Log log = Log.open(new Home(dir), null);
        String sentence = Problems.sentence(new IllegalArgumentException("Illegal base64 character 21"));
        log.close();
        assertThat(sentence).contains("has a bug", "--report").doesNotContain("base64");
        assertThat(dir.resolve("log/g2kit.log")).content().contains("Illegal base64 character 21", "aBugIsLogged");
    }

    @Test
    void theLogIsLimitedAndNoNameForgesAnEntry() throws IOException {
        LogFile file = new LogFile(dir);
        String entry = LogFile.entry(Level.DEBUG, "a.B", "Pad\n" + "x".repeat(50_000), null);
        assertThat(entry).hasLineCount(1);
        for (int i = 0; i < 300; i++) {
            file.append(entry);
        }
        assertThat(dir.toFile().listFiles())
                .hasSize(2)
                .allMatch(each -> each.length() < LogFile.MAX_BYTES + entry.length());
    }

    @Test
    void onlyTheLastMinutesOfTheLastRunsAreKept() throws IOException {
        for (int i = 0; i < 2 * Traffic.KEPT_FILES; i++) {
            Files.setLastModifiedTime(
                    Files.writeString(dir.resolve("usb-old" + i + ".trace"), ""),
                    java.nio.file.attribute.FileTime.fromMillis(0));
        }
        Traffic traffic = new Traffic(dir);
        for (int minute = 0; minute <= 20; minute++) {
            traffic.add(new Transfer(0, TimeUnit.MINUTES.toMicros(minute), Transfer.Pipe.INT, Bytes.zeros(16)));
        }
        traffic.save();
        assertThat(dir.toFile().listFiles()).hasSize(Traffic.KEPT_FILES);
        assertThat(Transfer.read(
                        dir.toFile().listFiles(file -> file.length() > 0)[0].toPath()))
                .extracting(transfer -> TimeUnit.MICROSECONDS.toMinutes(transfer.micros()))
                .containsExactly(15L, 16L, 17L, 18L, 19L, 20L);
    }
}

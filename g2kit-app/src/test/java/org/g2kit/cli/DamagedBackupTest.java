package org.g2kit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.IntStream;
import org.g2kit.format.G2Files;
import org.g2kit.model.FileStamp;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedBackupTest extends InAShell {
    private static final String HEADER = "Version=Nord Modular G2 Bank Dump\r\n";

    private Path backup;

    @BeforeEach
    void backUpAndChange() throws IOException {
        stock("1:1 Lead", "1:2 Bass", "2:1 Bell");
        backup = dir.resolve("backup");
        ok("backup", backup);
        ok("clear", "1:1-2", "2:1");
        stock("1:1 Mine", "1:9 Extra");
    }

    private void assertRestores(String named, String... after) {
        Shell.Result check = g2.run("check", backup);
        Shell.Result restore = synth("restore", "--yes", backup);
        assertThat(List.of(check.status(), restore.status())).containsExactly(1, 1);
        assertThat(check.out()).contains(named);
        assertThat(restore.err()).contains(named);
        assertThat(banks()).containsExactly(after);
    }

    @Test
    void aWholeOnePassesAndItsPlanEndsWithItsCounts() {
        g2.ok("check", backup);
        assertThat(ok("restore", "--dry-run", backup).lines())
                .endsWith("4 changes: 2 writes, 1 replacement, 1 clear; 0 places already right.");
    }

    @Test
    void aMissingFileCostsItsPlace() throws IOException {
        Files.move(backup.resolve("PatchBank1/Lead.pch2"), backup.resolve("PatchBank1/Lead-old.pch2"));
        assertThat(ok("restore", "--yes", "--bank", "2-4", backup).err()).doesNotContain("Lead");
        assertThat(synth("restore", "--dry-run", backup).err()).contains("Lead-old.pch2: No usable line");
        assertRestores("'Lead.pch2', for 1:1", "1:1 Mine", "1:2 Bass", "2:1 Bell");
    }

    @Test
    void aDamagedLineClearsNothing() throws IOException {
        write("backup/PatchBank1/PatchBank1.pchList", (HEADER + "1;1 Lead.pch2\r\n1:2: Bass.pch2\r\n").getBytes(UTF_8));
        assertRestores("Line 2", "1:1 Mine", "1:2 Bass", "1:9 Extra", "2:1 Bell");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1:1: Lead.pch2\r\n"})
    void norDoesAListThatWasCutAtTheEndOfALine(String left) throws IOException {
        Path list = write("backup/PatchBank1/PatchBank1.pchList", (HEADER + left).getBytes(UTF_8));
        synth("cli", "send-bank", "patch", "pchList", list, 1);
        assertRestores("had 2 lines", left.isEmpty() ? "1:1 Mine" : "1:1 Lead", "1:9 Extra", "2:1 Bell");
    }

    @Test
    void aPlaceThatCouldNotBeBackedUpIsNamedAndLeftAloneOnEveryWay() throws IOException {
        Files.writeString(
                backup.resolve("g2kit-backup.properties"), "unread=PatchBank1\\:9\n", StandardOpenOption.APPEND);
        Path list = backup.resolve("PatchBank1/PatchBank1.pchList");
        assertThat(g2.ok("check", backup).out()).contains("1:9 could not be read");
        ok("restore", "--yes", backup);
        ok("restore", "--yes", list);
        ok("cli", "send-bank", "patch", "pchList", list, 1);
        assertThat(banks()).contains("1:9 Extra");
    }

    @Test
    void aStrayListDoesNotDisplaceTheBackupsOwn() throws IOException {
        file("backup/Mine/Other.pch2");
        write("backup/Mine/PatchBank1.pchList", (HEADER + "1:1: Other.pch2\r\n").getBytes(UTF_8));
        assertThat(ok("restore", "--yes", backup).err()).contains("Mine", "is not used");
        assertThat(banks()).startsWith("1:1 Lead");
    }

    @Test
    void aMissingListCostsItsBank() throws IOException {
        Files.delete(backup.resolve("PatchBank1/PatchBank1.pchList"));
        assertRestores("patch bank 1 is left alone", "1:1 Mine", "1:9 Extra", "2:1 Bell");
    }

    @Test
    void soDoesOneWithoutAUsableFile() throws IOException {
        Files.delete(backup.resolve("PatchBank1/Lead.pch2"));
        write("backup/PatchBank1/Bass.pch2", new byte[0]);
        assertRestores("The file is empty", "1:1 Mine", "1:9 Extra", "2:1 Bell");
    }

    @Test
    void aDamagedManifestClearsNothing() throws IOException {
        write("backup/g2kit-backup.properties", new byte[40]);
        assertRestores("no place is cleared", "1:1 Lead", "1:2 Bass", "1:9 Extra", "2:1 Bell");
    }

    @Test
    void aLostPerformanceCostsNoBank() throws IOException {
        Files.delete(backup.resolve("Current performance.prf2"));
        assertRestores("Current performance.prf2", "1:1 Lead", "1:2 Bass", "2:1 Bell");
    }

    @Test
    void aBankThatWasAddedByHandIsUsedAndItsOldVersionTold() throws IOException {
        write("backup/More/Old.pch2", G2Files.toBytes(patch("Old").withStamp(new FileStamp(22, 22, "BUILD 266"))));
        write("backup/More/PatchBank9.pchList", (HEADER + "9:4: Old.pch2\r\n").getBytes(UTF_8));
        assertThat(ok("restore", "--yes", backup).err())
                .contains("Old.pch2: Upgraded from version 22", "bank 9 was added");
        assertThat(banks()).contains("9:4 Old");
    }

    @Test
    void banksGoIntoOthers() {
        assertThat(synth("restore", "--yes", "--into", 5, backup).status()).isEqualTo(2);
        assertThat(synth("restore", "--yes", "--bank", "1-2", "--into", 32, backup)
                        .status())
                .isEqualTo(2);
        ok("restore", "--yes", "--bank", "1-2", "--into", 5, backup);
        ok("restore", "--yes", "--into", 7, backup.resolve("PatchBank2/PatchBank2.pchList"));
        assertThat(banks()).containsExactly("1:1 Mine", "1:9 Extra", "5:1 Lead", "5:2 Bass", "6:1 Bell", "7:1 Bell");
    }

    @Test
    void aListWithoutExtensionsIsNeverTakenForTheOtherKind() throws IOException {
        file("out/Gig.pch2");
        write("out/Gig.prf2", G2Files.toBytes(Sketch.performance()));
        byte[] list = (HEADER + "1:1: Gig\r\n").getBytes(UTF_8);
        assertThat(synth("restore", "--yes", write("out/PatchBank.pchList", list))
                        .err())
                .contains("patches or of performances");
        assertThat(ok("restore", "--dry-run", "--perf-bank", 1, dir.resolve("out/PatchBank.pchList"))
                        .out())
                .startsWith("write performance 1:1");
        assertThat(ok("restore", "--dry-run", write("out/My perfs.pchList", list))
                        .out())
                .startsWith("write performance 1:1");
        Files.delete(dir.resolve("out/Gig.prf2"));
        assertThat(synth("restore", "--yes", dir.resolve("out/My perfs.pchList"))
                        .status())
                .isEqualTo(1);
        assertThat(banks()).containsExactly("1:1 Mine", "1:9 Extra");
    }

    @Test
    void sendBankLeavesABankAloneIfNothingCanBeSent() throws IOException {
        write("out/Gig.prf2", G2Files.toBytes(Sketch.performance()));
        Shell.Result result = synth(
                "cli",
                "send-bank",
                "patch",
                "pchList",
                write("out/PerfBank1.pchList", (HEADER + "1:2: Gig.prf2\r\n").getBytes(UTF_8)),
                1);
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("is left as it is", "That is a performance");
        assertThat(banks()).containsExactly("1:1 Mine", "1:9 Extra");
    }

    @Test
    void sendBankCountsEveryPlaceAndKeepsWhatItOverwrites() throws IOException {
        Files.delete(backup.resolve("PatchBank1/Lead.pch2"));
        List<JsonNode> lines = ok(
                        "cli", "send-bank", "patch", "pchList", backup.resolve("PatchBank1/PatchBank1.pchList"), 1)
                .json();
        assertThat(lines.subList(0, 128))
                .extracting(line -> line.path("location").asInt())
                .isEqualTo(IntStream.rangeClosed(1, 128).boxed().toList());
        assertThat(lines.get(128).toString())
                .startsWith(
                        "{\"written\":1,\"cleared\":126,\"failed\":1,\"failures\":[{\"location\":1,\"name\":\"Lead.pch2\"");
        assertThat(banks()).containsExactly("1:1 Mine", "1:2 Bass");
        assertThat(history()).endsWith("cleared Extra, patch 1:9");
    }

    @Test
    void theDaemonKeepsSlotsAndFilesAndTellsOfUpgrades() throws IOException {
        Path old = write("Old.pch2", G2Files.toBytes(patch("Old").withStamp(new FileStamp(22, 22, "BUILD 266"))));
        int before = history().size();
        assertThat(ok("cli", "put-location", "patch", 1, 9, old).err()).contains("Upgraded from version 22");
        ok("cli", "upload-patch", "A", file("First.pch2"));
        ok("cli", "upload-patch", "A", file("Second.pch2"));
        ok("cli", "select-patch", "A", 1, 1);
        ok("cli", "get-patch-file", "A", old);
        assertThat(history().subList(before, history().size()))
                .containsExactly(
                        "replaced Extra, patch 1:9",
                        "replaced First, slot A",
                        "replaced Second, slot A",
                        "replaced Old.pch2, " + old);
    }
}

package org.g2kit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.g2kit.format.G2Files;
import org.g2kit.format.JsonFiles;
import org.g2kit.model.Slot;
import org.g2kit.testing.Sketch;
import org.g2kit.virtual.VirtualG2;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SynthCommandsTest {
    @TempDir
    Path dir;

    Shell g2;
    Path voice;

    @BeforeEach
    void setUp() throws IOException {
        g2 = new Shell(dir.resolve("home"));
        voice = dir.resolve("Voice.pch2");
        G2Files.write(Sketch.voice(), voice, false);
    }

    @Test
    void aPatchComesBackFromASlot() {
        g2.ok("--virtual", "put", "B", voice);
        g2.ok("get", "b", dir.resolve("back.pch2"), "--virtual");
        g2.ok("diff", voice, dir.resolve("back.pch2"));
        assertThat(g2.ok("--virtual", "status", "--json")
                        .json()
                        .get(0)
                        .at("/slots/1/name")
                        .asText())
                .isEqualTo("Voice");
    }

    @Test
    void aPatchComesBackOverMidi() {
        assertThat(g2.run("--virtual", "--midi-in", "Virtual", "put", "C", voice)
                        .status())
                .isEqualTo(2);
        g2.ok("--virtual", "--midi", "Virtual", "--midi-in", "Virtual", "put", "B", voice);
        g2.ok("--virtual", "--midi", "Virtual", "put", "C", voice);
        g2.ok("--virtual", "--midi", "Virtual", "get", "C", dir.resolve("back.pch2"));
        g2.ok("diff", voice, dir.resolve("back.pch2"));
    }

    @ParameterizedTest
    @CsvSource({
        "Exactly 16 chars,Exactly 16 chars",
        "A name that is far too long,A name that is f",
        "v1.2 warm,v1.2 warm",
        "Café,Cafe",
        "音色,__"
    })
    void aFileNameIsFittedToTheSynth(String fileName, String onSynth) throws IOException {
        org.junit.jupiter.api.Assumptions.assumeTrue(
                java.nio.charset.Charset.forName(System.getProperty("sun.jnu.encoding"))
                        .newEncoder()
                        .canEncode(fileName));
        g2.ok("--virtual", "put", "A", Files.copy(voice, dir.resolve(fileName + ".pch2")));
        assertThat(g2.ok("--virtual", "status", "--json")
                        .json()
                        .get(0)
                        .at("/slots/0/name")
                        .asText())
                .isEqualTo(onSynth);
    }

    @Test
    void storingOverAPatchNeedsForceAndKeepsACopy() throws IOException {
        g2.ok("--virtual", "put", "8:1", voice);
        assertThat(g2.run("--virtual", "store", "B", "8:1").err()).contains("holds 'Voice'");
        g2.ok("--virtual", "load", "A", "8:1");
        g2.ok("--virtual", "--force", "store", "B", "8:1");
        assertThat(g2.ok("--virtual", "banks").out()).contains("8:1", "No name");
        g2.ok("diff", voice, PatchFiles.in(dir.resolve("home/safety-copies")).get(0));
        g2.ok("--virtual", "clear", "8:1");
        assertThat(g2.ok("--virtual", "banks").out()).isEmpty();
        assertThat(g2.run("--virtual", "load", "A", "8:1").status()).isEqualTo(1);
    }

    @Test
    void restoreAsksFirst() {
        Path backup = dir.resolve("backup");
        g2.ok("--virtual", "put", "8:1", voice);
        g2.ok("--virtual", "backup", backup);
        g2.ok("--virtual", "clear", "8:1");
        g2.ok("--virtual", "put", "2:5", voice);
        assertThat(g2.ok("--virtual", "restore", "--dry-run", backup).out())
                .contains("write patch 8:1 'Voice'", "clear patch 2:5 'Voice'");
        assertThat(g2.withInput("n\n", "--virtual", "restore", backup).status()).isEqualTo(1);
        assertThat(g2.ok("--virtual", "banks").out()).contains("2:5").doesNotContain("8:1");
        assertThat(g2.withInput("y\n", "--virtual", "restore", backup).status()).isZero();
        assertThat(g2.ok("--virtual", "banks").out()).contains("8:1").doesNotContain("2:5");
        assertThat(g2.ok("--virtual", "restore", backup).out()).contains("0 changes");
    }

    @Test
    void oneProcessAtATimeHasAVirtualG2() throws IOException {
        Path folder = dir.resolve("synth");
        try (VirtualG2 held = VirtualG2.at(folder)) {
            assertThat(g2.run("--virtual=" + folder, "put", "A", voice).err()).containsIgnoringCase("another");
            assertThat(held.performance().patch(Slot.A).voice().modules()).isEmpty();
        }
    }

    @Test
    void theSelftestPutsTheSlotBackAndLeavesATraceThatDecodes() {
        Path trace = dir.resolve("self.trace");
        g2.ok("--virtual", "put", "D", voice);
        g2.ok("--virtual", "put", "1:1", voice);
        g2.ok("--virtual", "backup", dir.resolve("before"));
        assertThat(g2.run("--virtual", "selftest", "--edit").status())
                .as("without consent")
                .isEqualTo(1);
        assertThat(g2.ok("--virtual", "--record", trace, "selftest", "--edit", "--yes")
                        .out())
                .contains("All passed.");
        assertThat(g2.ok("--virtual", "restore", "--dry-run", dir.resolve("before"))
                        .out())
                .contains("0 changes");
        assertThat(g2.ok("trace", trace).out())
                .contains("AddModule")
                .doesNotContain("WriteLocation", "Store[", "Clear[");
    }

    @Test
    void theLibraryFindsByNameNotesAndModuleAndMeaning() throws IOException {
        Path folder = Files.createDirectories(dir.resolve("patches"));
        Files.copy(voice, folder.resolve("Lead 100%.pch2"));
        Files.writeString(folder.resolve("Broken.pch2"), "nothing");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("pack.zip")))) {
            zip.putNextEntry(new ZipEntry("deep/Twin.json"));
            zip.write(JsonFiles.toText(Sketch.voice()).getBytes(UTF_8));
            zip.putNextEntry(new ZipEntry("Wobble.pch2"));
            zip.write(G2Files.toBytes(Sketch.named("").add("LfoA").patch()));
        }
        assertThat(g2.ok("library", "add", folder).out()).contains("3 patches", "lists 1");
        assertThat(g2.ok("find", "wob").lines()).singleElement().asString().contains("pack.zip!/Wobble.pch2");
        assertThat(g2.ok("find", "module:FltNord", "notes:plain").lines()).hasSize(2);
        assertThat(g2.ok("find", "--duplicates").out())
                .contains("Lead 100%", "Twin")
                .doesNotContain("Wobble");
        assertThat(g2.ok("find", "--damaged").out()).contains("Broken.pch2");
        assertThat(g2.run("find", "\"; DROP TABLE entries; -- NEAR(").err()).contains("Nothing was found");
        assertThat(g2.ok("library", "rescan").out()).startsWith("Read 0 files");
        Files.delete(folder.resolve("pack.zip"));
        assertThat(g2.run("find", "wob").status()).isEqualTo(1);
        Files.writeString(
                dir.resolve("home/library/index.sqlite"), "not a database, and long enough to be read as a header");
        assertThat(g2.ok("find", "lead").lines()).hasSize(1);
    }
}

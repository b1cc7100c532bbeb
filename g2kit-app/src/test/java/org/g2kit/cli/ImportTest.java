package org.g2kit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.g2kit.testing.Dx7Sketch.bankOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.g2kit.format.Dx7Voice.OperatorParam;
import org.g2kit.testing.Dx7Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImportTest extends InAShell {
    private Path out() {
        return dir.resolve("out");
    }

    private Shell.Result run(Object... words) {
        return g2.run(Stream.concat(Stream.of("import", "--out", out()), Stream.of(words))
                .toArray());
    }

    private List<String> written() throws IOException {
        try (Stream<Path> all = Files.walk(out())) {
            return all.filter(Files::isRegularFile)
                    .map(file -> out().relativize(file).toString().replace('\\', '/'))
                    .sorted()
                    .toList();
        }
    }

    private static byte[] single(String name) {
        return new Dx7Sketch(name).single();
    }

    @Test
    void eachVoiceGetsAFileOfItsNumberAndName() throws IOException {
        Shell.Result result = run(write("Own.syx", bankOf("Bell", "bell", "  ../A:B", "", "-rf")));
        assertThat(result.status()).isZero();
        assertThat(result.err()).isEmpty();
        assertThat(result.lines())
                .hasSize(32)
                .startsWith(out().resolve("01 Bell.pch2").toString());
        assertThat(written())
                .hasSize(32)
                .startsWith("01 Bell.pch2", "02 bell.pch2", "03 .._A_B.pch2", "04.pch2", "05 -rf.pch2");
        assertThat(notes(out().resolve("03 .._A_B.pch2"))).contains("voice 3 '  ../A:B' of Own.syx");
        assertThat(g2.ok("check", out()).lines()).hasSize(32).allMatch(line -> line.endsWith(": ok"));
    }

    @Test
    void variationsAreNamedByTheFileAndTheRangeWithinSixteenCharacters() throws IOException {
        byte[] bank = bankOf();
        assertThat(run(
                                write(
                                        "A long name for it.syx",
                                        Dx7Sketch.joined(bank, bank, bank, bank, single("Last"))),
                                "--variations")
                        .status())
                .isZero();
        assertThat(written()).hasSize(17).contains("A long n 001-008.pch2", "A long n 121-128.pch2", "129 Last.pch2");
        assertThat(notes(out().resolve("A long n 009-016.pch2"))).contains("Variation 8: voice 16 'Sine 16'");
    }

    @Test
    void severalFilesGetAFolderEachAlsoIfTheirNamesAreTheSame() throws IOException {
        write("more/deep/Bank.dx7", single("Deep"));
        write(
                "more/pack.zip",
                zip(UTF_8, "../Bank", new Dx7Sketch("Bare").packed(), "readme.txt", "Hello".getBytes(UTF_8)));
        file("more/Pad.pch2");
        write("out/Solo", new byte[1]);
        Path first = write("a/Bank.syx", single("One"));
        Shell.Result result = run(
                first,
                write("b/BANK.mid", Dx7Sketch.song(single("Two"))),
                dir.resolve("more"),
                write("Solo", single("Solo")),
                first);
        assertThat(result.err().lines())
                .hasSize(2)
                .allMatch(line -> line.matches(".*: Its patches go to .* \\(2\\), because .* is taken."));
        assertThat(written())
                .containsExactlyInAnyOrder(
                        "Bank/01 One.pch2",
                        "BANK (2)/01 Two.pch2",
                        "deep/Bank/01 Deep.pch2",
                        "pack/_./Bank/01 Bare.pch2",
                        "Solo",
                        "Solo (2)/01 Solo.pch2");
    }

    @Test
    void whatWasLostIsOneLineAndAFileWithoutVoicesCostsOnlyItself() throws IOException {
        byte[] odd = Dx7Sketch.bank(new Dx7Sketch("Loud").set(1, OperatorParam.OUTPUT_LEVEL, 127));
        odd[4102] ^= 1;
        Shell.Result result = run(
                write("Four.syx", Dx7Sketch.message("f04300042000", new byte[4096])),
                file("Pad.pch2"),
                dir.resolve("Gone.syx"),
                write("Odd.syx", odd));
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("Four.syx", "no DX7 voice", "format 4"),
                        line -> assertThat(line).contains("Pad.pch2", "a G2 file already"),
                        line -> assertThat(line).contains("Gone.syx", "no such file"),
                        line -> assertThat(line).contains("Odd.syx", "checksum", "clamped in voice 1."));
        assertThat(written()).hasSize(32).contains("Odd/01 Loud.pch2");
        assertThat(run(Files.createDirectory(dir.resolve("empty"))).err()).contains("no DX7 files in this folder");
    }

    @Test
    void oneVoiceIsNamedByItsNumber() throws IOException {
        Path bank = write("Own.syx", bankOf());
        assertThat(run(bank + "#3", bank + "#5").status()).isZero();
        assertThat(run(bank + "#33").err()).contains("only 32 DX7 voices");
        assertThat(written()).containsExactly("03 Sine 3.pch2", "05 Sine 5.pch2");
    }

    @Test
    void anEditedPatchStaysUnlessForcedAndIsThenInTheHistory() throws IOException {
        Path bank = write("Own.syx", bankOf("Bell"));
        Path edited = file("out/01 Bell.pch2");
        assertThat(run(bank, "--dry-run").lines())
                .startsWith("replace " + edited + " from " + bank + "#1")
                .endsWith("31 writes, 1 replacement, 0 clears. Replacing needs --force.");
        assertThat(written()).hasSize(1);

        Shell.Result careful = run(bank);
        assertThat(careful.status()).isEqualTo(1);
        assertThat(careful.err().lines())
                .singleElement()
                .asString()
                .contains("01 Bell.pch2", "already exists", "--force");
        assertThat(written()).hasSize(32);
        assertThat(notes(edited)).isEqualTo("The 01 Bell");

        assertThat(run(bank).err())
                .contains(
                        "01 Bell.pch2. It already exists, and differs.",
                        "02 Sine 2.pch2 and 30 more. It already exists, just as");

        assertThat(run(bank, "--force").err()).contains("1 replacement", "g2 history");
        assertThat(notes(edited)).startsWith("Imported");
        g2.ok("history", "restore", 1);
        assertThat(notes(edited)).isEqualTo("The 01 Bell");
    }

    @Test
    void commandsThatWantAG2FilePointToImport() throws IOException {
        Path bank = write("banks/Own.syx", bankOf());
        Path pad = file("Pad.pch2");
        for (List<Object> words : List.<List<Object>>of(
                List.of("show", bank),
                List.of("info", bank),
                List.of("check", bank + "#2"),
                List.of("diff", pad, bank),
                List.of("convert", bank, dir.resolve("x.pch2")),
                List.of("extract", bank, "--out", out()),
                List.of("combine", bank, "--out", dir.resolve("x.prf2")),
                List.of("render", bank, dir.resolve("x.wav")),
                List.of("play", bank),
                List.of("--virtual", "put", "A", bank),
                List.of("--virtual", "put", "8", bank.getParent()),
                List.of("--virtual", "restore", bank),
                List.of("cli", "--virtual", "upload-patch", "A", bank))) {
            Shell.Result result = g2.run(words.toArray());
            assertThat(result.status()).as("%s", words).isNotZero();
            assertThat(result.out() + result.err())
                    .as("%s", words)
                    .contains("Yamaha DX7 file with 32 voices", "g2 import");
        }
    }

    @Test
    void aDx7FileOfAnotherExtensionIsNoErrorInAFolder() throws IOException {
        file("mixed/Pad.pch2");
        write("mixed/Bank.dx7", bankOf());
        write("mixed/Half.bin", Dx7Sketch.joined(new Dx7Sketch("Looks so").packed(), new byte[1000]));
        Shell.Result result = g2.ok("info", dir.resolve("mixed"));
        assertThat(result.lines()).hasSize(1);
        assertThat(result.err().lines()).singleElement().asString().contains("Bank.dx7", "g2 import");
    }

    @Test
    void theLibraryFindsVoicesByNameAndMarksThem() throws IOException {
        file("all/Warm bell.pch2");
        Path bank = write(
                "all/Own.syx",
                Dx7Sketch.bank(new Dx7Sketch("Horn"), new Dx7Sketch("TUB BELLS").set(1, OperatorParam.FINE, 9)));
        Path studio = write(
                "all/Studio.syx",
                Dx7Sketch.joined(
                        dumps("Pad"),
                        new Dx7Sketch("Chime").set(1, OperatorParam.FINE, 9).single()));
        assertThat(g2.ok("library", "add", dir.resolve("all")).out())
                .contains("2 patches and performances, and 33 DX7 voices.")
                .doesNotContain("damaged");
        assertThat(g2.ok("find", "bell").lines()).hasSize(2).contains(bank + "#2: DX7 voice 'TUB BELLS'");
        assertThat(g2.ok("find", "category:dx7", "bell", "--json").json())
                .singleElement()
                .satisfies(line -> assertThat(line.path("type").asText()).isEqualTo("DX7 voice"));
        assertThat(g2.ok("find", "path:studio").lines())
                .containsExactly(studio + ": DX7 voice 'Chime'", studio + ": patch 'Pad'");
        assertThat(g2.ok("find", "--duplicates").out()).containsPattern("'TUB BELLS'\\R.*'Chime'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--variations", "--debug"})
    void aBankKeepsItsFolderWhenTheCollectionHasGrown(String option) throws IOException {
        write("all/Bank.syx", Dx7Sketch.joined(single("It's 'old'"), single("")));
        run(dir.resolve("all"), option);
        List<String> before = written();
        write("all/Bank.dx7", Dx7Sketch.joined(single("New"), single("Newer")));
        assertThat(run(dir.resolve("all"), option).err())
                .contains("Bank.dx7: Its patches go to " + out().resolve("Bank (2)"))
                .doesNotContain("differs");
        assertThat(written())
                .hasSize(2 * before.size())
                .filteredOn(name -> name.startsWith("Bank/"))
                .isEqualTo(before);
        run(dir.resolve("all"), option);
        assertThat(written()).hasSize(2 * before.size());
    }

    @Test
    void theBanksOfASeriesKeepTheirNumbersInTheNamesOfVariations() throws IOException {
        for (String name : List.of("SynprezFM_01", "SynprezFM_02", "Factory ROM3B")) {
            assertThat(run(write(name + ".syx", bankOf()), "--variations").status())
                    .isZero();
        }
        assertThat(written()).contains("SynprezF01 01-08.pch2", "SynprezF02 01-08.pch2", "Factory 3B 25-32.pch2");
    }

    @Test
    void pickedVoicesBecomeVariationsInTheirOrder() throws IOException {
        Path bank = write("Own.syx", bankOf());
        assertThat(run(bank + "#11", write("Solo.syx", single("Solo")) + "#1", bank + "#3", "--variations")
                        .status())
                .isZero();
        assertThat(written()).containsExactly("Voices 01-03.pch2");
        assertThat(notes(out().resolve("Voices 01-03.pch2")).lines())
                .endsWith(
                        "Variation 1: voice 11 'Sine 11' of Own.syx",
                        "Variation 2: voice 1 'Solo' of Solo.syx",
                        "Variation 3: voice 3 'Sine 3' of Own.syx");
    }

    @Test
    void aBrokenDumpInAFolderIsNamedWhateverItsExtension() throws IOException {
        write("all/Broken.dx7", Arrays.copyOf(bankOf(), 100));
        write("all/Good.syx", single("Good"));
        write("all/Song.mid", Dx7Sketch.song());
        write("all/Table.txt", "0 1 0 1\n".repeat(14).concat("0".repeat(900)).getBytes(UTF_8));
        Shell.Result result = run(dir.resolve("all"));
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err().lines()).singleElement().asString().contains("Broken.dx7", "missing or damaged");
        g2.ok("library", "add", dir.resolve("all"));
        assertThat(g2.ok("find", "--damaged").lines())
                .singleElement()
                .asString()
                .contains("Broken.dx7");
    }

    @Test
    void theVoicesBesideADumpAreNotPassedOverInSilence() throws IOException {
        Path studio = write("Studio.syx", Dx7Sketch.joined(dumps("Pad"), bankOf()));
        assertThat(g2.ok("convert", studio, dir.resolve("Pad.pch2")).err())
                .contains("Its DX7 voices are not used here");
    }
}

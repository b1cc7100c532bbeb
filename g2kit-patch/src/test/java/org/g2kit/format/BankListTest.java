package org.g2kit.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.g2kit.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BankListTest {
    private static final String LIST = "Version=Nord Modular G2 Bank Dump\r\n5:1: Café pad.pch2\r\n5:128: b.pch2\r\n";

    @TempDir
    Path folder;

    @Test
    void listsOpenAsPeopleSaveThem() throws IOException {
        for (byte[] saved : List.of(
                LIST.replace("\r", "").getBytes(UTF_8),
                LIST.replace("\n", "").getBytes(ISO_8859_1),
                ("\uFEFF" + LIST).getBytes(UTF_8),
                LIST.getBytes(StandardCharsets.UTF_16),
                LIST.getBytes(StandardCharsets.UTF_16LE),
                ("\n" + LIST.replace("\r\n", " \n\n")).getBytes(UTF_8))) {
            assertThat(BankList.read(Files.write(folder.resolve("a.pchList"), saved))
                            .toBytes())
                    .asString(UTF_8)
                    .isEqualTo(LIST);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "5:2: ../x.pch2|outside",
                "5:2: C:x.pch2|outside",
                "5:2: ..\\x.pch2|outside",
                "5:1: again.pch2|second time",
                "5:129: x.pch2|does not have",
                "x.pch2|not of the form"
            })
    void aBadLineIsNamed(String line, String cause) {
        assertThatThrownBy(() -> BankList.parse(LIST + line))
                .hasMessageStartingWith("Line 4")
                .hasMessageContaining(cause);
    }

    @Test
    void filesAreFoundInAnyCaseButNotThroughALinkOutOfTheFolder() throws IOException {
        Path bank = Files.createDirectory(folder.resolve("bank"));
        Path file = Files.createFile(bank.resolve("PAD.PCH2"));
        assertThat(BankList.find(bank, new BankList.Line(1, 1, "Pad.pch2"))).isEqualTo(file);
        Files.createSymbolicLink(bank.resolve("out.pch2"), Files.createFile(folder.resolve("secret")));
        assertThatThrownBy(() -> BankList.find(bank, new BankList.Line(1, 1, "out.pch2")))
                .hasMessageContaining("outside");
    }

    @Test
    void claviasListsComeBackAsTheyAre() throws IOException {
        for (String name : List.of("PatchBank8", "PerfBank5")) {
            Path list = Shared.path("corpus/g2fx/" + name + ".pchList");
            assertThat(list).hasBinaryContent(BankList.read(list).toBytes());
        }
    }

    @Test
    void namesBecomeDistinctFileNamesThatEverySystemTakes() {
        FileNames names = new FileNames();
        assertThat(Stream.of("Pad", "pad", "Pad2", "", "a/b?", ".x", "con", "é\u0001")
                        .map(names::unique))
                .containsExactly("Pad", "pad2", "Pad22", "Untitled", "a_b_", "_x", "_con", "e_");
    }
}

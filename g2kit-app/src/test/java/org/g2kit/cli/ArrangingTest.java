package org.g2kit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.g2kit.format.G2Files;
import org.g2kit.model.Category;
import org.g2kit.model.Description;
import org.g2kit.model.Patch;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArrangingTest extends InAShell {
    @Test
    void aFolderGoesInNaturalOrderAndDumpsInTheirOwn() throws IOException {
        file("pads/Pad 10.pch2");
        file("pads/Pad 2.json");
        file("pads/Pad.pch2");
        write("pads/Recorded.syx", dumps("Zed", "Abe"));
        write("pads/Pad 3.pch2", new byte[0]);
        write("pads/Stage.prf2", G2Files.toBytes(Sketch.performance()));
        Shell.Result result = synth("put", 8, dir.resolve("pads"));
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("Pad 3.pch2: The file is empty", "Stage.prf2: This performance is left out");
        assertThat(result.lines()).endsWith("5 writes, 0 replacements, 0 clears.");
        assertThat(banks()).containsExactly("8:1 Pad", "8:2 Pad 2", "8:3 Pad 10", "8:4 Zed", "8:5 Abe");
        synth("put", "perf", "2:5", dir.resolve("pads"));
        assertThat(banks()).endsWith("2:5 Stage");
    }

    @Test
    void puttingOverStoredPatchesOrPastTheEndChangesNothing() throws IOException {
        stock("8:2 Mine");
        Path ten = file("Pad 10.pch2");
        Path two = file("Pad 2.pch2");
        assertThat(synth("put", 8, ten, two).err()).contains("--force");
        assertThat(synth("put", "8:128", ten, two).err()).contains("room for 1");
        assertThat(ok("put", "--dry-run", "--force", 8, ten, two).lines())
                .endsWith("1 write, 1 replacement, 0 clears.");
        assertThat(banks()).containsExactly("8:2 Mine");
        ok("put", "--insert", "--keep-order", 8, ten, two);
        assertThat(banks()).containsExactly("8:1 Pad 10", "8:2 Pad 2", "8:3 Mine");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "move 1:1 2:5|1:2 B,1:3 A 10,1:5 A 2,2:5 C",
                "move 1:1-5 1:2|1:2 C,1:3 B,1:4 A 10,1:6 A 2",
                "move --force 1:1 1:2|1:2 C,1:3 A 10,1:5 A 2",
                "swap 1:1 1:5|1:1 A 2,1:2 B,1:3 A 10,1:5 C",
                "swap 1:4 1:1|1:2 B,1:3 A 10,1:4 C,1:5 A 2",
                "insert 1:5 1:2|1:1 C,1:2 A 2,1:3 B,1:4 A 10",
                "insert 1:1 1:3|1:1 B,1:2 A 10,1:3 C,1:5 A 2",
                "insert 1:1 1:5|1:2 B,1:3 A 10,1:4 A 2,1:5 C",
                "sort 1|1:1 A 2,1:2 A 10,1:3 B,1:4 C",
                "sort 1:2-5|1:1 C,1:2 A 2,1:3 A 10,1:4 B",
                "rename 1:2 Bell|1:1 C,1:2 Bell,1:3 A 10,1:5 A 2",
                "clear 1:1 1:3-1:9|1:2 B"
            })
    void eachCommandDoesWhatItsPlanSaysAndTheHistoryHasTheOldOrder(String command, String after) throws IOException {
        String[] before = {"1:1 C", "1:2 B", "1:3 A 10", "1:5 A 2"};
        stock(before);
        String plan = ok((Object[]) (command + " --dry-run").split(" ")).out();
        assertThat(banks()).containsExactly(before);
        assertThat(ok((Object[]) command.split(" ")).out()).isEqualTo(plan).containsPattern("\\d+ clears?\\.\\s*$");
        assertThat(banks()).containsExactly(after.split(","));
        ok("history", "restore", "1-99");
        assertThat(banks()).contains(before);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "move 1:1 1:128",
                "move 1:5 1:6",
                "move 1:1-128 1:2",
                "insert 1:1 2:128",
                "insert 1:9 1:1",
                "swap 1:7 1:8",
                "rename 1:1 Seventeen_letters",
                "rename 1:9 X",
                "clear 1:1 1:200",
                "sort 1 1:1-5"
            })
    void whatCannotBeDoneChangesNothing(String command) throws IOException {
        stock("1:1 One", "1:128 Last", "2:128 Other");
        Shell.Result result = synth((Object[]) command.split(" "));
        assertThat(result.status()).isNotZero();
        assertThat(result.err()).isNotBlank().doesNotContain("bug");
        assertThat(banks()).containsExactly("1:1 One", "1:128 Last", "2:128 Other");
        assertThat(history()).isEmpty();
    }

    @Test
    void sortingByCategoryPutsThoseWithoutLast() throws IOException {
        stock("1:1 Aaa");
        for (int category : List.of(10, 3)) {
            Patch patch = patch("").withDescription(Description.DEFAULT.withCategory(new Category(category)));
            ok("put", "1:" + (20 - category), write("Z" + category + ".pch2", G2Files.toBytes(patch)));
        }
        ok("sort", "--by", "category", 1);
        assertThat(banks()).containsExactly("1:1 Z3", "1:2 Z10", "1:3 Aaa");
    }

    @Test
    void namesForADawStayText() throws Exception {
        stock("3:1 Pad", "3:128 Last");
        ok("rename", "3:1", "<a> & \"b\"");
        ok("put", "1:2", write("Stage.prf2", G2Files.toBytes(Sketch.performance())));
        ok("names", dir.resolve("G2.midnam"));
        javax.xml.parsers.DocumentBuilderFactory factory = javax.xml.parsers.DocumentBuilderFactory.newInstance();
        factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        org.w3c.dom.Document xml =
                factory.newDocumentBuilder().parse(dir.resolve("G2.midnam").toFile());
        javax.xml.xpath.XPath path = javax.xml.xpath.XPathFactory.newInstance().newXPath();
        assertThat(path.evaluate(
                        "//ChannelNameSet[@Name='Patches']/PatchBank[.//ControlChange[@Control=32 and @Value=2]]//Patch[@ProgramChange=0]/@Name",
                        xml))
                .isEqualTo("<a> & \"b\"");
        assertThat(path.evaluate("//ChannelNameSet[@Name='Performances']//Patch[@ProgramChange=1]/@Name", xml))
                .isEqualTo("Stage");
        ok("backup", dir.resolve("backup"));
        Shell.Result reabank = g2.ok("names", "--from", dir.resolve("backup"), "--to", "reabank", "-");
        assertThat(reabank.lines()).endsWith("Bank 0 2 G2 patch bank 3", "0 <a> & \"b\"", "127 Last");
        assertThat(reabank.err()).contains("performances are left out");
    }
}

package org.g2kit.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.g2kit.edit.Checks;
import org.g2kit.edit.Diff;
import org.g2kit.edit.Edits;
import org.g2kit.edit.Finding;
import org.g2kit.edit.Signals;
import org.g2kit.model.Area;
import org.g2kit.model.Document;
import org.g2kit.model.Patch;
import org.g2kit.testing.Shared;
import org.junit.jupiter.api.Test;

class CorpusTest {
    @Test
    void everyFileAgreesWithTheExpectedTable() throws IOException {
        int checked = 0;
        for (String line : Files.readAllLines(Shared.path("corpus/expected.tsv"))) {
            List<String> row = List.of(line.split("\t", -1));
            Path file = Shared.path("corpus/" + row.get(0));
            if (row.get(1).equals("damaged")) {
                assertThatThrownBy(() -> G2Files.read(file))
                        .isInstanceOf(FormatException.class)
                        .hasMessageContaining("section")
                        .hasMessageContaining("offset");
            } else if (G2Files.kindOf(file).isPresent()) {
                Document document = G2Files.read(file).document();
                List<ToIntFunction<Patch>> columns = List.of(
                        p -> p.voice().modules().size(),
                        p -> p.fx().modules().size(),
                        p -> p.voice().cables().size(),
                        p -> p.fx().cables().size(),
                        p -> p.description().voices(),
                        p -> p.description().category().code());
                assertThat(List.of(document.kind().word(), "" + document.stamp().version()))
                        .as(line)
                        .isEqualTo(row.subList(1, 3));
                assertThat(columns.stream()
                                .map(column -> ""
                                        + document.patches().stream()
                                                .mapToInt(column)
                                                .sum()))
                        .as(line)
                        .isEqualTo(row.subList(3, 9));
                checked++;
            }
        }
        assertThat(checked).isEqualTo(Shared.corpusFiles().size()).isGreaterThan(55);
    }

    @Test
    void standardFilesComeBackByteForByteAndOthersAsStandardFilesOfTheSameMeaning() throws IOException {
        List<String> odd = new ArrayList<>();
        for (Path file : Shared.corpusFiles()) {
            Opened opened = G2Files.read(file);
            byte[] written = G2Files.toBytes(opened.document());
            Opened again = G2Files.read(written, opened.document().name());
            assertThat(again.remarks()).as("%s", file).isEmpty();
            assertThat(again.document().normalized())
                    .as("%s", file)
                    .isEqualTo(opened.document().normalized());
            if (opened.remarks().isEmpty()) {
                assertThat(written).as("%s", file).isEqualTo(Files.readAllBytes(file));
            } else {
                odd.add(G2Files.nameOf(file));
            }
        }
        assertThat(odd)
                .isNotEmpty()
                .allMatch(
                        name -> name.matches(
                                "(ExpAudio|GateLedBug|LedsTest|PureTri|SeqOscExp|SimpleLead|SwTest|simplesynth001-g2lib|made-name-header).*"));
    }

    @Test
    void theRulesGiveTheFlagsAndColoursOfARealPatch() throws IOException {
        for (Patch patch : Shared.corpus("g2fx/g2fx-perf-002.prf2").patches()) {
            for (Area area : Area.PATCHABLE) {
                assertThat(Signals.resolved(patch.area(area)).modules())
                        .isEqualTo(patch.area(area).modules());
            }
        }
        Patch small = (Patch) Shared.corpus("g2fx/g2fx-uprate-4mod.pch2");
        assertThat(Signals.resolved(small.voice())).isEqualTo(small.voice());
    }

    @Test
    void noRealPatchHasAnErrorAndDiffLeadsFromEachToTheNext() throws IOException {
        Patch before = Patch.empty("");
        for (Path file : Shared.corpusFiles()) {
            Document document = Upgrade.of(G2Files.read(file).document()).document();
            assertThat(Checks.of(document)).as("%s", file).noneMatch(Finding::error);
            for (Patch patch : document.patches()) {
                assertThat(Edits.apply(before, Diff.between(before, patch)).normalized())
                        .isEqualTo(patch.normalized());
                before = patch;
            }
        }
    }
}

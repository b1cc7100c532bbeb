package org.g2kit.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.g2kit.model.Patch;
import org.g2kit.model.Variation;
import org.g2kit.testing.Shared;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;

/** Real DX7 files, against the values that are listed for them. */
class Dx7ConformanceTest {
    private static final Map<String, String> WORDS =
            Map.of("checksum", "checksum", "cut short", "cut short", "top bit", "top bits");

    private static Dx7File read(String name) throws IOException {
        return Dx7File.read(Shared.path("dx7/" + name));
    }

    @Test
    void everyRowIsMatchedByItsPatchAndByItsVariation() throws IOException {
        Map<String, List<List<String>>> rows = Files.readAllLines(Shared.path("dx7/expected.tsv")).stream()
                .skip(1)
                .map(line -> List.of(line.split("\t", -1)))
                .collect(Collectors.groupingBy(row -> row.get(0)));
        assertThat(rows.values().stream().mapToInt(List::size).sum()).isEqualTo(261);
        for (Map.Entry<String, List<List<String>>> each : rows.entrySet()) {
            Dx7File file = read(each.getKey());
            List<Dx7Voice> voices = file.voices();
            assertThat(voices).hasSameSizeAs(each.getValue());
            for (List<String> row : each.getValue()) {
                int index = Integer.parseInt(row.get(1)) - 1;
                Dx7Voice voice = voices.get(index);
                int first = index / 8 * 8;
                Patch shared =
                        Dx7Voice.asVariations("Eight", voices.subList(first, Math.min(voices.size(), first + 8)));
                assertThat(voice.name()).isEqualTo(row.get(2));
                assertThat(columns(voice.toPatch(), 0)).as("%s", row).isEqualTo(row.subList(3, 29));
                assertThat(columns(shared, index - first)).as("%s", row).isEqualTo(row.subList(3, 29));
                assertThat(voice.clamped()).as("%s", row).isEqualTo(Integer.parseInt(row.get(29)));
                String said = String.join(" ", row.get(30).contains("cut short") ? file.remarks() : voice.remarks());
                WORDS.forEach((note, word) -> assertThat(said.contains(word))
                        .as("%s in %s", word, row)
                        .isEqualTo(row.get(30).contains(note)));
                Dx7PatchTest.assertSound(voice.toPatch());
                if (index == first) {
                    Dx7PatchTest.assertSound(shared);
                }
            }
        }
    }

    private static List<String> columns(Patch patch, int variation) {
        return Stream.concat(
                        Stream.of("Router.Algorithm", "Router.Feedback"),
                        IntStream.rangeClosed(1, 6)
                                .boxed()
                                .flatMap(k -> Stream.of("Coarse", "Fine", "Detune", "OutLevel")
                                        .map(param -> "Op" + k + "." + param)))
                .map(name -> Integer.toString(patch.value(new Sketch(patch).param(name), new Variation(variation))))
                .toList();
    }

    @Test
    void theFileOfAnotherSynthIsNamedAndSoAreTheExtrasOfALaterModel() throws IOException {
        Path other = Shared.path("dx7/not-dx7.syx");
        assertThatThrownBy(() -> Dx7File.read(other)).hasMessageContaining("format 4");
        assertThat(read("two-banks-and-others.syx").remarks())
                .singleElement()
                .asString()
                .contains("lost", "format 6");
        assertThat(read("rom1a.syx").remarks())
                .containsExactly("Never silent, and may sound before a key is played: voice 31.");
    }

    @Test
    void theWorkedExampleHasItsValues() throws IOException {
        Patch patch = read("rom1a.syx").voices().get(29).toPatch();
        assertThat(Dx7PatchTest.values(patch, "Lfo", "Range Rate Waveform Phase OutputType PolyMono"))
                .containsExactly(2, 54, 1, 32, 4, 1);
        assertThat(Dx7PatchTest.values(patch, "Fade", "Time2 Time3")).containsExactly(43, 43);
        assertThat(Dx7PatchTest.values(patch, "PitchSum", "Lev1 Lev2")).containsExactly(18, 28);
        assertThat(Dx7PatchTest.values(patch, "Tremolo", "Lev1 Lev2")).containsExactly(1, 1);
        assertThat(Dx7PatchTest.values(patch, "Op2", "AMod")).containsExactly(2);
        assertThat(Dx7PatchTest.values(patch, "Sweep", "Level1 Level2 Level3 Level4 Time1 Time2 Time3 Time4"))
                .containsExactly(5, 93, 64, 64, 40, 28, 11, 0);
    }

    @Test
    void noFileOfTheG2CorpusIsTakenForADx7File() throws IOException {
        try (Stream<Path> all = Files.walk(Shared.path("corpus"))) {
            List<Path> files = all.filter(Files::isRegularFile).toList();
            assertThat(files).isNotEmpty();
            for (Path file : files) {
                assertThat(Dx7File.find(Files.readAllBytes(file), ""))
                        .as("%s", file)
                        .isEmpty();
            }
        }
    }
}

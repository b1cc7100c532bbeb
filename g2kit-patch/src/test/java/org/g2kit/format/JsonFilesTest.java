package org.g2kit.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.g2kit.edit.Checks;
import org.g2kit.edit.Differences;
import org.g2kit.edit.Finding;
import org.g2kit.model.Area;
import org.g2kit.model.Cable;
import org.g2kit.model.CableColor;
import org.g2kit.model.Category;
import org.g2kit.model.Description;
import org.g2kit.model.Document;
import org.g2kit.model.FileStamp;
import org.g2kit.model.Jack;
import org.g2kit.model.ParamValues;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;
import org.g2kit.model.VoiceMode;
import org.g2kit.testing.RandomGestures;
import org.g2kit.testing.Shared;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonFilesTest {
    private static final String BY_HAND = """
            {
              "voice": {
                "modules": [
                  {"type": "OscB", "values": {"Coarse": "440Hz", "TuneMode": "Freq", "Waveform": {"all": "Saw", "2": "Sine"}}},
                  {"type": "LevAmp", "name": "Amp"}
                ],
                "cables": [{"from": "OscB1.Out", "to": "Amp.In"}]
              }
            }
            """;
    private static final com.networknt.schema.JsonSchema SCHEMA = com.networknt.schema.JsonSchemaFactory.getInstance(
                    com.networknt.schema.SpecVersion.VersionFlag.V202012)
            .getSchema(Path.of(System.getProperty("g2kit.root"), "docs/patch.schema.json")
                    .normalize()
                    .toUri());

    private static void roundTrip(Document document) throws IOException {
        String text = JsonFiles.toText(document);
        assertThat(G2Files.toBytes(JsonFiles.read(text, document.name())))
                .as(document.name())
                .isEqualTo(G2Files.toBytes(document));
        assertThat(SCHEMA.validate(new ObjectMapper().readTree(text)))
                .as(document.name())
                .isEmpty();
        Document readable = JsonFiles.read(text.replaceFirst("(?s),\n  \"opaque\".*", "}"), document.name());
        assertThat(Differences.between(
                        Upgrade.of(readable).document(), Upgrade.of(document).document()))
                .as(document.name())
                .isEmpty();
    }

    @Test
    void everyRealFileComesBackByteForByteAndMeansTheSameWithoutItsOpaqueBits() throws IOException {
        for (Path file : Shared.corpusFiles()) {
            roundTrip(G2Files.read(file).document());
        }
    }

    @Property(tries = 25, seed = "5")
    void anyPatchComesBack(@ForAll long seed) throws IOException {
        roundTrip(new RandomGestures(new Random(seed)).patch(80));
    }

    @Test
    void oddOnesComeBack() throws IOException {
        roundTrip(Sketch.performance());
        roundTrip(Sketch.voice().withStamp(new FileStamp(12, 12, "BUILD 7")));
        roundTrip(Sketch.voice()
                .withNotes("a\r\nb\rc\n\n")
                .withModule(
                        Area.FX,
                        new PatchModule(
                                9,
                                250,
                                3,
                                3,
                                0,
                                true,
                                false,
                                5,
                                List.of(5),
                                "x#3",
                                ParamValues.of(9, 3, (v, p) -> v + p),
                                List.of())));
    }

    @Test
    void aFewLinesByHandMakeAWholePatch() throws IOException {
        Patch patch = (Patch) JsonFiles.read(BY_HAND, "Hand");
        Sketch sketch = new Sketch(patch);
        assertThat(SCHEMA.validate(new ObjectMapper().readTree(BY_HAND))).isEmpty();
        assertThat(Checks.of(patch)).noneMatch(Finding::error);
        assertThat(sketch.module("Amp").row()).isEqualTo(5);
        assertThat(sketch.module("Amp").uprated()).isTrue();
        assertThat(patch.voice().cables())
                .containsExactly(new Cable(Jack.output(1, 0), Jack.input(2, 0), CableColor.RED));
        assertThat(sketch.module("OscB1").valueText(0, Variation.INIT)).isEqualTo("440.00Hz");
        assertThat(Variation.first(3).stream().map(variation -> patch.value(sketch.param("OscB1.Waveform"), variation)))
                .containsExactly(2, 0, 2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"LevAmp\"|\"LevelAmp\"|Line 5|Did you mean \"LevAmp\"",
                "Coarse|Course|Line 4|Did you mean \"Coarse\"",
                "\"Saw\"|\"Saww\"|Line 4|It takes Sine, Tri, Saw, Sqr or DualSaw",
                "Amp.In|Amp.Input|Line 7|Did you mean \"In\"",
                "OscB1.|Osc1.|Line 7|Did you mean \"OscB1\"",
                "cables|cable|Line 7|Did you mean \"cables\"",
                "\"440Hz\"|128|Line 4|0 to 127",
                "}}},|}}}|Line 5|not valid JSON",
                "\"voice\"|\"g2kit\": 2, \"voice\"|Line 2|later g2kit"
            })
    void aMistakeGetsItsLineAndTheNearestName(String right, String wrong, String line, String help) {
        assertThatThrownBy(() -> JsonFiles.read(BY_HAND.replace(right, wrong), ""))
                .isInstanceOf(FormatException.class)
                .hasMessageStartingWith(line)
                .hasMessageContaining(help);
    }

    @Test
    void anEditOfTheTextWinsOverItsOpaqueBits() throws IOException {
        Patch junky = Sketch.voice()
                .withDescription(new Description(
                        2, VoiceMode.MONO, Category.NONE, Variation.FIRST, 600, 0x7F, 2, 0x7FF_FFFF_FFFF_FFFFL, 0xFFF));
        String text = JsonFiles.toText(junky);
        assertThat(text).contains("\"opaque\"", "\"Freq\": {\"all\": 75, \"1\": 64}");
        assertThat(((Patch) JsonFiles.read(text.replace("\"voices\": 2", "\"voices\": 9"), ""))
                        .description()
                        .voices())
                .isEqualTo(9);
    }
}

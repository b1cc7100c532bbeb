package org.g2kit.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.g2kit.catalog.Catalog;
import org.g2kit.catalog.ModuleType;
import org.g2kit.catalog.ParamType;
import org.g2kit.catalog.Scale;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonValuesTest {
    private final List<String> warnings = new ArrayList<>();

    private Patch read(String text) throws FormatException {
        return (Patch) JsonFiles.read(text, "", warnings::add);
    }

    private String value(String type, String param, String typed) throws FormatException {
        PatchModule module = read("{\"voice\": {\"modules\": [\n{\"type\": \"%s\", \"values\": {\"%s\": \"%s\"}}]}}"
                        .formatted(type, param, typed))
                .voice()
                .modules()
                .get(0);
        return module.valueText(module.type().orElseThrow().param(param), Variation.FIRST);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "EnvADSR|Release|2 seconds|1.99s",
                "EnvADSR|Release|300 msec|295ms",
                "OscA|Waveform|square|Sqr50",
                "LfoA|Waveform|Triangle|Tri",
                "SeqNote|Step1|C♯4|C#4",
                "SeqNote|Step1|D♭4|C#4",
                "OscA|Coarse|1 oct|+12",
                "OscA|Coarse|−2 octaves|-24",
                "FltNord|Freq|0,440 kHz|440.0Hz",
                "FltNord|Freq|1 500 Hz|1.48kHz",
                "FltNord|Freq|1,500.0 Hz|1.48kHz",
                "FltNord|FilterType|low-pass|LP",
                "DelayA|Time|500 ms|500ms",
                "LfoA|Rate|2s|0.51Hz",
                "LfoA|Rate|0.05 Hz|19.8s"
            })
    void whatPeopleWriteIsTakenWithoutAWord(String type, String param, String typed, String shown)
            throws FormatException {
        assertThat(value(type, param, typed)).isEqualTo(shown);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "DelayA|Time|750 ms|500ms|\"modes\": {\"Range\": \"1.0s\"}",
                "LfoA|Rate|100 Hz|24.4Hz|\"values\": {\"Range\": \"Hi\"}",
                "FltClassic|Freq|1,500 Hz|1.48kHz|comma",
                "EnvADSR|Release|1,000 ms|1.02s|comma",
                "FltClassic|Freq|1,500 kHz|1.48kHz|comma",
                "FltClassic|Freq|1.500 Hz|13.75Hz|from 13.75Hz to 21.1kHz",
                "EnvADSR|Release|300 s|45.0s|to 45.0s",
                "OscA|Coarse|+64|+63|to +63",
                "FltNord|Kbt|60%|50%|25%, 50%, 75% or 100%",
                "LfoA|Rate|2|2.04Hz|Add the unit"
            })
    void aDoubtfulValueGetsOneWarningWithItsLineTheValueUsedAndTheWayOut(
            String type, String param, String typed, String shown, String wayOut) throws FormatException {
        assertThat(value(type, param, typed)).isEqualTo(shown);
        assertThat(warnings)
                .singleElement()
                .asString()
                .startsWith("Line 2: ")
                .contains(typed, "taken as " + shown, wayOut);
    }

    @Test
    void noValueThatIsShownIsDoubtedWhenItIsTypedBack() {
        for (ModuleType type : Catalog.moduleTypes()) {
            for (ParamType param : type.params()) {
                Scale scale = PatchModule.of(type, 1, "", 0, 0).scale(param, Variation.FIRST);
                for (int raw : List.of(0, param.max() / 2, param.max())) {
                    assertThat(scale.match(scale.text(raw)).orElseThrow().doubt())
                            .as(type + " " + param)
                            .isEmpty();
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "EnvADSR|Sustain|50%|It goes from 0.0 to 64.0.",
                "OscA|Waveform|buzz|It takes Sine, Tri, Saw, Sqr50, Sqr25 or Sqr10.",
                "OscA|Coarse|440 Hz|{\"TuneMode\": \"Freq\"}",
                "Reverb|RoomType|Hall|It belongs under \"modes\".",
                "Reverb|Size|1|The choices are Time, Brightness, DryWet and Active."
            })
    void hintsGiveTheRangeOrTheOptions(String type, String param, String typed, String hint) {
        assertThatThrownBy(() -> value(type, param, typed))
                .hasMessageContaining(hint)
                .hasMessageNotContaining("Did you mean");
    }

    @Test
    void typographyBecomesWhatTheG2CanHold() throws FormatException {
        Patch patch = read(
                "{“notes”: “It’s warm – really…”, \"voice\": {\"modules\": [{\"type\": \"OscA\", \"name\": \"Cafe\u0301 “1”\"}, {\"type\": \"2-Out\"}],"
                        + " \"cables\": [{\"from\": \"Café “1”.Out\", \"to\": \"2-Out1.InL\"}]}}");
        assertThat(patch.notes()).isEqualTo("It's warm - really...");
        assertThat(patch.voice().modules().get(0).name()).isEqualTo("Café \"1\"");
        assertThat(patch.voice().cables()).hasSize(1);
        assertThat(warnings).hasSize(2);
        assertThatThrownBy(() -> read("{\"notes\": \"5 €\"}")).hasMessageContaining("€ (U+20AC)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{\"notes\": \"a\" \"voices\": 2}|A comma is missing", "{'notes': 1}|double quotes",
                        "{notes: 1}|double quotes", "{\"notes\": warm}|warm has to be in quotes",
                "{\"notes\": \"warm|closing quote", "{\"voice\": {|ends too early",
                        "{\"notes\": [1}|A } stands where a ] belongs", "{\"notes\" 1}|colon",
                "{\"notes\": \"C:\\patches\"}|backslash", "{\"voices\": 02}|leading zero", "{\"voices\": +2}|plus sign",
                        "{\"voices\": 1, \"voices\": 2}|\"voices\" stands twice",
                "{\"voices\": 300ms}|lacks its quotes", "{\"voices\": }|value is missing",
                        "{\"voices\": ?}|value is missing"
            })
    void syntaxErrorsAreInOurWords(String text, String cause) {
        assertThatThrownBy(() -> read(text))
                .hasMessageStartingWith("Line 1")
                .hasMessageContaining(cause)
                .message()
                .doesNotContain("code ", "token", "`");
    }
}

package org.g2kit.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScaleTest {
    private static Scale scale(String typeName, String param) {
        ModuleType type = Catalog.moduleType(typeName).orElseThrow();
        return PatchModule.of(type, 1, "", 0, 0).scale(type.params().get(type.param(param)), Variation.FIRST);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "FltNord|Freq|440Hz|60",
                "FltNord|Freq|0,44 kHz|60",
                "FltNord|Freq|440|60",
                "FltNord|Freq|99kHz|127",
                "EnvADSR|Decay|1.02s|64",
                "EnvADSR|Decay|1020 ms|64",
                "OscB|Waveform|saw|2",
                "NoteSend|Note|Bb3|58",
                "OscB|Coarse|-12|52"
            })
    void typedValuesFindTheNearestRawValue(String type, String param, String typed, int raw) {
        assertThat(scale(type, param).parse(typed)).hasValue(raw);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "loud", "250ms", "NaN"})
    void textThatIsNoFrequencyIsNotGuessedAt(String typed) {
        assertThat(scale("FltNord", "Freq").parse(typed)).isEmpty();
    }

    @Test
    void everyShownValueCanBeTypedBackIn() {
        for (ModuleType type : Catalog.moduleTypes()) {
            for (ParamType param : type.params()) {
                Scale scale = scale(type.name(), param.name());
                for (int raw = 0; raw <= param.max(); raw += 1 + param.max() / 4) {
                    String text = scale.text(raw);
                    assertThat(scale.text(scale.parse(text).orElse(-1)))
                            .as(type + " " + param)
                            .isEqualTo(text);
                }
            }
        }
    }

    @Test
    void aDisputedRangeIsOfferedNarrowAndReadWide() {
        ModuleType out = Catalog.moduleType("2-Out").orElseThrow();
        ParamType pad = out.params().get(out.param("Pad"));
        assertThat(List.of(pad.max(), pad.acceptedMax())).containsExactly(1, 3);
        assertThat(scale("2-Out", "Pad").text(99)).isEqualTo("raw 99");
    }
}

package org.g2kit.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.g2kit.edit.Checks;
import org.g2kit.edit.Net;
import org.g2kit.edit.UnusedModules;
import org.g2kit.edit.Words;
import org.g2kit.format.Dx7Voice.OperatorParam;
import org.g2kit.format.Dx7Voice.Param;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;
import org.g2kit.testing.Dx7Sketch;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Dx7PatchTest {
    private static final List<String> CORE =
            List.of("Op1", "Op2", "Op3", "Op4", "Op5", "Op6", "Router", "Keyboard", "Velocity", "Output");

    private static Dx7Sketch plain() {
        return new Dx7Sketch("Own");
    }

    private static Patch patch(Dx7Sketch... voices) {
        return Dx7Voice.asVariations(
                "Own", Stream.of(voices).map(Dx7Sketch::voice).toList());
    }

    private static List<String> extras(Dx7Sketch... voices) {
        List<String> names =
                patch(voices).voice().modules().stream().map(PatchModule::name).toList();
        assertThat(names).containsAll(CORE);
        return names.stream().filter(name -> !CORE.contains(name)).toList();
    }

    /** Takes a module and the names of its params. */
    static List<Integer> values(Patch patch, String module, String params) {
        return Stream.of(params.split(" "))
                .map(param -> patch.value(new Sketch(patch).param(module + "." + param), Variation.FIRST))
                .toList();
    }

    private static String source(Patch patch, String input) {
        return Net.at(patch.voice(), new Sketch(patch).jack(input))
                .source()
                .map(jack -> Words.jack(patch.voice(), jack))
                .orElse("");
    }

    @Test
    void eachValueGoesToItsParamOfItsOperator() {
        Dx7Sketch voice =
                plain().set(Param.ALGORITHM, 17).set(Param.FEEDBACK, 6).set(Param.OSCILLATOR_SYNC, 1);
        int[] ofOperator4 = {91, 92, 93, 94, 81, 82, 83, 84, 39, 21, 22, 1, 2, 5, 3, 6, 77, 1, 13, 44, 9};
        IntStream.range(0, 21).forEach(at -> voice.setByte(42 + at, ofOperator4[at]));
        Patch patch = patch(voice);
        assertThat(
                        values(
                                patch,
                                "Op4",
                                "R1 R2 R3 R4 L1 L2 L3 L4 BrPoint LDepth RDepth LDepthMode RDepthMode RateScale AMod Vel OutLevel RatioFixed Coarse Fine Detune"))
                .isEqualTo(IntStream.of(ofOperator4).boxed().toList());
        assertThat(values(patch, "Op4", "Kbt Sync Active EnvKB")).containsExactly(0, 1, 1, 1);
        assertThat(values(patch, "Op1", "Kbt OutLevel")).containsExactly(1, 99);
        assertThat(values(patch, "Router", "Algorithm Feedback")).containsExactly(17, 6);
        for (int k = 1; k <= 6; k++) {
            assertThat(Stream.of(
                                    "Router.In" + k,
                                    "Op" + k + ".FM",
                                    "Op" + k + ".Note",
                                    "Op" + k + ".Vel",
                                    "Op" + k + ".Freq")
                            .map(input -> source(patch, input)))
                    .containsExactly("Op" + k + " Out", "Router Out" + k, "Keyboard Note", "Velocity Out", "");
        }
        assertThat(source(patch, "Output.InR")).isEqualTo("Router Main");
        assertThat(Words.voices(patch.description())).isEqualTo("16 voices");
    }

    @Test
    void aVoiceGetsOnlyWhatItNeeds() {
        assertThat(extras(plain())).isEmpty();
        assertThat(extras(plain().vibrato(0, 99)
                        .tremolo(0, 99)
                        .set(Param.LFO_DELAY, 50)
                        .set(Param.TRANSPOSE, 12)))
                .isEmpty();
        assertThat(extras(plain().set(Param.TRANSPOSE, 31))).containsExactly("Shift");
        assertThat(extras(plain().vibrato(3, 5))).containsExactly("Lfo", "PitchSum");
        assertThat(extras(plain().vibrato(3, 0).set(Param.LFO_DELAY, 50))).containsExactly("Lfo", "PitchSum");
        assertThat(extras(plain().vibrato(3, 5).set(Param.LFO_DELAY, 50))).containsExactly("Lfo", "Fade", "PitchSum");
        assertThat(extras(plain().vibrato(3, 5).set(Param.LFO_WAVE, 5))).containsExactly("Lfo", "Steps", "PitchSum");
        assertThat(extras(plain().tremolo(1, 5))).containsExactly("Lfo", "Fade", "One", "Tremolo");
        assertThat(extras(plain().sweep(50, 49, 50, 50, 50))).containsExactly("Sweep", "PitchSum");
        assertThat(extras(
                        plain().vibrato(1, 1).set(Param.LFO_SYNC, 1),
                        plain().vibrato(1, 1).set(Param.LFO_WAVE, 5).set(Param.ALGORITHM, 27)))
                .containsExactly("Op2Route", "Op1Sum", "Lfo", "Restart", "Steps", "Wave", "PitchSum");
    }

    @Test
    void aFixedOperatorGetsNoCableToItsPitchUnlessAnotherVariationNeedsIt() {
        Dx7Sketch fixed = plain().vibrato(3, 5).set(3, OperatorParam.FIXED, 1);
        assertThat(source(patch(fixed), "Op3.Pitch")).isEmpty();
        assertThat(source(patch(fixed), "Op1.Pitch")).isEqualTo("PitchSum Out");
        assertThat(source(patch(fixed, plain()), "Op3.Pitch")).isEqualTo("PitchSum Out");
        IntStream.rangeClosed(1, 6).forEach(operator -> fixed.set(operator, OperatorParam.FIXED, 1));
        assertThat(extras(fixed.sweep(50, 0, 0, 0, 0).set(Param.TRANSPOSE, 25))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 0", "5, 0, 5", "6, 1, -6", "24, 2, 0", "31, 3, -5", "48, 4, 0"})
    void theTransposeIsOctavesAndARestThatMovesTheBreakPoint(int transpose, int octave, int rest) {
        Patch patch = patch(plain().set(Param.TRANSPOSE, transpose).set(1, OperatorParam.BREAK_POINT, 39));
        assertThat(values(patch, "Misc", "OctaveShift")).containsExactly(octave);
        assertThat(values(patch, "Op1", "BrPoint")).containsExactly(39 - rest);
        assertThat(source(patch, "Op1.Pitch")).isEqualTo(rest == 0 ? "" : "Shift Out");
    }

    @Test
    void theNotesNameTheOriginAndWhatWasClamped() throws FormatException {
        List<Dx7Voice> voices = Dx7File.read(
                        Dx7Sketch.bank(new Dx7Sketch("Bell"), new Dx7Sketch("Horn").set(1, OperatorParam.FINE, 127)),
                        "Gl\u00f6ckchen.syx")
                .voices();
        assertThat(voices.get(1).toPatch().notes())
                .isEqualTo(
                        "Imported by g2kit from DX7 voice 2 'Horn' of Glockchen.syx.\rValues out of range were clamped in voice 2.");
        assertThat(Dx7Voice.asVariations("Two", List.of(voices.get(2), voices.get(0)))
                        .notes()
                        .lines())
                .containsExactly(
                        "Imported by g2kit from DX7 voices of Glockchen.syx.",
                        "Variation 1: voice 3 'Sine 3'",
                        "Variation 2: voice 1 'Bell'");
        assertThatThrownBy(() -> Dx7Voice.asVariations("Nine", voices.subList(0, 9)))
                .isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> Dx7Voice.asVariations("None", List.of())).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void theFirstVoiceFillsTheVariationsThatAreLeft() {
        Patch patch = patch(plain().set(Param.FEEDBACK, 3), plain().set(Param.FEEDBACK, 5));
        ParamRef feedback = new Sketch(patch).param("Router.Feedback");
        assertThat(Variation.first(Variation.IN_FILES).stream().map(variation -> patch.value(feedback, variation)))
                .containsExactly(3, 5, 3, 3, 3, 3, 3, 3, 3);
    }

    @Test
    void theKnobsAreOnWhatActs() {
        Function<Patch, List<String>> knobs = patch -> patch.knobs().stream()
                .map(knob -> knob.knob() + " " + Words.param(patch, knob.param()))
                .toList();
        assertThat(knobs.apply(patch(plain().vibrato(3, 5))))
                .hasSize(16)
                .contains(
                        "A1:1 Op1 OutLevel",
                        "A1:6 Op6 OutLevel",
                        "A1:7 Router Feedback",
                        "A1:8 PitchSum Lev1",
                        "A2:2 Op2 Coarse",
                        "A2:8 Lfo Rate");
        assertThat(knobs.apply(patch(plain()))).contains("A2:7 Router Algorithm");
        assertThat(knobs.apply(patch(plain().set(Param.ALGORITHM, 27)))).noneMatch(knob -> knob.contains("Algorithm"));
        assertThat(knobs.apply(patch(plain().tremolo(1, 5).sweep(9, 0, 50, 50, 50))))
                .contains("A1:8 Vibrato Depth", "A2:8 Vibrato Rate");
    }

    @Test
    void anyVoicesMakeAPatchThatIsTidyAndHasNothingToWarnOf() throws FormatException {
        Random random = new Random(7);
        for (int i = 0; i < 300; i++) {
            assertSound(patch(Stream.generate(() -> Dx7Sketch.random(random))
                    .limit(i % 2 == 0 ? 1 : 1 + random.nextInt(8))
                    .toArray(Dx7Sketch[]::new)));
        }
    }

    static void assertSound(Patch patch) throws FormatException {
        assertThat(Checks.of(patch)).as(patch.notes()).isEmpty();
        assertThat(UnusedModules.delete(patch).edits()).isEmpty();
        Opened again = G2Files.read(G2Files.toBytes(patch), patch.name());
        assertThat(again.remarks()).isEmpty();
        assertThat(again.document().normalized()).isEqualTo(patch.normalized());
        assertThat(patch.voice().modules().stream()
                        .flatMap(module -> IntStream.range(0, module.height())
                                .mapToObj(row -> List.of(module.column(), module.row() + row))))
                .doesNotHaveDuplicates();
        assertThat(patch.morphs().variations().stream().flatMap(variation -> variation.morphs().stream()))
                .allMatch(morph -> patch.paramType(morph.param()).orElseThrow().takesMorph());
    }
}

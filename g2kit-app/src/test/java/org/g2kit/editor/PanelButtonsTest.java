package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.g2kit.edit.Edit;
import org.g2kit.edit.VocoderButton;
import org.g2kit.editor.api.Intent;
import org.g2kit.editor.api.MorphIntent.SetMorphRange;
import org.g2kit.editor.api.ValueIntent.RouteVocoder;
import org.g2kit.editor.api.ValueIntent.SetValue;
import org.g2kit.editor.api.ValueIntent.StepDrumPreset;
import org.g2kit.editor.api.ValueIntent.StepNoteSpan;
import org.g2kit.model.Area;
import org.g2kit.model.Label;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** DrumSynth's presets, the Vocoder's buttons, SeqNote's span, and what else a panel needs from the editor. */
class PanelButtonsTest extends OnARig {
    /** The index of the module that a test adds. */
    private static final int ADDED = 5;

    private static Intent preset(boolean up, int lastMatched) {
        return new StepDrumPreset(A, Area.VOICE, ADDED, up, lastMatched, List.of());
    }

    private static Intent span(int zoomBy, int octaveBy) {
        return new StepNoteSpan(A, Area.VOICE, ADDED, zoomBy, octaveBy);
    }

    private String shown(String path) {
        return tab.at("module:voice:" + ADDED + "/" + path).asText();
    }

    private String shownSpan() {
        return Stream.of("low", "high", "zoom/text", "octave/text")
                .map(path -> shown("span/" + path))
                .collect(Collectors.joining(" "));
    }

    private List<Integer> values(int count, int variation) {
        return IntStream.range(0, count)
                .mapToObj(param -> rig.patch().value(param(ADDED, param), new Variation(variation)))
                .toList();
    }

    @Test
    void aPresetIsOneStepInTheVariationsThatAreEditedTogetherAndLeavesActiveAlone() {
        tab.ok(add("DrumSynth", 1, 0));
        tab.ok(new SetValue(A, sketch().param("DrumSynth1.Active"), 0, List.of(), null));
        assertThat(shown("preset/text")).isEqualTo("Kick 1");
        List<Integer> kick1 = values(15, 2);
        undoable(new StepDrumPreset(A, Area.VOICE, ADDED, true, 0, Variation.first(2)));
        assertThat(shown("preset/text")).isEqualTo("Kick 2");
        assertThat(values(16, 0)).containsExactly(43, 26, 55, 53, 105, 94, 63, 18, 78, 36, 1, 76, 44, 25, 123, 0);
        assertThat(values(15, 1)).isEqualTo(values(15, 0));
        assertThat(values(15, 2)).isEqualTo(kick1);
    }

    @Test
    void thePresetButtonsStopAtBothEnds() {
        tab.ok(add("DrumSynth", 1, 0));
        tab.ok(preset(false, 0));
        assertThat(tab.at("history/undo").asText()).startsWith("Add");
        List<String> names = new ArrayList<>();
        for (int i = 0; i < 31; i++) {
            names.add(shown("preset/text"));
            tab.ok(preset(true, 0));
        }
        assertThat(names).startsWith("Kick 1", "Kick 2").endsWith("Perc 5", "Perc 6", "Perc 6");
        tab.ok(preset(false, 0));
        assertThat(shown("preset/text")).isEqualTo("Perc 5");
    }

    @ParameterizedTest
    @CsvSource({"true, 5, Snare 1", "false, 5, Kick 5", "true, 0, Kick 1", "false, 0, Kick 1"})
    void withoutAMatchTheButtonsStartFromTheLastOne(boolean up, int lastMatched, String name) {
        tab.ok(add("DrumSynth", 1, 0));
        tab.ok(new SetValue(A, sketch().param("DrumSynth1.Noise"), 1, List.of(), null));
        assertThat(shown("preset/text")).isEqualTo("none");
        undoable(preset(up, lastMatched));
        assertThat(shown("preset/text")).isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource({
        "TWO_DOWN, 3 4 5 6 7 8 9 10 11 12 13 14 15 16 0 0",
        "ONE_DOWN, 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 0",
        "STRAIGHT, 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16",
        "ONE_UP, 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15",
        "TWO_UP, 0 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14",
        "INVERT, 16 15 14 13 12 11 10 9 8 7 6 5 4 3 2 1"
    })
    void aVocoderButtonSetsAllBandsWhateverTheyHeld(VocoderButton button, String bands) {
        tab.ok(add("Vocoder", 1, 0));
        tab.ok(new SetValue(A, sketch().param("Vocoder1.Band4"), 11, List.of(), null));
        undoable(new RouteVocoder(A, Area.VOICE, ADDED, button, List.of()));
        assertThat(values(16, 0).stream().map(String::valueOf)).containsExactly(bands.split(" "));
        assertThat(values(16, 1)).startsWith(1, 2, 3, 4);
    }

    @Test
    void randomBandsAreEvenAndTheSameInVariationsThatAreEditedTogether() {
        tab.ok(add("Vocoder", 1, 0));
        undoable(new RouteVocoder(A, Area.VOICE, ADDED, VocoderButton.RANDOM, Variation.first(2)));
        assertThat(values(16, 0)).isEqualTo(values(16, 1)).isNotEqualTo(values(16, 2));
        Random random = new Random(1);
        Map<Integer, Long> counts = Stream.generate(() -> VocoderButton.RANDOM.routing(random))
                .limit(1700)
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(band -> band, Collectors.counting()));
        assertThat(counts).containsOnlyKeys(IntStream.rangeClosed(0, 16).boxed().toList());
        assertThat(counts.values()).allSatisfy(count -> assertThat(count).isBetween(1450L, 1750L));
    }

    @Test
    void theSpanOfNotesIsZoomedMovedAndSavedInThePatch() {
        tab.ok(add("SeqNote", 1, 0));
        assertThat(shownSpan()).isEqualTo("48 72 2 oct C5");
        undoable(span(1, 0));
        tab.ok(span(1, 1));
        assertThat(shownSpan()).isEqualTo("72 84 1 oct C6");
        assertThat(sketch().module("SeqNote1").labels()).containsExactly(new Label.View(2), new Label.View(6));
        IntStream.range(0, 5).forEach(any -> tab.ok(span(-1, 1)));
        assertThat(shownSpan()).isEqualTo("84 120 3 oct C9");
        IntStream.range(0, 11).forEach(any -> tab.ok(span(0, -1)));
        assertThat(shownSpan()).isEqualTo("0 12 3 oct C0");
        assertThat(values(16, 0)).containsOnly(64);
    }

    @Test
    void aHigherZoomActsAsTheHighest() {
        Edit stored = new Edit.SetLabels(Area.VOICE, ADDED, List.of(new Label.View(7), new Label.View(3)));
        rig.g2
                .panel()
                .load(Address.of(Slot.A), sketch().add("SeqNote").edit(stored).patch());
        tab.until("module:voice:5/span/high", 48);
        assertThat(shownSpan()).isEqualTo("36 48 1 oct C3");
        tab.ok(span(-1, 0));
        assertThat(shownSpan()).isEqualTo("24 48 2 oct C3");
    }

    @Test
    void theButtonsOfOneTypeAreRefusedForAnother() {
        tab.ok(add("OscA", 1, 0));
        assertThat(tab.error(preset(true, 0))).isEqualTo("OscA1 is not a DrumSynth.");
        assertThat(tab.error(span(1, 0))).isEqualTo("OscA1 is not a SeqNote.");
        assertThat(tab.error(new RouteVocoder(A, Area.VOICE, ADDED, VocoderButton.INVERT, List.of())))
                .isEqualTo("OscA1 is not a Vocoder.");
    }

    @Test
    void aStrokeAcrossTheStepsLosesNoneAndIsOneStepOfUndo() {
        tab.ok(add("SeqLev", 1, 0));
        List<Integer> before = values(16, 0);
        IntStream.range(0, 32)
                .map(move -> tab.send(new SetValue(A, param(ADDED, move / 2), 50 + move, List.of(), "stroke")))
                .boxed()
                .toList()
                .forEach(id -> tab.ok(id));
        assertThat(values(16, 0))
                .isEqualTo(
                        IntStream.range(0, 16).mapToObj(step -> 51 + 2 * step).toList());
        tab.ok(UNDO);
        assertThat(values(16, 0)).isEqualTo(before);
    }

    @Test
    void aMorphRangeReadsInItsUnitsAndStopsAtTheEndOfItsParam() {
        String text = "module:voice:2/params/0/morphs/0/text";
        assertThat(tab.at(text).asText()).isEqualTo("554.4Hz – 5.59kHz");
        tab.ok(new SetMorphRange(A, CUTOFF, 0, -100, List.of(), null));
        assertThat(tab.at(text).asText()).isEqualTo("554.4Hz – 13.75Hz");
    }

    @ParameterizedTest
    @CsvSource({"0, A-1", "50, B3", "99, C8"})
    void anOperatorsBreakPointIsANote(int value, String note) {
        tab.ok(add("Operator", 1, 0));
        tab.ok(new SetValue(A, sketch().param("Operator1.BrPoint"), value, List.of(), null));
        assertThat(shown("params/" + sketch().param("Operator1.BrPoint").param() + "/text"))
                .isEqualTo(note);
    }
}

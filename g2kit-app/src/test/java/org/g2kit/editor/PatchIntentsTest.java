package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.g2kit.editor.api.FileIntent.NewPatch;
import org.g2kit.editor.api.PatchIntent.CompareVariation;
import org.g2kit.editor.api.PatchIntent.CopyVariation;
import org.g2kit.editor.api.PatchIntent.MoveSplitter;
import org.g2kit.editor.api.PatchIntent.RenamePatch;
import org.g2kit.editor.api.PatchIntent.SelectVariation;
import org.g2kit.editor.api.PatchIntent.SetCategory;
import org.g2kit.editor.api.PatchIntent.SetNotes;
import org.g2kit.editor.api.PatchIntent.SetVoiceMode;
import org.g2kit.editor.api.PatchIntent.SetVoices;
import org.g2kit.editor.api.PatchIntent.ShowCables;
import org.g2kit.editor.api.PerformanceIntent.FocusSlot;
import org.g2kit.editor.api.UndoIntent.ListChanges;
import org.g2kit.model.CableColor;
import org.g2kit.model.Category;
import org.g2kit.model.Description;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.model.VoiceMode;
import org.junit.jupiter.api.Test;

class PatchIntentsTest extends OnARig {
    @Test
    void aVariationIsCopiedComparedAndSelected() {
        undoable(new CopyVariation(A, Variation.FIRST, List.of(Variation.button(2), Variation.INIT)));
        assertThat(List.of(rig.value("FltNord1.Freq", 1), rig.value("FltNord1.Freq", 8)))
                .containsExactly(64, 64);

        tab.ok(new CompareVariation(Variation.button(3)));
        assertThat(tab.at("module:voice:2/params/0/other").asText()).endsWith("Hz");
        tab.ok(new CompareVariation(null));
        assertThat(tab.at("module:voice:2/params/0/other").isMissingNode()).isTrue();

        tab.ok(new SelectVariation(A, Variation.button(5)));
        assertThat(rig.patch().description().variation()).isEqualTo(Variation.button(5));
        assertThat(tab.at("history/undo").asText()).isEqualTo("Copy variation");
    }

    @Test
    void theNameTheNotesTheVoicesAndTheCategoryAreSet() {
        undoable(new RenamePatch(A, "Brass"));
        undoable(new SetNotes(A, "Loud"));
        assertThat(undoable(new SetVoices(A, 6)).description().voiceMode()).isEqualTo(VoiceMode.POLY);
        undoable(new SetVoiceMode(A, VoiceMode.LEGATO));
        Patch patch = undoable(new SetCategory(A, 8));
        assertThat(List.of(patch.name(), patch.notes())).containsExactly("Brass", "Loud");
        assertThat(patch.description())
                .extracting(Description::voices, Description::voiceMode, Description::category)
                .containsExactly(6, VoiceMode.LEGATO, new Category(8));
    }

    @Test
    void whatIsOnShowGoesToTheSynthButIsNoWork() {
        tab.ok(new MoveSplitter(A, 123));
        tab.ok(new ShowCables(A, CableColor.BLUE, false));
        assertThat(rig.patch().description().splitter()).isEqualTo(123);
        assertThat(CableColor.ALL)
                .filteredOn(color -> !rig.patch().description().shows(color))
                .containsExactly(CableColor.BLUE);
        assertThat(tab.at("performance/slots/0/unsaved").asBoolean()).isFalse();
        assertThat(tab.at("history")).isEmpty();
        tab.ok(new ShowCables(A, CableColor.BLUE, true));
        assertThat(CableColor.ALL).allMatch(rig.patch().description()::shows);
    }

    @Test
    void changesAreListedAgainstWhatWasLoaded() {
        assertThat(tab.ok(new ListChanges(Slot.A))).isEmpty();
        tab.ok(add("LfoA", 1, 0));
        assertThat(texts(tab.ok(new ListChanges(Slot.A))))
                .singleElement()
                .asString()
                .contains("LfoA1");
    }

    @Test
    void aComparisonStaysWithItsPatch() {
        tab.ok(new CompareVariation(Variation.button(2)));
        tab.ok(new FocusSlot(Slot.B));
        assertThat(tab.at("patch").has("compared")).isFalse();
        tab.ok(new FocusSlot(Slot.A));
        assertThat(tab.at("patch/compared").asInt()).isEqualTo(1);
        tab.ok(new NewPatch(Slot.A));
        assertThat(tab.at("patch").has("compared")).isFalse();
    }
}

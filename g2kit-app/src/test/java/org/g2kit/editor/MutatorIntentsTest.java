package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.g2kit.edit.Adjuster;
import org.g2kit.edit.Mutator;
import org.g2kit.edit.Sound;
import org.g2kit.editor.api.BoxId;
import org.g2kit.editor.api.BoxId.BoxKind;
import org.g2kit.editor.api.Intent;
import org.g2kit.editor.api.MutatorIntent.Adjust;
import org.g2kit.editor.api.MutatorIntent.Audition;
import org.g2kit.editor.api.MutatorIntent.Breed;
import org.g2kit.editor.api.MutatorIntent.Breeding;
import org.g2kit.editor.api.MutatorIntent.CopyBox;
import org.g2kit.editor.api.MutatorIntent.EndAudition;
import org.g2kit.editor.api.MutatorIntent.KeepRow;
import org.g2kit.editor.api.MutatorIntent.ListBoxes;
import org.g2kit.editor.api.MutatorIntent.StoreBox;
import org.g2kit.editor.api.PatchIntent.SelectVariation;
import org.g2kit.editor.api.ValueIntent.SetValue;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MutatorIntentsTest extends OnARig {
    private static final BoxId CHILD = new BoxId(BoxKind.CHILD, 2);

    private static BoxId variation(int index) {
        return new BoxId(BoxKind.VARIATION, index);
    }

    private static Intent breed(Breeding how, Mutator.Group... locked) {
        return new Breed(A, how, BoxId.MOTHER, BoxId.FATHER, List.of(locked), 1, 100, 100);
    }

    private Sound sound(Variation variation) {
        return Sound.of(rig.patch(), variation);
    }

    private int fullBoxes() {
        return tab.ok(new ListBoxes(Slot.A)).size();
    }

    @Test
    void aChildIsHeardInTheScratchVariationAndKeptInAnother() {
        tab.ok(new SelectVariation(A, Variation.button(2)));
        tab.ok(breed(Breeding.RANDOMIZE, Mutator.Group.OSC_FREQ));
        assertThat(fullBoxes()).isEqualTo(8 + 1 + Mutator.CHILDREN);
        tab.ok(new Audition(A, CHILD));
        assertThat(rig.patch().description().variation()).isEqualTo(Variation.SCRATCH);
        assertThat(sound(Variation.SCRATCH)).isNotEqualTo(sound(Variation.button(2)));
        assertThat(rig.value("OscB1.Coarse", 9)).as("locked").isEqualTo(rig.value("OscB1.Coarse", 1));
        tab.ok(new EndAudition(A));
        assertThat(rig.patch().description().variation()).isEqualTo(Variation.button(2));

        undoable(new CopyBox(A, CHILD, variation(4)));
        assertThat(sound(Variation.button(5))).isEqualTo(sound(Variation.SCRATCH));
    }

    @ParameterizedTest
    @EnumSource(names = {"INTERPOLATE", "CROSS"})
    void twoWaysOfBreedingNeedAFather(Breeding how) {
        assertThat(tab.error(breed(how))).contains("no father");
        tab.ok(new CopyBox(A, variation(1), BoxId.FATHER));
        tab.ok(breed(how));
        assertThat(fullBoxes()).isEqualTo(8 + 2 + Mutator.CHILDREN);
    }

    @Test
    void breedingCanBeUndone() {
        tab.ok(breed(Breeding.MUTATE));
        tab.ok(UNDO);
        assertThat(fullBoxes()).isEqualTo(8);
        assertThat(tab.error(new Audition(A, CHILD))).contains("empty");
    }

    @Test
    void storageFillsInOrderAndARowGoesToTheVariations() {
        tab.ok(breed(Breeding.MUTATE));
        tab.ok(new StoreBox(A, CHILD));
        tab.ok(new StoreBox(A, variation(0)));
        undoable(new KeepRow(A, 0));
        assertThat(Sound.of(Sketch.voice(), Variation.FIRST))
                .isEqualTo(sound(Variation.button(2)))
                .isNotEqualTo(sound(Variation.FIRST));
        for (int stored = 2; stored < 24; stored++) {
            tab.ok(new StoreBox(A, CHILD));
        }
        assertThat(tab.error(new StoreBox(A, CHILD))).contains("All storage boxes are full");
    }

    @Test
    void theAdjusterShiftsFromWhereItBeganUntilSomethingElseChanges() {
        tab.ok(new Adjust(A, Adjuster.TIMBRE, 20, null));
        tab.ok(new Adjust(A, Adjuster.TIMBRE, 10, null));
        assertThat(rig.value("FltNord1.Freq")).isEqualTo(74);
        assertThat(texts(tab.at("adjuster"))).containsExactly("10");
        tab.ok(new SetValue(A, PITCH, 70, List.of(), null));
        assertThat(tab.at("adjuster")).isEmpty();
        tab.ok(new Adjust(A, Adjuster.TIMBRE, 1, null));
        assertThat(rig.value("FltNord1.Freq")).isEqualTo(75);
    }
}

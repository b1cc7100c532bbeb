package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.g2kit.edit.Differences;
import org.g2kit.edit.Edit;
import org.g2kit.edit.Edits;
import org.g2kit.editor.api.AssignmentIntent.AssignKnob;
import org.g2kit.editor.api.BoxId;
import org.g2kit.editor.api.CableIntent.Connect;
import org.g2kit.editor.api.FileIntent.OpenFile;
import org.g2kit.editor.api.Intent;
import org.g2kit.editor.api.JackId;
import org.g2kit.editor.api.ModuleIntent.AddModule;
import org.g2kit.editor.api.ModuleIntent.DeleteModules;
import org.g2kit.editor.api.ModuleIntent.RenameModule;
import org.g2kit.editor.api.MutatorIntent.Breed;
import org.g2kit.editor.api.MutatorIntent.Breeding;
import org.g2kit.editor.api.PatchId;
import org.g2kit.editor.api.PerformanceIntent.FocusSlot;
import org.g2kit.editor.api.Selection;
import org.g2kit.editor.api.UndoIntent;
import org.g2kit.editor.api.UndoIntent.CancelDrag;
import org.g2kit.editor.api.UndoIntent.Redo;
import org.g2kit.editor.api.UndoIntent.Undo;
import org.g2kit.editor.api.ValueIntent.SetValue;
import org.g2kit.editor.api.ValueIntent.TypeValue;
import org.g2kit.format.G2Files;
import org.g2kit.model.Area;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UndoPerPatchTest extends OnARig {
    private static final PatchId B = new PatchId(Slot.B, null);

    private static Intent set(PatchId patch, int value, String drag) {
        return new SetValue(patch, CUTOFF, value, List.of(), drag);
    }

    private List<Integer> cutoffs() {
        return Stream.of(Slot.A, Slot.B)
                .map(slot -> rig.g2.performance().patch(slot).value(CUTOFF, Variation.FIRST))
                .toList();
    }

    private void openTwoVoices() throws IOException {
        Patch voice = Edits.apply(Sketch.voice(), new Edit.SetParam(CUTOFF, 1, Variation.FIRST));
        Performance both = Performance.empty("Both").withPatch(Slot.A, voice).withPatch(Slot.B, voice);
        Files.write(dir.resolve("Both.prf2"), G2Files.toBytes(both));
        tab.ok(new OpenFile(Slot.A, file("Both.prf2")));
    }

    @Test
    void undoAndRedoStayInTheirSlot() throws IOException {
        openTwoVoices();
        tab.ok(set(A, 10, null));
        tab.ok(set(B, 20, null));
        tab.ok(UNDO);
        assertThat(cutoffs()).containsExactly(1, 20);
        assertThat(rig.g2.performance().settings().focus()).isEqualTo(Slot.A);

        tab.ok(set(B, 30, null));
        tab.ok(REDO);
        assertThat(cutoffs()).containsExactly(10, 30);
        tab.ok(new Undo(B));
        tab.ok(new Undo(B));
        assertThat(cutoffs()).containsExactly(10, 1);
    }

    @Test
    void theOpeningOfAPerformanceWaitsForTheStepsOfOtherSlots() throws IOException {
        Patch first = rig.patch();
        openTwoVoices();
        tab.ok(set(B, 20, null));
        assertThat(tab.error(UNDO)).isEqualTo("'Open Both' replaces all four slots. First undo the steps of slot B.");
        assertThat(cutoffs()).containsExactly(1, 20);

        tab.ok(new Undo(B));
        tab.ok(UNDO);
        assertThat(rig.differencesFrom(first)).isEmpty();
        tab.ok(new Redo(B));
        tab.ok(new Redo(B));
        assertThat(cutoffs()).containsExactly(1, 20);
    }

    @Test
    void aNewEditEndsTheRedoOfAPerformanceInEverySlot() throws IOException {
        openTwoVoices();
        tab.ok(set(B, 20, null));
        tab.ok(new Undo(B));
        tab.ok(UNDO);
        tab.ok(set(A, 5, null));
        Performance before = rig.g2.performance();
        tab.ok(new Redo(B));
        assertThat(rig.g2.performance()).isEqualTo(before);
    }

    /** Global knobs and the tempo belong to no one patch, so their steps can be undone out of order. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void inAnyOrderOfStepsUndoLeavesTheOtherPatchAndLeadsBack(int seed) throws IOException {
        openTwoVoices();
        Performance opened = rig.g2.performance();
        Random random = new Random(seed);
        for (int i = 0; i < 80; i++) {
            PatchId own = random.nextBoolean() ? A : B;
            Slot other = own.equals(A) ? Slot.B : Slot.A;
            tab.ok(new FocusSlot(own.slot()));
            int module = 1 + random.nextInt(4);
            Intent intent =
                    switch (random.nextInt(8)) {
                        case 0 -> new SetValue(own, param(module, 0), random.nextInt(4), List.of(), null);
                        case 1 -> new AssignKnob(own, param(module, 0), random.nextInt(2), true);
                        case 2 -> new DeleteModules(own, modules(module));
                        case 3 -> new AddModule(own, at(4, 0), type("LfoA"), 0);
                        case 4 -> new Breed(own, Breeding.RANDOMIZE, BoxId.MOTHER, BoxId.FATHER, i);
                        case 5 -> new Redo(own);
                        default -> tab.at("history/undo").asText().startsWith("Open") ? new Redo(own) : new Undo(own);
                    };
            Patch before = rig.g2.performance().patch(other);
            if (intent instanceof UndoIntent) {
                tab.ok(intent);
            } else {
                tab.ask(intent);
            }
            assertThat(rig.g2.performance().patch(other)).as("after %s", intent).isEqualTo(before);
        }
        for (PatchId own : List.of(A, B)) {
            tab.ok(new FocusSlot(own.slot()));
            while (!tab.at("history/undo").asText().startsWith("Open")) {
                tab.ok(new Undo(own));
            }
            assertThat(Differences.between(
                            opened.patch(own.slot()), rig.g2.performance().patch(own.slot())))
                    .isEmpty();
        }
    }

    @Test
    void aCancelledDragLeavesNoTrace() {
        int first = rig.value("FltNord1.Freq");
        tab.ok(set(A, 9, null));
        tab.ok(UNDO);
        tab.ok(set(A, 10, "drag"));
        tab.ok(set(A, 11, "drag"));
        tab.ok(new CancelDrag(A, "another"));
        assertThat(rig.value("FltNord1.Freq")).isEqualTo(11);

        tab.ok(new CancelDrag(A, "drag"));
        assertThat(rig.value("FltNord1.Freq")).isEqualTo(first);
        assertThat(tab.at("history").has("undo")).isFalse();
        assertThat(tab.at("performance/slots/0/unsaved").asBoolean()).isFalse();
        tab.ok(REDO);
        assertThat(rig.value("FltNord1.Freq")).isEqualTo(9);
    }

    @Test
    void whatWasBegunOnAModuleDoesNotReachTheNextWithItsIndex() {
        PatchId then = new PatchId(Slot.A, null, tab.at("performance/seen").asInt());
        int index = CUTOFF.module();
        Selection filter = new Selection(Area.VOICE, List.of(index));
        int type = rig.patch().module(CUTOFF).orElseThrow().typeId();
        tab.ok(new DeleteModules(A, filter));
        assertThat(tab.ok(new AddModule(A, at(3, 0), type, 0)).path(0).asInt()).isEqualTo(index);
        Patch before = rig.patch();

        for (Intent late : List.of(
                new RenameModule(then, Area.VOICE, index, "Old"),
                new TypeValue(then, CUTOFF, "440Hz", List.of()),
                new DeleteModules(then, filter),
                new Connect(then, Area.VOICE, new JackId(1, 1, 0), new JackId(index, 0, 0)))) {
            assertThat(tab.error(late)).contains("deleted or replaced meanwhile");
        }
        assertThat(rig.patch()).isEqualTo(before);
        tab.ok(new RenameModule(then, Area.VOICE, 1, "Still here"));
    }
}

package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.g2kit.catalog.EditorRules.Lock;
import org.g2kit.edit.Adjuster;
import org.g2kit.edit.Edit;
import org.g2kit.edit.Mutator;
import org.g2kit.edit.Sound;
import org.g2kit.editor.api.BankIntent.BackUp;
import org.g2kit.editor.api.BankIntent.LoadStored;
import org.g2kit.editor.api.BankIntent.RestoreBackup;
import org.g2kit.editor.api.BankIntent.StoreAt;
import org.g2kit.editor.api.BoxId;
import org.g2kit.editor.api.BoxId.BoxKind;
import org.g2kit.editor.api.FileIntent.NewPatch;
import org.g2kit.editor.api.FileIntent.OpenFile;
import org.g2kit.editor.api.FileIntent.OpenFiles;
import org.g2kit.editor.api.Intent;
import org.g2kit.editor.api.ModuleIntent.CutModules;
import org.g2kit.editor.api.ModuleIntent.DeleteModules;
import org.g2kit.editor.api.ModuleIntent.DuplicateModules;
import org.g2kit.editor.api.ModuleIntent.PasteModules;
import org.g2kit.editor.api.ModuleIntent.ReplaceModule;
import org.g2kit.editor.api.MutatorIntent.Adjust;
import org.g2kit.editor.api.MutatorIntent.Audition;
import org.g2kit.editor.api.MutatorIntent.Breed;
import org.g2kit.editor.api.MutatorIntent.Breeding;
import org.g2kit.editor.api.MutatorIntent.CopyBox;
import org.g2kit.editor.api.MutatorIntent.EmptyBoxes;
import org.g2kit.editor.api.MutatorIntent.EndAudition;
import org.g2kit.editor.api.MutatorIntent.KeepRow;
import org.g2kit.editor.api.MutatorIntent.ListBoxes;
import org.g2kit.editor.api.MutatorIntent.SetMutator;
import org.g2kit.editor.api.MutatorIntent.StoreBox;
import org.g2kit.editor.api.MutatorSettings;
import org.g2kit.editor.api.PatchIntent.RenamePatch;
import org.g2kit.editor.api.PatchIntent.SelectVariation;
import org.g2kit.editor.api.UndoIntent;
import org.g2kit.editor.api.UndoIntent.ResolveConflict;
import org.g2kit.editor.api.ValueIntent.SetValue;
import org.g2kit.editor.api.WireFormat;
import org.g2kit.format.G2Files;
import org.g2kit.model.Area;
import org.g2kit.model.Morph;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MutatorIntentsTest extends OnARig {
    private static final BoxId FIRST = new BoxId(BoxKind.CHILD, 0);
    private static final BoxId CHILD = new BoxId(BoxKind.CHILD, 2);
    private static final String FREQ = "FltNord1.Freq";
    private static final int SCRATCH = Variation.SCRATCH.index();

    private static BoxId variation(int index) {
        return new BoxId(BoxKind.VARIATION, index);
    }

    private static BoxId store(int index) {
        return new BoxId(BoxKind.STORE, index);
    }

    private static Intent breed(Breeding how) {
        return new Breed(A, how, BoxId.MOTHER, BoxId.FATHER, 1);
    }

    private Sound sound(Variation variation) {
        return Sound.of(rig.patch(), variation);
    }

    private Variation selected() {
        return rig.patch().description().variation();
    }

    private int fullBoxes() {
        return tab.ok(new ListBoxes(Slot.A)).size();
    }

    private int cutoffOf(BoxId box) {
        tab.ok(new Audition(A, box));
        return rig.value(FREQ, SCRATCH);
    }

    /** Leaves a child with a cutoff of 3 sounding, and returns that sound. */
    private Sound tweakedChild() {
        tab.ok(breed(Breeding.RANDOMIZE));
        assertThat(cutoffOf(CHILD)).isNotEqualTo(3);
        tab.ok(cutoff(3));
        return sound(Variation.SCRATCH);
    }

    @Test
    void theFirstChildSoundsAtOnceAndRandomizeStartsFromTheSelectedVariation() {
        tab.ok(new CopyBox(A, variation(0), BoxId.MOTHER));
        tab.ok(new SelectVariation(A, Variation.button(2)));
        tab.ok(new SetValue(A, PITCH, 71, List.of(), null));
        tab.ok(breed(Breeding.RANDOMIZE));
        assertThat(selected()).isEqualTo(Variation.SCRATCH);
        assertThat(tab.at("audition").toString()).isEqualTo(WireFormat.write(FIRST));
        assertThat(sound(Variation.SCRATCH)).isNotEqualTo(sound(Variation.button(2)));
        assertThat(rig.value("OscB1.Coarse", SCRATCH)).as("locked at first").isEqualTo(71);
        tab.ok(new EndAudition(A));
        assertThat(selected()).isEqualTo(Variation.button(2));
    }

    @Test
    void tweaksBelongToTheBoxThatIsHeard() {
        Sound tweaked = tweakedChild();
        assertThat(cutoffOf(FIRST)).isNotEqualTo(3);
        tab.ok(new CopyBox(A, CHILD, variation(4)));
        assertThat(sound(Variation.button(5))).isEqualTo(tweaked);

        tab.ok(new Audition(A, variation(1)));
        tab.ok(cutoff(4));
        assertThat(rig.value(FREQ, 1)).as("a variation's box is the variation").isEqualTo(4);
        assertThat(cutoffOf(CHILD)).isEqualTo(3);
    }

    @Test
    void undoingATweakReachesItsOwnBoxAndSparesThePanels() {
        tab.ok(breed(Breeding.RANDOMIZE));
        int other = cutoffOf(FIRST);
        int bred = cutoffOf(CHILD);
        tab.ok(cutoff(3));
        rig.g2.panel().change(Slot.A, new Edit.SetParam(PITCH, 99, Variation.SCRATCH));
        tab.until("module:voice:1/params/0/value", 99);
        tab.ok(new Audition(A, FIRST));

        tab.ok(UNDO);
        assertThat(List.of(rig.value(FREQ, SCRATCH), rig.value("OscB1.Coarse", SCRATCH)))
                .containsExactly(bred, 99);
        assertThat(cutoffOf(FIRST)).isEqualTo(other);
        tab.ok(REDO);
        assertThat(rig.value(FREQ, SCRATCH)).isEqualTo(3);
    }

    @Test
    void breedingCanBeUndone() {
        Sound tweaked = tweakedChild();
        tab.ok(new Breed(A, Breeding.MUTATE, BoxId.MOTHER, BoxId.FATHER, 2));
        assertThat(tab.notice()).contains("the sound of child 3", "Undo brings it back");
        tab.ok(UNDO);
        assertThat(sound(Variation.SCRATCH)).isEqualTo(tweaked);
        tab.ok(UNDO);
        tab.ok(UNDO);
        assertThat(fullBoxes()).isEqualTo(8);
        assertThat(selected()).isEqualTo(Variation.FIRST);
        assertThat(tab.error(new Audition(A, CHILD))).contains("empty");
    }

    @Test
    void saveOffersToKeepTheSoundInAVariationThatIsOnlyACopy() throws IOException {
        Sound tweaked = tweakedChild();
        tab.answer(saveAs(file("Without.pch2")), "/other");
        assertThat(tab.notice()).contains("still has 1 sound");
        assertThat(G2Files.read(dir.resolve("Without.pch2"))
                        .document()
                        .patches()
                        .get(0)
                        .description()
                        .variation())
                .isEqualTo(Variation.FIRST);

        assertThat(tab.agree(SAVE)).contains("child 3");
        Patch saved = (Patch) G2Files.read(dir.resolve("Without.pch2")).document();
        assertThat(saved.description().variation()).isEqualTo(selected()).isEqualTo(Variation.button(8));
        assertThat(Sound.of(saved, Variation.button(8)).values()).isEqualTo(tweaked.values());
        tab.ok(SAVE);
    }

    @ParameterizedTest
    @CsvSource({"/other, 0, 64", "/choices/2, 2, 3"})
    void aStoredPatchNeverStartsInTheScratchVariation(String answer, int variation, int cutoff) {
        tweakedChild();
        tab.answer(new StoreAt(A, place("1:1")), answer);
        tab.ok(new LoadStored(Slot.B, place("1:1")));
        Patch stored = rig.g2.performance().patch(Slot.B);
        assertThat(stored.description().variation().index())
                .isEqualTo(selected().index())
                .isEqualTo(variation);
        assertThat(stored.value(CUTOFF, new Variation(variation))).isEqualTo(cutoff);
    }

    @Test
    void aFileThatSelectsTheScratchVariationOpensOnTheFirst() throws IOException {
        Patch voice = Sketch.voice();
        Patch odd = voice.withDescription(voice.description().withVariation(Variation.SCRATCH));
        G2Files.write(odd, dir.resolve("Odd.pch2"), false);
        tab.ok(new OpenFile(Slot.A, file("Odd.pch2")));
        assertThat(selected()).isEqualTo(Variation.FIRST);

        rig.g2.panel().load(Address.A, odd.withNotes("From the panel"));
        tab.until("audition/kind", "mother");
        tab.ok(cutoff(3));
        assertThat(tab.question(saveAs(file("Even.pch2"))).path("question").asText())
                .contains("the mother");
    }

    @Test
    void theBoxesOutliveTheEditorAndASynthThatHasLostTheSound() throws IOException {
        Sound tweaked = tweakedChild();
        tab.ok(new StoreBox(A, FIRST));
        rig.editor.close();
        rig.g2.panel().change(Slot.A, new Edit.SetParam(CUTOFF, 100, Variation.SCRATCH));
        tab = new Client(rig.start().editor.url());
        assertThat(fullBoxes()).isEqualTo(8 + Mutator.CHILDREN + 1);
        assertThat(sound(Variation.SCRATCH)).isEqualTo(tweaked);
    }

    @Test
    void soundsThatWereWorkedOnAreNotReplacedUnasked() throws IOException {
        Sound tweaked = tweakedChild();
        assertThat(tab.agree(new NewPatch(Slot.A))).contains("1 stored or tweaked sound");
        assertThat(fullBoxes()).isEqualTo(8);
        tab.ok(UNDO);
        assertThat(sound(Variation.SCRATCH)).isEqualTo(tweaked);

        rig.g2.panel().load(Address.A, Patch.empty("Other"));
        tab.until(() -> tab.at("conflict").isObject());
        tab.ok(new ResolveConflict(UndoIntent.Side.SYNTH));
        assertThat(safetyCopies())
                .anyMatch(
                        copy -> Sound.of((Patch) copy, Variation.FIRST).values().equals(tweaked.values()));
    }

    @Test
    void aModuleThatIsAddedLaterEntersEveryBoxAtItsDefaults() {
        tweakedChild();
        tab.ok(new EndAudition(A));
        tab.ok(new DeleteModules(A, modules(CUTOFF.module())));
        tab.ok(add("FltNord", 3, 0));
        assertThat(cutoffOf(CHILD)).isEqualTo(rig.value(FREQ, 0)).isNotEqualTo(3);
        tab.ok(UNDO);
        tab.ok(UNDO);
        assertThat(cutoffOf(CHILD)).isEqualTo(3);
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
    void storageFillsInOrderMovesWithinItselfAndIsEmptied() {
        Sound tweaked = tweakedChild();
        tab.ok(new StoreBox(A, CHILD));
        tab.ok(new CopyBox(A, store(0), store(1)));
        assertThat(tab.error(new Audition(A, store(0)))).contains("empty");
        undoable(new KeepRow(A, 0));
        assertThat(sound(Variation.button(2))).isEqualTo(tweaked).isNotEqualTo(sound(Variation.FIRST));
        for (int stored = 1; stored < 24; stored++) {
            tab.ok(new StoreBox(A, CHILD));
        }
        assertThat(tab.error(new StoreBox(A, CHILD))).contains("All storage boxes are full");

        tab.ok(new Audition(A, store(3)));
        tab.ok(new EmptyBoxes(A, BoxKind.STORE.boxes()));
        assertThat(fullBoxes()).isEqualTo(8 + Mutator.CHILDREN);
        assertThat(selected()).isEqualTo(Variation.FIRST);
    }

    @Test
    void theLinkMovesTheOtherRateAndSolosOverruleLocks() {
        assertThat(Stream.of("probability", "range", "crossing")
                        .map(key -> tab.at("mutator/" + key).asDouble()))
                .containsExactly(37.2, 18.9, 15.0);
        tab.ok(new SetMutator(new MutatorSettings(75, 18.9, true, 15, List.of(), List.of())));
        assertThat(tab.at("mutator/range").asDouble()).isEqualTo(6.8);
        tab.ok(new SetMutator(
                new MutatorSettings(75, 26, true, 15, List.of(Lock.OSC_FREQ), List.of(Lock.OSC_FREQ, Lock.ENVELOPE))));
        assertThat(tab.at("mutator/probability").asDouble()).isEqualTo(25);
        assertThat(tab.error(new SetMutator(new MutatorSettings(75, 51, false, 15, List.of(), List.of()))))
                .contains("0 to 50");

        tab.ok(breed(Breeding.RANDOMIZE));
        assertThat(rig.value(FREQ, SCRATCH)).isEqualTo(rig.value(FREQ));
        assertThat(rig.value("EnvADSR1.Attack", SCRATCH)).isNotEqualTo(rig.value("EnvADSR1.Attack"));
        assertThat(rig.value("OscB1.Coarse", SCRATCH)).isNotEqualTo(rig.value("OscB1.Coarse"));
    }

    @Test
    void theAdjusterWorksInProportionThroughEditsByHandUntilTheVariationChanges() {
        tab.ok(cutoff(40));
        tab.ok(new Adjust(A, Adjuster.TIMBRE, 25, null));
        assertThat(rig.value(FREQ)).isEqualTo(83);
        tab.ok(new Adjust(A, Adjuster.TIMBRE, -25, null));
        assertThat(rig.value(FREQ)).isEqualTo(20);
        tab.ok(cutoff(30));
        assertThat(texts(tab.at("adjuster"))).containsExactly("-25");
        tab.ok(new Adjust(A, Adjuster.TIMBRE, 0, null));
        assertThat(rig.value(FREQ)).isEqualTo(60);
        tab.ok(UNDO);
        assertThat(texts(tab.at("adjuster"))).containsExactly("-25");

        tab.ok(new SelectVariation(A, Variation.button(2)));
        tab.ok(new SelectVariation(A, Variation.FIRST));
        assertThat(tab.at("adjuster")).isEmpty();
    }

    private boolean historyHas(Sound sound) throws IOException {
        return safetyCopies().stream()
                .anyMatch(copy -> copy instanceof Patch patch
                        && Sound.of(patch, Variation.FIRST).values().equals(sound.values()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"open", "load", "restore", "four files from the shell"})
    void whateverEmptiesTheMutatorKeepsItsSoundsInTheHistory(String way) throws IOException {
        tab.ok(new RenamePatch(A, "Earlier"));
        tab.ok(new StoreAt(A, place("1:1")));
        tab.ok(new BackUp(file("backups")));
        tab.ok(new RenamePatch(A, "Later"));
        tab.ok(saveAs(file("Later.pch2")));
        Sound tweaked = tweakedChild();
        assertThat(historyHas(tweaked)).isFalse();
        switch (way) {
            case "open" -> tab.agree(new NewPatch(Slot.A));
            case "load" -> tab.agree(new LoadStored(Slot.A, place("1:1")));
            case "restore" -> tab.agree(new RestoreBackup(onlyBackup().toString()));
            default -> tab.ok(new OpenFiles(Collections.nCopies(4, file("Later.pch2"))));
        }
        assertThat(historyHas(tweaked)).isTrue();
    }

    @Test
    void aFileFromTheShellSparesASlotWhoseMutatorHasWork() throws IOException {
        tab.ok(saveAs(file("Mine.pch2")));
        Sound tweaked = tweakedChild();
        tab.ok(new OpenFiles(List.of(file("Mine.pch2"))));
        assertThat(rig.g2.performance().patch(Slot.B).name()).isEqualTo("Mine");
        assertThat(sound(Variation.SCRATCH)).isEqualTo(tweaked);
    }

    @Test
    void aSoundThatWasLeftOutIsNotOfferedAgainUntilItIsHeard() {
        tab.ok(saveAs(file("Mine.pch2")));
        tweakedChild();
        tab.ok(new EndAudition(A));
        tab.answer(SAVE, "/other");
        tab.ok(SAVE);
        assertThat(tab.notice()).contains("still has 1 sound");
        assertThat(cutoffOf(CHILD)).isEqualTo(3);
        tab.question(SAVE);
    }

    @Test
    void aReplacementCarriesValuesAndMorphsOverInEveryBox() {
        Sound tweaked = tweakedChild();
        tab.ok(new CopyBox(A, CHILD, store(0)));
        tab.ok(cutoff(5));
        tab.ok(new ReplaceModule(A, Area.VOICE, CUTOFF.module(), type("FltClassic")));
        assertThat(rig.value("FltClassic1.Freq", SCRATCH)).isEqualTo(5);
        tab.ok(new Audition(A, store(0)));
        assertThat(rig.value("FltClassic1.Freq", SCRATCH)).isEqualTo(3);
        assertThat(rig.patch().morphs().in(Variation.SCRATCH)).containsExactly(new Morph(CUTOFF, 0, 40));
        tab.ok(UNDO);
        assertThat(cutoffOf(CHILD)).isEqualTo(5);
        tab.ok(new Audition(A, store(0)));
        assertThat(sound(Variation.SCRATCH)).isEqualTo(tweaked);
    }

    @Test
    void aCopySoundsAsItsOriginalDidInTheBoxThatIsHeard() {
        Sound tweaked = tweakedChild();
        tab.ok(new DuplicateModules(A, modules(CUTOFF.module()), at(2, 0)));
        assertThat(List.of(rig.value("FltNord2.Freq", SCRATCH), rig.value("FltNord2.Freq", 0)))
                .containsExactly(3, 64);
        tab.ok(UNDO);
        assertThat(sound(Variation.SCRATCH)).isEqualTo(tweaked);
        tab.ok(new CutModules(A, modules(CUTOFF.module())));
        tab.ok(new PasteModules(A, at(2, 0)));
        tab.ok(new EndAudition(A));
        assertThat(cutoffOf(CHILD)).isEqualTo(3);
    }
}

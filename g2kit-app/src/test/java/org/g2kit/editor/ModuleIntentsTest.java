package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.g2kit.editor.api.GridPlace;
import org.g2kit.editor.api.LibraryIntent.DeleteBlock;
import org.g2kit.editor.api.LibraryIntent.PutBack;
import org.g2kit.editor.api.LibraryIntent.RenameBlock;
import org.g2kit.editor.api.ModuleIntent.AddModule;
import org.g2kit.editor.api.ModuleIntent.ColorModules;
import org.g2kit.editor.api.ModuleIntent.CopyModules;
import org.g2kit.editor.api.ModuleIntent.CutModules;
import org.g2kit.editor.api.ModuleIntent.DeleteUnusedModules;
import org.g2kit.editor.api.ModuleIntent.DuplicateModules;
import org.g2kit.editor.api.ModuleIntent.InsertBlock;
import org.g2kit.editor.api.ModuleIntent.ListBlocks;
import org.g2kit.editor.api.ModuleIntent.LockModules;
import org.g2kit.editor.api.ModuleIntent.MoveModules;
import org.g2kit.editor.api.ModuleIntent.PasteModules;
import org.g2kit.editor.api.ModuleIntent.PasteParams;
import org.g2kit.editor.api.ModuleIntent.RenameModule;
import org.g2kit.editor.api.ModuleIntent.ReplaceModule;
import org.g2kit.editor.api.ModuleIntent.SaveBlock;
import org.g2kit.editor.api.PatchId;
import org.g2kit.model.Area;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;

class ModuleIntentsTest extends OnARig {
    private List<String> types() {
        return rig.patch().voice().modules().stream().map(PatchModule::typeName).toList();
    }

    @Test
    void aModuleIsAddedWithItsColourAndItsIndexComesBack() {
        assertThat(texts(tab.ok(new AddModule(A, new GridPlace(Area.FX, 2, 3), type("Reverb"), 6))))
                .containsExactly("1");
        assertThat(rig.patch().fx().modules())
                .extracting(PatchModule::typeName, PatchModule::column, PatchModule::row, PatchModule::color)
                .containsExactly(tuple("Reverb", 2, 3, 6));
        assertThat(tab.error(new AddModule(A, at(1, 0), 9999, 0))).contains("type");
    }

    @Test
    void modulesAreMovedNamedColouredAndLocked() {
        undoable(new MoveModules(A, modules(1, 2), 2, 1));
        undoable(new RenameModule(A, Area.VOICE, 1, "Lead"));
        undoable(new ColorModules(A, modules(1, 3), 9));
        undoable(new LockModules(A, modules(2), true));
        assertThat(rig.patch().voice().modulesByIndex().subList(0, 3))
                .extracting(PatchModule::name, PatchModule::column, PatchModule::color, PatchModule::locked)
                .containsExactly(
                        tuple("Lead", 2, 9, false), tuple("FltNord1", 2, 0, true), tuple("EnvADSR1", 0, 9, false));
        assertThat(undoable(new LockModules(A, modules(2), false))
                        .module(CUTOFF)
                        .orElseThrow()
                        .locked())
                .isFalse();
    }

    @Test
    void aReplacedModuleKeepsItsCables() {
        assertThat(undoable(new ReplaceModule(A, Area.VOICE, 2, type("FltClassic")))
                        .voice()
                        .cables())
                .hasSize(4);
        assertThat(types()).contains("FltClassic").doesNotContain("FltNord");
    }

    @Test
    void onlyUnusedModulesAreDeletedAsUnused() {
        tab.ok(add("LfoA", 1, 0));
        undoable(new DeleteUnusedModules(A));
        assertThat(rig.differencesFrom(Sketch.voice())).isEmpty();
    }

    @Test
    void whatIsCopiedOrCutIsPastedIntoAnySlot() {
        assertThat(tab.error(new PasteModules(A, at(1, 0)))).contains("Nothing has been copied");
        assertThat(tab.error(new CopyModules(A, modules()))).contains("Select some modules");
        tab.ok(new CopyModules(A, modules(1, 2)));
        assertThat(texts(tab.ok(new PasteModules(new PatchId(Slot.B, null), at(1, 0)))))
                .containsExactly("1", "2");
        assertThat(rig.g2.performance().patch(Slot.B).voice().cables()).hasSize(1);

        tab.ok(new CutModules(A, modules(3)));
        assertThat(types()).doesNotContain("EnvADSR");
        tab.ok(new PasteModules(A, at(3, 0)));
        assertThat(sketch().module("EnvADSR1").column()).isEqualTo(3);
    }

    @Test
    void paramsArePastedOntoADuplicate() {
        int copy = tab.ok(new DuplicateModules(A, modules(2), at(1, 0))).get(0).asInt();
        tab.ok(cutoff(11));
        tab.ok(new CopyModules(A, modules(2)));
        assertThat(undoable(new PasteParams(A, modules(copy))).value(param(copy, 0), Variation.FIRST))
                .isEqualTo(11);
    }

    @Test
    void aBlockIsSavedListedInsertedAndReplacedOnlyAfterAQuestion() {
        assertThat(tab.ok(new ListBlocks())).isEmpty();
        tab.ok(new SaveBlock(A, modules(1, 2), "Source"));
        assertThat(texts(tab.ok(new ListBlocks()))).containsExactly("Source");
        assertThat(texts(tab.ok(new InsertBlock(A, at(1, 0), "Source")))).containsExactly("5", "6");
        assertThat(rig.patch().voice().cables()).hasSize(5);

        assertThat(tab.agree(new SaveBlock(A, modules(3), "Source"))).contains("already a building block");
        tab.ok(new InsertBlock(A, at(2, 0), "Source"));
        assertThat(types()).endsWith("OscB", "FltNord", "EnvADSR").hasSize(7);
        assertThat(tab.error(new InsertBlock(A, at(3, 0), "Missing"))).contains("no building block called 'Missing'");
    }

    @Test
    void aBlockIsRenamedAndDeletedAndWhatThatRemovesCanBePutBack() {
        tab.ok(new SaveBlock(A, modules(1, 2), "Source"));
        tab.ok(new SaveBlock(A, modules(3), "Envelope"));
        assertThat(tab.ok(new RenameBlock("Source", "../Saw")).asText())
                .doesNotContain("/")
                .endsWith("Saw");
        String saw = texts(tab.ok(new ListBlocks())).stream()
                .filter(name -> name.endsWith("Saw"))
                .findFirst()
                .orElseThrow();
        assertThat(tab.agree(new RenameBlock(saw, "envelope"))).contains("already a building block");
        assertThat(tab.question(new SaveBlock(A, modules(3), "ENVELOPE")).toString())
                .contains("'envelope'");
        tab.ok(new RenameBlock("envelope", "Envelope"));
        assertThat(texts(tab.ok(new ListBlocks()))).containsExactly("Envelope");
        assertThat(tab.error(new RenameBlock("Envelope", " "))).contains("needs a name");

        int deleted = tab.ok(new DeleteBlock("Envelope")).asInt();
        assertThat(tab.ok(new ListBlocks())).isEmpty();
        tab.ok(new PutBack(List.of(deleted)));
        assertThat(tab.ok(new InsertBlock(A, at(1, 0), "Envelope"))).hasSize(2);
        tab.agree(new PutBack(List.of(deleted - 1)));
        assertThat(tab.ok(new InsertBlock(A, at(2, 0), "Envelope"))).hasSize(1);
    }
}

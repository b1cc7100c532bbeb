package org.g2kit.editor;

import java.util.List;
import java.util.stream.IntStream;
import org.g2kit.catalog.Catalog;
import org.g2kit.editor.api.FileIntent.Save;
import org.g2kit.editor.api.GridPlace;
import org.g2kit.editor.api.Intent;
import org.g2kit.editor.api.ModuleIntent.AddModule;
import org.g2kit.editor.api.PatchId;
import org.g2kit.editor.api.Selection;
import org.g2kit.editor.api.UndoIntent.Redo;
import org.g2kit.editor.api.UndoIntent.Undo;
import org.g2kit.editor.api.ValueIntent.SetValue;
import org.g2kit.model.Area;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Kind;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Slot;

/** Short ways to the intents that many tests send. They are for the voice area of slot A, which holds {@link Sketch#voice}. */
public class SampleIntents {
    public static final PatchId A = new PatchId(Slot.A, null);
    static final ParamRef PITCH = param(1, 0);
    static final ParamRef CUTOFF = param(2, 0);
    static final Intent UNDO = new Undo(A);
    static final Intent REDO = new Redo(A);
    static final Intent SAVE = new Save(A, Kind.PATCH, null);

    static ParamRef param(int module, int param) {
        return new ParamRef(Area.VOICE, module, param);
    }

    static Selection modules(int... indexes) {
        return new Selection(Area.VOICE, IntStream.of(indexes).boxed().toList());
    }

    static GridPlace at(int column, int row) {
        return new GridPlace(Area.VOICE, column, row);
    }

    static BankLocation place(String text) {
        return BankLocation.parse(Kind.PATCH, text);
    }

    static BankLocation performancePlace(String text) {
        return BankLocation.parse(Kind.PERFORMANCE, text);
    }

    static int type(String name) {
        return Catalog.moduleType(name).orElseThrow().id();
    }

    static Intent cutoff(int value) {
        return new SetValue(A, CUTOFF, value, List.of(), null);
    }

    static Intent add(String type, int column, int row) {
        return new AddModule(A, at(column, row), type(type), 0);
    }

    static Intent saveAs(String path) {
        return new Save(A, Kind.PATCH, path);
    }
}

package org.g2kit.editor.intents;

import java.util.List;
import org.g2kit.edit.SourceSwap;
import org.g2kit.edit.Words;
import org.g2kit.model.PatchArea;

/** Asked when a cable is dropped on an input that is already fed. The swap is among the facts, since names can repeat. */
record ReplaceSource(SourceSwap swap, String text) implements Question {
    static ReplaceSource of(PatchArea area, SourceSwap swap) {
        List<String> inputs =
                swap.inputs().stream().map(jack -> Words.jack(area, jack)).toList();
        List<String> beyond = inputs.subList(1, inputs.size());
        return new ReplaceSource(
                swap,
                inputs.get(0) + " is fed by " + Words.jack(area, swap.oldSource()) + ". Feed it from "
                        + Words.jack(area, swap.newSource()) + " instead?"
                        + (beyond.isEmpty() ? "" : " The chain carries that on to " + Words.list(beyond) + "."));
    }

    @Override
    public String verb() {
        return "Replace";
    }
}

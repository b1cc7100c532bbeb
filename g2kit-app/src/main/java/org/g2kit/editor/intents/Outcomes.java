package org.g2kit.editor.intents;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.g2kit.edit.Edit;
import org.g2kit.edit.Outcome;
import org.g2kit.edit.PerformanceEdit;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;

/** Carries out a gesture that has something to tell, and tells it only once the synth has the edits. */
final class Outcomes {
    private Outcomes() {}

    static void edit(Workspace workspace, String label, Slot slot, Function<Patch, Outcome<Edit>> gesture)
            throws IOException {
        workspace.step(label, Address.of(slot), null, () -> send(workspace, slot, gesture));
    }

    static void send(Workspace workspace, Slot slot, Function<Patch, Outcome<Edit>> gesture) throws IOException {
        AtomicReference<String> notice = new AtomicReference<>("");
        workspace.send(slot, patch -> edits(gesture.apply(patch), notice));
        tell(workspace, notice);
    }

    static void send(Workspace workspace, Function<Performance, Outcome<PerformanceEdit>> gesture) throws IOException {
        AtomicReference<String> notice = new AtomicReference<>("");
        workspace.send(now -> edits(gesture.apply(now), notice));
        tell(workspace, notice);
    }

    private static <E> List<E> edits(Outcome<E> outcome, AtomicReference<String> notice) {
        notice.set(outcome.notice().orElse(""));
        return outcome.edits();
    }

    private static void tell(Workspace workspace, AtomicReference<String> notice) {
        String text = notice.get();
        if (text != null && !text.isEmpty()) {
            workspace.notice(text);
        }
    }
}

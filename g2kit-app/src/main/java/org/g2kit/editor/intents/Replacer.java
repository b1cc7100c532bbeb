package org.g2kit.editor.intents;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.g2kit.edit.EditException;
import org.g2kit.editor.loop.Action;
import org.g2kit.editor.loop.LoopCaller;
import org.g2kit.editor.workspace.DocumentName;
import org.g2kit.editor.workspace.OpenDocuments;
import org.g2kit.editor.workspace.SafetyCopies;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.model.Kind;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;

/** The rules for putting another patch or performance in place, whether it comes from a file or from a bank. */
final class Replacer {
    private final Workspace workspace;
    private final SafetyCopies copies;

    /** The number of the call that last replaced each document. */
    private final Map<Address, Long> replacedBy = new EnumMap<>(Address.class);

    Replacer(Workspace workspace, SafetyCopies copies) {
        this.workspace = workspace;
        this.copies = copies;
    }

    static Address target(Kind kind, Slot slot) {
        return kind == Kind.PATCH ? Address.of(slot) : Address.SYSTEM;
    }

    /** Reads the target, and asks if it has unsaved work. Fails if the user has put something else there since this call. */
    void requireReplaceable(Call call, Address target, String what) throws IOException {
        if (OpenDocuments.within(target).stream()
                .anyMatch(address -> replacedBy.getOrDefault(address, 0L) > call.number())) {
            throw new EditException(
                    what + " was not opened, because you chose something else while it was being read.");
        }
        workspace.refresh(target);
        int sounds = OpenDocuments.within(target).stream()
                .mapToInt(workspace.documents()::soundsAtStake)
                .sum();
        if (sounds > 0) {
            call.requireConsent(
                    new Question.DropSounds(sounds, workspace.history().recorded()));
        }
        List<DocumentName> unsaved = workspace.documents().unsavedWithin(target);
        if (!unsaved.isEmpty()) {
            call.requireConsent(
                    new Question.OverwriteUnsaved(unsaved, workspace.history().recorded()));
        }
    }

    /** For a load that the librarian keeps the slots from, since that knows nothing of the Mutator. */
    void prepare(LoopCaller editor, Call call, Address target, String what) throws IOException {
        Action keepSounds = editor.call(() -> {
            requireReplaceable(call, target, what);
            return copies.mutatorSounds(target);
        });
        keepSounds.run();
    }

    /** Runs the action that does it, as one step of undo. */
    void replace(Call call, String label, Address target, Action action) throws IOException {
        workspace.replace(label, target, action);
        OpenDocuments.within(target).forEach(address -> replacedBy.put(address, call.number()));
    }
}

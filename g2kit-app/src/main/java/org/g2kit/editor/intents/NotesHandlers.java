package org.g2kit.editor.intents;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.g2kit.edit.Edit;
import org.g2kit.editor.api.PatchIntent.DropNotesLeftOut;
import org.g2kit.editor.api.PatchIntent.SetNotes;
import org.g2kit.editor.api.PatchIntent.TypeNotes;
import org.g2kit.editor.workspace.OpenDocuments;
import org.g2kit.editor.workspace.Origin;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;

/** The notes of a patch. Sending them uploads the patch again, so they are only kept while they are being typed. */
final class NotesHandlers {
    private final Workspace workspace;

    NotesHandlers(Workspace workspace) {
        this.workspace = workspace;
    }

    List<Route<?>> routes() {
        return List.of(
                Route.command(TypeNotes.class, in -> type(in.slot(), in.text())),
                Route.command(SetNotes.class, in -> send(in.slot(), in.text())),
                Route.deferred(DropNotesLeftOut.class, this::dropLeftOut));
    }

    /** A browser turns every line break into LF. They go back as the kind that the notes had, so no byte is added. */
    private String asStored(Slot slot, String typed) {
        String old = workspace.patch(slot).notes();
        return TypedText.notes(typed, workspace::notice)
                .replaceAll("\r\n|\r|\n", old.contains("\r\n") ? "\r\n" : old.contains("\n") ? "\n" : "\r");
    }

    private void type(Slot slot, String typed) {
        String text = asStored(slot, typed);
        String unsent = text.equals(workspace.patch(slot).notes()) ? null : text;
        workspace.changeSideWork(slot, work -> work.withTypedNotes(unsent));
    }

    /** Notes that the synth refuses stay as typed, so that the user can shorten them. */
    private void send(Slot slot, String typed) throws IOException {
        type(slot, typed);
        sendTyped(Address.of(slot));
    }

    /** Makes the notes that are being typed in a slot, or in all four, part of their patches. */
    void sendTyped(Address scope) throws IOException {
        for (Slot slot : OpenDocuments.slotsOf(scope)) {
            String text = workspace.documents().sideWork(slot).typedNotes();
            if (text != null) {
                workspace.edit("Edit notes", slot, patch -> List.of(new Edit.SetNotes(text)));
                workspace.changeSideWork(slot, work -> work.withTypedNotes(null));
            }
        }
    }

    private CompletableFuture<?> dropLeftOut(DropNotesLeftOut in, Call call) {
        Address address = Address.of(in.slot());
        Origin origin = workspace.documents().origin(address);
        call.requireConsent(new Question.LeaveOutNotes(origin.notesLeftOut()));
        workspace.setOrigin(address, origin.withoutNotesLeftOut());
        return Route.done();
    }
}

package org.g2kit.editor.intents;

import java.io.IOException;
import org.g2kit.editor.workspace.Auditions;
import org.g2kit.editor.workspace.OpenDocuments;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;

/** Readies a patch or the performance for a file or a bank, so that it has all that the user sees and hears. */
final class Outgoing {
    private final Workspace workspace;
    private final Auditions auditions;
    private final NotesHandlers notes;

    Outgoing(Workspace workspace, Auditions auditions, NotesHandlers notes) {
        this.workspace = workspace;
        this.auditions = auditions;
        this.notes = notes;
    }

    void complete(Address address, Call call, String verb) throws IOException {
        notes.sendTyped(address);
    }

    /** The documents with real variations selected, since neither a file nor a bank holds the Mutator's. */
    OpenDocuments documents() {
        Performance now = workspace.performance();
        for (Slot slot : Slot.ALL) {
            Patch patch = now.patch(slot);
            now = now.withPatch(
                    slot, patch.withDescription(patch.description().withVariation(auditions.realVariation(slot))));
        }
        return workspace.documents().with(now);
    }
}

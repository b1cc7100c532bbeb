package org.g2kit.editor.api;

import org.g2kit.model.BankLocation;
import org.g2kit.model.Slot;
import org.g2kit.support.BadInput;

/** The synth's memory. */
public sealed interface BankIntent extends Intent {

    /** A performance takes all four slots. */
    record LoadStored(Slot slot, BankLocation place) implements BankIntent {}

    /** Stores the patch, or at a place for one the performance. */
    record StoreAt(PatchId patch, BankLocation place) implements BankIntent, OnPatch {}

    record ClearStored(BankLocation place) implements BankIntent {}

    record RenameStored(BankLocation place, String name) implements BankIntent {}

    record MoveStored(BankLocation place, BankLocation to) implements BankIntent {
        public MoveStored {
            if (place.kind() != to.kind()) {
                throw new BadInput("A " + place.kind().word() + " cannot go to a bank of the other kind.");
            }
        }
    }

    /** Makes a dated folder inside the given one. */
    record BackUp(String folder) implements BankIntent {}

    record RestoreBackup(String folder) implements BankIntent {}
}

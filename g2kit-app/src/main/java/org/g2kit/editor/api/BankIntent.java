package org.g2kit.editor.api;

import java.util.List;
import org.g2kit.backup.Bank;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Kind;
import org.g2kit.model.Slot;
import org.g2kit.support.BadInput;
import org.jspecify.annotations.Nullable;

/** The synth's memory. Those that put patches somewhere are answered with their new places. */
public sealed interface BankIntent extends Intent {

    /**
     * A place as the user saw it. The intent is refused if it holds something else by now.
     *
     * @param name without it, whatever the place holds
     */
    record SeenPlace(BankLocation place, @Nullable String name) {}

    /** How patches come to a place. They end up side by side. */
    enum Placing {
        /** From the place on, overwriting. */
        OVER,
        /** From the place on, and what is there goes to where they came from. */
        SWAP,
        /** Just before what the place holds, and the others make room. */
        BEFORE,
        AFTER
    }

    enum SortBy {
        NAME,
        CATEGORY
    }

    /** Asks the synth for the names of one bank, which is quicker than waiting for all. */
    record ReadBank(Kind kind, int bank) implements BankIntent, Answered<List<BanksView.StoredView>> {
        public ReadBank {
            Ranges.check("bank", bank, 1, kind.banks());
        }
    }

    /** A performance takes all four slots. */
    record LoadStored(Slot slot, BankLocation place) implements BankIntent {}

    /** Stores the patch, or at a place for one the performance. */
    record StoreAt(PatchId patch, BankLocation place) implements BankIntent, OnPatch {}

    record ClearStored(List<SeenPlace> places) implements BankIntent {
        public ClearStored {
            requireOneBank(places);
        }

        public ClearStored(BankLocation place) {
            this(List.of(new SeenPlace(place, null)));
        }
    }

    record RenameStored(SeenPlace stored, String name) implements BankIntent {
        public RenameStored(BankLocation place, String name) {
            this(new SeenPlace(place, null), name);
        }
    }

    record MoveStored(List<SeenPlace> places, BankLocation to, Placing placing, boolean copy)
            implements BankIntent, Answered<List<BankLocation>> {
        public MoveStored {
            requireOneBank(places);
            Kind kind = places.get(0).place().kind();
            if (kind != to.kind()) {
                throw new BadInput("A " + kind.word() + " cannot go to a bank of the other kind.");
            } else if (copy && placing == Placing.SWAP) {
                throw new BadInput("A copy has no place of its own to swap.");
            }
        }

        public MoveStored(BankLocation place, BankLocation to) {
            this(List.of(new SeenPlace(place, null)), to, Placing.OVER, false);
        }
    }

    /** Sorts a bank and closes its gaps. */
    record SortBank(Kind kind, int bank, SortBy by) implements BankIntent {
        public SortBank {
            Ranges.check("bank", bank, 1, kind.banks());
        }
    }

    /** Sorts these among their own places. */
    record SortStored(List<SeenPlace> places, SortBy by) implements BankIntent {
        public SortStored {
            requireOneBank(places);
        }
    }

    /**
     * Hands over a file that the browser has read, and is answered with its number for a {@link SourceRef}.
     *
     * @param data in base64, or none if the browser could not read it or it is too large
     */
    record HandOverFile(String name, @Nullable String data) implements BankIntent, Answered<Long> {}

    record PutStored(List<SourceRef> sources, BankLocation to, Placing placing)
            implements BankIntent, Answered<List<BankLocation>> {
        public PutStored {
            if (sources.isEmpty() || placing == Placing.SWAP) {
                throw new BadInput("Choose patches to store over a place, before it or after it.");
            }
        }
    }

    record ReadBankList(String path) implements BankIntent, Answered<BankListView> {}

    /** Makes a bank what a list says, whichever bank its lines name. */
    record SendBankList(String path, Kind kind, int bank) implements BankIntent {
        public SendBankList {
            Ranges.check("bank", bank, 1, kind.banks());
        }
    }

    /** Is answered with a sentence on what it did. */
    record UndoBankStep(boolean redo) implements BankIntent, Answered<String> {}

    record NextBankSteps() implements BankIntent, DuringConflict, Answered<UndoView> {}

    /** Makes a dated folder inside the given one. */
    record BackUp(String folder) implements BankIntent {}

    record RestoreBackup(String folder) implements BankIntent {}

    private static void requireOneBank(List<SeenPlace> places) {
        if (places.stream().map(seen -> seen.place()).distinct().count() < places.size()
                || places.stream().map(seen -> Bank.of(seen.place())).distinct().count() != 1) {
            throw new BadInput("Choose one or more places of one bank, each once.");
        }
    }
}

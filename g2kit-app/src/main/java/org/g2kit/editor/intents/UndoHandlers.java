package org.g2kit.editor.intents;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.g2kit.edit.Differences;
import org.g2kit.edit.EditException;
import org.g2kit.editor.api.UndoIntent.CancelDrag;
import org.g2kit.editor.api.UndoIntent.ListChanges;
import org.g2kit.editor.api.UndoIntent.Redo;
import org.g2kit.editor.api.UndoIntent.ResolveConflict;
import org.g2kit.editor.api.UndoIntent.Side;
import org.g2kit.editor.api.UndoIntent.Undo;
import org.g2kit.editor.loop.Action;
import org.g2kit.editor.loop.Computation;
import org.g2kit.editor.workspace.OpenDocuments;
import org.g2kit.editor.workspace.SafetyCopies;
import org.g2kit.editor.workspace.UndoHistory.Direction;
import org.g2kit.editor.workspace.Undoer;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;

/** Carries out each {@link UndoIntent}. */
final class UndoHandlers {
    private static final int MAX_CHANGES = 500;

    private final Workspace workspace;
    private final Undoer undoer;
    private final ModeGuard modeGuard;
    private final SafetyCopies copies;
    private final Transactions transactions;

    UndoHandlers(
            Workspace workspace, Undoer undoer, ModeGuard modeGuard, SafetyCopies copies, Transactions transactions) {
        this.workspace = workspace;
        this.undoer = undoer;
        this.modeGuard = modeGuard;
        this.copies = copies;
        this.transactions = transactions;
    }

    List<Route<?>> routes() {
        return List.of(
                Route.deferred(Undo.class, (in, call) -> go(Direction.UNDO, in.slot(), call)),
                Route.deferred(Redo.class, (in, call) -> go(Direction.REDO, in.slot(), call)),
                Route.command(CancelDrag.class, in -> undoer.cancel(in.slot(), in.drag())),
                Route.deferred(ResolveConflict.class, this::resolve),
                Route.query(ListChanges.class, in -> changes(Address.of(in.slot()))));
    }

    private CompletableFuture<?> go(Direction direction, Slot slot, Call call) throws IOException {
        undoer.prepare(direction, slot);
        if (!modeGuard.changesMode(undoer.settingsAfter(direction, slot))
                && undoer.panelWorkAtStake(direction, slot).isEmpty()) {
            undoer.go(direction, slot);
            return Route.done();
        }
        int recorded = workspace.history().recorded();
        return transactions.run(call, editor -> {
            Action keepCopy = editor.call(() -> {
                if (workspace.history().recorded() != recorded) {
                    throw new EditException(
                            "That step was not taken back or repeated, because you have edited since. Try again.");
                }
                return copyBefore(direction, slot);
            });
            keepCopy.run();
            editor.run(() -> undoer.go(direction, slot));
        });
    }

    private Action copyBefore(Direction direction, Slot slot) throws IOException {
        Optional<Computation<String>> copy =
                undoer.panelWorkAtStake(direction, slot).map(copies::replaced);
        return copy.isEmpty()
                ? modeGuard.copyFor(() -> undoer.settingsAfter(direction, slot))
                : () -> workspace.notice("What you had changed on the G2's panel is saved in "
                        + copy.get().run() + ".");
    }

    /** The side that loses is saved first. */
    private CompletableFuture<?> resolve(ResolveConflict in, Call call) {
        boolean mine = in.keep() == Side.MINE;
        return transactions.run(call, editor -> {
            Optional<Computation<String>> copy = editor.call(() -> copyOfLoser(mine));
            if (copy.isPresent()) {
                String where = copy.get().run();
                editor.run(() -> {
                    if (mine) {
                        undoer.restore(workspace.conflict().orElseThrow());
                    }
                    workspace.endConflict();
                });
                workspace.notice((mine ? "What the synth held" : "Your version") + " is saved in " + where + ".");
            }
        });
    }

    /** Empty if another tab has already chosen. */
    private Optional<Computation<String>> copyOfLoser(boolean mineWins) throws IOException {
        if (mineWins && workspace.conflict().isPresent()) {
            workspace.refresh(Address.SYSTEM);
        }
        return workspace
                .conflict()
                .map(conflict -> copies.setAside(mineWins ? workspace.documents() : conflict.mine(), conflict.parts()));
    }

    private List<String> changes(Address address) {
        OpenDocuments documents = workspace.documents();
        return Differences.between(documents.origin(address).baseline(), documents.document(address)).stream()
                .limit(MAX_CHANGES)
                .toList();
    }
}

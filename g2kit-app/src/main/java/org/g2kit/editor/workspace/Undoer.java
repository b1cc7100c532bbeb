package org.g2kit.editor.workspace;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.g2kit.device.SynthSettings;
import org.g2kit.device.SynthSettings.Setting;
import org.g2kit.edit.Adjustment;
import org.g2kit.edit.EditException;
import org.g2kit.edit.Words;
import org.g2kit.editor.loop.Action;
import org.g2kit.editor.workspace.UndoHistory.Direction;
import org.g2kit.editor.workspace.UndoHistory.Moment;
import org.g2kit.editor.workspace.UndoHistory.Step;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;

/** Takes the synth back or forward by one step of the {@link UndoHistory}. */
public final class Undoer {
    private final Workspace workspace;
    private final Auditions auditions;
    private final UndoHistory history;

    public Undoer(Workspace workspace, Auditions auditions) {
        this.auditions = auditions;
        this.workspace = workspace;
        history = workspace.history();
    }

    /** Reads what the next step concerns. That may show that it is no longer there to be undone. */
    public void prepare(Direction direction, Slot slot) throws IOException {
        Optional<Step> coming = history.next(direction, slot);
        List<Slot> inTheWay = history.slotsInTheWay(direction, slot);
        if (!inTheWay.isEmpty()) {
            throw new EditException("'" + coming.orElseThrow().label() + "' replaces all four slots. First "
                    + (direction == Direction.UNDO ? "undo" : "redo") + " the steps of slot " + Words.list(inTheWay)
                    + ".");
        }
        if (coming.isPresent()) {
            workspace.refresh(coming.get().scope());
        }
    }

    /** The synth's settings as the next step would leave them. */
    public SynthSettings settingsAfter(Direction direction, Slot slot) {
        SynthSettings now = workspace.state().settings();
        return history.next(direction, slot)
                .filter(Undoer::changesSettings)
                .map(step -> withChange(now, step, direction))
                .orElse(now);
    }

    /** What the next step would replace whole, if that has unsaved changes from the panel. No step has those. Nor has one the name that Save As gives, but that is in the file. */
    public Optional<Address> panelWorkAtStake(Direction direction, Slot slot) {
        OpenDocuments now = workspace.documents();
        return history.next(direction, slot)
                .filter(step -> step.whole()
                        && OpenDocuments.slotsOf(step.scope()).stream()
                                .anyMatch(each -> now.isUnsaved(Address.of(each))
                                        && !ContentComparison.same(
                                                workspace.patch(each).withName(""),
                                                step.start(direction)
                                                        .performance()
                                                        .patch(each)
                                                        .withName(""))))
                .map(Step::scope);
    }

    private static boolean changesSettings(Step step) {
        return step.scope() == Address.SYSTEM
                && !step.whole()
                && !step.before().settings().equals(step.after().settings());
    }

    private static SynthSettings withChange(SynthSettings now, Step step, Direction direction) {
        SynthSettings from = step.start(direction).settings();
        SynthSettings to = step.end(direction).settings();
        SynthSettings result = from.name().equals(to.name()) ? now : now.withName(to.name());
        for (Setting setting : Setting.values()) {
            result = from.get(setting) == to.get(setting) ? result : result.with(setting, to.get(setting));
        }
        return result;
    }

    /** Does nothing if there is no step in that direction. */
    public void go(Direction direction, Slot slot) throws IOException {
        Step step = history.next(direction, slot).orElse(null);
        if (step == null) {
            return;
        }
        Moment to = step.end(direction);
        // The way back has to lead to what is here now, with whatever was done on the panel since the step was made.
        Moment left = step.whole() ? replaceWhole(step, to) : reverseEdits(step, direction);
        Moment reached = step.whole() ? to : to.at(workspace.performance());
        if (history.next(direction, slot).equals(Optional.of(step))) {
            history.moved(
                    direction,
                    slot,
                    direction == Direction.UNDO ? step.between(reached, left) : step.between(left, reached));
        }
    }

    /** Takes back the slot's last step if it is this drag, as if it had never been made. */
    public void cancel(Slot slot, String drag) throws IOException {
        Optional<Step> last = history.next(Direction.UNDO, slot).filter(step -> drag.equals(step.drag()));
        if (last.isPresent()) {
            reverseEdits(last.get(), Direction.UNDO);
            if (history.next(Direction.UNDO, slot).equals(last)) {
                history.cancelled(slot);
            }
        }
    }

    /** Puts other patches in place, and returns how things stood just before. */
    private Moment replaceWhole(Step step, Moment to) throws IOException {
        Moment here = workspace.moment();
        new Uploader(workspace).restore(to.documents(), EnumSet.copyOf(OpenDocuments.within(step.scope())));
        return here;
    }

    /** Sends the step's edits the other way round, and returns how things stood just before. */
    private Moment reverseEdits(Step step, Direction direction) throws IOException {
        Moment from = step.start(direction);
        Moment to = step.end(direction);
        Action edits = () -> {
            workspace.send(now ->
                    new Reversal(now, from.performance(), to.performance(), step.scope()).edits(workspace::notice));
            if (changesSettings(step)) {
                workspace.changeSettings(now -> withChange(now, step, direction));
            }
        };
        return from.at(workspace.runTrackingPanel(
                step.scope() == Address.SYSTEM
                        ? edits
                        : () -> {
                            Slot slot = step.scope().slot();
                            auditions.reverse(slot, from, to, edits);
                            Adjustment knobs = to.documents().sideWork(slot).adjustment();
                            if (!Objects.equals(
                                    knobs, from.documents().sideWork(slot).adjustment())) {
                                workspace.changeSideWork(
                                        slot,
                                        work -> work.withAdjustment(
                                                knobs != null && knobs.appliesTo(workspace.patch(slot))
                                                        ? knobs
                                                        : null));
                            }
                        }));
    }

    /** Ends a conflict by sending the user's side to the synth, which brings back its steps too. */
    public void restore(Conflict conflict) throws IOException {
        new Uploader(workspace).restore(conflict.mine(), conflict.parts());
        history.restore(conflict.parts(), conflict.steps());
    }
}

package org.g2kit.editor.workspace;

import java.io.IOException;
import java.util.EnumSet;
import java.util.Optional;
import org.g2kit.device.SynthSettings;
import org.g2kit.device.SynthSettings.Setting;
import org.g2kit.editor.workspace.UndoHistory.Direction;
import org.g2kit.editor.workspace.UndoHistory.Moment;
import org.g2kit.editor.workspace.UndoHistory.Step;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;

/** Takes the synth back or forward by one step of the {@link UndoHistory}. */
public final class Undoer {
    private final Workspace workspace;
    private final UndoHistory history;

    public Undoer(Workspace workspace) {
        this.workspace = workspace;
        history = workspace.history();
    }

    /** Reads what the next step concerns. That may show that it is no longer there to be undone. */
    public void prepare(Direction direction) throws IOException {
        Optional<Step> coming = history.next(direction);
        if (coming.isPresent()) {
            workspace.refresh(coming.get().scope());
        }
    }

    /** The synth's settings as the next step would leave them. */
    public SynthSettings settingsAfter(Direction direction) {
        SynthSettings now = workspace.state().settings();
        return history.next(direction)
                .filter(Undoer::changesSettings)
                .map(step -> withChange(now, step, direction))
                .orElse(now);
    }

    /** What the next step would replace whole, if that has unsaved changes from the panel. No step has those. */
    public Optional<Address> panelWorkAtStake(Direction direction) {
        OpenDocuments now = workspace.documents();
        return history.next(direction)
                .filter(step -> step.whole()
                        && Slot.ALL.stream()
                                .filter(slot ->
                                        OpenDocuments.within(step.scope()).contains(Address.of(slot)))
                                .anyMatch(slot -> now.isUnsaved(Address.of(slot))
                                        && !ContentComparison.same(
                                                workspace.patch(slot),
                                                step.start(direction)
                                                        .performance()
                                                        .patch(slot))))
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
    public void go(Direction direction) throws IOException {
        Step step = history.next(direction).orElse(null);
        if (step == null) {
            return;
        }
        Moment to = step.end(direction);
        // The way back has to lead to what is here now, with whatever was done on the panel since the step was made.
        Moment left = step.whole() ? replaceWhole(step, to) : reverseEdits(step, direction);
        Moment reached = step.whole() ? to : to.at(workspace.performance());
        if (history.next(direction).equals(Optional.of(step))) {
            history.moved(
                    direction, direction == Direction.UNDO ? step.between(reached, left) : step.between(left, reached));
        }
        if (step.scope() != Address.SYSTEM) {
            Slot slot = step.scope().slot();
            workspace.setBoxes(slot, to.boxes().getOrDefault(slot, MutatorBoxes.EMPTY));
            if (slot != workspace.focus()) {
                workspace.changePerformance(settings -> settings.withFocus(slot));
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
        return from.at(workspace.runTrackingPanel(() -> {
            workspace.send(now -> new Reversal(
                            now, from.performance(), step.end(direction).performance(), step.scope())
                    .edits(workspace::notice));
            if (changesSettings(step)) {
                workspace.changeSettings(now -> withChange(now, step, direction));
            }
        }));
    }

    /** Ends a conflict by sending the user's side to the synth, which brings back its steps too. */
    public void restore(Conflict conflict) throws IOException {
        new Uploader(workspace).restore(conflict.mine(), conflict.parts());
        history.restore(conflict.steps().stream()
                .filter(step ->
                        conflict.parts().contains(step.scope()) && !(step.whole() && step.scope() == Address.SYSTEM))
                .toList());
    }
}

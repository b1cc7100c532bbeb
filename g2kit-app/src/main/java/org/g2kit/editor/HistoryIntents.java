package org.g2kit.editor;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.g2kit.device.SynthSettings;
import org.g2kit.device.SynthSettings.Setting;
import org.g2kit.edit.Differences;
import org.g2kit.edit.PerformanceEdit;
import org.g2kit.editor.History.Moment;
import org.g2kit.editor.History.Step;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;

/** Undo, redo, and the choice between the user's work and the synth's. */
final class HistoryIntents {
    private final Workspace workspace;
    private final Placement placement;
    private final SafetyCopies copies;

    HistoryIntents(Workspace workspace, SafetyCopies copies, Intents intents) {
        this.workspace = workspace;
        placement = new Placement(workspace);
        this.copies = copies;
        intents.on("undo", in -> travel(true));
        intents.on("redo", in -> travel(false));
        intents.on("resolve", in -> resolve(in.flag("mine")));
        intents.answer(
                "changes",
                in -> Differences.between(
                                workspace.work().origin(in.address()).baseline(),
                                workspace.work().document(in.address()))
                        .stream()
                        .limit(500)
                        .toList());
    }

    private void travel(boolean undo) throws IOException {
        Optional<Step> coming = workspace.history.next(undo);
        if (coming.isPresent()) {
            workspace.refresh(coming.get().scope());
        }
        Optional<Step> next = workspace.history.next(undo);
        if (next.isEmpty()) {
            return;
        }
        Step step = next.get();
        Moment from = undo ? step.after() : step.before();
        Moment to = undo ? step.before() : step.after();
        // The way back has to lead to what is here now, with whatever was done on the panel since the step was made.
        Step travelled;
        if (step.whole()) {
            Moment here = workspace.moment();
            placement.restore(
                    to.work(), step.scope() == Address.SYSTEM ? EnumSet.allOf(Address.class) : Set.of(step.scope()));
            travelled = step.between(undo ? to : here, undo ? here : to);
        } else {
            Moment left = from.at(workspace.startOf(() -> {
                workspace.send(now -> new Reversal(
                                now, from.work().performance(), to.work().performance(), step.scope())
                        .edits(workspace::notice));
                if (step.scope() == Address.SYSTEM && !from.settings().equals(to.settings())) {
                    SynthIntents.change(workspace, copies, now -> settings(now, from.settings(), to.settings()));
                }
            }));
            Moment reached = to.at(workspace.performance());
            travelled = step.between(undo ? reached : left, undo ? left : reached);
        }
        if (workspace.history.next(undo).equals(next)) {
            workspace.history.moved(undo, travelled);
        }

        if (step.scope() != Address.SYSTEM) {
            Slot slot = step.scope().slot();
            workspace.populations.put(slot, to.populations().getOrDefault(slot, Population.EMPTY));
            if (slot != workspace.focus()) {
                workspace.send(now ->
                        List.of(new PerformanceEdit.SetSettings(now.settings().withFocus(slot))));
            }
        }
    }

    private static SynthSettings settings(SynthSettings now, SynthSettings from, SynthSettings to) {
        SynthSettings result = from.name().equals(to.name()) ? now : now.withName(to.name());
        for (Setting setting : Setting.values()) {
            result = from.get(setting) == to.get(setting) ? result : result.with(setting, to.get(setting));
        }
        return result;
    }

    /** The side that loses is saved first. */
    private void resolve(boolean mine) throws IOException {
        if (mine && workspace.conflict().isPresent()) {
            workspace.refresh(Address.SYSTEM);
        }
        Optional<Conflict> open = workspace.conflict();
        if (open.isEmpty()) {
            return;
        }
        Conflict conflict = open.get();
        String where = copies.setAside(mine ? workspace.work() : conflict.mine(), conflict.parts());
        if (mine) {
            placement.restore(conflict.mine(), conflict.parts());
            workspace.history.restore(conflict.steps().stream()
                    .filter(step -> conflict.parts().contains(step.scope())
                            && !(step.whole() && step.scope() == Address.SYSTEM))
                    .toList());
        }
        workspace.endConflict();
        workspace.notice((mine ? "What the synth held" : "Your version") + " is saved in " + where + ".");
    }
}

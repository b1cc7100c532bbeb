package org.g2kit.editor.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.g2kit.edit.Diff;
import org.g2kit.edit.Edit;
import org.g2kit.edit.EditException;
import org.g2kit.edit.Edits;
import org.g2kit.edit.Merge;
import org.g2kit.edit.PerformanceEdit;
import org.g2kit.edit.PerformanceEdit.AssignGlobalKnob;
import org.g2kit.edit.PerformanceEdit.FreeGlobalKnob;
import org.g2kit.edit.PerformanceEdit.InSlot;
import org.g2kit.edit.PerformanceEdit.SetSettings;
import org.g2kit.model.Knob;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;

/** The edits that undo or redo a step: only what the step changed, so that what was done on the panel since stays. */
final class Reversal {
    private final Performance now;
    private final Performance start;
    private final Performance end;
    private final Address scope;

    Reversal(Performance now, Performance from, Performance to, Address scope) {
        this.now = now;
        this.scope = scope;
        start = within(from);
        end = within(to);
    }

    /** The present, with one slot or the performance's own settings as they were at another moment. */
    private Performance within(Performance then) {
        Performance viewed = ContentComparison.withViewOf(then, now);
        return scope == Address.SYSTEM
                ? viewed.withPatches(now.patches())
                : now.withPatch(scope.slot(), viewed.patch(scope.slot())).withGlobalKnobs(then.globalKnobs());
    }

    List<PerformanceEdit> edits(Consumer<String> notices) {
        try {
            List<PerformanceEdit> edits = stepsOwnEdits();
            if (edits.stream()
                    .noneMatch(edit ->
                            edit instanceof InSlot inSlot && inSlot.edits().get(0) instanceof Edit.Replace)) {
                Set<String> kept = new TreeSet<>();
                List<PerformanceEdit> fitted = edits.stream()
                        .flatMap(edit -> fitted(edit, kept).stream())
                        .toList();
                Edits.apply(now, fitted);
                kept.forEach(knob -> notices.accept(knob + " keeps the param that it has been given since."));
                return fitted;
            }
        } catch (EditException panelWasInTheWay) {
            // The step's edits no longer fit, so its outcome is merged with the present instead.
        }
        return Diff.between(now, Merge.of(start, now, end));
    }

    private List<PerformanceEdit> stepsOwnEdits() {
        List<PerformanceEdit> edits = new ArrayList<>(Diff.between(start, end));
        if (scope != Address.SYSTEM) {
            Performance reached = Edits.apply(start, edits);
            edits.addAll(Edits.inSlot(
                    reached,
                    scope.slot(),
                    Diff.inVariation(reached.patch(scope.slot()), end.patch(scope.slot()), Variation.SCRATCH)));
        }
        return edits;
    }

    /** Makes an edit spare what the panel did since. Settings and descriptions are sent whole, and a knob may have a new param. */
    private Optional<PerformanceEdit> fitted(PerformanceEdit edit, Set<String> kept) {
        if (edit instanceof InSlot inSlot) {
            return Optional.of(new InSlot(
                    inSlot.slot(),
                    inSlot.edits().stream()
                            .flatMap(each -> fitted(inSlot.slot(), each, kept).stream())
                            .toList()));
        } else if (edit instanceof SetSettings) {
            return Optional.of(new SetSettings(Merge.of(start.settings(), end.settings(), now.settings())));
        }
        Knob knob = edit instanceof AssignGlobalKnob assign
                ? assign.knob().knob()
                : edit instanceof FreeGlobalKnob free ? free.knob() : null;
        if (now.globalKnobs().stream()
                .anyMatch(
                        each -> each.knob().equals(knob) && !start.globalKnobs().contains(each))) {
            kept.add("Global knob " + knob);
            return Optional.empty();
        }
        return Optional.of(edit);
    }

    private Optional<Edit> fitted(Slot slot, Edit edit, Set<String> kept) {
        if (edit instanceof Edit.SetDescription) {
            return Optional.of(new Edit.SetDescription(Merge.of(start.patch(slot), end.patch(slot), now.patch(slot))
                    .description()));
        }
        Knob knob = edit instanceof Edit.AssignKnob assign
                ? assign.assignment().knob()
                : edit instanceof Edit.FreeKnob free ? free.knob() : null;
        if (now.patch(slot).knobs().stream()
                .anyMatch(each ->
                        each.knob().equals(knob) && !start.patch(slot).knobs().contains(each))) {
            kept.add("Knob " + knob);
            return Optional.empty();
        }
        return Optional.of(edit);
    }
}

package org.g2kit.editor.workspace;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.g2kit.edit.Edit;
import org.g2kit.edit.EditException;
import org.g2kit.edit.Genome;
import org.g2kit.editor.api.BoxId;
import org.g2kit.editor.api.BoxId.BoxKind;
import org.g2kit.editor.loop.Action;
import org.g2kit.editor.workspace.UndoHistory.Moment;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.support.Problems;

/**
 * Plays the Mutator's boxes in the scratch variation, which no file or bank holds. While that is selected it always stands
 * for one box, so that nothing the user turns is lost.
 */
public final class Auditions {
    private final Workspace workspace;

    /** The patch and boxes of each slot when they were last found to agree. */
    private final Map<Slot, Object> settled = new EnumMap<>(Slot.class);

    public Auditions(Workspace workspace) {
        this.workspace = workspace;
    }

    static boolean isOn(Patch patch) {
        return patch.description().variation().equals(Variation.SCRATCH);
    }

    /** The box of a variation just selects it, so that tweaks go there. */
    public void begin(Slot slot, BoxId box) throws IOException {
        if (box.kind() == BoxKind.VARIATION) {
            select(slot, new Variation(box.index()));
            return;
        }
        Genome sound = workspace.boxes(slot).sounds().get(box);
        if (sound == null) {
            throw new EditException("That box is empty.");
        }
        workspace.setBoxes(slot, workspace.boxes(slot).returningTo(realVariation(slot)));
        withoutTweaking(slot, () -> workspace.send(slot, sound::audition));
        if (!box.equals(workspace.boxes(slot).heard())) {
            workspace.changeSideWork(
                    slot, work -> work.withBoxes(work.boxes().hearing(box)).withAdjustment(null));
        }
    }

    /** Keeps an action's changes of the scratch variation out of the box that was heard. */
    private void withoutTweaking(Slot slot, Action action) throws IOException {
        BoxId heard = workspace.boxes(slot).heard();
        workspace.setBoxes(slot, workspace.boxes(slot).hearing(null));
        try {
            action.run();
        } finally {
            MutatorBoxes boxes = workspace.boxes(slot);
            workspace.setBoxes(
                    slot, boxes.hearing(heard != null && boxes.sounds().containsKey(heard) ? heard : null));
        }
    }

    public void end(Slot slot) throws IOException {
        if (isOn(workspace.patch(slot))) {
            select(slot, realVariation(slot));
        }
    }

    private void select(Slot slot, Variation variation) throws IOException {
        workspace.send(slot, patch -> List.of(new Edit.SelectVariation(variation)));
    }

    /** The selected variation, or during an audition the one that was selected before it. */
    public Variation realVariation(Slot slot) {
        Patch patch = workspace.patch(slot);
        return isOn(patch)
                ? workspace.boxes(slot).selectedBefore()
                : patch.description().variation();
    }

    /** Plays the box that is heard again after the boxes have changed, or ends the audition if it is empty now. */
    public void resume(Slot slot) throws IOException {
        Patch patch = workspace.patch(slot);
        MutatorBoxes boxes = workspace.boxes(slot);
        BoxId box = boxes.playing(patch).orElse(null);
        if (box == null) {
            end(slot);
        } else if (!requireNonNull(boxes.sounds().get(box)).isIn(patch, Variation.SCRATCH)) {
            begin(slot, box);
        }
    }

    /** Undoes or redoes a step in the boxes too. If it was about a box that was heard, the user hears the outcome. */
    void reverse(Slot slot, Moment start, Moment end, Action edits) throws IOException {
        MutatorBoxes now = workspace.boxes(slot);
        MutatorBoxes from = start.documents().sideWork(slot).boxes();
        MutatorBoxes to = end.documents().sideWork(slot).boxes();
        withoutTweaking(slot, edits);
        workspace.setBoxes(slot, BoxReversal.of(now, from, to));

        Optional<BoxId> left = from.playing(start.performance().patch(slot));
        Optional<BoxId> reached = to.playing(end.performance().patch(slot));
        boolean concernsIt =
                !left.equals(reached) || !left.map(from.sounds()::get).equals(reached.map(to.sounds()::get));
        if (concernsIt
                && reached.filter(workspace.boxes(slot).sounds()::containsKey).isPresent()) {
            begin(slot, reached.get());
        } else if (concernsIt) {
            end(slot);
        } else {
            resume(slot);
        }
    }

    /** After a crash, a change of synth or a load on the panel, the scratch variation may stand for no box, or not hold its sound. */
    public void settle() {
        for (Slot slot : Slot.ALL) {
            if (isOn(workspace.patch(slot))
                    && workspace.conflict().isEmpty()
                    && !state(slot).equals(settled.get(slot))) {
                try {
                    adopt(slot);
                    resume(slot);
                } catch (IOException | EditException e) {
                    workspace.notice("The Mutator's sound cannot be played. " + Problems.sentence(e));
                }
                settled.put(slot, state(slot));
            }
        }
    }

    private Object state(Slot slot) {
        return List.of(workspace.patch(slot), workspace.boxes(slot));
    }

    private void adopt(Slot slot) {
        MutatorBoxes boxes = workspace.boxes(slot);
        if (boxes.heard() == null && !boxes.sounds().containsKey(BoxId.MOTHER)) {
            Genome sound = Genome.of(workspace.patch(slot), Variation.SCRATCH, 0);
            workspace.setBoxes(slot, boxes.with(BoxId.MOTHER, sound, false).hearing(BoxId.MOTHER));
            workspace.notice("Slot " + slot
                    + " plays a sound of the Mutator, not one of its variations. That is now the Mutator's mother.");
        }
    }
}

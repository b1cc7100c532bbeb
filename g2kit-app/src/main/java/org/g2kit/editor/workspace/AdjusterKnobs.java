package org.g2kit.editor.workspace;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.g2kit.edit.Adjuster;
import org.g2kit.edit.Sound;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.jspecify.annotations.Nullable;

/** The Adjuster's knobs. They shift a sound from where it began, until any other change makes the shift permanent. */
public final class AdjusterKnobs {
    private final Workspace workspace;
    private @Nullable Shift shift;

    private record Shift(Patch base, Map<Adjuster, Integer> amounts, Slot slot, Variation variation, Sound result) {
        boolean isStillHeard(Slot focus, Patch patch) {
            return focus == slot
                    && patch.description().variation().equals(variation)
                    && Sound.of(patch, variation).equals(result);
        }
    }

    public AdjusterKnobs(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Where the knobs stand. Those that are left out are at their centres. */
    public Map<Adjuster, Integer> amounts() {
        if (shift != null && !shift.isStillHeard(workspace.focus(), workspace.patch(workspace.focus()))) {
            shift = null;
        }
        return shift == null ? Map.of() : shift.amounts();
    }

    public void turn(Slot slot, Adjuster knob, int amount, @Nullable String drag) throws IOException {
        Map<Adjuster, Integer> amounts = new HashMap<>(amounts());
        amounts.put(knob, amount);
        Patch base = shift == null || shift.slot() != slot ? workspace.patch(slot) : shift.base();
        Variation variation = base.description().variation();
        Sound result = Adjuster.shift(base, variation, amounts);
        workspace.edit("Adjuster", slot, drag, patch -> result.into(patch, variation));
        shift = new Shift(base, amounts, slot, variation, result);
    }
}

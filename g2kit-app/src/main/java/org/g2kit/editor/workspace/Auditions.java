package org.g2kit.editor.workspace;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.g2kit.edit.Edit;
import org.g2kit.edit.Sound;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;

/** Remembers which variation was selected before the Mutator began to play its sounds in the scratch variation. */
public final class Auditions {
    private final Workspace workspace;
    private final Map<Slot, Variation> selectedBefore = new EnumMap<>(Slot.class);

    public Auditions(Workspace workspace) {
        this.workspace = workspace;
    }

    public void begin(Slot slot, Sound sound) throws IOException {
        selectedBefore.put(slot, realVariation(slot));
        workspace.send(slot, sound::audition);
    }

    public void end(Slot slot) throws IOException {
        workspace.send(slot, patch -> List.of(new Edit.SelectVariation(realVariation(slot))));
    }

    /** The selected variation, or during an audition the one that was selected before it. */
    public Variation realVariation(Slot slot) {
        Variation selected = workspace.patch(slot).description().variation();
        return selected.equals(Variation.SCRATCH) ? selectedBefore.getOrDefault(slot, Variation.FIRST) : selected;
    }
}

package org.g2kit.editor.workspace;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.g2kit.edit.Sound;
import org.g2kit.editor.api.BoxId;
import org.g2kit.editor.api.BoxId.BoxKind;
import org.g2kit.model.Patch;
import org.g2kit.model.Variation;

/** The sounds in the Mutator's boxes, for one slot. */
public record MutatorBoxes(Map<BoxId, Sound> sounds) {
    static final MutatorBoxes EMPTY = new MutatorBoxes(Map.of());

    public MutatorBoxes with(BoxId box, Sound sound) {
        Map<BoxId, Sound> changed = new HashMap<>(sounds);
        changed.put(box, sound);
        return new MutatorBoxes(changed);
    }

    /** The box of a variation gives the patch's own sound. */
    public Optional<Sound> sound(BoxId box, Patch patch) {
        return box.kind() == BoxKind.VARIATION
                ? Optional.of(Sound.of(patch, new Variation(box.index())))
                : Optional.ofNullable(sounds.get(box));
    }
}

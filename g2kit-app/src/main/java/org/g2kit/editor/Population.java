package org.g2kit.editor;

import java.util.Map;
import java.util.TreeMap;
import org.g2kit.edit.EditException;
import org.g2kit.edit.Sound;

/** The Mutator's boxes for one slot, by name: mother, father, child0 to child5, store0 to store23. */
record Population(Map<String, Sound> boxes) {
    static final Population EMPTY = new Population(Map.of());

    Population with(String box, Sound sound) {
        if (!box.matches("mother|father|child[0-5]|store(1?\\d|2[0-3])")) {
            throw new EditException("The Mutator has no box '" + box + "'.");
        }
        Map<String, Sound> changed = new TreeMap<>(boxes);
        changed.put(box, sound);
        return new Population(changed);
    }
}

package org.g2kit.format;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.g2kit.format.upgrade.Upgrader;
import org.g2kit.model.Document;

/**
 * A document brought to version 23, step by step as Clavia's editor does it. The synth converts nothing, and old
 * values mean other things: version 14 has every on/off switch the other way round.
 *
 * <p>The steps rest on one source, G2fresh's study of that editor, and have not been tried on a real file older than
 * version 22.
 *
 * @param warnings sentences on changes that could not be made
 */
public record Upgrade(Document document, List<String> warnings) {
    public Upgrade {
        warnings = List.copyOf(warnings);
    }

    /** Upgrades a document, or leaves it as it is if it has version 23. */
    public static Upgrade of(Document old) {
        if (!old.stamp().isOld()) {
            return new Upgrade(old, List.of());
        }
        Set<String> warnings = new LinkedHashSet<>();
        return new Upgrade(Upgrader.upgrade(old, warnings), List.copyOf(warnings));
    }
}

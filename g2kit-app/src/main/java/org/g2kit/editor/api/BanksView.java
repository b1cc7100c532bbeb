package org.g2kit.editor.api;

import java.util.List;
import org.g2kit.model.BankLocation;

/**
 * The names in the synth's memory.
 *
 * @param used in thousandths
 * @param entries none until they are {@code complete}
 */
public record BanksView(boolean complete, int used, List<StoredView> entries) {
    public record StoredView(BankLocation place, String name, String category) {}
}

package org.g2kit.editor.view;

import java.util.List;
import java.util.Map;
import org.g2kit.client.SynthState;
import org.g2kit.device.BankEntry;
import org.g2kit.editor.api.BanksView;
import org.g2kit.editor.api.BanksView.StoredView;
import org.g2kit.editor.api.Part;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Category;

/** What the synth's memory holds. */
public final class BankViews {
    private BankViews() {}

    static void put(ViewCache parts, Workspace workspace) {
        SynthState state = workspace.state();
        Map<BankLocation, BankEntry> names = state.namesComplete() ? state.names() : Map.of();
        parts.put(
                Part.BANKS,
                List.of(names, state.namesComplete(), state.memoryUse()),
                any -> new BanksView(
                        state.namesComplete(),
                        state.memoryUse(),
                        names.values().stream().map(BankViews::stored).toList()));
    }

    public static StoredView stored(BankEntry entry) {
        return new StoredView(
                entry.location(),
                entry.name(),
                entry.category().equals(Category.NONE) ? "" : entry.category().toString());
    }
}

package org.g2kit.editor.api;

import java.util.List;
import org.g2kit.model.Kind;

/** What a {@code .pchList} holds, with a sentence on each line or file that cannot be used. */
public record BankListView(
        String path, Kind kind, int bank, List<BanksView.StoredView> entries, List<String> problems) {}

package org.g2kit.editor.intents;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.g2kit.backup.BackupContents;
import org.g2kit.backup.Bank;
import org.g2kit.backup.Remark;
import org.g2kit.device.BankEntry;
import org.g2kit.device.Stored;
import org.g2kit.editor.api.BankListView;
import org.g2kit.editor.api.BanksView;
import org.g2kit.editor.view.BankViews;
import org.g2kit.format.BankList;
import org.g2kit.format.FormatException;
import org.g2kit.model.Category;
import org.g2kit.model.Document;
import org.g2kit.model.Patch;

/** A {@code .pchList} that has been read, with its files. */
record ListedBank(Path path, Bank bank, BackupContents contents) {
    static ListedBank read(String typed) throws IOException {
        Path path = TypedText.path(typed);
        if (!BankList.isList(path) || Files.isDirectory(path)) {
            throw new FormatException(
                    path + " is no bank list. Choose a file that ends in " + BankList.EXTENSION + ".");
        }
        BackupContents contents = BackupContents.read(path, List.of(), false);
        if (contents.snapshot().banks().isEmpty()) {
            throw new FormatException(
                    contents.problems().stream().map(Remark::toString).collect(Collectors.joining(" ")));
        }
        return new ListedBank(path, contents.snapshot().banks().first(), contents);
    }

    Document at(long location) throws FormatException {
        return contents.snapshot().places().values().stream()
                .filter(stored -> stored.location().location() == location)
                .findFirst()
                .orElseThrow(() -> new FormatException("The list has changed. Open it again."))
                .document();
    }

    List<String> problems() {
        return contents.problems().stream().map(Remark::toString).toList();
    }

    List<String> notes() {
        return contents.remarks().stream()
                .filter(remark -> !remark.problem())
                .map(Remark::toString)
                .toList();
    }

    BankListView view() throws FormatException {
        List<BanksView.StoredView> entries = new ArrayList<>();
        for (Stored stored : contents.snapshot().places().values()) {
            Category category = stored.document() instanceof Patch patch
                    ? patch.description().category()
                    : Category.NONE;
            entries.add(BankViews.stored(new BankEntry(stored.location(), stored.name(), category)));
        }
        return new BankListView(path.toString(), bank.kind(), bank.number(), entries, problems());
    }
}

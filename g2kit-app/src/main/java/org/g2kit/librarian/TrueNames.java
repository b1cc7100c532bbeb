package org.g2kit.librarian;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.g2kit.backup.BankFolder;
import org.g2kit.collection.Item;
import org.g2kit.model.Document;
import org.g2kit.protocol.Upload;
import org.g2kit.support.Problems;

/** The names that patches had on the G2, where our own backups and safety copies had to call their files otherwise. */
public final class TrueNames {
    private final Map<Path, Map<String, String>> byFolder = new ConcurrentHashMap<>();

    /** The document under the name that it shall have on the G2. Whatever that costs is told in a sentence. */
    public Document forSynth(Item.Sound item, Consumer<String> sentences) {
        Document document = item.document();
        Path folder = item.path().file().toAbsolutePath().getParent();
        Optional<String> known = folder == null || !item.path().isFile()
                ? Optional.empty()
                : Optional.ofNullable(byFolder.computeIfAbsent(folder, any -> read(folder, sentences))
                                .get(item.path().fileName().toLowerCase(Locale.ROOT)))
                        .or(() -> OldSafetyCopy.at(folder).flatMap(old -> old.trueName(document.name())));
        return document.withName(known.orElseGet(() -> Upload.plainName(document.name(), sentences)));
    }

    private static Map<String, String> read(Path folder, Consumer<String> sentences) {
        try {
            return BankFolder.trueNames(folder);
        } catch (IOException e) {
            sentences.accept(Problems.sentence(e) + " The names of the files are used.");
            return Map.of();
        }
    }
}

package org.g2kit.editor.intents;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.g2kit.format.TextFiles;
import org.g2kit.format.WholeFile;
import org.g2kit.librarian.Entry;
import org.g2kit.support.Home;
import org.g2kit.support.Problems;

/** While the banks are being changed, a file holds the message for the next start, in case the editor does not live to finish. */
final class UnfinishedChange {
    private final Path file;
    private final Consumer<String> notices;

    UnfinishedChange(Home home, Consumer<String> notices) {
        file = home.editor().resolve("unfinished.txt");
        this.notices = notices;
        try {
            if (Files.exists(file)) {
                notices.accept(TextFiles.read(file, 1));
            }
        } catch (IOException e) {
            notices.accept("A change of the banks was not finished. The history has what they held.");
        }
        ended();
    }

    void begins(String label, List<Entry> kept) {
        if (kept.isEmpty()) {
            return;
        }
        String text =
                "'" + label + "' was not finished, so a patch may be on the synth twice or in another bank. To bring"
                        + " back what was there, search the organiser's History for "
                        + kept.get(0).number() + "-" + kept.get(kept.size() - 1).number()
                        + ", select all, and put them back.";
        try {
            WholeFile.write(file, text.getBytes(UTF_8), true);
        } catch (IOException e) {
            notices.accept("After a crash, nothing would tell of this change. " + Problems.sentence(e));
        }
    }

    void ended() {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            notices.accept(Problems.sentence(e));
        }
    }
}

package org.g2kit.editor.intents;

import java.nio.file.Path;
import org.g2kit.device.BankEntry;
import org.g2kit.format.G2Files;

/** What the user is asked before a stored patch or a building block is lost. */
final class LibrarianQuestions {
    private LibrarianQuestions() {}

    private static String words(BankEntry entry) {
        return "the " + entry.location().kind().word() + " '" + entry.name() + "' at " + entry.location();
    }

    record OverwriteStored(BankEntry old) implements Question {
        @Override
        public String text() {
            return "This overwrites " + words(old) + ". A copy is kept in 'g2 history'.";
        }
    }

    record ClearPlace(BankEntry old) implements Question {
        @Override
        public String text() {
            return "This clears " + words(old) + ". A copy is kept in 'g2 history'.";
        }

        @Override
        public String verb() {
            return "Clear";
        }
    }

    record ReplaceBlock(Path file) implements Question {
        @Override
        public String text() {
            return "There is already a building block called '" + G2Files.nameOf(file) + "'.";
        }

        @Override
        public String verb() {
            return "Replace it";
        }
    }
}

package org.g2kit.editor.intents;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.g2kit.backup.BankPlan;
import org.g2kit.device.BankEntry;
import org.g2kit.device.Stored;
import org.g2kit.edit.Words;
import org.g2kit.format.G2Files;
import org.g2kit.model.BankLocation;

/** What the user is asked before a stored patch or a building block is lost. */
final class LibrarianQuestions {
    private LibrarianQuestions() {}

    private static String words(BankEntry entry) {
        return "the " + entry.location().kind().word() + " '" + entry.name() + "' at " + entry.location();
    }

    record OverwriteStored(BankEntry old) implements Question {
        @Override
        public String text() {
            return "This overwrites " + words(old) + ". The organiser can undo it, and the history keeps a copy.";
        }
    }

    /**
     * What a place is about to lose.
     *
     * @param name none if it cannot be read
     * @param contentHash tells it from another patch of the same name
     */
    record Lost(BankLocation place, Optional<String> name, int contentHash, boolean cleared) {
        static Lost of(BankPlan plan, BankLocation place, boolean cleared) {
            Optional<Stored> old = plan.before(place);
            return new Lost(place, old.map(Stored::name), old.map(Stored::body).hashCode(), cleared);
        }

        private String words() {
            return name.map(known -> "'" + known + "' at " + place)
                    .orElse("at " + place + " that cannot be read, of which no copy is kept");
        }

        static String words(List<Lost> all) {
            String kind = all.get(0).place().kind().word();
            return all.size() == 1
                    ? "the " + kind + " " + all.get(0).words() + "."
                    : Words.count(all.size(), kind) + ":\n"
                            + all.stream()
                                    .map(lost -> (lost.name().isEmpty() ? "one " : "") + lost.words())
                                    .collect(Collectors.joining("\n"));
        }
    }

    /** {@code leftOut} has a sentence on each thing that the user chose and that cannot be stored. */
    record ChangePlaces(List<Lost> lost, List<String> leftOut, boolean writes) implements Question {
        @Override
        public String text() {
            StringJoiner text = new StringJoiner("\n\n");
            if (!leftOut.isEmpty()) {
                text.add("This is left out:\n" + String.join("\n", leftOut));
            }
            for (boolean cleared : List.of(false, true)) {
                List<Lost> some =
                        lost.stream().filter(each -> each.cleared() == cleared).toList();
                if (!some.isEmpty()) {
                    text.add((cleared ? "This clears " : "This overwrites ") + Lost.words(some));
                }
            }
            if (lost.stream().anyMatch(each -> each.name().isPresent())) {
                text.add("The organiser can undo it, and the history keeps a copy.");
            }
            return text.toString();
        }

        @Override
        public String verb() {
            return lost.isEmpty() ? "Store the rest" : writes ? "Overwrite" : "Clear";
        }
    }

    /** {@code action} is "Undo" or "Redo". */
    record OverwriteNewer(String action, String label, List<Lost> newer) implements Question {
        @Override
        public String text() {
            return "The bank has changed since: " + label + ". " + action + " would overwrite " + Lost.words(newer)
                    + "\n\nThe history keeps a copy.";
        }

        @Override
        public String otherVerb() {
            return "Skip this step";
        }
    }

    /** {@code changed} is the time of a file. */
    record PutBackOver(String name, String where, long changed) implements Question {
        @Override
        public String text() {
            return "Putting back '" + name + "' overwrites " + where + ". The history keeps what is there now.";
        }
    }

    record ReplaceBlock(Path file) implements Question {
        @Override
        public String text() {
            return "There is already a building block called '" + G2Files.nameOf(file) + "'. The history keeps a copy.";
        }

        @Override
        public String verb() {
            return "Replace it";
        }
    }
}

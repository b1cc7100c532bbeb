package org.g2kit.editor.intents;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.g2kit.backup.Remark;
import org.g2kit.edit.Words;
import org.g2kit.editor.api.BoxId;
import org.g2kit.editor.workspace.DocumentName;
import org.g2kit.support.ProblemReport;
import org.jspecify.annotations.Nullable;

/** What the user is asked before something is lost. A yes holds only while the facts in the record stay the same. */
interface Question {
    String text();

    /** What the button for yes says. */
    default String verb() {
        return "Overwrite";
    }

    /** The ways to say yes, if there are several. */
    default List<String> choices() {
        return List.of();
    }

    /** The index of the choice to suggest. */
    default int suggested() {
        return 0;
    }

    /** What the button says for going on in another way. */
    default @Nullable String otherVerb() {
        return null;
    }

    /** What the user may save, so that the question need not be asked. */
    default List<DocumentName> unsaved() {
        return List.of();
    }

    /** {@code steps} counts the edits so far, so that a yes does not cover later ones. */
    record OverwriteUnsaved(List<DocumentName> unsaved, int steps) implements Question {
        @Override
        public String text() {
            return "This overwrites the unsaved changes in "
                    + Words.list(unsaved)
                    + ". Undo brings them back, and the history keeps a copy.";
        }
    }

    record OverwriteFile(Path file) implements Question {
        @Override
        public String text() {
            return "This overwrites the file " + file + ".";
        }
    }

    record OverwriteAudio(Path file) implements Question {
        @Override
        public String text() {
            return "This overwrites the file " + file + ". No copy of audio is kept.";
        }
    }

    record DeleteRecording(Path file) implements Question {
        @Override
        public String text() {
            return "This deletes the recording " + file + ". No copy is kept.";
        }

        @Override
        public String verb() {
            return "Delete";
        }
    }

    record OverwriteChangedFile(Path file, long changed) implements Question {
        @Override
        public String text() {
            return "Another program, or a save from another slot, has changed " + file
                    + " since it was opened. This overwrites those changes.";
        }
    }

    record OverwriteOldVersion(Path file, int version) implements Question {
        @Override
        public String text() {
            return "This overwrites " + file + ", which has the old version " + version + ", with the upgraded patch.";
        }
    }

    record LeaveOutNotes(String end) implements Question {
        @Override
        public String text() {
            return "The next Save leaves out the end of the notes, which the G2 has no room for.";
        }

        @Override
        public String verb() {
            return "Leave it out";
        }
    }

    /** {@code action} is "save" or "store". */
    record KeepSound(DocumentName patch, BoxId box, List<String> choices, int suggested, String action)
            implements Question {
        @Override
        public String text() {
            return "No variation of " + patch + " has the sound of " + box.words()
                    + " in the Mutator, and only variations are " + action + "d. Which one should get it?";
        }

        @Override
        public String verb() {
            return "Keep it and " + action;
        }

        @Override
        public String otherVerb() {
            return "Leave it out";
        }
    }

    record DropSounds(int count, int steps) implements Question {
        @Override
        public String text() {
            return "This empties the Mutator, which has " + Words.count(count, "stored or tweaked sound")
                    + " that no variation holds. Undo brings them back, and the history keeps them as the variations of a copy.";
        }

        @Override
        public String verb() {
            return "Empty it";
        }
    }

    record OverwriteLibraryFile(Path file) implements Question {
        @Override
        public String text() {
            return file
                    + " is in your library, which g2kit changes only if you say so. The history keeps a copy of a file that is overwritten.";
        }

        @Override
        public String verb() {
            return "Save under another name";
        }

        @Override
        public String otherVerb() {
            return "Overwrite";
        }
    }

    record ReplaceStartingPatch(int number) implements Question {
        @Override
        public String text() {
            return "This overwrites your starting patch " + number + ". A copy is kept in the history.";
        }
    }

    record QuitUnsaved(List<DocumentName> unsaved) implements Question {
        @Override
        public String text() {
            return "There are unsaved changes in " + Words.list(unsaved)
                    + ". g2kit offers them again at its next start, but no file has them.";
        }

        @Override
        public String verb() {
            return "Quit without saving";
        }
    }

    record QuitDuringTask() implements Question {
        @Override
        public String text() {
            return "A backup, a restore, a change of the banks or an export of audio is under way, and quitting cancels it.";
        }

        @Override
        public String verb() {
            return "Quit";
        }
    }

    record MakeReport() implements Question {
        @Override
        public String text() {
            return ProblemReport.CONTENTS;
        }

        @Override
        public String verb() {
            return "Make the report";
        }
    }

    record RestorePlan(
            String synth, List<DocumentName> unsaved, List<Remark> remarks, List<String> changes, String summary)
            implements Question {
        @Override
        public String text() {
            return "Restoring changes " + synth + " like this. What is overwritten is first kept in 'g2 history'.\n\n"
                    + (unsaved.isEmpty() ? "" : "There are unsaved changes in " + Words.list(unsaved) + ".\n\n")
                    + Stream.concat(remarks.stream().map(Remark::toString), changes.stream())
                            .collect(Collectors.joining("\n"))
                    + "\n\n" + summary;
        }

        @Override
        public String verb() {
            return "Restore";
        }
    }
}

package org.g2kit.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.g2kit.model.Document;
import org.g2kit.model.Patch;
import org.jspecify.annotations.Nullable;

/**
 * Where a slot's patch or the performance came from.
 *
 * @param file what Save writes to
 * @param written when that file was last changed, in milliseconds, so that another program's changes are noticed
 * @param opened as the file had it, junk bits and all; saving writes this while nothing has changed
 * @param baseline the same as the synth took it
 */
record Origin(@Nullable Path file, long written, @Nullable Document opened, Document baseline) {
    static Origin of(Document baseline) {
        return new Origin(null, 0, null, baseline);
    }

    static Origin ofFile(@Nullable Path file, Document opened, Document baseline) throws IOException {
        return new Origin(
                file, file == null ? 0 : Files.getLastModifiedTime(file).toMillis(), opened, baseline);
    }

    /** The end of its notes, if the synth had no room for that. */
    String notesLeftOut() {
        return opened instanceof Patch whole
                        && baseline instanceof Patch sent
                        && whole.notes().startsWith(sent.notes())
                ? whole.notes().substring(sent.notes().length())
                : "";
    }

    Origin withoutNotesLeftOut() {
        return opened instanceof Patch whole && baseline instanceof Patch sent
                ? new Origin(file, written, whole.withNotes(sent.notes()), baseline)
                : this;
    }

    /** Once a bank has it. A later file still gets the notes that the bank has no room for. */
    Origin storedAs(Document stored) {
        return stored instanceof Patch patch && !notesLeftOut().isEmpty()
                ? new Origin(null, 0, patch.withNotes(patch.notes() + notesLeftOut()), stored)
                : of(stored);
    }

    /** What was dropped or came out of an archive is taken to be where it was. */
    boolean canBeOpenedAgain() {
        return opened != null && (file == null || file.toFile().lastModified() == written);
    }

    boolean changedOnDisk() throws IOException {
        return file != null
                && Files.exists(file)
                && Files.getLastModifiedTime(file).toMillis() != written;
    }
}

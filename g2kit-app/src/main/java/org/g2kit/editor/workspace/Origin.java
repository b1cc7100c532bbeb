package org.g2kit.editor.workspace;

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
 * @param opened the document exactly as its file had it, which Save writes while nothing has changed
 * @param baseline the document as the synth held it when it was opened or saved, against which changes are found
 */
public record Origin(
        @Nullable Path file, long written, @Nullable Document opened, Document baseline) {
    static Origin of(Document baseline) {
        return new Origin(null, 0, null, baseline);
    }

    /** This asks the file system. */
    public static long timeOf(Path file) throws IOException {
        return Files.getLastModifiedTime(file).toMillis();
    }

    /** The end of its notes, if the synth had no room for that. */
    public String notesLeftOut() {
        return opened instanceof Patch whole
                        && baseline instanceof Patch sent
                        && whole.notes().startsWith(sent.notes())
                ? whole.notes().substring(sent.notes().length())
                : "";
    }

    public Origin withoutNotesLeftOut() {
        return opened instanceof Patch whole && baseline instanceof Patch sent
                ? new Origin(file, written, whole.withNotes(sent.notes()), baseline)
                : this;
    }

    /** The origin after the document was stored in a bank. It keeps the end of long notes, for a file that is saved later. */
    public Origin storedAs(Document stored) {
        return stored instanceof Patch patch && !notesLeftOut().isEmpty()
                ? new Origin(null, 0, patch.withNotes(patch.notes() + notesLeftOut()), stored)
                : of(stored);
    }

    /** Whether its file is still as it was. A dropped file or a member of an archive cannot be checked, and is assumed to be. */
    boolean canBeOpenedAgain() {
        return opened != null && (file == null || file.toFile().lastModified() == written);
    }

    public boolean changedOnDisk() throws IOException {
        return file != null && Files.exists(file) && timeOf(file) != written;
    }
}

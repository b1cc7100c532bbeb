package org.g2kit.editor.intents;

import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.g2kit.edit.EditException;
import org.g2kit.format.FormatException;
import org.g2kit.model.Bytes;

/** Holds the files of a drop, which come one to a message, until the user has agreed to store them. Any thread may use it. */
final class DroppedFiles {
    private static final long MAX_BYTES = 64L << 20;
    private static final int MAX_FILES = 2000;

    private final NavigableMap<Long, Dropped> files = new TreeMap<>();
    private long last;
    private long bytes;

    /** It has no content if the browser could not give any. */
    record Dropped(String name, Optional<Bytes> content) {
        int size() {
            return content.map(Bytes::size).orElse(0);
        }

        byte[] read() throws FormatException {
            return content.orElseThrow(() -> new FormatException("It is a folder, or too large for a G2 file."))
                    .toArray();
        }
    }

    /** Returns its number. The oldest make room. */
    synchronized long add(Dropped file) {
        files.put(++last, file);
        bytes += file.size();
        while (bytes > MAX_BYTES || files.size() > MAX_FILES) {
            bytes -= Objects.requireNonNull(files.pollFirstEntry()).getValue().size();
        }
        return last;
    }

    synchronized Dropped get(long number) {
        Dropped file = files.get(number);
        if (file == null) {
            throw new EditException("Those were too many files at once. Drop fewer.");
        }
        return file;
    }
}

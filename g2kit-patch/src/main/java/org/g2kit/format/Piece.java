package org.g2kit.format;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A patch or performance in a file, not yet read. A SysEx or MIDI file may hold many, and each is sound or damaged by itself. */
public final class Piece {
    @FunctionalInterface
    interface Reader {
        Opened read(boolean despiteChecksum, Consumer<String> warnings) throws FormatException;
    }

    private final String name;
    private final Reader reader;

    Piece(String name, Reader reader) {
        this.name = name;
        this.reader = reader;
    }

    /** That of its dump or its file. It is known even if the piece is damaged. */
    public String name() {
        return name;
    }

    /** Reads it, with any warnings among the remarks. */
    public Opened open() throws FormatException {
        List<String> all = new ArrayList<>();
        Opened opened = open(false, all::add);
        all.addAll(opened.remarks());
        return new Opened(opened.document(), all);
    }

    /**
     * Reads it. The remarks are then about its form alone.
     *
     * @param despiteChecksum whether a wrong CRC gives only a warning, provided that every section can be read
     * @param warnings gets a sentence for each way in which the result may not be what the file's author meant
     */
    public Opened open(boolean despiteChecksum, Consumer<String> warnings) throws FormatException {
        return reader.read(despiteChecksum, warnings);
    }
}

package org.g2kit.model;

import java.util.List;

/** What a file or a place in memory holds: a patch or a performance. */
public sealed interface Document permits Patch, Performance {
    Kind kind();

    /** A file does not hold this: it is the file's name. */
    String name();

    Document withName(String name);

    FileStamp stamp();

    /** The patch itself, or the four of a performance. */
    List<Patch> patches();

    /**
     * What it means, without how it was written down: junk bits, list order, last played notes and the scratch
     * variation are gone, and defaults are filled in. Two documents sound and look the same if these are equal.
     */
    Document normalized();
}

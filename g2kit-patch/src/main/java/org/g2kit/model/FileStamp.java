package org.g2kit.model;

/**
 * What a file says about its own making.
 *
 * @param version the format version, which decides what values mean
 * @param bodyVersion its copy after the text header, which Clavia's editor ignores
 * @param info the header's fourth line, after {@code Info=}
 */
public record FileStamp(int version, int bodyVersion, String info) {
    /** That of Clavia's last editor, and the only version that a G2 understands. */
    public static final FileStamp CURRENT = new FileStamp(23, 23, "BUILD 320");

    /** Whether the document needs an upgrade before a synth can play it. */
    public boolean isOld() {
        return version < CURRENT.version;
    }
}

package org.g2kit.format;

import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Names the things that turn up in patch collections with a G2 extension but are no G2 files. */
final class ForeignFiles {
    private ForeignFiles() {}

    private static final String UNKNOWN =
            "This is not a Nord Modular G2 patch or performance: it does not start with their header.";

    /** Whether there is something better to say of it than that it is no SysEx or JSON. */
    static boolean isKnown(byte[] data) {
        return data.length == 0 || (data[0] != (byte) 0xF0 && !describe(data).equals(UNKNOWN));
    }

    static String describe(byte[] data) {
        if (data.length == 0) {
            return "The file is empty. Its download or copy probably failed; fetch it again.";
        }
        // Without the zeros, UTF-16 reads like any other text.
        String start = new String(data, 0, Math.min(data.length, 1024), StandardCharsets.ISO_8859_1)
                .replace("\0", "")
                .toLowerCase(Locale.ROOT);
        if (start.contains("nord modular g2 bank dump")) {
            return "This is the list of a bank (.pchList), not a patch. Open the files that it names.";
        }
        if (start.contains("nord modular g2 file format")) {
            return "The file is damaged in its text header (offset 0), as happens when it is saved by a text editor. Try another copy.";
        }
        if (start.contains("nord modular patch") || start.contains("[header]")) {
            return "This is a patch for the first Nord Modular (G1, .pch), which a G2 cannot load. Convert it first, for example with nm2g2.";
        }
        if (start.contains("<!doctype html")
                || start.contains("<html")
                || start.contains("<head")
                || start.contains("<body")) {
            return "This is an HTML web page, not a patch. The download probably led to a login or error page; fetch it again.";
        }
        if (start.startsWith("pk\3\4")) {
            return "This is a zip archive, not a patch. Unpack it first.";
        }
        if (data.length > 1 && data[0] == (byte) 0xF0) {
            return "This is a MIDI SysEx dump, not a .pch2 or .prf2 file.";
        }
        if (start.startsWith("\5\26\7")) {
            return "This is what macOS keeps beside a file (AppleDouble). Open the one whose name does not start with \"._\".";
        }
        if (start.startsWith("bookmark") || start.startsWith("l\1\24\2")) {
            return "This is an alias or a shortcut, which only the Finder or Explorer can follow. Use the file that it points to.";
        }
        return UNKNOWN;
    }
}

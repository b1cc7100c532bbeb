package org.g2kit.format;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;

/** Names the things that turn up in collections in place of the file that is wanted. */
final class ForeignFiles {
    private ForeignFiles() {}

    /** Whether there is something better to say of it than that it is no SysEx or JSON. */
    static boolean isKnown(byte[] data) {
        return data.length == 0 || (data[0] != (byte) 0xF0 && byItsStart(data).isPresent());
    }

    /** For a file that should have been a {@code .pch2} or {@code .prf2}. */
    static String describe(byte[] data) {
        return byItsStart(data)
                .or(() -> dx7(data))
                .orElse(
                        data.length > 1 && data[0] == (byte) 0xF0
                                ? "This is a MIDI SysEx dump, not a .pch2 or .prf2 file."
                                : "This is not a Nord Modular G2 patch or performance: it does not start with their header.");
    }

    /** For SysEx without a dump of the G2. */
    static String insteadOfDumps(byte[] data) {
        return dx7(data)
                .orElseGet(() -> "The file holds no SysEx dump of a Nord Modular G2 patch or performance."
                        + Dx7Search.of(data, "")
                                .contents()
                                .map(" There is no DX7 voice in it either. "::concat)
                                .orElse(""));
    }

    /** For a file without a DX7 voice. */
    static String insteadOfDx7(byte[] data) {
        String what = Header.isOne(data) || Formats.hasDumps(data)
                ? "It is a G2 file already, and opens as it is."
                : byItsStart(data)
                        .or(() -> Dx7Search.of(data, "").contents())
                        .orElse(
                                MidiFiles.isOne(data)
                                        ? "It is a MIDI file without SysEx."
                                        : "It is neither SysEx nor bare voice data. If a librarian program wrote it, export it as SysEx there.");
        return "There is no DX7 voice in it. " + what;
    }

    static Optional<String> dx7(byte[] data) {
        return Dx7File.find(data, "").map(Dx7File::notForG2);
    }

    private static Optional<String> byItsStart(byte[] data) {
        if (data.length == 0) {
            return Optional.of("The file is empty. Its download or copy probably failed; fetch it again.");
        }
        // Without the zeros, UTF-16 reads like any other text.
        String start = new String(data, 0, Math.min(data.length, 1024), StandardCharsets.ISO_8859_1)
                .replace("\0", "")
                .toLowerCase(Locale.ROOT);
        if (start.contains("nord modular g2 bank dump")) {
            return Optional.of("This is the list of a bank (.pchList), not a patch. Open the files that it names.");
        }
        if (start.contains("nord modular g2 file format")) {
            return Optional.of(
                    "The file is damaged in its text header (offset 0), as happens when it is saved by a text editor. Try another copy.");
        }
        if (start.contains("nord modular patch") || start.contains("[header]")) {
            return Optional.of(
                    "This is a patch for the first Nord Modular (G1, .pch), which a G2 cannot load. Convert it first, for example with nm2g2.");
        }
        if (start.contains("<!doctype html")
                || start.contains("<html")
                || start.contains("<head")
                || start.contains("<body")) {
            return Optional.of(
                    "This is an HTML web page, not a patch. The download probably led to a login or error page; fetch it again.");
        }
        if (start.startsWith("pk\3\4")) {
            return Optional.of("This is a zip archive, not a patch. Unpack it first.");
        }
        if (start.startsWith("\5\26\7")) {
            return Optional.of(
                    "This is what macOS keeps beside a file (AppleDouble). Open the one whose name does not start with \"._\".");
        }
        if (start.startsWith("bookmark") || start.startsWith("l\1\24\2")) {
            return Optional.of(
                    "This is an alias or a shortcut, which only the Finder or Explorer can follow. Use the file that it points to.");
        }
        return Optional.empty();
    }
}

package org.g2kit.library;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.g2kit.format.FormatException;
import org.g2kit.format.Formats;
import org.g2kit.format.Opened;

/**
 * A patch or performance in the library, or a file that should have been one.
 *
 * @param member its path within the zip archive {@code file}, or empty
 * @param number its place among the dumps of a SysEx file, from 0
 * @param meaning equal for two that sound and look the same, whatever their names and bytes
 * @param error why it cannot be read, or empty
 */
public record Found(
        long id,
        Path file,
        String member,
        int number,
        String name,
        String kind,
        String category,
        String meaning,
        String error) {
    public String place() {
        return file + (member.isEmpty() ? "" : "!/" + member);
    }

    public Opened open() throws IOException {
        List<Opened> all = member.isEmpty() ? Formats.readAll(file) : Scanner.readMember(file, member);
        if (number >= all.size()) {
            throw new FormatException("The file has changed since it was indexed.");
        }
        return all.get(number);
    }
}

package org.g2kit.cli;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.g2kit.collection.PatchPath;
import org.g2kit.format.Formats;
import org.g2kit.model.Text;

/** The names of imported patches. A patch has the name of its file, so each has at most 16 characters. */
final class ImportNames {
    /** What tells the banks of a series apart, as in {@code Synprez_01} or {@code ROM3B}. */
    private static final Pattern SERIAL = Pattern.compile("\\d{1,4}[A-Za-z]?$");

    private ImportNames() {}

    /** Windows takes no folder whose name ends in a dot or a space. */
    static String stem(PatchPath file) {
        String stem = Formats.nameOf(file.fileName()).replaceFirst("[. ]+$", "");
        return stem.isEmpty() ? "DX7" : stem;
    }

    /** All the numbers of a file have one length, so that they sort. */
    static String number(int number, int highest) {
        return String.format(
                Locale.ROOT, "%0" + Math.max(2, Integer.toString(highest).length()) + "d", number);
    }

    /** As in {@code rom1a 09-16}. A long stem loses its middle rather than its serial number. */
    static String range(String stem, int first, int last, int highest) {
        String range = " " + number(first, highest) + "-" + number(last, highest);
        int room = Text.MAX_NAME - range.length();
        Matcher serial = SERIAL.matcher(stem);
        String tail = serial.find() && serial.group().length() < room ? serial.group() : "";
        return (Text.fit(stem.substring(0, stem.length() - tail.length()), room - tail.length()) + tail).strip()
                + range;
    }
}

package org.g2kit.backup;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import org.g2kit.format.FormatException;
import org.g2kit.format.TextFiles;
import org.g2kit.format.WholeFile;

/** The small files in which a backup keeps what Clavia's layout has no room for. */
final class Sidecar {
    private static final String FORMAT = "1";

    private Sidecar() {}

    static void write(Path file, String purpose, Map<String, String> values, boolean replace) throws IOException {
        Properties properties = new Properties();
        properties.putAll(values);
        properties.setProperty("format", FORMAT);
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        properties.store(text, purpose);
        WholeFile.write(file, text.toByteArray(), replace);
    }

    /** Empty if there is no such file. */
    static Properties read(Path file) throws IOException {
        Properties properties = new Properties();
        if (Files.exists(file)) {
            try {
                properties.load(new StringReader(TextFiles.read(file, 1)));
            } catch (IllegalArgumentException e) {
                throw new FormatException(
                        file + " is damaged. It has a backslash and a u without four hex digits after them.");
            }
            if (!FORMAT.equals(properties.getProperty("format", "").strip())) {
                throw new FormatException(file + " is damaged, or from a later g2kit.");
            }
        }
        return properties;
    }

    /** Whether a file that {@link #read} refuses does so because a later g2kit wrote it. */
    static boolean isLater(Path file) throws IOException {
        return Files.isReadable(file)
                && Files.size(file) <= 1 << 20
                && Pattern.compile("(?m)^format *= *(?!1\\b)\\d")
                        .matcher(TextFiles.read(file, 1))
                        .find();
    }
}

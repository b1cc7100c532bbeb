package org.g2kit.collection;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.Character.UnicodeScript;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.g2kit.model.Text;

/** Names of files and of members of archives as text, whichever character set they were written in. */
public final class Spelling {
    private static final char UNDECODABLE = '\uFFFD';

    /** Those of zip programs on DOS and Windows, of Windows itself, of old Macs, and for Russian and Japanese. */
    private static final List<String> OLD_CHARSETS =
            List.of("IBM437", "windows-1252", "IBM850", "x-MacRoman", "IBM866", "windows-1251", "Shift_JIS");

    private static final String USUAL_ACCENTS = "äöüßéèêàåøæçñáíóúâô";

    private Spelling() {}

    /** UTF-8 if it is that, and otherwise the reading that looks most like words. */
    static String decode(byte[] name) {
        return strictly(name, UTF_8)
                .orElseGet(() -> OLD_CHARSETS.stream()
                        .filter(Charset::isSupported)
                        .flatMap(charset -> strictly(name, Charset.forName(charset)).stream())
                        .reduce((best, next) -> oddness(next) < oddness(best) ? next : best)
                        .orElseGet(() -> new String(name, ISO_8859_1)));
    }

    private static Optional<String> strictly(byte[] name, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(name)).toString());
        } catch (CharacterCodingException other) {
            return Optional.empty();
        }
    }

    /** Counts what words seldom have: symbols, rare accents and runs of any, capitals after small letters, and changes of script. */
    private static int oddness(String text) {
        int oddness = 0;
        char before = ' ';
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean latin = UnicodeScript.of(c) == UnicodeScript.LATIN;
            if (c >= 0x80
                    && (!Character.isLetter(c)
                            || c >= '\uFF00'
                            || UnicodeScript.of(c) == UnicodeScript.GREEK
                            || "ƒªºµ".indexOf(c) >= 0)) {
                oddness += 4;
            } else if (c >= 0x80 && latin && USUAL_ACCENTS.indexOf(Character.toLowerCase(c)) < 0) {
                oddness += 1;
            }
            if ((c >= 0x80 || before >= 0x80) && Character.isLetter(c) && Character.isLetter(before)) {
                oddness += latin != (UnicodeScript.of(before) == UnicodeScript.LATIN) ? 3 : 0;
                oddness += Character.isLowerCase(before) && Character.isUpperCase(c) ? 2 : 0;
                oddness += latin && c >= 0x80 && before >= 0x80 ? 1 : 0;
            }
            before = c;
        }
        return oddness;
    }

    /** On Linux a name is any bytes, and Java spells those that its locale lacks all alike. */
    public static String of(Path path) {
        String text = path.toString();
        if (text.indexOf(UNDECODABLE) < 0) {
            return text;
        }
        Path parent = path.getParent();
        // A URI is the one form in which Java gives the bytes.
        String[] parts = path.toUri().getRawPath().split("/", 0);
        String escaped = parts[parts.length - 1];
        String decoded = decode(
                URLDecoder.decode(escaped.replace("+", "%2B"), ISO_8859_1).getBytes(ISO_8859_1));
        // Another file may really be called that, and each needs a spelling of its own.
        String name = path.resolveSibling(decoded).equals(path) || !Files.exists(path.resolveSibling(decoded))
                ? decoded
                : escaped;
        return parent == null ? name : Path.of(of(parent), name).toString();
    }

    /** The file that {@link #of} spells like this, as a terminal shows it, and with its accents composed or not. */
    public static Path find(String text) {
        Path plain = Path.of(text);
        if (text.chars().allMatch(c -> c < 0x80 && c != '%' && c != '\\')
                || Files.exists(plain, LinkOption.NOFOLLOW_LINKS)
                || plain.getFileName() == null) {
            return plain;
        }
        Path parent =
                plain.getParent() == null ? Path.of("") : find(plain.getParent().toString());
        String name = plain.getFileName().toString();
        try (Stream<Path> children = Files.list(parent)) {
            List<Path> alike = children.filter(child -> name.equals(String.valueOf(child.getFileName()))
                            || composed(name).equals(composed(Text.printable(nameOf(child)))))
                    .toList();
            return alike.size() == 1 ? alike.get(0) : plain;
        } catch (IOException | UncheckedIOException absent) {
            return plain;
        }
    }

    static String nameOf(Path path) {
        String name = String.valueOf(path.getFileName());
        return name.indexOf(UNDECODABLE) < 0
                ? name
                : String.valueOf(Path.of(of(path)).getFileName());
    }

    static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }
}

package org.g2kit.collection;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.g2kit.format.Formats;
import org.g2kit.format.TextFiles;

/** What a file's name says about whether to look into it. */
public final class FileTypes {
    /** A sample library has too many of these to look into each. */
    private static final Set<String> MEDIA =
            Set.of("wav", "aif", "aiff", "flac", "mp3", "m4a", "ogg", "jpg", "jpeg", "png", "gif", "pdf", "mp4", "mov");

    private static final Set<String> OTHER_ARCHIVES = Set.of("rar", "7z", "sit", "sitx", "tgz", "tar");

    static final String OTHER_ARCHIVE = "Only zip archives are searched. Unpack it if it holds patches.";

    private FileTypes() {}

    private static String extension(String fileName) {
        int dot = fileName.lastIndexOf('.');
        return dot < 0 ? "" : fileName.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** The files that macOS leaves beside real ones have the same extensions. */
    public static boolean isOurs(String fileName) {
        return !isLitter(fileName) && Formats.extension(fileName).isPresent();
    }

    public static boolean isZip(String fileName) {
        return extension(fileName).equals("zip");
    }

    public static boolean isMidi(String fileName) {
        return extension(fileName).equals("mid") || extension(fileName).equals("midi");
    }

    static boolean isOtherArchive(String fileName) {
        return OTHER_ARCHIVES.contains(extension(fileName)) || fileName.endsWith(".tar.gz");
    }

    /** A Windows shortcut to one of our files. */
    static boolean isShortcut(String fileName) {
        return extension(fileName).equals("lnk") && isOurs(fileName.substring(0, fileName.length() - ".lnk".length()));
    }

    private static boolean isLitter(String fileName) {
        return fileName.startsWith("._") || fileName.startsWith(".g2kit-");
    }

    /** Whether its content has to decide. */
    static boolean isWorthALook(String fileName, long size) {
        return !isLitter(fileName)
                && (isOurs(fileName)
                        || isZip(fileName)
                        || isOtherArchive(fileName)
                        || (size != 0 && size <= Formats.MAX_SIZE && !MEDIA.contains(extension(fileName))));
    }

    /** Folders are full of JSON files that have nothing to do with us. */
    static boolean isForeignJson(String fileName, byte[] data) {
        if (!extension(fileName).equals("json")
                || Formats.looksLikeOne(Arrays.copyOf(data, Math.min(data.length, Formats.START)))) {
            return false;
        }
        String text = TextFiles.decode(data).replace('“', '"').replace('”', '"');
        return !Pattern.compile("\"(g2kit|voice|fx|slots)\"\\s*:")
                        .matcher(text)
                        .region(0, Math.min(text.length(), 1000))
                        .find()
                && !Pattern.compile("\"(voice|fx)\"\\s*:\\s*\\{\\s*\"(modules|cables)\"")
                        .matcher(text)
                        .find();
    }
}

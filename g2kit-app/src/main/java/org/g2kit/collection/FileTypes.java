package org.g2kit.collection;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.g2kit.format.FileFormat;
import org.g2kit.format.Formats;
import org.g2kit.format.TextFiles;

/** What a file's name says about whether to look into it. */
public final class FileTypes {
    /** A sample library has too many of these to look into each, so only those as small as a patch get a look. */
    private static final Set<String> MEDIA =
            Set.of("wav", "aif", "aiff", "flac", "mp3", "m4a", "ogg", "jpg", "jpeg", "png", "gif", "pdf", "mp4", "mov");

    private static final int PATCH_SIZE = 64 << 10;

    private static final Set<String> OTHER_ARCHIVES =
            Set.of("rar", "7z", "sit", "sitx", "tgz", "tar", "gz", "bz2", "xz");

    private FileTypes() {}

    private static String extension(String fileName) {
        int dot = fileName.lastIndexOf('.');
        return dot < 0 ? "" : fileName.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** The files that macOS leaves beside real ones have the same extensions. */
    public static boolean isOurs(String fileName) {
        return !isLitter(fileName) && FileFormat.ofDocument(fileName).isPresent();
    }

    /** What there is to say of a file that may lead to patches, but is not read for them. */
    static Optional<Item.Unused> passedOver(PatchPath path, String fileName) {
        if (FileFormat.BANK_LIST.matches(fileName)) {
            return Optional.of(new Item.Unused(
                    path,
                    Item.Cause.BANK_LIST,
                    "This bank list is not used here. 'g2 restore' and 'g2 check' take it"
                            + (path.isFile() ? "." : ", once it is unpacked.")));
        }
        return isOtherArchive(fileName)
                ? Optional.of(new Item.Unused(
                        path, Item.Cause.PASSED_OVER, "Only zip archives are searched. Unpack it if it holds patches."))
                : Optional.empty();
    }

    private static boolean isOtherArchive(String fileName) {
        return OTHER_ARCHIVES.contains(extension(fileName));
    }

    /** As in {@code Pad.pch2.txt}, which a mail program has renamed, or the shortcut {@code Pad.pch2.lnk}. */
    static boolean wasOurs(String fileName) {
        return isOurs(stem(fileName));
    }

    private static String stem(String fileName) {
        return fileName.substring(0, Math.max(0, fileName.lastIndexOf('.')));
    }

    /** Documents and programs are zip archives too, so the content alone does not decide. */
    static boolean isArchive(String fileName, byte[] start) {
        return FileFormat.ZIP.matches(fileName)
                ? !Formats.looksLikeOne(start)
                : Archive.isOne(start)
                        && (isOurs(fileName)
                                || FileFormat.ZIP.matches(stem(fileName))
                                || extension(fileName).isEmpty());
    }

    private static boolean isLitter(String fileName) {
        return fileName.startsWith("._") || fileName.startsWith(".g2kit-");
    }

    /** Whether its content has to decide. */
    static boolean isWorthALook(String fileName, long size) {
        return !isLitter(fileName)
                && (isOurs(fileName)
                        || FileFormat.ZIP.matches(fileName)
                        || FileFormat.ZIP.matches(stem(fileName))
                        || isOtherArchive(fileName)
                        || (size != 0
                                && size <= (MEDIA.contains(extension(fileName)) ? PATCH_SIZE : Formats.MAX_SIZE)));
    }

    /** Folders are full of JSON files that have nothing to do with us. */
    static boolean isForeignJson(String fileName, byte[] data) {
        if (!FileFormat.JSON.matches(isOurs(fileName) ? fileName : stem(fileName))
                || Formats.looksLikeOne(Arrays.copyOf(data, Math.min(data.length, Formats.START)))) {
            return false;
        }
        String text = TextFiles.decode(data).replace('“', '"').replace('”', '"');
        return !Pattern.compile("\"(g2kit|voice|fx|slots)\"\\s*:")
                        .matcher(text)
                        .region(0, Math.min(text.length(), 1000))
                        .find()
                && !Pattern.compile(
                                "(?i)\\b(voices?|fx)\\W{1,40}(modules?|cables?)\\b|\\bmodules\\W{1,40}type\\W{1,9}(Osc|Env|Flt|Lfo|2-Out)")
                        .matcher(text)
                        .find();
    }
}

package org.g2kit.support;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.g2kit.format.Formats;
import org.g2kit.format.TextFiles;

/** Finds the patch and performance files in folders. */
public final class PatchFiles {
    private PatchFiles() {}

    /** By its name alone. Hidden files are those that macOS and our own unfinished writes leave beside real ones. */
    public static boolean looksLikeOne(String fileName) {
        return !fileName.startsWith(".") && Formats.extension(fileName).isPresent();
    }

    /** Folders are full of JSON files that have nothing to do with us. */
    public static boolean isForeignJson(String fileName, byte[] start) {
        return Formats.extension(fileName).equals(Optional.of(".json"))
                && !Pattern.compile("\"(g2kit|voice|fx|slots)\"\\s*:")
                        .matcher(TextFiles.decode(Arrays.copyOf(start, Math.min(start.length, 1000))))
                        .find();
    }

    /** Visits every regular file below a folder, and reports folders that cannot be read. Hidden folders are passed over. */
    public static void walk(
            Path folder, BiConsumer<Path, BasicFileAttributes> files, BiConsumer<Path, IOException> unreadable)
            throws IOException {
        Files.walkFileTree(folder, EnumSet.of(FileVisitOption.FOLLOW_LINKS), 64, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path each, BasicFileAttributes attributes) {
                return !each.equals(folder)
                                && String.valueOf(each.getFileName()).startsWith(".")
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (attributes.isRegularFile()) {
                    files.accept(file, attributes);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException problem) {
                if (!(problem instanceof FileSystemLoopException)) {
                    unreadable.accept(file, problem);
                }
                return FileVisitResult.CONTINUE;
            }
        });
    }

    /** The path itself, or if it is a folder the files in it, in order. What cannot be read is included, to be reported. */
    public static List<Path> expand(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        SortedSet<Path> found = new TreeSet<>();
        walk(
                path,
                (file, attributes) -> {
                    if (looksLikeOne(String.valueOf(file.getFileName())) && !isForeignJson(file)) {
                        found.add(file);
                    }
                },
                (file, problem) -> found.add(file));
        return List.copyOf(found);
    }

    private static boolean isForeignJson(Path file) {
        if (!Formats.extension(file.toString()).equals(Optional.of(".json"))) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return isForeignJson(file.toString(), in.readNBytes(1000));
        } catch (IOException unreadable) {
            return false;
        }
    }
}

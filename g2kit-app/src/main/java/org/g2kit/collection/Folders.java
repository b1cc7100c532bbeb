package org.g2kit.collection;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.g2kit.format.FileFormat;
import org.g2kit.format.G2Files;
import org.g2kit.support.Problems;

/** Finds the files in a folder and below it that may hold patches. Links are followed. */
public final class Folders {
    private static final int DEPTH = 64;

    private Folders() {}

    /** What a user means by a path: that file, or the files of that folder. */
    public static List<Source> expand(String given) {
        PatchPath path = PatchPath.parse(given);
        return path.isFile() && Files.isDirectory(path.file()) ? walk(path.file()) : List.of(Source.named(path));
    }

    /** By name, folder by folder. What cannot be searched is among them, to be named. Every core takes part. */
    public static List<Source> walk(Path top) {
        return visit(top, List.of());
    }

    /** {@code above} names the folders that lead here, so that a link back to one of them is not followed for ever. */
    private static List<Source> visit(Path file, List<Object> above) {
        String name = String.valueOf(file.getFileName());
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (!attributes.isDirectory()) {
                return attributes.isRegularFile() && FileTypes.isWorthALook(name, attributes.size())
                        ? List.of(Source.found(file, attributes))
                        : List.of();
            } else if (!above.isEmpty() && name.startsWith(".")) {
                return showsPatches(file)
                        ? passedOver(file, "This folder is hidden, so its patches are read only if you name it.")
                        : List.of();
            } else if (above.size() == DEPTH) {
                return passedOver(file, "Folders are searched only " + DEPTH + " deep.");
            }
            Object identity = attributes.fileKey() != null ? attributes.fileKey() : file.toRealPath();
            return above.contains(identity)
                    ? List.of()
                    : children(
                            file,
                            Stream.concat(above.stream(), Stream.of(identity)).toList());
        } catch (IOException | DirectoryIteratorException e) {
            if (!Files.isSymbolicLink(file) || Files.exists(file)) {
                return List.of(Source.unused(
                        file,
                        Item.Cause.UNREACHABLE,
                        Problems.cause(e instanceof IOException ? e : Objects.requireNonNull(e.getCause()))));
            }
            return FileTypes.isOurs(name) || FileFormat.ZIP.matches(name) || !name.contains(".")
                    ? List.of(Source.unused(
                            file,
                            FileTypes.isOurs(name) ? Item.Cause.UNREACHABLE : Item.Cause.NOT_THERE,
                            "It is a link to something that is not there."))
                    : List.of();
        }
    }

    private static List<Source> children(Path folder, List<Object> above) throws IOException {
        List<Path> children = new ArrayList<>();
        try (DirectoryStream<Path> all = Files.newDirectoryStream(folder)) {
            all.forEach(children::add);
        }
        Collections.sort(children);
        List<Source> found = new ArrayList<>();
        children.parallelStream().map(child -> visit(child, above)).toList().forEach(found::addAll);
        return found;
    }

    private static List<Source> passedOver(Path folder, String reason) {
        return List.of(Source.unused(folder, Item.Cause.PASSED_OVER, reason));
    }

    private static boolean showsPatches(Path hidden) {
        try (Stream<Path> near = Files.walk(hidden, 2)) {
            return near.anyMatch(file -> G2Files.kindOf(file).isPresent());
        } catch (IOException | UncheckedIOException closed) {
            return false;
        }
    }
}

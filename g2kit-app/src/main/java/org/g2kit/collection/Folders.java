package org.g2kit.collection;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.g2kit.format.G2Files;
import org.g2kit.support.Problems;
import org.jspecify.annotations.Nullable;

/** Finds the files in a folder and below it that may hold patches. Links are followed. */
public final class Folders {
    private static final int DEPTH = 64;

    private Folders() {}

    /** What a user means by a path: that file, or the files of that folder. */
    public static List<Source> expand(String given) throws IOException {
        PatchPath path = PatchPath.parse(given);
        return path.isFile() && Files.isDirectory(path.file())
                ? walk(path.file())
                : List.of(new Source(path, true, Optional.empty(), ""));
    }

    /** In the order of their paths. What cannot be searched is among them, to be named. */
    public static List<Source> walk(Path folder) throws IOException {
        List<Source> found = new ArrayList<>();
        Files.walkFileTree(folder, EnumSet.of(FileVisitOption.FOLLOW_LINKS), DEPTH, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path each, BasicFileAttributes attributes) {
                if (each.equals(folder) || !String.valueOf(each.getFileName()).startsWith(".")) {
                    return FileVisitResult.CONTINUE;
                } else if (showsPatches(each)) {
                    found.add(Source.unused(
                            each,
                            Item.Cause.PASSED_OVER,
                            "This folder is hidden, so its patches are read only if you name it."));
                }
                return FileVisitResult.SKIP_SUBTREE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                source(file, attributes).ifPresent(found::add);
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException problem) {
                if (!(problem instanceof FileSystemLoopException)) {
                    found.add(Source.unused(file, Item.Cause.UNREACHABLE, Problems.cause(problem)));
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult postVisitDirectory(Path each, @Nullable IOException problem) {
                return problem == null ? FileVisitResult.CONTINUE : visitFileFailed(each, problem);
            }
        });
        found.sort(Comparator.comparing(source -> source.path().file()));
        return found;
    }

    private static Optional<Source> source(Path file, BasicFileAttributes attributes) {
        String name = String.valueOf(file.getFileName());
        if (attributes.isDirectory()) {
            return Optional.of(
                    Source.unused(file, Item.Cause.PASSED_OVER, "Folders are searched only " + DEPTH + " deep."));
        } else if (attributes.isSymbolicLink()
                && (FileTypes.isOurs(name) || FileTypes.isZip(name) || !name.contains("."))) {
            return Optional.of(Source.unused(
                    file,
                    FileTypes.isOurs(name) ? Item.Cause.UNREACHABLE : Item.Cause.NOT_THERE,
                    "It is a link to something that is not there."));
        }
        return attributes.isRegularFile() && FileTypes.isWorthALook(name, attributes.size())
                ? Optional.of(Source.found(file, attributes))
                : Optional.empty();
    }

    private static boolean showsPatches(Path hidden) {
        try (Stream<Path> near = Files.walk(hidden, 2)) {
            return near.anyMatch(file -> G2Files.kindOf(file).isPresent());
        } catch (IOException | UncheckedIOException closed) {
            return false;
        }
    }
}

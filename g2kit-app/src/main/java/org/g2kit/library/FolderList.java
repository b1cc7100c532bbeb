package org.g2kit.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.g2kit.collection.Spelling;
import org.g2kit.format.FileFormat;
import org.g2kit.format.FormatException;
import org.g2kit.format.TextFiles;
import org.g2kit.format.WholeFile;
import org.g2kit.support.SharedLock;

/** The user's list of patch folders. Several processes may change it at once. */
final class FolderList {
    private static final String HEADER = "g2kit library folders, format 1";

    private final Path file;

    FolderList(Path home) {
        file = home.resolve("folders.txt");
    }

    List<Path> read() throws IOException {
        List<String> lines = Files.exists(file)
                ? TextFiles.read(file, 1)
                        .lines()
                        .filter(line -> !line.isBlank())
                        .toList()
                : List.of(HEADER);
        if (lines.isEmpty() || !lines.get(0).strip().equals(HEADER)) {
            throw new FormatException(file + " is damaged, or from a later g2kit.");
        }
        return lines.stream().skip(1).map(Spelling::find).toList();
    }

    void add(Path given) throws IOException {
        Path folder = given.toRealPath();
        if (!Files.isDirectory(folder) && !FileFormat.ZIP.matches(String.valueOf(folder.getFileName()))) {
            throw new FileSystemException(given.toString(), null, "It is not a folder or a zip archive.");
        } else if (folder.toString().lines().count() > 1) {
            throw new FileSystemException(given.toString(), null, "Its name has a line break. Rename it first.");
        }
        change(folders -> folders.add(folder));
    }

    void remove(Path given) throws IOException {
        Path absolute = given.toAbsolutePath().normalize();
        Path real = Files.exists(given) ? given.toRealPath() : absolute;
        if (!change(folders -> folders.remove(absolute) || folders.remove(real))) {
            throw new FileSystemException(
                    given.toString(), null, "It is not in the library. 'g2 library list' shows what is.");
        }
    }

    /** The change says whether it made one, and so does this. */
    private boolean change(Predicate<Set<Path>> change) throws IOException {
        return SharedLock.holding(file.resolveSibling("folders.lock"), () -> {
            Set<Path> folders = new LinkedHashSet<>(read());
            boolean changed = change.test(folders);
            if (changed) {
                WholeFile.write(
                        file,
                        (HEADER + "\n"
                                        + folders.stream()
                                                .map(folder -> Spelling.of(folder) + "\n")
                                                .collect(Collectors.joining()))
                                .getBytes(UTF_8),
                        true);
            }
            return changed;
        });
    }
}

package org.g2kit.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.g2kit.backup.Progress;
import org.g2kit.format.FormatException;
import org.g2kit.format.TextFiles;
import org.g2kit.format.WholeFile;
import org.g2kit.support.PatchFiles;
import org.jspecify.annotations.Nullable;

/** The user's patch folders, and the search across them. Searching goes on while another thread rescans. */
public final class Library implements Closeable {
    private static final String HEADER = "g2kit library folders, format 1";
    private static final int BATCH = 2000;

    private final Path home;
    private @Nullable Index index;

    public Library(Path home) {
        this.home = home;
    }

    @FunctionalInterface
    private interface Work<T> {
        T run(Index index) throws SQLException;
    }

    /** An index that is damaged, or from another release, is thrown away; the next rescan fills it again. */
    private synchronized <T> T use(Work<T> work) throws IOException {
        for (int attempt = 0; ; attempt++) {
            try {
                if (index == null) {
                    index = new Index(Files.createDirectories(home).resolve("index.sqlite"));
                }
                return work.run(index);
            } catch (SQLException e) {
                int code = e.getErrorCode() & 0xFF;
                if (attempt > 0
                        || (code != org.sqlite.SQLiteErrorCode.SQLITE_CORRUPT.code
                                && code != org.sqlite.SQLiteErrorCode.SQLITE_NOTADB.code)) {
                    throw new IOException("The library's index in " + home + " cannot be used: " + e.getMessage(), e);
                }
                forget();
            }
        }
    }

    /** Deletes the index, so that the next rescan reads everything. */
    public synchronized void forget() throws IOException {
        close();
        for (String suffix : List.of("", "-wal", "-shm")) {
            Files.deleteIfExists(home.resolve("index.sqlite" + suffix));
        }
    }

    public List<Path> folders() throws IOException {
        Path file = home.resolve("folders.txt");
        List<String> lines = Files.exists(file)
                ? TextFiles.read(file, 1)
                        .lines()
                        .filter(line -> !line.isBlank())
                        .toList()
                : List.of(HEADER);
        if (lines.isEmpty() || !lines.get(0).strip().equals(HEADER)) {
            throw new FormatException(file + " is damaged, or from a later g2kit.");
        }
        return lines.stream().skip(1).map(Path::of).toList();
    }

    /** Adds a folder or a zip archive. */
    public synchronized void add(Path given) throws IOException {
        Path folder = given.toRealPath();
        if (!Files.isDirectory(folder) && !Scanner.isArchive(String.valueOf(folder.getFileName()))) {
            throw new NotDirectoryException(given.toString());
        } else if (folder.toString().lines().count() > 1) {
            throw new FileSystemException(given.toString(), null, "Its name has a line break. Rename it first.");
        }
        save(Stream.concat(folders().stream(), Stream.of(folder)).distinct().toList());
    }

    public synchronized void remove(Path given) throws IOException {
        List<Path> folders = new ArrayList<>(folders());
        if (!folders.remove(given.toAbsolutePath().normalize())
                && !(Files.exists(given) && folders.remove(given.toRealPath()))) {
            throw new FileSystemException(
                    given.toString(), null, "It is not in the library. 'g2 library list' shows what is.");
        }
        save(folders);
    }

    private void save(List<Path> folders) throws IOException {
        WholeFile.write(
                Files.createDirectories(home).resolve("folders.txt"),
                (HEADER + "\n" + folders.stream().map(folder -> folder + "\n").collect(Collectors.joining()))
                        .getBytes(UTF_8),
                true);
    }

    /** Reads the files whose size or time has changed, and returns how many that were. */
    public int rescan(Progress progress) throws IOException {
        Map<String, String> present = new HashMap<>();
        for (Path folder : folders()) {
            PatchFiles.walk(
                    folder,
                    (file, attributes) -> {
                        String name = String.valueOf(file.getFileName());
                        if (PatchFiles.looksLikeOne(name) || Scanner.isArchive(name)) {
                            present.put(
                                    file.toString(),
                                    attributes.size() + " "
                                            + attributes.lastModifiedTime().to(TimeUnit.MICROSECONDS));
                        }
                    },
                    (file, problem) -> present.put(file.toString(), "unreadable"));
        }
        Map<String, String> known = use(Index::stamps);
        List<String> changed = Stream.concat(
                        present.keySet().stream().filter(path -> !Objects.equals(present.get(path), known.get(path))),
                        known.keySet().stream().filter(path -> !present.containsKey(path)))
                .sorted()
                .toList();
        for (int from = 0; from < changed.size(); from += BATCH) {
            int to = Math.min(changed.size(), from + BATCH);
            List<Index.Source> read = changed.subList(from, to).parallelStream()
                    .map(path -> new Index.Source(
                            path,
                            present.get(path),
                            present.containsKey(path) ? Scanner.scan(Path.of(path)) : List.of()))
                    .toList();
            use(open -> {
                open.replace(read);
                return true;
            });
            progress.at(to, changed.size(), "Indexing");
        }
        return (int) changed.stream().filter(present::containsKey).count();
    }

    public long count() throws IOException {
        return use(Index::count);
    }

    /** Those whose names match come first. Words may start with name:, notes:, category: or module:. */
    public List<Found> search(String typed, int limit) throws IOException {
        Set<Found> found = new LinkedHashSet<>();
        for (boolean inNames : List.of(true, false)) {
            if (found.size() < limit) {
                found.addAll(use(open -> open.search(Query.parse(typed, inNames), limit)).stream()
                        .sorted(Comparator.comparing(Found::name, String.CASE_INSENSITIVE_ORDER))
                        .toList());
            }
        }
        return found.stream().limit(limit).toList();
    }

    public Optional<Found> get(long id) throws IOException {
        return use(open -> open.where("e.id = ?", id)).stream().findFirst();
    }

    public List<Found> damaged() throws IOException {
        return use(open -> open.where("e.error != ''"));
    }

    /** Groups that mean the same. */
    public List<List<Found>> duplicates() throws IOException {
        return List.copyOf(use(
                        open -> open.where(
                                "e.meaning IN (SELECT meaning FROM entries WHERE error = '' GROUP BY meaning HAVING count(*) > 1)"))
                .stream()
                .collect(Collectors.groupingBy(Found::meaning, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    @Override
    public synchronized void close() throws IOException {
        try {
            if (index != null) {
                index.close();
            }
        } catch (SQLException e) {
            throw new IOException(e);
        } finally {
            index = null;
        }
    }
}

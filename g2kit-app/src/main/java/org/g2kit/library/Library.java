package org.g2kit.library;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.g2kit.backup.Progress;
import org.g2kit.collection.PatchPath;
import org.g2kit.model.Text;
import org.g2kit.support.SharedLock;
import org.jspecify.annotations.Nullable;

/** The user's patch folders, and the search across them. Searching goes on while another thread rescans. */
public final class Library implements Closeable {
    private final Path home;
    private final FolderList folders;
    /** For searching. A scan has a connection of its own, so that neither waits for the other. */
    private @Nullable Index index;

    public Library(Path home) {
        this.home = home;
        folders = new FolderList(home);
    }

    /**
     * What a scan found.
     *
     * @param read how many files had changed
     * @param absent a sentence on each folder that cannot be reached now
     */
    public record Scanned(int read, List<String> absent) {}

    @FunctionalInterface
    private interface IndexTask<T> {
        T run() throws SQLException, IOException;
    }

    @FunctionalInterface
    private interface Search<T> {
        T run(Index index) throws SQLException;
    }

    /** Connections take turns to open, since SQLite does not wait when two put a new file into its WAL mode at once. */
    private Index connect() throws SQLException, IOException {
        try {
            return SharedLock.holding(home.resolve("open.lock"), () -> {
                try {
                    return new Index(home.resolve("index.sqlite"));
                } catch (SQLException e) {
                    throw new IOException(e);
                }
            });
        } catch (IOException e) {
            if (e.getCause() instanceof SQLException refused) {
                throw refused;
            }
            throw e;
        }
    }

    /** An index that is damaged, or from a later release, is thrown away; the next rescan fills it again. */
    private <T> T mending(IndexTask<T> work) throws IOException {
        for (int attempt = 0; ; attempt++) {
            try {
                return work.run();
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

    private synchronized <T> T use(Search<T> search) throws IOException {
        return mending(() -> {
            index = index == null ? connect() : index;
            return search.run(index);
        });
    }

    private synchronized void forget() throws IOException {
        close();
        for (String suffix : List.of("", "-wal", "-shm")) {
            Files.deleteIfExists(home.resolve("index.sqlite" + suffix));
        }
    }

    public List<Path> folders() throws IOException {
        return folders.read();
    }

    /** Adds a folder or a zip archive. */
    public void add(Path given) throws IOException {
        folders.add(given);
    }

    public void remove(Path given) throws IOException {
        folders.remove(given);
    }

    /** Reads the files whose size or time has changed, after any scan that is under way. */
    public Scanned rescan(Progress progress) throws IOException {
        return SharedLock.holding(scanLock(), () -> scan(progress));
    }

    /** The same, but empty at once if a scan is under way, so that a search need not wait for it. */
    public Optional<Scanned> rescanIfIdle(Progress progress) throws IOException {
        return SharedLock.ifFree(scanLock(), () -> scan(progress));
    }

    /** Reads everything again that can be reached. */
    public Scanned rebuild(Progress progress) throws IOException {
        return SharedLock.holding(scanLock(), () -> {
            use(Index::outdate);
            return scan(progress);
        });
    }

    private Path scanLock() {
        return home.resolve("scan.lock");
    }

    private Scanned scan(Progress progress) throws IOException {
        return mending(() -> {
            try (Index own = connect()) {
                return new Scan(own).run(folders(), progress);
            }
        });
    }

    /** Whether the index is new, or comes from an earlier release, so that only a scan makes it whole. */
    public boolean needsScan() throws IOException {
        return use(Index::isUnscanned);
    }

    public long count() throws IOException {
        return use(Index::count);
    }

    /** How many of that count are DX7 voices. */
    public long countDx7() throws IOException {
        return use(Index::countDx7);
    }

    /** Those whose names match come first. Words may start with name:, notes:, category:, module: or path:. */
    public List<Found> search(String typed, int limit) throws IOException {
        Set<Found> found = new LinkedHashSet<>();
        for (boolean inNames : List.of(true, false)) {
            if (found.size() < limit) {
                found.addAll(use(open -> open.search(Query.parse(typed, inNames), limit)).stream()
                        .sorted(Comparator.comparing(Found::name, Text::compareNaturally))
                        .toList());
            }
        }
        return found.stream().limit(limit).toList();
    }

    /** All that match, in no order. */
    public List<Found> matching(String typed) throws IOException {
        return use(open -> open.search(Query.parse(typed, false), Integer.MAX_VALUE));
    }

    public Optional<Found> get(long id) throws IOException {
        return use(open -> open.where("e.id = ?", id)).stream().findFirst();
    }

    public List<Found> damaged() throws IOException {
        return use(open -> open.where("e.error != ''"));
    }

    /** Groups of copies. A link is no copy: deleting the file that it leads to would lose the patch. */
    public List<List<Found>> duplicates() throws IOException {
        return use(
                        open -> open.where(
                                "e.meaning IN (SELECT meaning FROM entries WHERE error = '' GROUP BY meaning HAVING count(*) > 1)"))
                .stream()
                .collect(Collectors.groupingBy(Found::meaning, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(Library::withoutLinks)
                .filter(group -> group.size() > 1)
                .toList();
    }

    private static List<Found> withoutLinks(List<Found> group) {
        Map<String, Found> byRealPlace = new LinkedHashMap<>();
        for (Found found : group) {
            String real = realPlace(found);
            byRealPlace.merge(real, found, (first, next) -> next.place().equals(real) ? next : first);
        }
        return List.copyOf(byRealPlace.values());
    }

    private static String realPlace(Found found) {
        try {
            PatchPath path = PatchPath.parse(found.place());
            return new PatchPath(path.file().toRealPath(), path.member(), path.dump()).toString();
        } catch (IOException | InvalidPathException away) {
            return found.place();
        }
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

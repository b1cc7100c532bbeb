package org.g2kit.library;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.g2kit.backup.Progress;
import org.g2kit.collection.Folders;
import org.g2kit.collection.Item;
import org.g2kit.collection.PatchReader;
import org.g2kit.collection.Source;
import org.g2kit.collection.Spelling;

/** One pass through the user's folders. What cannot be reached now stays in the index as it was last seen. */
final class Scan {
    private static final int BATCH = 2000;

    private record Pending(Source source, String stamp, Path top) {}

    private final Index index;
    private final NavigableMap<String, String> known;
    private final Map<String, Pending> present = new TreeMap<>();
    /** The paths of the index that are kept although they were not seen. */
    private final Set<String> kept = new HashSet<>();

    private final List<String> absent = new ArrayList<>();

    Scan(Index index) throws SQLException {
        this.index = index;
        known = new TreeMap<>(index.stamps());
    }

    Library.Scanned run(List<Path> folders, Progress progress) throws SQLException {
        Map<Path, String> identities = new HashMap<>();
        for (Path folder : folders.stream().sorted().toList()) {
            identities.put(folder, walk(folder));
        }
        List<String> changed = present.keySet().stream()
                .filter(path ->
                        !Objects.requireNonNull(present.get(path)).stamp().equals(known.get(path)))
                .toList();
        List<String> gone = known.keySet().stream()
                .filter(path -> !present.containsKey(path) && !kept.contains(path))
                .toList();
        index.replace(gone.stream()
                .map(path -> new Index.Scanned(path, null, List.of()))
                .toList());
        int read = 0;
        List<String> dropped = new ArrayList<>();
        for (int from = 0; from < changed.size(); from += BATCH) {
            int to = Math.min(changed.size(), from + BATCH);
            List<Index.Scanned> files = new ArrayList<>(
                    changed.subList(from, to).parallelStream().map(this::read).toList());
            files.removeIf(
                    file -> Index.STALE.equals(file.stamp()) && wasRead(file.path()) && dropped.add(file.path()));
            read += (int) files.stream()
                    .filter(file -> !file.rows().isEmpty() && !Index.STALE.equals(file.stamp()))
                    .count();
            index.replace(files);
            if (read > 0) {
                progress.at(to, changed.size(), "Indexing");
            }
        }
        if (!dropped.isEmpty()) {
            absent.add(dropped.get(0) + (dropped.size() == 1 ? "" : " and " + (dropped.size() - 1) + " more")
                    + " cannot be read now. The library has what it last saw there.");
        }
        for (Map.Entry<Path, String> folder : identities.entrySet()) {
            index.setIdentity(folder.getKey(), folder.getValue());
        }
        return new Library.Scanned(read, absent);
    }

    /** Returns the identity that the index is to remember for the folder. */
    private String walk(Path folder) throws SQLException {
        String before = identity(folder);
        List<Source> sources = before.isEmpty() ? List.of() : Folders.walk(folder);
        String last = index.identity(folder).orElse(before);
        // A drive that goes leaves nothing behind, or an empty folder of another file system.
        if (before.isEmpty()
                || !identity(folder).equals(before)
                || (sources.isEmpty() && !before.equals(last) && !below(folder).isEmpty())) {
            kept.addAll(below(folder));
            absent.add(
                    folder
                            + " is not there now. If it is on a drive, plug that in. Until then, the library has what it last saw there.");
            return last;
        }
        for (Source source : sources) {
            Path file = source.path().file();
            if (source.unused().filter(Item.Unused::mayPass).isPresent()
                    && !below(file).isEmpty()) {
                kept.addAll(below(file));
                absent.add(source.unused().get() + " The library has what it last saw there.");
            } else {
                // The folder that it is found from decides which names lead to it.
                present.putIfAbsent(
                        Spelling.of(file),
                        new Pending(
                                source, source.size() + " " + source.modified() + " " + folder.getNameCount(), folder));
            }
        }
        return before;
    }

    /** Empty if it is not there. */
    private static String identity(Path folder) {
        try {
            return "key "
                    + Files.readAttributes(folder, BasicFileAttributes.class).fileKey();
        } catch (IOException e) {
            return "";
        }
    }

    /** The paths at or below this one that were once read. */
    private List<String> below(Path path) {
        String name = Spelling.of(path);
        String inside = name.endsWith(File.separator) ? name : name + File.separator;
        return Stream.concat(Stream.of(name), known.subMap(inside, inside + Character.MAX_VALUE).keySet().stream())
                .filter(this::wasRead)
                .toList();
    }

    private boolean wasRead(String path) {
        return !known.getOrDefault(path, Index.STALE).equals(Index.STALE);
    }

    private Index.Scanned read(String path) {
        Pending pending = Objects.requireNonNull(present.get(path));
        List<Row> rows =
                PatchReader.ofFiles(PatchReader.Wanted.BOTH)
                        .all(pending.source(), item -> Row.of(item, pending.top()))
                        .stream()
                        .flatMap(List::stream)
                        .toList();
        // A drive that is going may give short reads rather than errors, so damage counts only if the file is still as
        // it was.
        boolean doubtful = rows.stream().anyMatch(Row::mayPass)
                || (pending.source().unused().isEmpty()
                        && rows.stream().anyMatch(row -> !row.error().isEmpty())
                        && !pending.source().isUnchanged());
        return new Index.Scanned(path, doubtful ? Index.STALE : pending.stamp(), rows);
    }
}

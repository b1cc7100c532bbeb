package org.g2kit.librarian;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.g2kit.edit.Words;
import org.g2kit.format.FormatException;
import org.g2kit.format.Formats;
import org.g2kit.format.WholeFile;
import org.g2kit.model.Document;
import org.g2kit.model.Text;
import org.g2kit.support.Digest;
import org.g2kit.support.Home;
import org.g2kit.support.Problems;
import org.g2kit.support.SharedLock;

/** All that g2kit has replaced or cleared: a journal, and each content once, as an ordinary file. Nothing is ever deleted. */
public final class History {
    private final Path safetyCopies;
    private final Path folder;
    private final Journal journal;
    private final List<String> problems = new ArrayList<>();
    private boolean lookedForOld;

    History(Home home) {
        safetyCopies = home.safetyCopies();
        folder = safetyCopies.resolve("history");
        journal = new Journal(folder.resolve("journal.tsv"));
    }

    /** Runs work while no other thread or process can add to the history. */
    <T> T locked(Problems.FileWork<T> work) throws IOException {
        return SharedLock.holding(folder.resolve("lock"), () -> {
            journal.catchUp();
            if (!lookedForOld) {
                takeInOld();
                lookedForOld = true;
            }
            return work.run();
        });
    }

    /** Their folders stay as they are. */
    private void takeInOld() throws IOException {
        for (OldSafetyCopy old : OldSafetyCopy.allIn(safetyCopies)) {
            if (!journal.hasTakenIn(old.name())) {
                journal.add(store(old.copies(problems::add)), Optional.of(old.name()));
            }
        }
    }

    /** Oldest first. */
    public List<Entry> entries(Consumer<String> warnings) throws IOException {
        return !Files.exists(safetyCopies)
                ? List.of()
                : locked(() -> {
                    Stream.concat(problems.stream(), journal.problems().stream())
                            .forEach(warnings);
                    try (Stream<Path> all = Files.list(folder)) {
                        long unlisted = all.filter(Files::isDirectory)
                                .filter(own -> !journal.knows(String.valueOf(own.getFileName())))
                                .count();
                        if (unlisted > 0) {
                            warnings.accept(folder + " also has " + Words.count(unlisted, "folder")
                                    + " that its journal does not list. Their files are ordinary ones.");
                        }
                    }
                    return journal.entries();
                });
    }

    /** When this returns, the copies are on the disk. */
    List<Entry> add(List<Copy> copies) throws IOException {
        try {
            return copies.isEmpty()
                    ? List.of()
                    : locked(() -> {
                        List<Entry> added = store(copies);
                        journal.add(added, Optional.empty());
                        return added;
                    });
        } catch (IOException e) {
            throw cannotKeep(e);
        }
    }

    static IOException cannotKeep(IOException cause) {
        return new IOException(
                "Nothing was replaced, because no copy can be kept in the history. "
                        + (cause instanceof FileAlreadyExistsException file
                                ? file.getFile() + " is in the way."
                                : Problems.sentence(cause)),
                cause);
    }

    /** For entries whose originals turned out to stay. */
    void withdraw(List<Entry> needless) throws IOException {
        if (!needless.isEmpty()) {
            locked(() -> {
                journal.withdraw(needless);
                return true;
            });
        }
    }

    private List<Entry> store(List<Copy> copies) throws IOException {
        List<Entry> entries = new ArrayList<>();
        for (Copy copy : copies) {
            String digest = digest(copy.content());
            if (find(digest).isEmpty()) {
                try (InputStream content = copy.content().run()) {
                    WholeFile.write(
                            freeName(Files.createDirectories(folder.resolve(digest)), copy.fileName()), content, false);
                }
            }
            entries.add(new Entry(
                    journal.nextNumber() + entries.size(), copy.time(), copy.fate(), copy.site(), copy.name(), digest));
        }
        return entries;
    }

    /** A file that is in the way is a copy that the user has edited. */
    private static Path freeName(Path own, String fileName) {
        return Stream.iterate(fileName, name -> "_" + name)
                .map(own::resolve)
                .filter(file -> !Files.exists(file))
                .findFirst()
                .orElseThrow();
    }

    private static String digest(Problems.FileWork<InputStream> content) throws IOException {
        try (InputStream in = content.run()) {
            return Digest.of(in);
        }
    }

    private Optional<Path> find(String digest) throws IOException {
        if (Files.isDirectory(folder.resolve(digest))) {
            try (Stream<Path> files = Files.list(folder.resolve(digest))) {
                for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                    if (!String.valueOf(file.getFileName()).startsWith(".")
                            && digest(() -> Files.newInputStream(file)).equals(digest)) {
                        return Optional.of(file);
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** The file with an entry's content, which has been checked against its digest. */
    public Path copyOf(Entry entry) throws IOException {
        return find(entry.digest())
                .orElseThrow(() -> new FormatException("The copy of number " + entry.number() + ", '" + entry.name()
                        + "', has been deleted or changed. It was in " + folder.resolve(entry.digest()) + "."));
    }

    /** The patch or performance of an entry, under its true name. */
    public Document document(Entry entry) throws IOException {
        Path copy = copyOf(entry);
        Document document = Problems.with("Number " + entry.number(), () -> Formats.read(copy))
                .document();
        return document.withName(
                entry.site().type() == Site.Type.FILE
                        ? Text.fit(Formats.nameOf(entry.name()), Text.MAX_NAME)
                        : entry.name());
    }
}

package org.g2kit.editor;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.g2kit.backup.Progress;
import org.g2kit.format.Formats;
import org.g2kit.library.Found;
import org.g2kit.library.Library;
import org.g2kit.support.Home;
import org.g2kit.support.Json;
import org.g2kit.support.Problems;

/** The user's patch folders. Searching and scanning have threads of their own, so that editing goes on meanwhile. */
final class LibraryIntents implements Closeable {
    private static final int SHOWN = 200;

    final Intents aside = new Intents();
    private final Library library;
    private final ExecutorService threads = Executors.newFixedThreadPool(2, Desk.daemon("g2kit-library"));
    private final Object scanning = new Object();
    private final Progress progress;

    LibraryIntents(Home home, FileIntents files, Progress progress, Intents intents) {
        this.progress = progress;
        library = new Library(home.library());
        aside.answer(
                "search",
                in -> (in.flag("damaged")
                                ? library.damaged()
                                : in.flag("duplicates")
                                        ? library.duplicates().stream()
                                                .flatMap(List::stream)
                                                .toList()
                                        : library.search(in.text("query"), SHOWN))
                        .stream()
                                .limit(SHOWN)
                                .map(found -> Json.object(
                                        "id",
                                        found.id(),
                                        "name",
                                        found.name(),
                                        "kind",
                                        found.kind(),
                                        "category",
                                        found.category(),
                                        "place",
                                        found.place(),
                                        "error",
                                        found.error()))
                                .toList());
        aside.answer("rescan", in -> rescan());
        aside.answer("addFolder", in -> {
            library.add(in.path());
            return rescan();
        });
        aside.answer("removeFolder", in -> {
            library.remove(in.path());
            return rescan();
        });
        intents.on("openFound", in -> {
            // Ids are given out again after a rescan.
            Found found = library.get(in.number("found"))
                    .filter(each -> each.place().equals(in.text("place")))
                    .orElseThrow(() -> new IOException("The library has changed. Search again."));
            boolean ownFile = found.member().isEmpty()
                    && !Formats.extension(found.file().toString()).equals(Optional.of(".syx"));
            files.open(in, Problems.with(found.file(), found::open), ownFile ? found.file() : null);
        });
    }

    private Object rescan() throws IOException {
        synchronized (scanning) {
            library.rescan(progress);
            return Json.object(
                    "folders", library.folders().stream().map(Path::toString).toList(), "count", library.count());
        }
    }

    void run(Intent intent) {
        threads.execute(() -> intent.tab().reply(intent, Intents.reply(intent, aside::run)));
    }

    @Override
    public void close() throws IOException {
        threads.shutdownNow();
        library.close();
    }
}

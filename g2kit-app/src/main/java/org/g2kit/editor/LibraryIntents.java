package org.g2kit.editor;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.g2kit.backup.Progress;
import org.g2kit.library.Found;
import org.g2kit.library.Library;
import org.g2kit.support.Home;
import org.g2kit.support.Json;

/** The user's patch folders. Searching and scanning have threads of their own, so that editing goes on meanwhile. */
final class LibraryIntents implements Closeable {
    private static final int SHOWN = 200;

    final Intents aside = new Intents();
    private final Library library;
    private final ExecutorService searching = Executors.newSingleThreadExecutor(Desk.daemon("g2kit-search"));
    private final ExecutorService scanning = Executors.newSingleThreadExecutor(Desk.daemon("g2kit-scan"));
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
            files.openFromLibrary(in, found.place());
        });
    }

    private Object rescan() throws IOException {
        List<String> absent = library.rescan(progress).absent();
        return Json.object(
                "folders",
                library.folders().stream().map(Path::toString).toList(),
                "count",
                library.count(),
                "absent",
                absent);
    }

    void run(Intent intent) {
        (intent.name().equals("search") ? searching : scanning)
                .execute(() -> intent.tab().reply(intent, Intents.reply(intent, aside::run)));
    }

    @Override
    public void close() throws IOException {
        searching.shutdownNow();
        scanning.shutdownNow();
        library.close();
    }
}

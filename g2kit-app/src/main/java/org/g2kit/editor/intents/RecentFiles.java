package org.g2kit.editor.intents;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.g2kit.editor.api.Part;
import org.g2kit.editor.api.WireFormat;
import org.g2kit.editor.http.Tabs;
import org.g2kit.editor.loop.Action;
import org.g2kit.editor.loop.Background;
import org.g2kit.format.FormatException;
import org.g2kit.format.TextFiles;
import org.g2kit.format.WholeFile;
import org.g2kit.support.Home;
import org.g2kit.support.Json;
import org.g2kit.support.Problems;
import org.jspecify.annotations.Nullable;

/** The files that were last opened or saved, newest first. The list outlasts the editor. */
final class RecentFiles {
    private static final int FORMAT = 1;
    private static final int MAX_FILES = 5;

    private final Path store;
    private final Background background;
    private final Tabs tabs;
    private final Object writing = new Object();
    private volatile List<String> files;

    private record Stored(int format, List<String> files) {}

    RecentFiles(Home home, Background background, Tabs tabs) {
        store = home.editor().resolve("recent.json");
        this.background = background;
        this.tabs = tabs;
        files = read();
        tabs.show(Part.RECENT_FILES, files);
    }

    private List<String> read() {
        try {
            return Files.exists(store) ? parse(TextFiles.read(store, 1)) : List.of();
        } catch (IOException e) {
            tabs.notice("The list of recent files in " + store + " starts anew. " + Problems.cause(e));
            return List.of();
        }
    }

    private static List<String> parse(String text) throws FormatException {
        return Json.parse(text)
                .filter(root -> root.path("format").asInt() == FORMAT
                        && root.path("files").isArray())
                .map(root -> root.path("files").valueStream().toList())
                .filter(list -> list.stream().allMatch(JsonNode::isTextual))
                .map(list ->
                        list.stream().map(JsonNode::asText).limit(MAX_FILES).toList())
                .orElseThrow(() -> new FormatException("It is damaged, or from a later g2kit."));
    }

    /** Where the file picker starts. */
    Path folder() {
        return files.stream()
                .findFirst()
                .map(file -> new File(file).getParent())
                .map(Path::of)
                .orElse(Path.of(""))
                .toAbsolutePath();
    }

    synchronized void add(@Nullable Path file) {
        if (file == null) {
            return;
        }
        files = Stream.concat(Stream.of(file.toString()), files.stream())
                .distinct()
                .limit(MAX_FILES)
                .toList();
        tabs.show(Part.RECENT_FILES, files);
        Action write = this::write;
        Future<?> unused = background.write(write.asComputation());
    }

    private void write() {
        synchronized (writing) {
            try {
                WholeFile.write(
                        store, WireFormat.write(new Stored(FORMAT, files)).getBytes(UTF_8), true);
            } catch (IOException e) {
                tabs.notice("The list of recent files cannot be kept. " + Problems.sentence(e));
            }
        }
    }
}

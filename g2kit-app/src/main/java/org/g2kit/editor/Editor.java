package org.g2kit.editor;

import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.g2kit.editor.http.Server;
import org.g2kit.format.WholeFile;
import org.g2kit.support.Cleanup;
import org.g2kit.support.Home;
import org.g2kit.support.Json;

/** A running editor. There is one to a data folder; a second start hands its files to the first. */
public final class Editor implements Closeable {
    private final Cleanup open = new Cleanup();
    private final CompletableFuture<Boolean> quit = new CompletableFuture<>();
    private final EditorCore core;
    private final Server server;

    private Editor(Setup setup, FileChannel lock) throws IOException {
        open.add(lock);
        try {
            core = open.add(new EditorCore(setup, () -> quit.complete(true)));
            server = open.add(new Server(core.tabs(), core.receiver(), setup.host(), setup.port()));
            Path address = address(setup.home());
            // A temporary file is readable by its owner alone, as the token must be.
            Path fresh = Files.writeString(Files.createTempFile(setup.home().editor(), ".address", ""), server.url());
            WholeFile.move(fresh, address, true);
            Closeable forget = () -> Files.deleteIfExists(address);
            open.add(forget);
        } catch (IOException | RuntimeException e) {
            open.close();
            throw e;
        }
    }

    private static Path address(Home home) {
        return home.editor().resolve("address");
    }

    /** Empty if another editor has this data folder. */
    public static Optional<Editor> start(Setup setup) throws IOException {
        FileChannel lock = FileChannel.open(
                Files.createDirectories(setup.home().editor()).resolve("lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE);
        if (!takes(lock)) {
            lock.close();
            return Optional.empty();
        }
        Files.deleteIfExists(address(setup.home()));
        return Optional.of(new Editor(setup, lock));
    }

    private static boolean takes(FileChannel lock) throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException inThisProcess) {
            return false;
        }
    }

    /** Returns when the user chooses Quit in a tab. */
    public void awaitQuit() {
        quit.join();
    }

    /** The page's address, with this run's token. */
    public String url() {
        return server.url();
    }

    public void open(List<Path> files) throws IOException {
        core.receiver().open(absolute(files));
    }

    private static List<String> absolute(List<Path> files) {
        return files.stream()
                .map(file -> file.toAbsolutePath().normalize().toString())
                .toList();
    }

    private static void failOn(String error) throws IOException {
        if (!error.isEmpty()) {
            throw new IOException(error);
        }
    }

    /** Opens files in the editor that is running, and returns its URL. */
    public static String handOver(Home home, List<Path> files) throws IOException {
        try {
            String url = Files.readString(address(home)).strip();
            HttpRequest request = HttpRequest.newBuilder(URI.create(url.replace("/#", "/open?token=")))
                    .timeout(Duration.ofMinutes(1))
                    .POST(HttpRequest.BodyPublishers.ofString(Json.text(absolute(files))))
                    .build();
            failOn(HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .proxy(HttpClient.Builder.NO_PROXY)
                    .build()
                    .send(request, HttpResponse.BodyHandlers.ofString())
                    .body());
            return url;
        } catch (NoSuchFileException | java.net.ConnectException e) {
            throw new IOException("Another editor is just starting or stopping. Try again in a moment.", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new java.io.InterruptedIOException();
        }
    }

    @Override
    public void close() throws IOException {
        open.close();
    }
}

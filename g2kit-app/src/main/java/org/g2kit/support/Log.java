package org.g2kit.support;

import java.io.Closeable;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.g2kit.link.Connector;
import org.jspecify.annotations.Nullable;

/** This run's log and USB traffic, in the data folder. A log that cannot be written stops nothing. */
public final class Log implements Closeable {
    private static final long SAVE_DELAY_SECONDS = 2;
    private static final AtomicReference<@Nullable Log> CURRENT = new AtomicReference<>();

    private final LogFile file;
    private final Traffic traffic;
    private final @Nullable PrintStream echo;
    private final AtomicBoolean savePlanned = new AtomicBoolean();

    private Log(Home home, @Nullable PrintStream echo) {
        file = new LogFile(folder(home));
        traffic = new Traffic(folder(home));
        this.echo = echo;
    }

    static Path folder(Home home) {
        return home.folder().resolve("log");
    }

    /** Takes whatever g2kit gives to {@link System.Logger} until it is closed. The entries also go to {@code echo}. */
    public static Log open(Home home, @Nullable PrintStream echo) {
        Log log = new Log(home, echo);
        CURRENT.set(log);
        return log;
    }

    static Optional<Log> current() {
        return Optional.ofNullable(CURRENT.get());
    }

    /** A connector whose last minutes are kept. */
    public Connector around(Connector connector) {
        return traffic.around(connector);
    }

    void write(Level level, String source, String message, @Nullable Throwable problem) {
        String entry = LogFile.entry(level, source, message, problem);
        if (echo != null) {
            echo.print(entry);
        }
        try {
            file.append(entry);
        } catch (IOException e) {
            complain(e);
        }
        // Little but trouble is logged, and the traffic that led to it should outlast a run that is killed.
        if (savePlanned.compareAndSet(false, true)) {
            CompletableFuture.delayedExecutor(SAVE_DELAY_SECONDS, TimeUnit.SECONDS)
                    .execute(() -> {
                        savePlanned.set(false);
                        saveTraffic();
                    });
        }
    }

    synchronized void saveTraffic() {
        try {
            if (equals(CURRENT.get())) {
                traffic.save();
            }
        } catch (IOException e) {
            complain(e);
        }
    }

    private void complain(IOException problem) {
        if (echo != null) {
            echo.println("The log cannot be written. " + Problems.sentence(problem));
        }
    }

    @Override
    public synchronized void close() {
        saveTraffic();
        CURRENT.compareAndSet(this, null);
    }
}

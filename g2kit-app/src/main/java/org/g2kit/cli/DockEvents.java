package org.g2kit.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.g2kit.support.Problems;

/** What a click on the Dock's icon and a file from the Finder do to an editor whose page has just been shown. */
final class DockEvents {
    /** The file that starts the application arrives only after the page was shown, and must not bring a second tab. */
    private static final Duration JUST_SHOWN = Duration.ofSeconds(3);

    @FunctionalInterface
    interface Opener {
        void open(List<Path> files) throws IOException;
    }

    private final Opener opener;
    private final Runnable showPage;
    private final Consumer<String> report;
    private final Executor inTurn;
    private final LongSupplier nanoTime;
    private long shownAt;

    /** The executor takes the work off the desktop's thread, one event at a time. */
    DockEvents(Opener opener, Runnable showPage, Consumer<String> report, Executor inTurn, LongSupplier nanoTime) {
        this.opener = opener;
        this.showPage = showPage;
        this.report = report;
        this.inTurn = inTurn;
        this.nanoTime = nanoTime;
        shownAt = nanoTime.getAsLong();
    }

    void clicked() {
        long now = nanoTime.getAsLong();
        inTurn.execute(() -> show(now));
    }

    void filesOpened(List<Path> files) {
        long now = nanoTime.getAsLong();
        inTurn.execute(() -> {
            try {
                opener.open(files);
                show(now);
            } catch (IOException | RuntimeException e) {
                report.accept(Problems.sentence(e));
            }
        });
    }

    private void show(long askedAt) {
        if (askedAt - shownAt > JUST_SHOWN.toNanos()) {
            shownAt = askedAt;
            showPage.run();
        }
    }
}

package org.g2kit.editor.sound;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.g2kit.audio.Silence;
import org.g2kit.audio.live.Player;
import org.g2kit.audio.live.Preview;
import org.g2kit.model.Document;
import org.g2kit.support.Problems;

/** The play buttons of the library and the banks. Reading a patch takes time, and only the latest wish counts. */
public final class Previews {
    private final Player player;
    private final Consumer<String> notices;
    private long wishes;
    private volatile String row = "";

    Previews(Player player, Consumer<String> notices) {
        this.player = player;
        this.notices = notices;
    }

    /** The row that is being read or played, or empty. */
    String row() {
        return row;
    }

    /** It fails if the reading does. What goes wrong after that is told to all tabs. */
    public CompletableFuture<?> play(String newRow, CompletableFuture<Document> reading) {
        long wish = wish(newRow);
        return reading.thenAccept(document -> start(wish, document)).whenComplete((any, failure) -> {
            if (failure != null) {
                end(wish);
            }
        });
    }

    public void stop() {
        wish("");
    }

    private long wish(String newRow) {
        long wish;
        synchronized (this) {
            row = newRow;
            wish = ++wishes;
        }
        player.stopPreview();
        return wish;
    }

    private void start(long wish, Document document) {
        if (!isLatest(wish)) {
            return;
        }
        Preview preview = player.preview(document);
        Future<?> unused = preview.outcome().whenComplete((outcome, failure) -> {
            end(wish);
            if (failure != null) {
                notices.accept("'" + document.name() + "' cannot be previewed. " + Problems.sentence(failure));
            } else if (outcome == Preview.Outcome.SILENT) {
                notices.accept(
                        "'" + document.name() + "' is silent"
                                + Silence.lastingCause(document)
                                        .map(cause -> ", because " + cause + ".")
                                        .orElse(
                                                " on a few notes around C4. It may need an audio input, other notes or a controller."));
            }
        });
        // The player is never called under this lock, so a stop may have come in between.
        if (!isLatest(wish)) {
            preview.stop();
        }
    }

    private synchronized boolean isLatest(long wish) {
        return wish == wishes;
    }

    private synchronized void end(long wish) {
        row = wish == wishes ? "" : row;
    }
}

package org.g2kit.editor.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.g2kit.client.Synth;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EditorLoopTest {
    private final List<String> ran = new CopyOnWriteArrayList<>();
    private final EditorLoop loop = new EditorLoop(ran::add);
    private final CompletableFuture<Object> work = new CompletableFuture<>();

    @BeforeEach
    void start() {
        loop.start(() -> {}, () -> {});
    }

    @AfterEach
    void stop() {
        loop.close();
    }

    @Test
    void anIntentWaitsForTheBackgroundWorkBeforeItWhichStillReachesTheLoop() throws IOException {
        loop.run(() -> loop.holdIntentsFor(work, Duration.ofHours(1)));
        CompletableFuture<?> later = loop.submitIntent(null, () -> ran.add("later intent"));
        loop.run(() -> ran.add("background work"));
        work.complete(true);
        later.join();
        assertThat(ran).containsExactly("background work", "later intent");
    }

    @Test
    void itOvertakesWorkThatHasStalled() throws IOException {
        loop.run(() -> loop.holdIntentsFor(work, Duration.ofMillis(10)));
        assertThat(loop.submitIntent(null, work::isDone).join()).isFalse();
    }

    @Test
    void closingFailsWhatWaits() throws IOException {
        loop.run(() -> loop.holdIntentsFor(work, Duration.ofHours(1)));
        CompletableFuture<?> waiting = loop.submitIntent(null, () -> true);
        loop.close();
        assertThatThrownBy(() -> Synth.await(waiting)).hasMessageContaining("closing");
    }
}

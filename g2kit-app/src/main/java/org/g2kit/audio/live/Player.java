package org.g2kit.audio.live;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.g2kit.engine.LiveEngine;
import org.g2kit.model.Document;
import org.g2kit.support.Threads;
import org.jspecify.annotations.Nullable;

/**
 * Plays an engine and previews on the computer's sound card, and listens to its MIDI keyboards. Devices are held only
 * while they are needed, and are found again when they come back. Any thread may use it, and no call waits for a device.
 */
public final class Player implements AutoCloseable {
    /** In decibels above what {@code g2 render} writes, which leaves much room. */
    public static final int USUAL_VOLUME = 6;

    public static final int LOWEST_VOLUME = -42;
    public static final int HIGHEST_VOLUME = 24;

    /** The card stays open for so long after a preview, for the next one. */
    private static final Duration LINGER = Duration.ofSeconds(10);

    private static final Duration CLOSING_PATIENCE = Duration.ofSeconds(2);

    /** A MIDI input. One that is on and not open is held by another program. */
    public record Keyboard(String name, boolean isOn, boolean isOpen) {}

    /**
     * How the sound is doing.
     *
     * @param rate of the sound card, or 0 without one
     * @param load the share of one core that making the sound takes
     * @param problems a sentence for each device that is wanted and cannot be used, and if the computer is too slow
     */
    public record Status(
            int rate, int buffer, double load, int dropOuts, List<Keyboard> keyboards, List<String> problems) {}

    /** The highest level, with 1.0 for full scale, and the share of it that the limiter has taken away. */
    public record Meter(double peak, double reduction) {}

    /** With {@code usesDevices} false, the engine only runs. */
    private record Source(
            LiveEngine engine,
            boolean usesDevices,
            @Nullable MidiSink midi) {}

    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(Threads.named("g2kit-devices"));
    private final Speaker speaker = new Speaker();
    private final OutputKeeper output;
    private final InputKeeper input;
    private final MidiKeyboards keyboards;
    private final Consumer<Throwable> failures;
    private volatile DeviceChoice choice = DeviceChoice.USUAL;
    private volatile Set<String> midiOff = Set.of();
    private volatile @Nullable Source source;
    private volatile long previewedAt = System.nanoTime() - LINGER.toNanos();
    private volatile @Nullable Preview preview;
    private volatile boolean isClosed;

    /** The listener hears of faults of ours, which stop the sound and nothing else. */
    public Player(SoundDevices devices, Duration poll, Consumer<Throwable> failures) {
        this.failures = failures;
        output = new OutputKeeper(devices, speaker);
        input = new InputKeeper(devices);
        keyboards = new MidiKeyboards(devices);
        setVolume(USUAL_VOLUME, false);
        Future<?> unused =
                thread.scheduleWithFixedDelay(this::check, poll.toMillis(), poll.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Each future of this class ends once the devices have been tried. */
    public CompletableFuture<Status> choose(DeviceChoice devices, Set<String> midiInputsOff) {
        choice = devices;
        midiOff = Set.copyOf(midiInputsOff);
        return checkSoon();
    }

    public void setVolume(double decibels, boolean muted) {
        speaker.volume.set(Math.pow(10, decibels / 20));
        speaker.unmuted.set(muted ? 0 : 1);
    }

    /** Plays an engine, which feeds on the audio input, and passes on what the MIDI keyboards play. */
    public CompletableFuture<Status> play(LiveEngine engine, MidiSink midi) {
        return use(new Source(engine, true, midi));
    }

    /** Runs an engine in real time, without any device. */
    public CompletableFuture<Status> runSilently(LiveEngine engine) {
        setEngineHeard(false);
        return use(new Source(engine, false, null));
    }

    public CompletableFuture<Status> stopEngine() {
        return use(null);
    }

    /** An engine that is not heard goes on running. */
    public void setEngineHeard(boolean heard) {
        speaker.blend.engine.setHeard(heard);
    }

    private CompletableFuture<Status> use(@Nullable Source next) {
        source = next;
        speaker.setEngine(null);
        // The engine starts once the card is open, so that its first notes are not lost.
        return checkSoon().thenApply(status -> {
            synchronized (this) {
                Source now = source;
                speaker.setEngine(now == null ? null : now.engine);
            }
            return status;
        });
    }

    /** Plays a phrase on a patch in place of the engine and of any other preview. It fails if there is no sound card. */
    public synchronized Preview preview(Document document) {
        stopPreview();
        previewedAt = System.nanoTime();
        CompletableFuture<Status> opened = checkSoon();
        Preview next = new Preview(document, ready -> start(ready, opened.join()));
        preview = next;
        Future<?> unused = next.outcome().whenComplete((outcome, failure) -> ended(next));
        return next;
    }

    private synchronized void start(Preview ready, Status status) {
        if (status.rate == 0) {
            ready.outcome().completeExceptionally(new IOException(output.state().problem()));
        } else if (ready.equals(preview)) {
            speaker.blend.preview.setSource(ready.stream());
        }
    }

    private synchronized void ended(Preview which) {
        if (which.equals(preview)) {
            preview = null;
            previewedAt = System.nanoTime();
            speaker.blend.preview.setSource(null);
        }
    }

    public synchronized void stopPreview() {
        Preview playing = preview;
        if (playing != null) {
            playing.stop();
        }
    }

    /** Records to a new file what comes out of the limiter, also while that is muted. It waits for the disk. */
    public Recording record(Path file) throws IOException {
        Recording recording = new Recording(file, speaker.rate());
        speaker.setRecording(recording);
        return recording;
    }

    public Status status() {
        OutputKeeper.State card = output.state();
        String tooSlow = speaker.governor.isHopeless()
                ? "This computer is too slow for these patches, even with one voice each."
                : "";
        return new Status(
                card.rate(),
                card.buffer(),
                source == null ? 0 : speaker.governor.load(),
                speaker.dropOuts(),
                keyboards.found(),
                Stream.of(card.problem(), input.problem(), tooSlow)
                        .filter(text -> !text.isEmpty())
                        .toList());
    }

    /** Since the last call. */
    public Meter takeMeter() {
        return new Meter(speaker.takePeak(), speaker.takeReduction());
    }

    private CompletableFuture<Status> checkSoon() {
        try {
            return CompletableFuture.supplyAsync(
                    () -> {
                        check();
                        return status();
                    },
                    thread);
        } catch (RejectedExecutionException closed) {
            return CompletableFuture.completedFuture(status());
        }
    }

    /** It must not throw, since a scheduled task that does is never run again. */
    private void check() {
        try {
            Source now = isClosed ? null : source;
            LiveEngine heard = now != null && now.usesDevices ? now.engine : null;
            boolean previews = !isClosed && (preview != null || System.nanoTime() - previewedAt < LINGER.toNanos());
            output.check(
                    heard != null || previews
                            ? OutputKeeper.Need.CARD
                            : now != null ? OutputKeeper.Need.CLOCK : OutputKeeper.Need.NOTHING,
                    choice);
            input.check(heard, choice.input(), output.state().buffer());
            keyboards.check(now == null ? null : now.midi, midiOff);
            Throwable failure = speaker.takeFailure();
            if (failure != null) {
                failures.accept(failure);
            }
        } catch (RuntimeException | LinkageError e) {
            failures.accept(e);
        }
    }

    /** It lets the sound fade out, and gives up on a device that hangs. */
    @Override
    public void close() {
        stopPreview();
        speaker.unmuted.set(0);
        OutputKeeper.State card = output.state();
        if (card.rate() > 0) {
            LockSupport.parkNanos(15_000_000L + 1_000_000_000L * card.buffer() / card.rate());
        }
        isClosed = true;
        checkSoon()
                .completeOnTimeout(status(), CLOSING_PATIENCE.toMillis(), TimeUnit.MILLISECONDS)
                .join();
        thread.shutdownNow();
        speaker.close();
    }
}

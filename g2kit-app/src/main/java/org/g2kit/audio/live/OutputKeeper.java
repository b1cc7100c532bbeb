package org.g2kit.audio.live;

import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import org.g2kit.support.Problems;
import org.jspecify.annotations.Nullable;

/** Keeps the wanted sound card open, and a silent stand-in running while there is none. It belongs to one thread. */
final class OutputKeeper {
    /** Java's output on Windows is known to need more. */
    private static final int FIRST_BUFFER = System.getProperty("os.name", "").startsWith("Windows") ? 2048 : 512;

    private static final int LARGEST_GROWN_BUFFER = 4096;
    private static final Duration STALL = Duration.ofSeconds(2);

    /** A buffer grows after so many drop-outs, unless there is a long enough calm between them. */
    private static final int TOO_MANY_DROP_OUTS = 4;

    private static final Duration CALM = Duration.ofSeconds(10);

    /** What is open: a rate and a buffer of 0 without a sound card, and then perhaps a sentence on why. */
    record State(int rate, int buffer, String problem) {}

    private final SoundDevices devices;
    private final Speaker speaker;
    private DeviceChoice choice = DeviceChoice.USUAL;
    private Speaker.@Nullable Route route;
    private int grownBuffer = FIRST_BUFFER;
    private int dropOutsSeen;
    private int recentDropOuts;
    private long droppedAt;
    private volatile State state = new State(0, 0, "");

    /** What has to run. */
    enum Need {
        NOTHING,
        CLOCK,
        CARD
    }

    OutputKeeper(SoundDevices devices, Speaker speaker) {
        this.devices = devices;
        this.speaker = speaker;
    }

    /** Any thread may ask. */
    State state() {
        return state;
    }

    /** To be called after each change, and about once a second. */
    void check(Need need, DeviceChoice wanted) {
        boolean isOther = !wanted.hasSameOutput(choice);
        choice = wanted;
        grownBuffer = isOther ? FIRST_BUFFER : grownBuffer;
        if (need != Need.CARD) {
            goSilent(need == Need.CLOCK, "");
        } else if (route != null && hasCard() && route.isGone(STALL)) {
            goSilent(true, "The sound output has gone. It is used again when it comes back.");
        } else if (!hasCard() || isOther || growsBuffer()) {
            open();
        }
    }

    private boolean hasCard() {
        return state.buffer > 0;
    }

    private boolean growsBuffer() {
        int fresh = speaker.dropOuts() - dropOutsSeen;
        dropOutsSeen += fresh;
        if (fresh > 0) {
            recentDropOuts = fresh + (System.nanoTime() - droppedAt < CALM.toNanos() ? recentDropOuts : 0);
            droppedAt = System.nanoTime();
        }
        if (choice.buffer() > 0 || recentDropOuts < TOO_MANY_DROP_OUTS || grownBuffer >= LARGEST_GROWN_BUFFER) {
            return false;
        }
        recentDropOuts = 0;
        grownBuffer *= 2;
        return true;
    }

    private void open() {
        // Many cards can be opened only once at a time.
        goSilent(true, state.problem);
        try {
            Speaker.Route opened = Objects.requireNonNull(speaker.use(devices.openOutput(
                    choice.output(), choice.rate(), choice.buffer() > 0 ? choice.buffer() : grownBuffer)));
            route = opened;
            state = new State(opened.rate, opened.buffer, "");
        } catch (IOException e) {
            state = new State(0, 0, Problems.sentence(e));
        }
    }

    private void goSilent(boolean keepsTime, String problem) {
        Speaker.Route old = route;
        boolean hadCard = hasCard();
        // This comes first, since a card that hangs may take long to close.
        state = new State(0, 0, problem);
        if (hadCard || keepsTime != (old != null)) {
            route = speaker.use(keepsTime ? new SilentOutput(speaker.rate()) : null);
            if (old != null) {
                old.out.close();
            }
        }
    }
}

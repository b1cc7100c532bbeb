package org.g2kit.editor;

import java.io.IOException;
import java.time.Duration;
import java.util.Queue;
import java.util.function.Consumer;
import org.g2kit.client.Subscription;
import org.g2kit.client.Synth;
import org.g2kit.client.SynthEvent;
import org.g2kit.client.SynthState;
import org.g2kit.edit.EditException;
import org.g2kit.link.Connector;
import org.g2kit.virtual.VirtualG2;
import org.jspecify.annotations.Nullable;

/** The synth that is being edited. Its events wait here until the desk's thread takes them. */
final class Connection implements AutoCloseable {
    final Synth synth;
    final String name;
    final Role role;

    /** What it is connected to, unless that is a real G2. */
    final @Nullable VirtualG2 virtualG2;

    private final Queue<Heard> heard = new java.util.concurrent.ConcurrentLinkedQueue<>();
    private final Subscription subscription;

    enum Role {
        REAL,
        VIRTUAL,
        /** A virtual G2 without memory, which holds the patches while the real one is away. */
        STAND_IN,
        /** The same, while a patch that the real one must not be sent is mended. */
        MENDING;

        String absence() {
            return this == MENDING ? "You have left the G2 to mend a patch" : "The G2 is not connected";
        }

        boolean hasMemory() {
            return this == REAL || this == VIRTUAL;
        }
    }

    record Heard(SynthEvent event, SynthState state) {}

    Connection(
            Connector connector,
            @Nullable VirtualG2 virtualG2,
            Duration patience,
            String name,
            Role role,
            Runnable wake,
            Consumer<SynthEvent.Lights> lights)
            throws IOException {
        this.name = name;
        this.role = role;
        this.virtualG2 = virtualG2;
        synth = new Synth(connector, patience);
        subscription = synth.listen((event, state) -> {
            if (event instanceof SynthEvent.Lights frame) {
                // Straight to the tabs, which keep only the latest.
                if (frame.slot() == state.performance().settings().focus()) {
                    lights.accept(frame);
                }
            } else if (!(event instanceof SynthEvent.Notified)) {
                heard.add(new Heard(event, state));
                wake.run();
            }
        });
        try {
            synth.connect();
        } catch (IOException | RuntimeException | Error e) {
            synth.close();
            throw e;
        }
    }

    @Nullable
    Heard poll() {
        return heard.poll();
    }

    /** Waits until every event so far can be polled. */
    void settle() {
        subscription.flush().join();
    }

    /** For the synth's own thread, just before it makes an edit that was meant for the patch on the screen. */
    void requireNothingReplaced() {
        settle();
        if (heard.stream().anyMatch(each -> each.event() instanceof SynthEvent.Replaced)) {
            throw new EditException("The edit was not made, because the G2 has just loaded something else.");
        }
    }

    @Override
    public void close() {
        synth.close();
    }
}

package org.g2kit.editor.synth;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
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

/** The synth that is being edited. Its events wait here until the editor's thread takes them. */
public final class AttachedSynth implements AutoCloseable {
    private final Synth synth;
    private final String name;
    private final Role role;
    private final @Nullable VirtualG2 virtualG2;
    private final HeldNotes notes;

    private final Queue<Heard> heard = new java.util.concurrent.ConcurrentLinkedQueue<>();
    private final Subscription subscription;

    /** Why this synth is in use. */
    public enum Role {
        REAL,
        VIRTUAL,
        /** A virtual G2 without memory, which holds the patches while the real one is away. */
        STAND_IN,
        /** The same, while a patch that the real one must not be sent is mended. */
        MENDING;

        /** Whether it has banks and settings of its own. */
        public boolean hasMemory() {
            return this == REAL || this == VIRTUAL;
        }

        /** Throws unless it {@link #hasMemory}, with a sentence that ends in the consequence. */
        public void requireMemory(String consequence) {
            if (!hasMemory()) {
                throw new EditException(
                        (this == MENDING ? "You have left the G2 to mend a patch" : "The G2 is not connected") + ", so "
                                + consequence + ".");
            }
        }
    }

    /** An event, with the mirror as it was just after it. */
    public record Heard(SynthEvent event, SynthState state) {}

    AttachedSynth(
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
        notes = new HeldNotes(synth);
        subscription = synth.listen((event, state) -> {
            if (event instanceof SynthEvent.Lights frame) {
                // Lights change too often to go through the editor's thread.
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

    public Synth synth() {
        return synth;
    }

    /** Empty for a stand-in. */
    public String name() {
        return name;
    }

    public Role role() {
        return role;
    }

    /** What it is connected to, unless that is a real G2. */
    public Optional<VirtualG2> virtualG2() {
        return Optional.ofNullable(virtualG2);
    }

    public HeldNotes notes() {
        return notes;
    }

    public @Nullable Heard poll() {
        return heard.poll();
    }

    /** Waits until every event so far can be polled. */
    public void settle() {
        subscription.flush().join();
    }

    /** Throws if the synth has loaded something that the editor has not taken in yet. It runs on the synth's thread, just before an edit. */
    public void requireNothingReplaced() {
        settle();
        if (heard.stream().anyMatch(each -> each.event() instanceof SynthEvent.Replaced)) {
            throw new EditException("The edit was not made, because the G2 has just loaded something else.");
        }
    }

    /** Releases the keys first. */
    @Override
    public void close() {
        notes.releaseAll();
        synth.close();
    }
}

package org.g2kit.virtual;

import java.io.Closeable;
import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.sound.midi.MidiDevice;
import org.g2kit.device.Stored;
import org.g2kit.device.SynthException;
import org.g2kit.device.SynthException.Reason;
import org.g2kit.device.SynthSettings;
import org.g2kit.link.Connector;
import org.g2kit.link.Link;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.RequestMessage;
import org.jspecify.annotations.Nullable;

/**
 * A simulated G2 with four slots, a performance, banks and settings. By itself it makes no sound, and its DSP load is always
 * zero. It is strict where a real one is fragile: a frame that is malformed or breaks the G2's rules gets error 3 and
 * a {@linkplain #complaints complaint}.
 */
public final class VirtualG2 implements Connector, Closeable {
    private static final Logger LOG = System.getLogger(VirtualG2.class.getName());

    /** Edits are written to the folder this long after the first of them; uploads and loads at once. */
    private static final long SAVE_DELAY_MILLIS = 500;

    private final Instrument g2;
    private final Port port;
    private final Panel panel;
    private final @Nullable StateFolder folder;
    private final boolean isNew;
    private final Object saving = new Object();
    private StateFolder.Contents saved;
    private List<Object> observed = List.of();
    private boolean savePlanned;
    private boolean pluggedIn = true;
    private boolean closed;
    private @Nullable Link link;

    private VirtualG2(Instrument g2, @Nullable StateFolder folder) {
        this.g2 = g2;
        this.folder = folder;
        isNew = folder == null || folder.isNew();
        port = new Port(g2);
        saved = StateFolder.Contents.of(g2);
        panel = new Panel(g2, this::changed);
    }

    /** An empty one that forgets everything. */
    public static VirtualG2 inMemory() {
        return new VirtualG2(new Instrument(new Banks(null)), null);
    }

    /** The one that lives in a folder, which is made if need be. It must be closed. */
    public static VirtualG2 at(Path path) throws IOException {
        StateFolder folder = new StateFolder(path);
        try {
            Instrument g2 = new Instrument(new Banks(path));
            folder.load(g2);
            return new VirtualG2(g2, folder);
        } catch (IOException | RuntimeException e) {
            folder.close();
            throw e;
        }
    }

    /** Whether nothing had been saved of it when it was opened. */
    public boolean isNew() {
        return isNew;
    }

    public Panel panel() {
        return panel;
    }

    /** Its MIDI jacks, which answer the SysEx requests and take dumps. */
    public MidiDevice midi() {
        return new MidiJacks(g2, panel);
    }

    public Performance performance() {
        return get(() -> g2.performance);
    }

    public SynthSettings settings() {
        return get(() -> g2.settings);
    }

    public boolean isStreaming() {
        return get(() -> g2.streaming);
    }

    /** The keys that are down, as MIDI notes in rising order. */
    public List<Integer> heldNotes() {
        return get(() -> List.copyOf(g2.heldNotes));
    }

    /** What it was sent that could have upset a real G2. */
    public List<String> complaints() {
        return get(() -> List.copyOf(g2.complaints));
    }

    /** What a place of its memory holds. */
    public Optional<Stored> stored(BankLocation location) throws IOException {
        synchronized (g2) {
            return g2.banks.read(location);
        }
    }

    private <T> T get(Supplier<T> value) {
        synchronized (g2) {
            return value.get();
        }
    }

    /** Has a function see each request, and choose what goes wrong with it. */
    public void faults(Function<RequestMessage, Fault> choice) {
        synchronized (g2) {
            port.faults(choice);
        }
    }

    /** Makes it refuse to store anything. */
    public void memoryFull(boolean full) {
        synchronized (g2) {
            g2.memoryFull = full;
        }
    }

    /** Pulls the cable, or puts it back. The synth stays switched on. */
    public void plug(boolean in) {
        synchronized (g2) {
            pluggedIn = in;
            if (!in) {
                link = null;
                port.reset();
                port.pipes.wake();
            }
        }
    }

    @Override
    public Link open() throws SynthException {
        synchronized (g2) {
            if (!pluggedIn || closed) {
                throw new SynthException(Reason.NOT_FOUND, "The virtual G2 is unplugged.");
            } else if (link != null) {
                throw new SynthException(Reason.BUSY, "The virtual G2 is busy: another connection has it open.");
            }
            link = new Cord();
            return link;
        }
    }

    void observe(@Nullable Observer observer) {
        synchronized (g2) {
            g2.observer = observer;
            observed = List.of();
            tellObserver();
        }
    }

    boolean isWatched() {
        return get(() -> g2.streaming && link != null);
    }

    private void tellObserver() {
        Observer observer = g2.observer;
        if (observer != null) {
            List<Integer> loads =
                    Slot.ALL.stream().map(slot -> g2.counter(Address.of(slot))).toList();
            List<Object> now = List.of(g2.performance, g2.settings, loads);
            if (!now.equals(observed)) {
                observed = now;
                observer.holds(g2.performance, g2.settings, loads);
            }
        }
    }

    /** Every change ends here, whether USB, MIDI or the panel has made it. */
    private void changed() {
        tellObserver();
        port.flush();
        if (folder != null && !savePlanned) {
            savePlanned = true;
            CompletableFuture.delayedExecutor(SAVE_DELAY_MILLIS, TimeUnit.MILLISECONDS)
                    .execute(() -> {
                        try {
                            save();
                        } catch (IOException e) {
                            // The next upload, or closing, tries again and has a caller to tell.
                            LOG.log(Level.DEBUG, "The virtual G2 could not be saved.", e);
                        }
                    });
        }
    }

    private void save() throws IOException {
        synchronized (saving) {
            StateFolder.Contents contents;
            synchronized (g2) {
                savePlanned = false;
                contents = StateFolder.Contents.of(g2);
                if (closed) {
                    return;
                }
            }
            if (folder != null && !saved.equals(contents)) {
                folder.save(contents, saved);
                saved = contents;
            }
        }
    }

    /** Saves it, and frees its folder. */
    @Override
    public void close() throws IOException {
        synchronized (saving) {
            if (!get(() -> closed)) {
                try (StateFolder held = folder) {
                    if (held != null) {
                        save();
                    }
                } finally {
                    synchronized (g2) {
                        closed = true;
                        plug(false);
                    }
                }
            }
        }
    }

    private final class Cord implements Link {
        private void checkPlugged() throws SynthException {
            if (!get(() -> equals(link))) {
                throw SynthException.disconnected();
            }
        }

        @Override
        public int write(byte[] frame, int offset, Duration timeout) throws IOException {
            boolean replaced;
            synchronized (g2) {
                checkPlugged();
                int[] counters = g2.counters.clone();
                if (!port.receive(frame, offset)) {
                    plug(false);
                }
                replaced = !Arrays.equals(counters, g2.counters);
                changed();
            }
            if (replaced) {
                save();
            }
            return frame.length - offset;
        }

        @Override
        public int readInterrupt(byte[] packet, Duration timeout) throws IOException {
            checkPlugged();
            return port.pipes.readInterrupt(packet, timeout);
        }

        @Override
        public int readBulk(byte[] buffer, int offset, Duration timeout) throws IOException {
            checkPlugged();
            return port.pipes.readBulk(buffer, offset, Duration.ofMillis(Math.min(timeout.toMillis(), 20)));
        }

        @Override
        public void wake() {
            port.pipes.wake();
        }

        @Override
        public boolean isVirtual() {
            return true;
        }

        @Override
        public void close() {
            synchronized (g2) {
                link = equals(link) ? null : link;
            }
        }
    }
}

package org.g2kit.client;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.g2kit.device.SynthSettings;
import org.g2kit.edit.Edit;
import org.g2kit.edit.Edit.SetParam;
import org.g2kit.edit.Edits;
import org.g2kit.edit.PerformanceEdit;
import org.g2kit.link.Connector;
import org.g2kit.model.Document;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.jspecify.annotations.Nullable;

/**
 * A G2, with a mirror of what it holds. All methods may be called from any thread, and are carried out in order.
 *
 * <p>Each future completes once the mirror shows the outcome. It fails with {@link org.g2kit.edit.EditException} if the G2's rules
 * forbid the change, in which case nothing was sent, or with {@link org.g2kit.device.SynthException}. If the synth refuses an edit or
 * does not answer it, the edits waiting for that slot are dropped and the slot is read again; no edit is ever sent
 * twice. A synth that is lost is looked for until it is back, and meanwhile every call fails.
 *
 * <p>Gestures and tasks run on the synth's own thread, and whatever they throw fails only their future. Continuations run on
 * other threads, and may wait for further calls. A future that is cancelled before its turn sends nothing; after that,
 * {@code cancel} returns false.
 */
public final class Synth implements AutoCloseable {
    /** Work that has the connection to itself. The mirror follows whatever it loads, stores or clears. */
    @FunctionalInterface
    public interface Task<T> {
        T run(Session session) throws IOException;
    }

    /** A {@link Task} without a result. */
    @FunctionalInterface
    public interface Action {
        void run(Session session) throws IOException;
    }

    private final Mirror mirror = new Mirror();
    private final Worker worker;

    /** Not yet connected, so that listeners can be added first. */
    public Synth(Connector connector) {
        this(connector, Session.PATIENCE);
    }

    /** With another time than {@link Session#PATIENCE} to wait for each reply. */
    public Synth(Connector connector, Duration patience) {
        worker = new Worker(connector, patience, mirror);
    }

    /**
     * Returns once the four patches are there; the name lists follow. If it throws, it may be called again. A call on a synth
     * that is connected does nothing.
     */
    public Synth connect() throws IOException {
        worker.start();
        return this;
    }

    public SynthState state() {
        return mirror.state();
    }

    public Subscription listen(SynthListener listener) {
        return mirror.subscribe(listener);
    }

    /** Sends the edits as one frame or, if they are too many for that, as an upload of their outcome. Global knobs on modules that go are freed first. */
    public CompletableFuture<SynthState> edit(Slot slot, Edit... edits) {
        List<Edit> all = List.of(edits);
        return edit(slot, patch -> all);
    }

    /** The same for a gesture, which is given the patch as it is when its turn comes. */
    public CompletableFuture<SynthState> edit(Slot slot, Function<Patch, List<Edit>> gesture) {
        return send(
                Address.of(slot),
                performance -> Edits.inSlot(performance, slot, gesture.apply(performance.patch(slot))));
    }

    public CompletableFuture<SynthState> editPerformance(Function<Performance, List<PerformanceEdit>> gesture) {
        return send(Address.SYSTEM, gesture);
    }

    private CompletableFuture<SynthState> send(Address about, Function<Performance, List<PerformanceEdit>> gesture) {
        return change(about, active -> active.sender().send(gesture.apply(mirror.performance())));
    }

    /** Sets a value as a turned knob does: of those that are waiting, only the last is sent. */
    public CompletableFuture<SynthState> turn(Slot slot, SetParam value) {
        return worker.submit(Address.of(slot), value, active -> this::state);
    }

    /** As {@link Session#upload}; gives the notes on what had to be changed. */
    public CompletableFuture<List<String>> upload(Address target, Document document) {
        return worker.submit(null, null, active -> constant(active.sender().upload(target, document)));
    }

    /**
     * Reads slots again, and with {@link Address#SYSTEM} both kinds of settings and the global knobs. The panel does not announce
     * all that is done on it, such as assigning a knob, so do this before saving anything from the mirror.
     */
    public CompletableFuture<SynthState> refresh(Collection<Address> addresses) {
        List<Address> all = List.copyOf(addresses);
        return change(null, active -> active.refresher().refresh(all));
    }

    /** As {@link Session#changeSettings}. */
    public CompletableFuture<SynthState> changeSettings(UnaryOperator<SynthSettings> change) {
        return change(null, active -> new SettingsSender(active).change(change));
    }

    /** Shows a parameter page of a slot on the panel, or with {@link Address#SYSTEM} a global one. */
    public CompletableFuture<SynthState> showPage(Address address, int page) {
        return change(null, active -> active.sender().showPage(address, page));
    }

    /** Moves the panel's focus. */
    public CompletableFuture<SynthState> selectParam(Slot slot, ParamRef param) {
        return change(Address.of(slot), active -> active.sender().selectParam(slot, param));
    }

    /** Completes when the name lists are whole; with {@code afresh} they are read again. */
    public CompletableFuture<SynthState> readNames(boolean afresh) {
        return change(null, active -> {
            if (afresh) {
                active.names().restart();
            }
            boolean more = true;
            while (more) {
                more = active.names().readMore();
            }
        });
    }

    /** Starts reading the name lists again, between other calls, and does not wait for them. */
    public CompletableFuture<SynthState> rereadNames() {
        return change(null, active -> active.names().restart());
    }

    /** Anything that a {@link Session} can do: {@code call(session -> session.memory().read(place))}. */
    public <T> CompletableFuture<T> call(Task<T> task) {
        return worker.submit(null, null, active -> constant(task.run(active.session())));
    }

    /** The same without a result: {@code run(session -> session.playNote(60, true))}. */
    public CompletableFuture<SynthState> run(Action action) {
        return change(null, active -> action.run(active.session()));
    }

    /** For a backup or a restore on a thread of the caller's, during which edits and notes go on. */
    public SessionAccess inSteps() {
        return new SessionAccess() {
            @Override
            public <T> T use(Task<T> step) throws IOException {
                return await(call(step));
            }
        };
    }

    @FunctionalInterface
    private interface Step {
        void run(ActiveSession active) throws IOException;
    }

    private CompletableFuture<SynthState> change(@Nullable Address about, Step step) {
        return worker.submit(about, null, active -> {
            step.run(active);
            return this::state;
        });
    }

    private static <T> Supplier<T> constant(T value) {
        return () -> value;
    }

    /** Waits for one of this class's futures, and throws what it failed with. */
    public static <T> T await(CompletableFuture<T> future) throws IOException {
        try {
            return future.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException cause) {
                throw cause;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    /** Finishes what is waiting, stops the stream and lets go of the synth. */
    @Override
    public void close() {
        worker.close();
        mirror.closeSubscriptions();
    }
}

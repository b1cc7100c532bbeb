package org.g2kit.client;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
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

/**
 * A G2, with a mirror of what it holds. All methods may be called from any thread, and are carried out in order.
 *
 * <p>Each future completes once the mirror shows the outcome. It fails with {@link org.g2kit.edit.EditException} if the G2's rules
 * forbid the change, in which case nothing was sent, or with {@link org.g2kit.device.SynthException}. If the synth refuses an edit or
 * does not answer it, the edits waiting for that slot are dropped and the slot is read again; no edit is ever sent
 * twice. A synth that is lost is looked for until it is back, and meanwhile every call fails.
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

    /** Returns once the four patches are there; the name lists follow. If it throws, it may be called again. */
    public Synth connect() throws IOException {
        try {
            worker.start();
        } catch (IOException e) {
            mirror.disconnected(String.valueOf(e.getMessage()));
            throw e;
        }
        return this;
    }

    public SynthState state() {
        return mirror.state();
    }

    public Subscription listen(SynthListener listener) {
        return mirror.subscribe(listener);
    }

    /** Sends the edits as one frame. Global knobs on modules that go are freed first. */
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
        return worker.submit(about, null, live -> {
            live.sender().send(gesture.apply(mirror.performance()));
            return state();
        });
    }

    /** Sets a value as a turned knob does: of those that are waiting, only the last is sent. */
    public CompletableFuture<SynthState> turn(Slot slot, SetParam value) {
        return worker.submit(Address.of(slot), value, live -> state());
    }

    /** As {@link Session#upload}; gives the notes on what had to be changed. */
    public CompletableFuture<List<String>> upload(Address target, Document document) {
        return worker.submit(null, null, live -> live.sender().upload(target, document));
    }

    /** As {@link Session#changeSettings}. */
    public CompletableFuture<SynthState> changeSettings(UnaryOperator<SynthSettings> change) {
        return run(session -> mirror.settings(session.changeSettings(change)));
    }

    /** Shows a parameter page of a slot on the panel, or with {@link Address#SYSTEM} a global one. */
    public CompletableFuture<SynthState> showPage(Address address, int page) {
        return after(worker.submit(null, null, live -> {
            live.sender().showPage(address, page);
            return true;
        }));
    }

    /** Moves the panel's focus. */
    public CompletableFuture<SynthState> selectParam(Slot slot, ParamRef param) {
        return after(worker.submit(Address.of(slot), null, live -> {
            live.sender().selectParam(slot, param);
            return true;
        }));
    }

    /** Completes when the name lists are whole; with {@code afresh} they are read again. */
    public CompletableFuture<SynthState> readNames(boolean afresh) {
        return after(worker.submit(null, null, live -> {
            if (afresh) {
                live.refresher().restartNames();
            }
            boolean more = true;
            while (more) {
                more = live.refresher().readMoreNames();
            }
            return true;
        }));
    }

    /** Anything that a {@link Session} can do: {@code call(session -> session.memory().read(place))}. */
    public <T> CompletableFuture<T> call(Task<T> task) {
        return worker.submit(null, null, live -> task.run(live.session()));
    }

    /** The same without a result: {@code run(session -> session.playNote(60, true))}. */
    public CompletableFuture<SynthState> run(Action action) {
        return after(call(session -> {
            action.run(session);
            return true;
        }));
    }

    private CompletableFuture<SynthState> after(CompletableFuture<?> done) {
        return done.thenApply(ignored -> state());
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

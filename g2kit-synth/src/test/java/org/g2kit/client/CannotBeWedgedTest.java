package org.g2kit.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.g2kit.client.SynthEvent.Connected;
import org.g2kit.client.SynthEvent.Disconnected;
import org.g2kit.client.SynthEvent.Edited;
import org.g2kit.edit.Edit.Rename;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.virtual.VirtualG2;
import org.junit.jupiter.api.Test;

class CannotBeWedgedTest extends OnAVirtualG2 {
    @Test
    void aSecondConnectDoesNothing() throws IOException {
        Synth.await(synth.connect().turn(Slot.A, set(FREQ, 1)));
        assertThat(value(FREQ)).isEqualTo(1);
        assertThat(heard.all(Disconnected.class)).isEmpty();
    }

    @Test
    void aClosedOneSaysSo() {
        Synth closed = new Synth(VirtualG2.inMemory());
        closed.close();
        assertThatThrownBy(closed::connect).hasMessageContaining("closed");
    }

    @Test
    void anErrorInAGestureFailsOnlyThatGesture() throws IOException {
        assertThatThrownBy(synth.edit(Slot.A, patch -> {
                    throw new StackOverflowError();
                })::join)
                .hasCauseInstanceOf(StackOverflowError.class);
        Synth.await(synth.run(session -> Thread.currentThread().interrupt()));
        Synth.await(synth.turn(Slot.A, set(FREQ, 1)));
        assertThat(heard.all(Disconnected.class)).isEmpty();
    }

    @Test
    void aListenerThatThrowsHearsTheNextEventToo() throws Exception {
        Heard second = new Heard();
        synth.listen((event, state) -> {
            second.on(event, state);
            throw new AssertionError("On purpose");
        });
        for (int value = 1; value <= 2; value++) {
            panel.change(Slot.A, set(FREQ, value));
            second.next(Edited.class);
        }
        assertThat(second.state.patch(Slot.A).value(FREQ, Variation.FIRST)).isEqualTo(2);
    }

    @Test
    void aContinuationMayWaitForTheSynth() {
        CompletableFuture<Object> gate = new CompletableFuture<>();
        CompletableFuture<SynthState> all = synth.call(session -> gate.join())
                .thenApply(any -> synth.turn(Slot.A, set(FREQ, 1))
                        .thenApply(state -> synth.turn(Slot.A, set(PITCH, 2)).join())
                        .join());
        gate.complete("");
        all.join();
        assertThat(List.of(value(FREQ), value(PITCH))).containsExactly(1, 2);
    }

    @Test
    void aTaskThatWaitsForItsOwnSynthIsToldSo() {
        assertThatThrownBy(() -> Synth.await(
                        synth.call(session -> synth.run(Session::readTempo).join())))
                .hasMessageContaining("cannot wait");
    }

    @Test
    void whatIsCancelledIsNotSentAndWhatIsUnderWayCannotBe() {
        CompletableFuture<Object> started = new CompletableFuture<>();
        CompletableFuture<Object> gate = new CompletableFuture<>();
        CompletableFuture<Object> running = synth.call(session -> started.complete("") ? gate.join() : "");
        started.join();
        CompletableFuture<?> kept = synth.turn(Slot.A, set(FREQ, 1));
        List<CompletableFuture<?>> cancelled = List.of(
                synth.turn(Slot.A, set(FREQ, 2)),
                synth.edit(Slot.A, new Rename("No")),
                synth.run(session -> session.playNote(60, true)));
        assertThat(cancelled).allMatch(future -> future.cancel(false));
        assertThat(running.cancel(true)).isFalse();
        gate.complete("");
        kept.join();
        synth.run(Session::readTempo).join();
        assertThat(List.of(value(FREQ), patch().name(), g2.heldNotes())).containsExactly(1, "Voice", List.of());
    }

    @Test
    void aConnectorThatThrowsIsTriedAgain() throws Exception {
        VirtualG2 other = VirtualG2.inMemory();
        AtomicInteger tries = new AtomicInteger();
        Heard events = new Heard();
        try (Synth second = new Synth(() -> {
            if (tries.incrementAndGet() == 2) {
                throw new UnsatisfiedLinkError("On purpose");
            }
            return other.open();
        })) {
            second.listen(events);
            second.connect();
            other.plug(false);
            events.next(Disconnected.class);
            other.plug(true);
            events.next(Connected.class);
            assertThat(tries).hasValueGreaterThan(2);
        }
    }
}

package org.g2kit.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.g2kit.edit.Edit.SetParam;
import org.g2kit.model.Area;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Request;
import org.g2kit.protocol.RequestMessage;
import org.g2kit.testing.Sketch;
import org.g2kit.virtual.Fault;
import org.g2kit.virtual.Panel;
import org.g2kit.virtual.VirtualG2;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A test with a {@link Synth} on {@link Sketch#performance}, after which the mirror has to be true. */
abstract class OnAVirtualG2 {
    static final ParamRef FREQ = new ParamRef(Area.VOICE, 2, 0);
    static final ParamRef PITCH = new ParamRef(Area.VOICE, 1, 0);

    final VirtualG2 g2 = VirtualG2.inMemory();
    final Panel panel = g2.panel();
    final Heard heard = new Heard();
    final Synth synth = new Synth(g2);
    Subscription subscription;

    @BeforeEach
    void connect() throws IOException {
        panel.load(Address.SYSTEM, Sketch.performance());
        subscription = synth.listen(heard);
        Synth.await(synth.connect().readNames(false));
    }

    @AfterEach
    void theMirrorIsTrue() throws IOException {
        SynthState state = settled();
        assertThat(state.performance().normalized()).isEqualTo(g2.performance().normalized());
        assertThat(state.settings()).isEqualTo(g2.settings());
        assertThat(g2.isStreaming()).isTrue();
        synth.close();
        assertThat(g2.complaints()).isEmpty();
    }

    /** The mirror once it has heard all that was announced. */
    SynthState settled() throws IOException {
        SynthState state = Synth.await(synth.run(Session::readTempo));
        subscription.flush().join();
        return state;
    }

    /** Does something on the panel just as the next request of a kind arrives, before the synth carries that out. */
    void crossing(Class<? extends Request> kind, Runnable action) {
        crossing(request -> kind.isInstance(request.items().get(0)), action);
    }

    void crossing(Predicate<RequestMessage> which, Runnable action) {
        AtomicBoolean once = new AtomicBoolean(true);
        g2.faults(request -> {
            if (which.test(request) && once.getAndSet(false)) {
                action.run();
            }
            return Fault.NONE;
        });
    }

    static SetParam set(ParamRef param, int value) {
        return new SetParam(param, value, Variation.FIRST);
    }

    Patch patch() {
        return g2.performance().patch(Slot.A);
    }

    int value(ParamRef param) {
        return patch().value(param, Variation.FIRST);
    }
}

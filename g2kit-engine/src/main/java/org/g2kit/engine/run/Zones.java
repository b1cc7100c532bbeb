package org.g2kit.engine.run;

import java.util.Arrays;
import org.g2kit.engine.compile.Circuit;
import org.g2kit.engine.unit.MidiListener;

/** The NoteZones of a slot. They do not pass on what they have passed on before, or a note could go round for ever. */
final class Zones {
    private MidiListener[] listeners = {};
    private final int ownBit;
    private int incoming;
    private int outgoing;

    Zones(int slot) {
        ownBit = 1 << slot;
    }

    void setListeners(MidiListener[] newListeners) {
        listeners = newListeners;
    }

    static MidiListener[] listenersIn(Circuit... circuits) {
        return Arrays.stream(circuits)
                .flatMap(circuit -> circuit.modules().stream())
                .map(module -> module.mainUnit(0))
                .filter(MidiListener.class::isInstance)
                .map(MidiListener.class::cast)
                .toArray(MidiListener[]::new);
    }

    /** Takes a bit for each slot whose zones have passed on the message that is being handled. */
    void setRelayedBy(int slots) {
        incoming = slots;
    }

    void hear(int channel, int message) {
        outgoing = incoming | ownBit;
        for (MidiListener listener : listeners) {
            if (listener.channel() == channel && (incoming & ownBit) == 0) {
                listener.receive(message);
            }
        }
        outgoing = 0;
    }

    /** The same bits for a message that is being sent. There are none unless a zone sends it. */
    int relayedBy() {
        return outgoing;
    }
}

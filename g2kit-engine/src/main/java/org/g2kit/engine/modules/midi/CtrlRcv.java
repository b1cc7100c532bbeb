package org.g2kit.engine.modules.midi;

import static org.g2kit.engine.unit.Laws.lin;

import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Midi;
import org.g2kit.engine.unit.MidiState;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** The latest value of a controller, and a pulse for each of its messages. */
final class CtrlRcv extends Unit {
    private final Output received = output("Rcv");
    private final Output value = output("Val");
    private final Param controller = param("Ctrl");
    private final Param channel = param("Channel");
    private MidiState midi = slot.midi(Midi.THIS);
    private int number = -1;
    private int arrivalsSeen;

    CtrlRcv(Instance module) {
        super(module);
    }

    @Override
    public void update() {
        // Controllers reach the voices on the slot's own channel.
        MidiState chosen = slot.midi(channel.option() == Midi.KEYB ? Midi.THIS : channel.option());
        if (!chosen.equals(midi) || controller.option() != number) {
            midi = chosen;
            number = controller.option();
            arrivalsSeen = midi.arrivals(number);
        }
    }

    @Override
    public void tick(int t) {
        received.set(t, midi.arrivals(number) != arrivalsSeen);
        arrivalsSeen = midi.arrivals(number);
        value.set(t, lin(midi.controller(number)));
    }
}

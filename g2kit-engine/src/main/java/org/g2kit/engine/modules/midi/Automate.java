package org.g2kit.engine.modules.midi;

import org.g2kit.engine.dsp.Edge;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Midi;
import org.g2kit.engine.unit.MidiState;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** Its law is not known. It sends Val when that changes and at an edge of In; with Echo, its controller sets Val. */
final class Automate extends Unit {
    private final Input in = input("In");
    private final Output out = output("Out");
    private final Param controller = param("Ctrl");
    private final Param dial = param("Val");
    private final Param channel = param("Channel");
    private final Param echo = param("Echo");
    private final MidiState incoming = slot.midi(Midi.THIS);
    private final Edge edge = new Edge();
    private int dialed = -1;
    private int value;
    private int sent;
    private int arrivalsSeen;

    Automate(Instance module) {
        super(module);
    }

    @Override
    public void update() {
        if (dial.option() != dialed) {
            value = dial.option();
            sent = dialed < 0 ? value : sent;
            dialed = value;
        }
    }

    @Override
    public void tick(int t) {
        int arrivals = incoming.arrivals(controller.option());
        if (echo.isOn() && arrivals != arrivalsSeen) {
            value = incoming.controller(controller.option());
            // Echoing to its own slot could go round for ever.
            sent = slot.isOwn(channel.option()) ? value : sent;
        }
        arrivalsSeen = arrivals;
        if (edge.rises(in.isHigh(t)) || value != sent) {
            sent = value;
            slot.send(t, channel.option(), Midi.message(Midi.CONTROLLER, controller.option(), value));
        }
        out.set(t, edge.isHigh());
    }
}

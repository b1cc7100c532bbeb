package org.g2kit.engine.modules.midi;

import static org.g2kit.engine.dsp.Maths.clip;

import org.g2kit.engine.dsp.Edge;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Midi;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** CtrlSend and PCSend, which send their value when it changes and at each edge of Send. */
final class ValueSender extends Unit {
    private static final int NONE = -1;

    private final boolean sendsProgram = is("PCSend");
    private final Input send = input("Send");
    private final Input valueIn = input(sendsProgram ? "Program" : "Value");
    private final Output passedOn = output("Send");
    private final Param dial = param(sendsProgram ? "Program" : "Val");
    private final Param controller = paramOr("Ctrl", 0);
    private final Param channel = param("Channel");
    private final Edge edge = new Edge();

    /** At load a controller counts as having been sent at 0, and a program as whatever it is. */
    private int sent = sendsProgram ? NONE : 0;

    ValueSender(Instance module) {
        super(module);
    }

    @Override
    public void tick(int t) {
        int value = (int) clip(dial.value() + 128 * valueIn.at(t), 0, 127);
        if (edge.rises(send.isHigh(t)) || (value != sent && sent != NONE)) {
            slot.send(
                    t,
                    channel.option(),
                    sendsProgram
                            ? Midi.message(Midi.PROGRAM, value, 0)
                            : Midi.message(Midi.CONTROLLER, controller.option(), value));
        }
        sent = value;
        passedOn.set(t, edge.isHigh());
    }
}

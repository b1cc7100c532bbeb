package org.g2kit.engine.modules.inout;

import static org.g2kit.engine.unit.Laws.lin;

import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Midi;
import org.g2kit.engine.unit.MidiState;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Unit;

/** The wheels, the pedals and the pitch stick. */
final class Device extends Unit {
    private final Output wheel = output("Wheel");
    private final Output afterTouch = output("AftTouch");
    private final Output controlPedal = output("ControlPedal");
    private final Output sustainPedal = output("SustainPedal");
    private final Output pitchStick = output("PitchStick");
    private final Output globalWheel1 = output("GlobalWheel1");
    private final Output globalWheel2 = output("GlobalWheel2");
    private final MidiState midi = slot.midi(Midi.THIS);

    Device(Instance module) {
        super(module);
    }

    @Override
    public void tick(int t) {
        wheel.set(t, lin(midi.controller(Midi.WHEEL)));
        afterTouch.set(t, lin(midi.pressure()));
        controlPedal.set(t, lin(midi.controller(Midi.CONTROL_PEDAL)));
        sustainPedal.set(t, midi.isPedalDown());
        pitchStick.set(t, midi.bend());
        globalWheel1.set(t, lin(midi.controller(Midi.GLOBAL_WHEEL_1)));
        globalWheel2.set(t, lin(midi.controller(Midi.GLOBAL_WHEEL_2)));
    }
}

package org.g2kit.engine.unit;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** What the messages so far on one channel add up to. */
public final class MidiState {
    private static final int[] PLAYED_CONTROLLERS = {
        Midi.WHEEL, Midi.CONTROL_PEDAL, Midi.SUSTAIN_PEDAL, Midi.GLOBAL_WHEEL_1, Midi.GLOBAL_WHEEL_2
    };

    private final boolean[] held = new boolean[Midi.NOTES];
    private final int[] velocities = new int[Midi.NOTES];
    private final int[] releaseVelocities = new int[Midi.NOTES];
    private final int[] strikes = new int[Midi.NOTES];
    private final int[] controllers = new int[128];
    private final int[] arrivals = new int[128];
    private int pressure;
    private double bend;

    public void take(int message) {
        int first = Midi.first(message);
        int second = Midi.second(message);
        switch (Midi.kind(message)) {
            case Midi.NOTE_ON -> {
                held[first] = true;
                velocities[first] = second;
                strikes[first]++;
            }
            case Midi.NOTE_OFF -> {
                held[first] = false;
                releaseVelocities[first] = second;
            }
            case Midi.CONTROLLER -> {
                controllers[first] = second;
                arrivals[first]++;
            }
            case Midi.PRESSURE -> pressure = first;
            case Midi.BEND -> {
                int offset = (second << 7 | first) - 8192;
                bend = offset / (offset > 0 ? 8191.0 : 8192.0);
            }
            default -> {}
        }
        if (Midi.endsAllNotes(message)) {
            Arrays.fill(held, false);
        } else if (Midi.kind(message) == Midi.CONTROLLER && first == Midi.RESET_CONTROLLERS) {
            controllers[Midi.WHEEL] = 0;
            controllers[Midi.SUSTAIN_PEDAL] = 0;
            pressure = 0;
            bend = 0;
        }
    }

    /** Gives the messages that put another listener's wheels, pedals, pressure and bend where these are. */
    public void replayControls(IntConsumer listener) {
        for (int number : PLAYED_CONTROLLERS) {
            if (controllers[number] != 0) {
                listener.accept(Midi.message(Midi.CONTROLLER, number, controllers[number]));
            }
        }
        if (pressure != 0) {
            listener.accept(Midi.message(Midi.PRESSURE, pressure, 0));
        }
        if (bend != 0) {
            int position = 8192 + (int) Math.round(bend * (bend > 0 ? 8191 : 8192));
            listener.accept(Midi.message(Midi.BEND, position & 0x7F, position >> 7));
        }
    }

    public boolean isHeld(int note) {
        return held[note];
    }

    public int velocity(int note) {
        return velocities[note];
    }

    public int releaseVelocity(int note) {
        return releaseVelocities[note];
    }

    /** How many note-ons there have been for it. */
    public int strikes(int note) {
        return strikes[note];
    }

    public int controller(int number) {
        return controllers[number];
    }

    /** How many messages there have been for it. */
    public int arrivals(int number) {
        return arrivals[number];
    }

    public boolean isPedalDown() {
        return controllers[Midi.SUSTAIN_PEDAL] >= 64;
    }

    public int pressure() {
        return pressure;
    }

    /** From -1 to 1. */
    public double bend() {
        return bend;
    }
}

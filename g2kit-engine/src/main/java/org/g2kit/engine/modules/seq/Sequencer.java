package org.g2kit.engine.modules.seq;

import org.g2kit.engine.dsp.Edge;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** The stepping that the four clocked sequencers share. Their outputs lag the clock by two passes. */
abstract class Sequencer extends Unit {
    static final int STEPS = 16;
    static final int PARKED = -1;

    private final Input clockIn = input("Clk");
    private final Input reset = input("Rst");
    private final Input loopIn = input("Loop");
    private final Input park = input("Park");
    private final Output link = passOutput("Link");
    private final Param loops = param("Loop");
    private final Param length = param("Length");
    private final Edge clock = new Edge();
    private final Edge resetEdge = new Edge();
    private final Edge loopEdge = new Edge();
    private final Edge parkEdge = new Edge();
    private final Edge loopsEdge = new Edge();
    private int lastStep = -1;
    private int position;
    private boolean isArmed;
    private boolean wasClocked;
    private int deafPasses;

    /** The latest readings of Clk, the newest in the lowest bit. */
    private int clockHistory;

    Sequencer(Instance module) {
        super(module);
        // A Rst that is high from the start is no edge.
        resetEdge.rises(true);
    }

    /** Sets the rows' outputs for a step, counted from 0, or for {@link #PARKED}. */
    abstract void show(int step, int t);

    @Override
    public void update() {
        if (loopsEdge.rises(loops.isOn()) || length.option() != lastStep) {
            lastStep = length.option();
            position = loops.isOn() ? 0 : PARKED;
        }
    }

    @Override
    public void pass(int t) {
        int shown = position;
        boolean resets = resetEdge.rises(reset.isHigh(t));
        boolean restarts = loopEdge.rises(loopIn.isHigh(t));
        isArmed |= (resets || restarts) && deafPasses == 0;
        deafPasses = Math.max(0, deafPasses - 1);
        if (wasClocked) {
            move();
        }
        wasClocked = clock.rises(clockIn.isHigh(t));
        clockHistory = clockHistory << 1 | (clock.isHigh() ? 1 : 0);
        link.set(t, (wasClocked && position == lastStep) || position == PARKED || isArmed);
        if (parkEdge.rises(park.isHigh(t))) {
            position = PARKED;
            isArmed = false;
            deafPasses = 3;
        }
        show(shown, t);
    }

    private void move() {
        if (isArmed) {
            position = 0;
            isArmed = false;
        } else if (position == lastStep) {
            position = loops.isOn() ? 0 : PARKED;
        } else if (position != PARKED) {
            position++;
        }
    }

    @Override
    public int ledGroup() {
        return position == PARKED ? LED_MASK : position;
    }

    /** A row of on/off steps, whose jacks have the same name. */
    final EventRow eventRow(String jack, String stepPrefix, String gateParam) {
        return new EventRow(input(jack), output(jack), numberedParams(stepPrefix, STEPS), param(gateParam));
    }

    final class EventRow {
        private final Input in;
        private final Output out;
        private final Param[] events;
        private final Param gates;

        private EventRow(Input in, Output out, Param[] events, Param gates) {
            this.in = in;
            this.out = out;
            this.events = events;
            this.gates = gates;
        }

        void show(int step, int t) {
            boolean isHigh = step != PARKED && events[step].isOn() && (gates.isOn() || (clockHistory & 0b100) != 0);
            out.set(t, (isHigh ? 1 : 0) + in.at(t));
        }
    }
}

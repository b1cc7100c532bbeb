package org.g2kit.engine.modules.logic;

import static org.g2kit.engine.dsp.Maths.clip;
import static org.g2kit.engine.unit.Laws.FS;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** A logic module with a time, which is read in every pass and so can change while it runs. */
abstract class Timer extends Unit {
    /** Longer than any time, and far from overflowing. */
    static final int LONG_AGO = Integer.MAX_VALUE / 2;

    private final Input in = input("In");
    private final Input timeIn = input(is("Pulse") ? "Time" : "TimeMod");
    private final Output out = output("Out");
    private final Param time = param("Time");
    private final Param timeMod = param("TimeMod");
    private final Param range = param("Range");
    private double passesPerUnit;
    private double timedDial;
    private int passes;
    private boolean wasHigh;
    private boolean isOutHigh;

    Timer(Instance module) {
        super(module);
    }

    /** The output for this pass, given In, whether that has just changed, and the time in whole passes. */
    abstract boolean next(boolean isHigh, boolean hasChanged, int length);

    /** Counts one more pass. */
    static int later(int passes) {
        return Math.min(passes + 1, LONG_AGO);
    }

    @Override
    public void update() {
        passesPerUnit = Math.pow(10, range.option()) * passRate() / FS;
        timedDial = Double.NaN;
    }

    @Override
    public void pass(int t) {
        double dial = clip(time.value() + 127 * timeMod.lin() * timeIn.at(t), 0, 127);
        if (dial != timedDial) {
            timedDial = dial;
            double r = dial / 127;
            passes = (int) (passesPerUnit * Math.exp(2.30093 + r * (8.764559 + r * (0.378462 + r * 0.028928))));
        }
        boolean isHigh = in.isHigh(t);
        isOutHigh = next(isHigh, isHigh != wasHigh, passes);
        wasHigh = isHigh;
        out.set(t, isOutHigh);
    }

    @Override
    public boolean led(int number) {
        return isOutHigh;
    }
}

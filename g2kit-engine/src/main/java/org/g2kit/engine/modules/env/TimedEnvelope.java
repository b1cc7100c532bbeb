package org.g2kit.engine.modules.env;

import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Param;

/** EnvMulti, EnvAHD and EnvADDSR. Each stage takes its time, however small its step. */
final class TimedEnvelope extends Envelope {
    private static final int NO_SUSTAIN = 3;

    private final Time[] times;
    private final Param[] goals;
    private final Param sustainMode = paramOr("SustainMode", NO_SUSTAIN);
    private final boolean isAddsr = is("EnvADDSR");
    private int stage;
    private double from;
    private double progress;

    TimedEnvelope(Instance module) {
        super(module);
        Param top = new Param(127);
        Param bottom = new Param(0);
        if (isAddsr) {
            times = new Time[] {time("Attack"), time("Decay1"), time("Decay2"), time("Release")};
            goals = new Param[] {top, param("Level1"), param("Level2"), bottom};
        } else if (is("EnvAHD")) {
            times = new Time[] {time("Attack"), time("Hold"), time("Decay")};
            goals = new Param[] {top, top, bottom};
        } else {
            times = new Time[] {time("Time1"), time("Time2"), time("Time3"), time("Time4")};
            goals = numberedParams("Level", 4);
        }
        stage = lastStage();
    }

    private int lastStage() {
        return goals.length - 1;
    }

    private int sustainStage() {
        return sustainMode.option() + (isAddsr ? 1 : 0);
    }

    @Override
    boolean isWaiting() {
        return progress == 1;
    }

    @Override
    void start() {
        level = resets.isOn() ? goals[lastStage()].lin() : level;
        enter(0);
    }

    private void enter(int next) {
        stage = next;
        from = level;
        progress = 0;
    }

    @Override
    void advance(boolean isGateHigh, int t) {
        int sustain = sustainStage();
        if (!isGateHigh && sustain != NO_SUSTAIN && stage <= sustain) {
            enter(sustain + 1);
        }
        Curve curve = times[stage].at(t);
        double goal = goals[stage].lin();
        progress = Math.min(1, curve.rise(progress));
        level = goal > from || shape.option() == Curve.LIN_LIN
                ? from + progress * (goal - from)
                : curve.fall(level, goal);
        if (progress == 1 && stage != sustain && stage != lastStage()) {
            enter(stage + 1);
        }
    }

    @Override
    double bipolar(double modulation) {
        return isAddsr ? super.bipolar(modulation) - goals[sustainStage()].lin() : (2 * level - 1) * modulation;
    }
}

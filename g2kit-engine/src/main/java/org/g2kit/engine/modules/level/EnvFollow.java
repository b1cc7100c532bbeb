package org.g2kit.engine.modules.level;

import static org.g2kit.engine.unit.Laws.TICK;

import org.g2kit.engine.dsp.Follower;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** The level of a signal, as a control signal. */
final class EnvFollow extends Unit {
    private final Input in = input("In");
    private final Output out = output("Out");
    private final Param attack = param("Attack");
    private final Param release = param("Release");
    private final Follower follower = new Follower();
    private final double peakFall = perPass(Detector.PEAK_FALL);
    private double rise;
    private double fall;

    EnvFollow(Instance module) {
        super(module);
    }

    @Override
    public void update() {
        rise = attack.value() == 0
                ? 1
                : Follower.coefficient(0.0005 * Math.pow(2000, attack.value() / 127) * passRate());
        fall = Follower.coefficient(0.01 * Math.pow(300, release.value() / 127) * passRate());
    }

    @Override
    public void pass(int t) {
        double level = follower.next(Math.abs(in.at(t)), peakFall, rise, fall);
        if (t % TICK == 0) {
            out.set(t, level);
        }
    }
}

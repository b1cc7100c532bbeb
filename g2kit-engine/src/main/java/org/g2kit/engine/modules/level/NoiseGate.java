package org.g2kit.engine.modules.level;

import static org.g2kit.engine.dsp.Maths.keep;
import static org.g2kit.engine.unit.Laws.FC;

import org.g2kit.engine.dsp.Follower;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** Fades a signal out while it is below a threshold. */
final class NoiseGate extends Unit {
    private final Input in = input("In");
    private final Output out = output("Out");
    private final Output env = output("Env");
    private final Param threshold = param("Threshold");
    private final Param attack = param("Attack");
    private final Param release = param("Release");
    private final Param active = param("Active");
    private final Detector detector = new Detector(this::perPass);
    private double riseFactor;
    private double fallFactor;
    private double e;

    NoiseGate(Instance module) {
        super(module);
    }

    @Override
    public void update() {
        double root = 1 + 19 * attack.value() / 127;
        riseFactor = Math.pow(16, -1 / (6 * root * root));
        fallFactor = 1 - Follower.coefficient(FC * Math.pow((release.value() + 35.72) / 162.72, 5));
    }

    private boolean isOpen() {
        return detector.isOpen() || !active.isOn();
    }

    @Override
    public void tick(int t) {
        e = isOpen() ? Math.min(1, 16.0 / 15 + (e - 16.0 / 15) * riseFactor) : keep(e * fallFactor);
        env.set(t, e);
    }

    @Override
    public void pass(int t) {
        detector.next(in.at(t), threshold.lin());
        out.set(t, e * in.at(t));
    }

    @Override
    public boolean led(int number) {
        return isOpen();
    }
}

package org.g2kit.engine.modules.lfo;

import static org.g2kit.engine.dsp.Maths.keep;

/** Rounds the steps of a random wave. It is close to critically damped. */
public final class Smoother {
    private double y;
    private double z;

    public double next(double goal, double speed) {
        double c = Math.min(1, speed);
        y = keep(y + c * z, 1);
        z = keep(z + c * (goal - y - (2 - c) * z), 1);
        return y;
    }
}

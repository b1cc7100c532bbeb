package org.g2kit.engine.modules.rnd;

import static org.g2kit.engine.dsp.Maths.clip;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;

/** The instrument's generator of 24 bits, and the random walk that it drives. */
final class Walk {
    private final boolean shifts;
    private int generator;
    private double z;
    private double value;

    /** One that shifts is RndClkB's second character. */
    Walk(boolean shifts) {
        this.shifts = shifts;
    }

    /** How far a step goes, for a StepProb. */
    static double reach(double v) {
        return v >= 127 ? 1 : (v * v + 1) / 16_384;
    }

    /** The same where an input with a cable moves StepProb. */
    static double reach(Param dial, Param amount, Input input, int t) {
        if (!input.isConnected()) {
            return reach(dial.value());
        }
        double share = clip(dial.lin() + amount.lin() * input.at(t), 0, 1);
        return Math.min(1, share * share + 1.0 / 16_384);
    }

    /** Applies an OutputType of Bip, Pos or Neg. */
    static double typed(double s, Param outputType) {
        return switch (outputType.option()) {
            case 0 -> s;
            case 1 -> (1 + s) / 2;
            default -> (s - 1) / 2;
        };
    }

    /** The value stays until the next step. */
    void seed(int bits) {
        generator = bits;
        z = 0;
    }

    void seedWithSignal(double signal) {
        seed((int) Math.floor(clip(signal, -4, Output.MAX) * 0x1p21));
    }

    /** Uniform from -1 to 1. */
    double draw() {
        int next = shifts
                ? generator << 1 ^ ((generator & 0x800000) == 0 ? 0 : 0x872B41)
                : 732_573 * generator + 3_545_443;
        generator = next << 8 >> 8;
        return generator * 0x1p-23;
    }

    /** Draws whether a pulse passes. */
    boolean passes(Param dial, Param amount, double modulation) {
        return draw() <= dial.bip() + 2 * amount.lin() * modulation;
    }

    void step(double reach) {
        z = clip(z + reach * (2 * draw() / Math.sqrt(reach) - z), 4);
        value = clip(z > 1 ? 2 - z : z < -1 ? -2 - z : z, 1);
    }

    double value() {
        return value;
    }
}

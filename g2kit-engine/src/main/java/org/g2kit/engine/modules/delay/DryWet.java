package org.g2kit.engine.modules.delay;

/** The mix of an effect with its input. The middle of the dial lowers neither. */
public final class DryWet {
    private double dry;
    private double wet;

    /** The position goes from 0 to 1. */
    void setStraight(double position) {
        dry = Math.min(1, 2 - 2 * position);
        wet = Math.min(1, 2 * position);
    }

    public void setCurved(double position) {
        setStraight(position);
        dry = dry * dry * dry;
        wet = wet * wet * wet;
    }

    /** To be called after the position is set. */
    public void bypassUnless(boolean active) {
        if (!active) {
            setStraight(0);
        }
    }

    public double of(double input, double effect) {
        return dry * input + wet * effect;
    }
}

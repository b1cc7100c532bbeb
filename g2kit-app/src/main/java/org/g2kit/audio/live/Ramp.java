package org.g2kit.audio.live;

/** A gain that any thread may set, and that gets there in about 10 ms. */
final class Ramp {
    private volatile double goal;
    private double gain;

    void set(double newGoal) {
        goal = newGoal;
    }

    /** Whether it has reached 0. */
    boolean isShut() {
        return gain == 0;
    }

    void apply(float[][] channels, int frames, int rate) {
        double wanted = goal;
        double from = gain;
        double most = Math.max(1, Math.max(from, wanted)) * frames * 100 / rate;
        gain = Math.abs(wanted - from) <= most ? wanted : from + Math.copySign(most, wanted - from);
        for (int channel = 0; channel < channels.length && (from != 1 || gain != 1); channel++) {
            for (int i = 0; i < frames; i++) {
                channels[channel][i] = (float) (channels[channel][i] * (from + (gain - from) * (i + 1) / frames));
            }
        }
    }
}

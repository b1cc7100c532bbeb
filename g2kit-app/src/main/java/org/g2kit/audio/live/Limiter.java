package org.g2kit.audio.live;

/** Keeps two channels below a ceiling. It looks a few frames ahead, so that it turns down in time and clips nothing. */
final class Limiter {
    /** The frames that it takes at a time, and by which it delays the sound. */
    static final int STEP = 32;

    /** This is -1 dB. */
    static final float CEILING = 0.891f;

    private static final double RELEASE_SECONDS = 0.15;

    private final float[][] delayed = new float[2][STEP];
    private final double release;
    private double gain = 1;
    private double allowedForDelayed = 1;

    Limiter(int rate) {
        release = STEP / (RELEASE_SECONDS * rate);
    }

    /** Works in place on a whole number of steps, and returns the lowest gain. */
    double run(float[][] channels, int frames) {
        double lowest = 1;
        for (int start = 0; start < frames; start += STEP) {
            double allowed = Math.min(1, CEILING / peak(channels, start));
            double next = Math.min(Math.min(allowed, allowedForDelayed), gain + (1 - gain) * release);
            for (int channel = 0; channel < delayed.length; channel++) {
                for (int i = 0; i < STEP; i++) {
                    float fresh = channels[channel][start + i];
                    channels[channel][start + i] =
                            (float) (delayed[channel][i] * (gain + (next - gain) * (i + 1) / STEP));
                    delayed[channel][i] = fresh;
                }
            }
            gain = next;
            allowedForDelayed = allowed;
            lowest = Math.min(lowest, gain);
        }
        return lowest;
    }

    private static double peak(float[][] channels, int start) {
        double peak = 0;
        for (float[] samples : channels) {
            for (int i = start; i < start + STEP; i++) {
                peak = Math.max(peak, Math.abs(samples[i]));
            }
        }
        return peak;
    }
}

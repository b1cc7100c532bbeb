package org.g2kit.audio;

/** Watches sound go by: how loud it gets, whether it clips, and when it was last to be heard. */
final class Levels {
    /** Sound has died away when it stays 60 dB below its peak, or below the last bit of a CD. */
    private static final double BELOW_PEAK = 1e-3;

    private static final double INAUDIBLE = 0x1p-16;

    private long frames;
    private long audibleFrames;
    private long clippedSamples;
    private double peak;

    void take(float[][] channels, int count) {
        float loudest = 0;
        for (float[] samples : channels) {
            for (int i = 0; i < count; i++) {
                if (Math.abs(samples[i]) > loudest) {
                    loudest = Math.abs(samples[i]);
                }
            }
        }
        for (int channel = 0; channel < channels.length && loudest > 1; channel++) {
            for (int i = 0; i < count; i++) {
                clippedSamples += Math.abs(channels[channel][i]) > 1 ? 1 : 0;
            }
        }
        frames += count;
        peak = Math.max(peak, loudest);
        audibleFrames = loudest > Math.max(INAUDIBLE, BELOW_PEAK * peak) ? frames : audibleFrames;
    }

    long frames() {
        return frames;
    }

    /** Up to the end of the last portion that could be heard. */
    long audibleFrames() {
        return audibleFrames;
    }

    long clippedSamples() {
        return clippedSamples;
    }

    double peak() {
        return peak;
    }
}

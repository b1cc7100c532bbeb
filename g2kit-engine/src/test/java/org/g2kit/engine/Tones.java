package org.g2kit.engine;

import static org.g2kit.engine.dsp.Maths.sine;

/** A sine of a quarter of full scale in each channel. */
final class Tones implements AudioStream {
    private final int rate;
    private final double[] frequencies;
    private long frame;

    Tones(int rate, double... frequencies) {
        this.rate = rate;
        this.frequencies = frequencies;
    }

    @Override
    public int channels() {
        return frequencies.length;
    }

    @Override
    public int rate() {
        return rate;
    }

    @Override
    public void read(float[][] channels, int frames) {
        for (int i = 0; i < frames; i++, frame++) {
            for (int channel = 0; channel < frequencies.length; channel++) {
                channels[channel][i] = (float) (sine(frequencies[channel] * frame / rate) / 4);
            }
        }
    }
}

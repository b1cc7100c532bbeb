package org.g2kit.engine;

import static org.g2kit.engine.unit.Laws.BLOCK;

import java.math.BigInteger;
import java.util.Arrays;
import org.g2kit.model.Internal;

/**
 * Changes the rate of a stream with a windowed sinc. It is flat to 42% of the lower rate, 100 dB down from half of it,
 * and reads ahead, so that it delays nothing.
 */
@Internal
public final class Resampler implements AudioStream {
    private static final double TRANSITION = 0.08;
    private static final double STOP_DB = 100;

    /** The usual rates need fewer. With any other, a sample is placed to within this share of its interval. */
    private static final int MOST_PHASES = 2048;

    private static final int PORTION = 2 * BLOCK;

    private final AudioStream source;
    private final int rate;
    private final float[][] kernels;
    private final int taps;
    private final float[][] portion;
    private final float[][] history;
    private int filled;

    /** The next sample's taps start here in the history, and it lies offset/rate of a sample after their middle. */
    private int start;

    private int offset;

    private Resampler(AudioStream source, int rate) {
        this.source = source;
        this.rate = rate;
        double band = Math.min(1.0, (double) rate / source.rate());
        taps = 4 * (int) Math.ceil((STOP_DB - 8) / (2.285 * 2 * Math.PI * TRANSITION * band) / 4);
        int common =
                BigInteger.valueOf(rate).gcd(BigInteger.valueOf(source.rate())).intValue();
        kernels = new float[Math.min(MOST_PHASES, rate / common)][];
        Arrays.setAll(kernels, phase -> kernel((double) phase / kernels.length, band * (0.5 - TRANSITION / 2)));
        portion = new float[source.channels()][PORTION];
        history = new float[source.channels()][4 * (taps + PORTION)];
        filled = taps / 2 - 1;
    }

    public static AudioStream of(AudioStream source, int rate) {
        return source.rate() == rate ? source : new Resampler(source, rate);
    }

    private float[] kernel(double lateness, double cutoff) {
        double beta = 0.1102 * (STOP_DB - 8.7);
        double scale = 2 * cutoff / bessel(beta);
        float[] kernel = new float[taps];
        for (int i = 0; i < taps; i++) {
            double distance = i + 1 - taps / 2.0 - lateness;
            double angle = 2 * Math.PI * cutoff * distance;
            double edge = 2 * distance / taps;
            kernel[i] = (float)
                    (scale * (angle == 0 ? 1 : Math.sin(angle) / angle) * bessel(beta * Math.sqrt(1 - edge * edge)));
        }
        return kernel;
    }

    /** The modified Bessel function of order 0, which makes Kaiser's window. */
    private static double bessel(double x) {
        double sum = 1;
        double term = 1;
        for (int k = 1; term > 1e-12; k++) {
            term *= x * x / (4.0 * k * k);
            sum += term;
        }
        return sum;
    }

    @Override
    public int channels() {
        return history.length;
    }

    @Override
    public int rate() {
        return rate;
    }

    @Override
    public void read(float[][] channels, int frames) {
        for (int i = 0; i < frames; i++) {
            while (start + taps > filled) {
                refill();
            }
            float[] kernel = kernels[(int) ((long) offset * kernels.length / rate)];
            for (int channel = 0; channel < history.length; channel++) {
                channels[channel][i] = convolve(history[channel], start, kernel);
            }
            offset += source.rate();
            start += offset / rate;
            offset %= rate;
        }
    }

    private void refill() {
        if (filled + PORTION > history[0].length) {
            for (float[] samples : history) {
                System.arraycopy(samples, start, samples, 0, filled - start);
            }
            filled -= start;
            start = 0;
        }
        source.read(portion, PORTION);
        for (int channel = 0; channel < history.length; channel++) {
            System.arraycopy(portion[channel], 0, history[channel], filled, PORTION);
        }
        filled += PORTION;
    }

    /** Four sums let the processor work on four products at once. */
    private static float convolve(float[] samples, int from, float[] kernel) {
        float a = 0;
        float b = 0;
        float c = 0;
        float d = 0;
        for (int i = 0; i < kernel.length - 3; i += 4) {
            a += samples[from + i] * kernel[i];
            b += samples[from + i + 1] * kernel[i + 1];
            c += samples[from + i + 2] * kernel[i + 2];
            d += samples[from + i + 3] * kernel[i + 3];
        }
        return (a + b) + (c + d);
    }
}

package org.g2kit.support;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.g2kit.engine.AudioStream;
import org.jtransforms.fft.DoubleFFT_1D;

/** A stretch of stereo sound, and what can be measured in it. */
final class Take {
    /** ITU-R BS.1770 gives its filters for this rate. */
    static final int RATE = 48_000;

    private static final int FRAME = 4096;
    private static final int BANDS = 18;

    private final float[][] sides;
    private final int rate;

    Take(float[] left, float[] right, int rate) {
        this.sides = new float[][] {left, right};
        this.rate = rate;
    }

    static Take of(AudioStream stream, double seconds) {
        float[][] channels = new float[stream.channels()][(int) (seconds * stream.rate())];
        stream.read(channels, channels[0].length);
        return new Take(channels[0], channels[1], stream.rate());
    }

    double peak() {
        double peak = 0;
        for (float[] side : sides) {
            for (float sample : side) {
                peak = Math.max(peak, Math.abs(sample));
            }
        }
        return peak;
    }

    /** The larger mean of the two sides. A window keeps a part of a cycle at either end from counting. */
    double offset() {
        return Arrays.stream(sides)
                .mapToDouble(side -> Math.abs(2
                        * Arrays.stream(windowed(side, 0, side.length))
                                .average()
                                .orElseThrow()))
                .max()
                .orElseThrow();
    }

    /** The integrated loudness of ITU-R BS.1770, in LUFS, of a take at {@link #RATE}. */
    double loudness() {
        double[] power = new double[sides[0].length];
        for (float[] side : sides) {
            double[] weighted =
                    IntStream.range(0, side.length).mapToDouble(i -> side[i]).toArray();
            filter(
                    weighted,
                    1.53512485958697,
                    -2.69169618940638,
                    1.19839281085285,
                    -1.69065929318241,
                    0.73248077421585);
            filter(weighted, 1, -2, 1, -1.99004745483398, 0.99007225036621);
            Arrays.setAll(power, i -> power[i] + weighted[i] * weighted[i]);
        }
        int step = RATE / 10;
        double[] blocks = IntStream.rangeClosed(0, power.length / step - 4)
                .mapToDouble(i ->
                        Arrays.stream(power, i * step, (i + 4) * step).average().orElseThrow())
                .filter(block -> lufs(block) > -70)
                .toArray();
        double gate = Arrays.stream(blocks).average().orElse(0) / 10;
        return lufs(
                Arrays.stream(blocks).filter(block -> block > gate).average().orElse(0));
    }

    private static double lufs(double power) {
        return -0.691 + 10 * Math.log10(power);
    }

    private static void filter(double[] samples, double b0, double b1, double b2, double a1, double a2) {
        double first = 0;
        double second = 0;
        for (int i = 0; i < samples.length; i++) {
            double in = samples[i];
            samples[i] = b0 * in + first;
            first = b1 * in - a1 * samples[i] + second;
            second = b2 * in - a2 * samples[i];
        }
    }

    /**
     * How far the centre of the power within a semitone of these frequencies lies from them. It is not a number if they
     * have less than a hundredth of all the power.
     */
    double centsFrom(double... frequencies) {
        int length = sides[0].length;
        double[] power = spectrum(new DoubleFFT_1D(length), sides[0], 0, length);
        double sum = 0;
        double moment = 0;
        for (double hertz : frequencies) {
            for (int bin = 1; bin < power.length; bin++) {
                double cents = 1200 * Math.log((double) bin * rate / length / hertz) / Math.log(2);
                if (Math.abs(cents) < 100) {
                    sum += power[bin];
                    moment += power[bin] * cents;
                }
            }
        }
        return sum < Arrays.stream(power).sum() / 100 ? Double.NaN : moment / sum;
    }

    /** The power in each half octave from 40 Hz, frame after frame and side after side. */
    double[] spectrogram() {
        DoubleFFT_1D fft = new DoubleFFT_1D(FRAME);
        int frames = sides[0].length / FRAME;
        double[] cells = new double[2 * frames * BANDS];
        for (int frame = 0; frame < 2 * frames; frame++) {
            double[] power = spectrum(fft, sides[frame / frames], frame % frames * FRAME, FRAME);
            for (int band = 0; band < BANDS; band++) {
                cells[frame * BANDS + band] =
                        Arrays.stream(power, edge(band), edge(band + 1)).sum();
            }
        }
        return cells;
    }

    private int edge(int band) {
        return (int) Math.ceil(40 * Math.pow(2, band / 2.0) * FRAME / rate);
    }

    /** The mean difference of two spectrograms in dB, over the cells where either is within 50 dB of the loudest. */
    static double distance(double[] one, double[] other) {
        double floor = 1e-5
                * Math.max(
                        Arrays.stream(one).max().orElseThrow(),
                        Arrays.stream(other).max().orElseThrow());
        return IntStream.range(0, one.length)
                .filter(i -> one[i] > floor || other[i] > floor)
                .mapToDouble(i -> Math.abs(10 * Math.log10((one[i] + floor) / (other[i] + floor))))
                .average()
                .orElse(0);
    }

    private static double[] spectrum(DoubleFFT_1D fft, float[] side, int from, int length) {
        double[] bins = windowed(side, from, length);
        fft.realForward(bins);
        return IntStream.range(0, length / 2)
                .mapToDouble(bin -> bins[2 * bin] * bins[2 * bin] + bins[2 * bin + 1] * bins[2 * bin + 1])
                .toArray();
    }

    private static double[] windowed(float[] side, int from, int length) {
        double[] samples = new double[length];
        Arrays.setAll(samples, i -> side[from + i] * (1 - Math.cos(2 * Math.PI * i / length)) / 2);
        return samples;
    }
}

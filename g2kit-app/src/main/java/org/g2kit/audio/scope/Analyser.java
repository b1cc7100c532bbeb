package org.g2kit.audio.scope;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.jtransforms.fft.DoubleFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** Finds the spectrum and the period of the last {@link #SIZE} samples of an array. It belongs to one thread. */
final class Analyser {
    static final int SIZE = 8192;

    /** How alike two cycles have to be, from 0 to 1. */
    private static final double CLARITY = 0.85;

    /** A shorter period wins if it is almost as good as the best, or the answer would be some octaves down. */
    private static final double ALMOST = 0.93;

    static {
        // These are small, and its threads would only compete with the sound.
        ConcurrencyUtils.setNumberOfThreads(1);
    }

    private final DoubleFFT_1D plain = new DoubleFFT_1D(SIZE);
    private final DoubleFFT_1D padded = new DoubleFFT_1D(2L * SIZE);
    private final double[] signal = new double[SIZE];
    private final double[] work = new double[2 * SIZE];
    private final double[] window = new double[SIZE];

    Analyser() {
        Arrays.setAll(window, i -> 1 - Math.cos(2 * Math.PI * i / SIZE));
    }

    private void take(float[] samples) {
        Arrays.setAll(signal, i -> samples[samples.length - SIZE + i]);
        double mean = Arrays.stream(signal).sum() / SIZE;
        Arrays.setAll(signal, i -> signal[i] - mean);
    }

    /** The highest amplitude in each of some bands of equal width in octaves. The limits are in cycles a sample. */
    double[] spectrum(float[] samples, double lowest, double highest, int bands) {
        take(samples);
        Arrays.setAll(signal, i -> signal[i] * window[i]);
        plain.realForward(signal);
        double[] levels = new double[bands];
        for (int band = 0; band < bands; band++) {
            double from = SIZE * lowest * Math.pow(highest / lowest, (double) band / bands);
            double to = SIZE * lowest * Math.pow(highest / lowest, (band + 1.0) / bands);
            double middle = (from + to) / 2;
            int below = (int) middle;
            // The low bands are narrower than a bin.
            levels[band] = amplitude(below) + (middle - below) * (amplitude(below + 1) - amplitude(below));
            for (int bin = (int) Math.ceil(from); bin < to; bin++) {
                levels[band] = Math.max(levels[band], amplitude(bin));
            }
        }
        return levels;
    }

    private double amplitude(int bin) {
        return Math.hypot(signal[2 * bin], signal[2 * bin + 1]) * 2 / SIZE;
    }

    /** In samples, by McLeod's normalized square difference. It is empty unless the signal repeats. */
    OptionalDouble period(float[] samples) {
        take(samples);
        double[] likeness = likeness();
        List<Integer> peaks = peaks(likeness);
        double best =
                peaks.stream().mapToDouble(lag -> height(likeness, lag)).max().orElse(0);
        for (int lag : best < CLARITY ? List.<Integer>of() : peaks) {
            if (height(likeness, lag) >= ALMOST * best) {
                return OptionalDouble.of(refined(likeness, place(likeness, lag)));
            }
        }
        return OptionalDouble.empty();
    }

    /** For each lag up to half the size, from -1 to 1. */
    private double[] likeness() {
        System.arraycopy(signal, 0, work, 0, SIZE);
        Arrays.fill(work, SIZE, work.length, 0);
        padded.realForward(work);
        work[0] *= work[0];
        work[1] *= work[1];
        for (int i = 2; i < work.length; i += 2) {
            work[i] = work[i] * work[i] + work[i + 1] * work[i + 1];
            work[i + 1] = 0;
        }
        padded.realInverse(work, true);
        double energy = 2 * work[0];
        for (int lag = 0; lag <= SIZE / 2; lag++) {
            work[lag] = energy > 1e-9 ? 2 * work[lag] / energy : 0;
            energy -= signal[lag] * signal[lag] + signal[SIZE - 1 - lag] * signal[SIZE - 1 - lag];
        }
        return work;
    }

    /** The highest point of each stretch above 0, except the first, which is the signal's likeness to itself. */
    private static List<Integer> peaks(double[] likeness) {
        List<Integer> peaks = new ArrayList<>();
        int top = -1;
        boolean hasFallen = false;
        for (int lag = 1; lag < SIZE / 2; lag++) {
            if (likeness[lag] <= 0) {
                hasFallen = true;
                if (top > 0) {
                    peaks.add(top);
                }
                top = -1;
            } else if (hasFallen && (top < 0 || likeness[lag] > likeness[top])) {
                top = lag;
            }
        }
        if (top > 0 && likeness[top + 1] < likeness[top]) {
            peaks.add(top);
        }
        return peaks;
    }

    /** Many periods together are measured more finely than one. */
    private static double refined(double[] likeness, double first) {
        double period = first;
        for (int count = 2; count * period < SIZE / 2.0 - 2; count *= 2) {
            int lag = (int) Math.round(count * period);
            lag += likeness[lag + 1] > likeness[lag] ? 1 : likeness[lag - 1] > likeness[lag] ? -1 : 0;
            if (likeness[lag] < Math.max(likeness[lag - 1], likeness[lag + 1]) || likeness[lag] < CLARITY) {
                break;
            }
            period = place(likeness, lag) / count;
        }
        return period;
    }

    /** The top of the parabola through a peak and its neighbours. */
    private static double place(double[] values, int peak) {
        double bend = values[peak - 1] - 2 * values[peak] + values[peak + 1];
        return bend == 0 ? peak : peak + (values[peak - 1] - values[peak + 1]) / (2 * bend);
    }

    private static double height(double[] values, int peak) {
        return values[peak] + (values[peak + 1] - values[peak - 1]) * (place(values, peak) - peak) / 4;
    }
}

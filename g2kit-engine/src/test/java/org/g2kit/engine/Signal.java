package org.g2kit.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Samples, and ways to measure them. Times are in seconds. */
final class Signal {
    final float[] samples;
    private final int rate;

    Signal(float[] samples, int rate) {
        this.samples = samples;
        this.rate = rate;
    }

    double at(double seconds) {
        return samples[(int) Math.round(seconds * rate)];
    }

    /** In units, which for a pitch are semitones from E4. */
    List<Double> unitsAt(double... times) {
        return Arrays.stream(times)
                .mapToObj(time -> Math.round(6400 * at(time)) / 100.0)
                .toList();
    }

    Signal from(double seconds) {
        return new Signal(Arrays.copyOfRange(samples, (int) (seconds * rate), samples.length), rate);
    }

    double peak() {
        return IntStream.range(0, samples.length)
                .mapToDouble(i -> Math.abs(samples[i]))
                .max()
                .orElse(0);
    }

    /** The samples at which it goes above 0. */
    List<Integer> rises() {
        return IntStream.range(0, samples.length)
                .filter(i -> samples[i] > 0 && (i == 0 || samples[i - 1] <= 0))
                .boxed()
                .toList();
    }

    /** The amplitude of a partial, through a Blackman window. */
    double tone(double hertz) {
        double real = 0;
        double imaginary = 0;
        for (int i = 0; i < samples.length; i++) {
            double turn = 2 * Math.PI * i / samples.length;
            double weighted = samples[i] * (0.42 - 0.5 * Math.cos(turn) + 0.08 * Math.cos(2 * turn));
            real += weighted * Math.cos(2 * Math.PI * hertz * i / rate);
            imaginary += weighted * Math.sin(2 * Math.PI * hertz * i / rate);
        }
        return 2 * Math.hypot(real, imaginary) / (0.42 * samples.length);
    }

    double decibels(double hertz) {
        return 20 * Math.log10(tone(hertz));
    }

    /** How many cents the strongest partial within half a semitone of this frequency lies above it. */
    int centsFrom(double hertz) {
        return IntStream.rangeClosed(-50, 50)
                .mapToObj(cents -> Map.entry(cents, tone(hertz * Math.pow(2, cents / 1200.0))))
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    double largestDifference(Signal other) {
        return IntStream.range(0, samples.length)
                .mapToDouble(i -> Math.abs(samples[i] - other.samples[i]))
                .max()
                .orElse(0);
    }
}

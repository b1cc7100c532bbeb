package org.g2kit.audio.scope;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.g2kit.engine.Engine;
import org.g2kit.engine.SignalHistory;

/** Turns the recent past of an output into pictures. It remembers the last, so that the next stands still. It belongs to one thread. */
public final class Scope {
    public static final int COLUMNS = 200;
    public static final int BANDS = 120;
    public static final double LOWEST_BAND = 20;
    public static final double HIGHEST_BAND = 20_000;

    /** The widths that a picture can have, in seconds. From half a second up it rolls, and is not triggered. */
    public static final List<Double> SPANS =
            List.of(0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1.0, 2.0, 5.0, 10.0);

    private static final double LONGEST_TRIGGERED = 0.2;
    private static final double NOISE_SPAN = 0.02;
    private static final double SLOW_SPAN = 2;
    private static final int UNITS = 64;
    private static final double FLAT = 1e-5;

    /** The pitch is worked out anew for one of so many pictures. */
    private static final int PICTURES_PER_PITCH = 4;

    /**
     * One look. Levels are in units.
     *
     * @param range the level at the top edge, a power of two
     * @param lows the lowest level in each column, and {@code highs} the highest
     * @param hertz empty unless the signal repeats
     * @param spectrum in decibels from 64 units; empty unless it was asked for
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    public record Picture(
            double seconds,
            int range,
            double[] lows,
            double[] highs,
            double latest,
            OptionalDouble hertz,
            double[] spectrum) {
        public double lowest() {
            return Arrays.stream(lows).min().orElse(0);
        }

        public double highest() {
            return Arrays.stream(highs).max().orElse(0);
        }
    }

    private final Analyser analyser = new Analyser();
    private final Trigger trigger = new Trigger();
    private final float[] samples = new float[SignalHistory.SAMPLES / 2];
    private final float[] slowLows = new float[SignalHistory.EXTREMES];
    private final float[] slowHighs = new float[SignalHistory.EXTREMES];
    private final SignalHistory history;
    private double ownSpan;
    private int range = 1;
    private int pictures;
    private OptionalDouble hertz = OptionalDouble.empty();

    /** Whether the output has audio only decides the width until the signal moves. */
    public Scope(SignalHistory history, boolean isAudio) {
        this.history = history;
        ownSpan = isAudio ? NOISE_SPAN : SLOW_SPAN;
    }

    /** A span of 0 leaves the width to the scope. */
    public Picture look(double span, boolean withSpectrum) {
        long end = history.length();
        history.samplesBefore(end, samples);
        history.extremesBefore(end, slowLows, slowHighs);
        if (pictures++ % PICTURES_PER_PITCH == 0) {
            measure();
        }
        double seconds = span > 0 ? span : ownSpan;
        double[] lows = new double[COLUMNS];
        double[] highs = new double[COLUMNS];
        if (seconds > LONGEST_TRIGGERED) {
            int length = (int) (seconds * SignalHistory.EXTREMES_A_SECOND);
            // Columns that always hold the same milliseconds do not shimmer as they roll.
            int surplus = (int) (end / (Engine.RATE / SignalHistory.EXTREMES_A_SECOND) % Math.max(1, length / COLUMNS));
            draw(slowLows, slowHighs, slowLows.length - length - surplus - 1, length, lows, highs);
        } else {
            int length = (int) (seconds * Engine.RATE);
            int reach = (int) Math.min(Analyser.SIZE, 2.5 * Engine.RATE / Math.max(1, hertz.orElse(1)));
            draw(samples, samples, trigger.find(samples, length, reach), length, lows, highs);
        }
        double peak = Math.max(
                -Arrays.stream(lows).min().orElse(0), Arrays.stream(highs).max().orElse(0));
        // It shrinks only when there is much to gain, or a level near a limit would make it jump to and fro.
        while (peak > range * 1.001 || (range > 1 && peak < range / 5.0)) {
            range = peak > range ? 2 * range : range / 2;
        }
        return new Picture(
                seconds,
                range,
                lows,
                highs,
                UNITS * samples[samples.length - 1],
                hertz,
                withSpectrum ? spectrum() : new double[0]);
    }

    private static void draw(
            float[] fromLows, float[] fromHighs, double start, int length, double[] lows, double[] highs) {
        for (int column = 0; column < COLUMNS; column++) {
            double from = start + (double) column * length / COLUMNS;
            double to = start + (column + 1.0) * length / COLUMNS;
            float low = Trigger.at(fromLows, from);
            float high = Trigger.at(fromHighs, from);
            for (int i = (int) Math.ceil(from); i < to; i++) {
                low = Math.min(low, fromLows[i]);
                high = Math.max(high, fromHighs[i]);
            }
            lows[column] = UNITS * low;
            highs[column] = UNITS * high;
        }
    }

    /** Finds the frequency, and a width that suits it. */
    private void measure() {
        int crossings = crossings();
        boolean isFast = crossings >= 4;
        OptionalDouble period = analyser.period(isFast ? samples : slowHighs);
        double rate = isFast ? Engine.RATE : SignalHistory.EXTREMES_A_SECOND;
        boolean isStale = !isFast
                && period.isPresent()
                && (rate / period.getAsDouble() > 40 || swing(slowHighs, (int) (1.5 * period.getAsDouble())) < FLAT);
        hertz = period.isEmpty() || isStale ? OptionalDouble.empty() : OptionalDouble.of(rate / period.getAsDouble());
        if (isFast && hertz.isPresent()) {
            double cycles = ownSpan * hertz.getAsDouble();
            double wanted = 2 / hertz.getAsDouble();
            ownSpan = cycles >= 1.5 && cycles <= 8
                    ? ownSpan
                    : SPANS.stream().filter(each -> each >= wanted).findFirst().orElse(SLOW_SPAN);
        } else if (isFast) {
            ownSpan = ownSpan > LONGEST_TRIGGERED ? NOISE_SPAN : ownSpan;
        } else if (crossings > 0 && swing(samples, Analyser.SIZE / 2) > FLAT && swing(samples, Analyser.SIZE) > 0.002) {
            ownSpan = SLOW_SPAN;
        }
    }

    private static double swing(float[] values, int count) {
        DoubleSummaryStatistics last = IntStream.range(values.length - count, values.length)
                .mapToDouble(i -> values[i])
                .summaryStatistics();
        return last.getMax() - last.getMin();
    }

    /** How often the latest samples cross their mean. */
    private int crossings() {
        int first = samples.length - Analyser.SIZE;
        double mean = IntStream.range(first, samples.length)
                        .mapToDouble(i -> samples[i])
                        .sum()
                / Analyser.SIZE;
        return swing(samples, Analyser.SIZE) < FLAT
                ? 0
                : (int) IntStream.range(first, samples.length)
                        .filter(i -> (samples[i - 1] < mean) != (samples[i] < mean))
                        .count();
    }

    private double[] spectrum() {
        return Arrays.stream(analyser.spectrum(samples, LOWEST_BAND / Engine.RATE, HIGHEST_BAND / Engine.RATE, BANDS))
                .map(amplitude -> 20 * Math.log10(Math.max(1e-6, amplitude)))
                .toArray();
    }
}

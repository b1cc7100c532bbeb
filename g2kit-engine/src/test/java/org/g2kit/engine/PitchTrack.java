package org.g2kit.engine;

import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** The pitch of a sine over time, from the lengths of its cycles, in semitones above middle C. Times are in seconds. */
final class PitchTrack {
    static final double MIDDLE_C = 261.6256;

    private static final double RATE = 96_000;

    private final NavigableMap<Double, Double> pitches = new TreeMap<>();

    PitchTrack(Signal sine) {
        double last = Double.NaN;
        for (int i : sine.rises()) {
            double time = i == 0 ? 0 : (i - sine.samples[i] / (double) (sine.samples[i] - sine.samples[i - 1])) / RATE;
            if (!Double.isNaN(last)) {
                pitches.put((last + time) / 2, 12 * Math.log(1 / (time - last) / MIDDLE_C) / Math.log(2));
            }
            last = time;
        }
    }

    double at(double time) {
        Map.Entry<Double, Double> before = pitches.floorEntry(time);
        Map.Entry<Double, Double> after = pitches.higherEntry(time);
        return before.getValue()
                + (after.getValue() - before.getValue())
                        * (time - before.getKey())
                        / (after.getKey() - before.getKey());
    }

    DoubleSummaryStatistics between(double from, double to) {
        return pitches.subMap(from, to).values().stream()
                .mapToDouble(pitch -> pitch)
                .summaryStatistics();
    }

    /** Half of the way from the lowest to the highest. */
    double depth(double from, double to) {
        return (between(from, to).getMax() - between(from, to).getMin()) / 2;
    }

    /** How often in a second it rises through its middle. */
    double rate(double from, double to) {
        double middle = between(from, to).getMin() + depth(from, to);
        double[] rises = DoubleStream.iterate(from, time -> time < to, time -> time + 1e-4)
                .filter(time -> at(time) <= middle && at(time + 1e-4) > middle)
                .toArray();
        return (rises.length - 1) / (rises[rises.length - 1] - rises[0]);
    }
}

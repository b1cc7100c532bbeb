package org.g2kit.editor.sound;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.g2kit.audio.scope.Scope;
import org.g2kit.catalog.NoteNames;
import org.g2kit.editor.api.ScopeView;

/** From a scope's picture to what a tab draws and reads. */
final class ScopeViews {
    /** The decibels from 64 units at the bottom and the top of a spectrum. */
    private static final double FLOOR = -84;

    private static final double CEILING = 12;
    private static final double LOWEST_NOTE = 16;

    private ScopeViews() {}

    static ScopeView nothing(int id, String why) {
        return new ScopeView(id, "", why, "", "", "", List.of(), List.of(), List.of());
    }

    static ScopeView of(int id, String source, Scope.Picture picture) {
        return new ScopeView(
                id,
                source,
                reading(picture),
                picture.hertz().isPresent() ? pitch(picture.hertz().getAsDouble()) : "",
                time(picture.seconds()),
                "±" + picture.range(),
                hundredths(picture.lows(), 0, picture.range()),
                hundredths(picture.highs(), 0, picture.range()),
                hundredths(
                        Arrays.stream(picture.spectrum())
                                .map(level -> Math.max(FLOOR, level))
                                .toArray(),
                        FLOOR,
                        CEILING));
    }

    private static List<Integer> hundredths(double[] values, double zero, double full) {
        return Arrays.stream(values)
                .mapToObj(value -> (int) Math.round(100 * (value - zero) / (full - zero)))
                .toList();
    }

    /** A slow signal has a value that can be read, and a fast one only its limits. */
    private static String reading(Scope.Picture picture) {
        String low = units(picture.lowest());
        String high = units(picture.highest());
        return (picture.seconds() >= 0.5 || low.equals(high) ? units(picture.latest()) : low + " to " + high)
                + " units";
    }

    private static String units(double value) {
        return String.format(Locale.ROOT, "%.1f", Math.round(10 * value) / 10.0);
    }

    private static String pitch(double hertz) {
        double key = 69 + 12 * Math.log(hertz / 440) / Math.log(2);
        int note = (int) Math.round(key);
        return hertz < LOWEST_NOTE || note > 127
                ? String.format(Locale.ROOT, hertz < LOWEST_NOTE ? "%.2f Hz" : "%.0f Hz", hertz)
                : String.format(
                        Locale.ROOT, "%.1f Hz, %s %+d ct", hertz, NoteNames.of(note), Math.round(100 * (key - note)));
    }

    static String time(double seconds) {
        return seconds < 1 ? Math.round(1000 * seconds) + " ms" : Math.round(seconds) + " s";
    }
}

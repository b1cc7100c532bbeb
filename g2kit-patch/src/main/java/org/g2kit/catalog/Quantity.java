package org.g2kit.catalog;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A number with what stands before and after it, brought to a form in which two can be compared. */
record Quantity(String prefix, double value, String unit) {
    private static final Pattern FORM =
            Pattern.compile("(-?x|\\+/-|[io]?\\d:(?=\\d))?([+-]?(?:\\d+\\.?\\d*|\\.\\d+))(.*)");

    /** The unit of slow LFOs, which show a period in seconds where faster ones show a frequency. */
    static final String PERIOD = "period";

    static String fold(String text) {
        return text.toLowerCase(Locale.ROOT)
                .replaceAll("[\\s\\u00a0]", "")
                .replace(',', '.')
                .replace('−', '-')
                .replace('–', '-')
                .replace('♯', '#')
                .replace('♭', 'b')
                .replace('×', 'x')
                .replace("±", "+/-");
    }

    static @Nullable Quantity parse(String folded) {
        if (folded.endsWith(":1")) {
            Quantity ratio = parse(folded.substring(0, folded.length() - 2));
            return ratio == null ? null : new Quantity("", ratio.value, ":1");
        }
        Matcher form = FORM.matcher(folded);
        if (!form.matches()) {
            return null;
        }
        String prefix = Objects.requireNonNullElse(form.group(1), "");
        double value = Double.parseDouble(form.group(2));
        return inBaseUnit(prefix, value, form.group(3));
    }

    static @Nullable Quantity of(Reading reading) {
        Quantity shown = parse(fold(reading.text()));
        if (shown == null) {
            return null;
        }
        boolean exact = !Double.isNaN(reading.number());
        if (reading.unit().equals("s")) {
            return new Quantity("", reading.number(), PERIOD);
        }
        String unit = reading.unit().isEmpty() ? shown.unit : inBaseUnit("", 0, fold(reading.unit())).unit;
        double value = exact ? Math.copySign(reading.number(), shown.value) : shown.value;
        return new Quantity(shown.prefix, value, unit);
    }

    private static Quantity inBaseUnit(String prefix, double value, String unit) {
        if (prefix.equals("-x")) {
            return new Quantity("x", -value, unit);
        }
        return switch (unit) {
            case "khz", "k", "kilohertz" -> new Quantity(prefix, value * 1000, "hz");
            case "hertz" -> new Quantity(prefix, value, "hz");
            case "s", "sec", "secs", "second", "seconds", "s/oct" -> new Quantity(prefix, value * 1000, "ms");
            case "min", "mins", "minute", "minutes" -> new Quantity(prefix, value * 60_000, "ms");
            case "m", "msec", "msecs", "millisecond", "milliseconds", "ms/oct" -> new Quantity(prefix, value, "ms");
            case "semi", "semis", "st", "semitone" -> new Quantity(prefix, value, "semitones");
            case "cnt", "ct", "cent" -> new Quantity(prefix, value, "cents");
            case "oct", "octs", "octave" -> new Quantity(prefix, value, "octaves");
            case "°", "deg", "degree" -> new Quantity(prefix, value, "degrees");
            case "percent" -> new Quantity(prefix, value, "%");
            case "decibel", "decibels" -> new Quantity(prefix, value, "db");

            case "x" -> new Quantity("x", value, "");
            case "*" -> new Quantity(prefix, value, "");
            default -> new Quantity(prefix, value, unit);
        };
    }

    /** A value of the scale in the unit of what was typed; NaN if they are different things. On a {@code slow} scale a time is a period. */
    double inSameUnit(Quantity shown, boolean slow) {
        boolean prefixFits = prefix.equals(shown.prefix) || (prefix.isEmpty() && !shown.prefix.endsWith(":"));
        // The "/4" of a note length is no unit that a bare number could stand for.
        boolean bare = unit.isEmpty() && !shown.unit.startsWith("/");
        if (!prefixFits) {
            return Double.NaN;
        } else if (bare || unit.equals(shown.unit)) {
            return shown.value;
        }
        return switch (shown.unit + " as " + unit) {
            case PERIOD + " as ms" -> shown.value * 1000;
            case PERIOD + " as hz" -> 1 / shown.value;
            case "hz as ms" -> slow ? 1000 / shown.value : Double.NaN;
            case "semitones as octaves" -> shown.value / 12;
            default -> Double.NaN;
        };
    }
}

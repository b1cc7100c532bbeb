package org.g2kit.catalog;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Raw values as text in their units, and back, for one param of a module as it stands. */
public final class Scale {
    private static final Pattern FLAT_NOTE = Pattern.compile("([abdeg])b(-?\\d)");

    private final Display display;
    private final Map<String, Integer> dependencies;
    private final int max;
    private final int acceptedMax;

    Scale(Display display, Map<String, Integer> dependencies, int max, int acceptedMax) {
        this.display = display;
        this.dependencies = dependencies;
        this.max = max;
        this.acceptedMax = acceptedMax;
    }

    /** The text for a raw value, such as {@code 554.4Hz}. One that has no known meaning reads {@code raw 99}. */
    public String text(int raw) {
        return read(raw).text();
    }

    /**
     * The raw value nearest to what a user typed: {@code 440Hz}, {@code 1,5 s}, {@code saw}, {@code Bb3}. A bare
     * number is in the scale's own unit, which is Hz and ms rather than kHz and s.
     *
     * @return nothing if the text is no option or quantity of this scale
     */
    public OptionalInt parse(String typed) {
        String wanted = sharpened(Quantity.fold(typed));
        List<Reading> readings =
                IntStream.rangeClosed(0, max).mapToObj(this::read).toList();
        List<Integer> all = IntStream.rangeClosed(0, max).boxed().toList();
        List<Integer> sameText = all.stream()
                .filter(raw -> Quantity.fold(readings.get(raw).text()).equals(wanted))
                .toList();
        Quantity quantity = Quantity.parse(wanted);
        int best = sameText.isEmpty() ? -1 : sameText.get(0);
        double bestDistance = Double.POSITIVE_INFINITY;
        for (int raw : sameText.isEmpty() ? all : sameText) {
            Quantity candidate = Quantity.of(readings.get(raw));
            double distance = quantity == null || candidate == null ? Double.NaN : quantity.distanceTo(candidate);
            if (distance < bestDistance) {
                best = raw;
                bestDistance = distance;
            }
        }
        return best < 0 ? OptionalInt.empty() : OptionalInt.of(best);
    }

    private Reading read(int raw) {
        return raw < 0 || raw > acceptedMax ? Reading.unknown(raw) : display.read(raw, dependencies);
    }

    private static String sharpened(String text) {
        Matcher flat = FLAT_NOTE.matcher(text);
        if (!flat.matches()) {
            return text;
        }
        char letter = flat.group(1).charAt(0);
        return (letter == 'a' ? 'g' : (char) (letter - 1)) + "#" + flat.group(2);
    }
}

package org.g2kit.catalog;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Raw values as text in their units, and back, for one param of a module as it stands. */
public final class Scale {
    private static final Pattern FLAT_NOTE = Pattern.compile("([abdeg])b(-?\\d)");

    /** A comma before three digits: 1,500 is fifteen hundred in English, and one and a half in German. */
    private static final Pattern GROUPED = Pattern.compile("(?<![\\d.,])[1-9]\\d{0,2}(,\\d{3})+(?!\\d)");

    /** What the G2 calls the words that people write. */
    private static final Map<String, List<String>> SYNONYMS = Map.ofEntries(
            Map.entry("square", List.of("sqr", "sqr50")),
            Map.entry("sqr", List.of("sqr50")),
            Map.entry("triangle", List.of("tri")),
            Map.entry("sawtooth", List.of("saw")),
            Map.entry("sin", List.of("sine")),
            Map.entry("random", List.of("rnd")),
            Map.entry("lowpass", List.of("lp")),
            Map.entry("highpass", List.of("hp")),
            Map.entry("bandpass", List.of("bp")),
            Map.entry("bandreject", List.of("br")),
            Map.entry("notch", List.of("br")),
            Map.entry("low", List.of("lo")),
            Map.entry("high", List.of("hi")),
            Map.entry("linear", List.of("lin")),
            Map.entry("exponential", List.of("exp")),
            Map.entry("logarithmic", List.of("log")),
            Map.entry("aftertouch", List.of("aftouch", "aft.tch")));

    /** Beyond this share of what was typed, the nearest step of a scale is another value rather than a rounding. */
    private static final double TOLERANCE = 0.1;

    private static final int MOST_OPTIONS_LISTED = 24;

    /**
     * The raw value that a text stands for.
     *
     * @param doubt why it may not be what was meant, as a sentence; empty if it is
     */
    public record Match(int raw, String doubt) {}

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
        return match(typed).map(match -> OptionalInt.of(match.raw())).orElse(OptionalInt.empty());
    }

    /** As {@link #parse}, and says so if the text is out of reach or can be read in two ways. */
    public Optional<Match> match(String typed) {
        Matcher grouped = GROUPED.matcher(typed);
        if (!grouped.find()) {
            return nearest(typed);
        }
        Optional<Match> thousands = nearest(grouped.replaceFirst(grouped.group().replace(",", "")));
        Optional<Match> decimal = nearest(typed);
        if (thousands.isEmpty() || decimal.isEmpty()) {
            return thousands.or(() -> decimal);
        }
        Match taken =
                thousands.get().doubt().isEmpty() || !decimal.get().doubt().isEmpty() ? thousands.get() : decimal.get();
        return Optional.of(new Match(
                taken.raw(),
                ("Its comma may mark thousands or decimals. Leave it out, or write a point. " + taken.doubt())
                        .strip()));
    }

    /** What can be typed, as a sentence. */
    public String hint() {
        List<String> texts =
                IntStream.rangeClosed(0, max).mapToObj(this::text).distinct().toList();
        return texts.size() <= MOST_OPTIONS_LISTED
                ? "It takes " + String.join(", ", texts.subList(0, texts.size() - 1)) + " or "
                        + texts.get(texts.size() - 1) + "."
                : "It goes from " + text(0) + " to " + text(max) + ".";
    }

    private Optional<Match> nearest(String typed) {
        String wanted = sharpened(Quantity.fold(typed));
        List<Reading> readings =
                IntStream.rangeClosed(0, max).mapToObj(this::read).toList();
        List<String> texts =
                readings.stream().map(reading -> Quantity.fold(reading.text())).toList();
        String option = Stream.concat(
                        Stream.of(wanted), SYNONYMS.getOrDefault(wanted.replace("-", ""), List.of()).stream())
                .filter(texts::contains)
                .findFirst()
                .orElse(null);
        Quantity quantity = Quantity.parse(wanted);
        if (quantity == null) {
            return Optional.ofNullable(option).map(text -> new Match(texts.indexOf(text), ""));
        }
        Quantity lowest = Quantity.of(readings.get(0));
        boolean slow = lowest != null && (lowest.unit().equals(Quantity.PERIOD) || lowest.value() < 1);
        // What each raw value is in the typed unit.
        Map<Integer, Double> steps = new TreeMap<>();
        Set<String> units = new HashSet<>();
        for (int raw = 0; raw <= max; raw++) {
            Quantity shown = option == null || texts.get(raw).equals(option) ? Quantity.of(readings.get(raw)) : null;
            if (shown != null && Double.isFinite(quantity.inSameUnit(shown, slow))) {
                steps.put(raw, quantity.inSameUnit(shown, slow));
                units.add(shown.unit());
            }
        }
        Optional<Integer> best = steps.entrySet().stream()
                .min(Comparator.comparingDouble(step -> Math.abs(step.getValue() - quantity.value())))
                .map(Map.Entry::getKey);
        if (option != null) {
            return Optional.of(new Match(best.orElse(texts.indexOf(option)), ""));
        } else if (quantity.unit().isEmpty() && units.containsAll(Set.of("hz", Quantity.PERIOD))) {
            return best.map(raw -> new Match(raw, "It could be in seconds or in Hz. Add the unit."));
        }
        return best.map(raw -> new Match(
                raw,
                isNear(
                                quantity.value(),
                                steps,
                                raw,
                                Double.isNaN(readings.get(raw).number()))
                        ? ""
                        : hint()));
    }

    private static boolean isNear(double typed, Map<Integer, Double> steps, int raw, boolean isOption) {
        double used = Objects.requireNonNull(steps.get(raw));
        double error = Math.abs(used - typed);
        if (error < 1e-9) {
            return true;
        } else if (steps.values().stream().anyMatch(step -> (step - typed) * (used - typed) < 0)) {
            // It lies between two steps. An option is a choice rather than a measure, so it has to be hit.
            return !(isOption && steps.size() <= MOST_OPTIONS_LISTED) && error <= TOLERANCE * Math.abs(typed);
        }
        double lastStep = steps.values().stream()
                .mapToDouble(step -> Math.abs(step - used))
                .filter(gap -> gap > 0)
                .min()
                .orElse(0);
        return !isOption && error <= Math.min(lastStep / 2, TOLERANCE * Math.abs(typed));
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

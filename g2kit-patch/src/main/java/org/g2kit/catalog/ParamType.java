package org.g2kit.catalog;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** A param or mode of a module type. */
public final class ParamType {
    /** How it is operated. */
    public enum Control {
        KNOB,
        SLIDER,
        TOGGLE,
        /** 1 while held, otherwise 0. */
        MOMENTARY,
        SELECTOR,
        /** Up and down buttons. */
        STEP
    }

    private final String name;
    private final String valueType;
    private final int defaultValue;
    private final Control control;
    private final List<String> labels;
    private final List<Integer> attenuates;
    private final Map<String, String> dependencies;
    private final Display display;
    private final int max;
    private final int acceptedMax;
    private final boolean takesMorph;
    private final boolean takesController;

    ParamType(Row row, ValueTypes valueTypes) {
        name = row.text(1);
        valueType = row.text(2);
        defaultValue = row.number(3);
        control = Control.valueOf(row.text(4).toUpperCase(Locale.ROOT));
        labels = Row.list(row.option("labels"));
        attenuates = Row.numbers(row.option("attenuates"));
        dependencies = Row.pairs(row.option("deps"));
        display = valueTypes.display(valueType);
        int usualMax = valueTypes.max(valueType);
        String disputed = row.option("disputed");
        max = disputed.isEmpty() ? usualMax : Integer.parseInt(disputed);
        acceptedMax = Math.max(usualMax, max);
        takesMorph = !row.has("no-morph");
        takesController = !row.has("no-controller");
    }

    public String name() {
        return name;
    }

    /** The name of its range and display rule, such as {@code env-time}. Params that read alike share it. */
    public String valueType() {
        return valueType;
    }

    public int defaultValue() {
        return defaultValue;
    }

    public Control control() {
        return control;
    }

    /** The default labels, if the user can relabel it: one names a button, several name its options. */
    public List<String> labels() {
        return labels;
    }

    /** The numbers of the inputs that it scales. */
    public List<Integer> attenuates() {
        return attenuates;
    }

    /** The highest raw value to offer. Where the sources disagree, it is that of Clavia's editor. */
    public int max() {
        return max;
    }

    /** Whether Clavia's editor lets this param have a morph. */
    public boolean takesMorph() {
        return takesMorph;
    }

    /** Whether Clavia's editor lets this param have a MIDI controller. */
    public boolean takesController() {
        return takesController;
    }

    /** The highest raw value that any source allows. */
    public int acceptedMax() {
        return acceptedMax;
    }

    /**
     * How its values read, which can depend on the rest of the module.
     *
     * @param params the raw value of each param of the module, by number
     * @param modes the raw value of each mode, by number
     */
    public Scale scale(IntUnaryOperator params, IntUnaryOperator modes) {
        Map<String, Integer> bound = new HashMap<>();
        for (Map.Entry<String, String> dependency : dependencies.entrySet()) {
            String source = dependency.getValue();
            int number = Integer.parseInt(source.substring(1));
            bound.put(dependency.getKey(), (source.charAt(0) == 'p' ? params : modes).applyAsInt(number));
        }
        return new Scale(display, bound, max, acceptedMax);
    }

    @Override
    public String toString() {
        return name;
    }
}

package org.g2kit.model;

import java.util.List;
import java.util.stream.IntStream;

/**
 * One of a patch's sets of values.
 *
 * @param index as stored: 0 to 7 are the buttons 1 to 8
 */
public record Variation(int index) {
    /** How many a file holds: the eight buttons and {@link #INIT}. */
    public static final int IN_FILES = 9;

    /** How many a running synth holds: those of a file and {@link #SCRATCH}. */
    public static final int LIVE = 10;

    public static final Variation FIRST = new Variation(0);
    public static final Variation INIT = new Variation(8);

    /** Where the mutator auditions sounds. */
    public static final Variation SCRATCH = new Variation(9);

    /** What the synth reports when a value changed in every variation. */
    public static final Variation EVERY = new Variation(0x7F);

    public Variation {
        if (index < 0 || index > 0xFF) {
            throw new IllegalArgumentException("There is no variation with the index " + index);
        }
    }

    /** The variation of a panel button, from 1 to 8. */
    public static Variation button(int number) {
        if (number < 1 || number > 8) {
            throw new IllegalArgumentException("Variation buttons go from 1 to 8, not " + number);
        }
        return new Variation(number - 1);
    }

    /** The first {@code count} variations. */
    public static List<Variation> first(int count) {
        return IntStream.range(0, count).mapToObj(Variation::new).toList();
    }

    /** As a musician says it: {@code 3}, {@code init}. */
    @Override
    public String toString() {
        return switch (index) {
            case 8 -> "init";
            case 9 -> "scratch";
            case 0x7F -> "every";
            default -> Integer.toString(index + 1);
        };
    }
}

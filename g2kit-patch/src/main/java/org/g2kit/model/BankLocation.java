package org.g2kit.model;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A place in the synth's memory, counted as on its panel.
 *
 * @param bank from 1 to 32 for patches, to 8 for performances
 * @param location from 1 to 128
 */
public record BankLocation(Kind kind, int bank, int location) implements Comparable<BankLocation> {
    public static final int PER_BANK = 128;

    public BankLocation {
        if (bank < 1 || bank > kind.banks() || location < 1 || location > PER_BANK) {
            throw new IllegalArgumentException("There is no " + kind.word() + " location " + bank + ":" + location
                    + ". They go from 1:1 to " + kind.banks() + ":" + PER_BANK + ".");
        }
    }

    /** Reads {@code 8:1}. */
    public static BankLocation parse(Kind kind, String text) {
        Matcher place = Pattern.compile("(\\d{1,4}):(\\d{1,4})").matcher(text.strip());
        if (!place.matches()) {
            throw new IllegalArgumentException("'" + text + "' is not a place. Write bank:location, such as 8:1.");
        }
        return new BankLocation(kind, Integer.parseInt(place.group(1)), Integer.parseInt(place.group(2)));
    }

    @Override
    public int compareTo(BankLocation other) {
        return Integer.compare(order(), other.order());
    }

    private int order() {
        return kind.ordinal() << 16 | bank << 8 | location;
    }

    @Override
    public String toString() {
        return bank + ":" + location;
    }
}

package org.g2kit.catalog;

/**
 * A raw value as displayed.
 *
 * @param number the figure before rounding, in {@code unit}; NaN where the text is all there is
 */
record Reading(String text, double number, String unit) {
    static Reading of(String text) {
        return new Reading(text, Double.NaN, "");
    }

    static Reading unknown(int raw) {
        return of("raw " + raw);
    }
}

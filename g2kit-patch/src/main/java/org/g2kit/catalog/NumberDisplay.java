package org.g2kit.catalog;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** A value that reads as a number, from a formula or a table. */
final class NumberDisplay implements Display {
    /** How numbers whose size is under {@code below} are written. */
    record Step(double below, int divide, int decimals, String suffix) {}

    /** Keeps an exact half from rounding down because of the way a double holds it. */
    private static final double ROUNDING_SLACK = 1e-9;

    private final Row row;
    private final List<Step> format;
    private final Map<String, String> special;

    NumberDisplay(Row row, List<Step> format) {
        this.row = row;
        this.format = format;
        special = Row.pairs(row.option("special"));
    }

    @Override
    public Reading read(int raw, Map<String, Integer> dependencies) {
        String unit = row.option("unit");
        String fixed = special.get(Integer.toString(raw));
        if (fixed != null) {
            return new Reading(fixed, Double.NaN, unit);
        }
        double number = row.text(0).equals("table")
                ? Double.parseDouble(Row.list(row.text(1)).get(raw))
                : Formula.evaluate(row.text(1), raw, dependencies);
        return new Reading(row.option("prefix") + written(number) + row.option("suffix"), number, unit);
    }

    private String written(double number) {
        int chosen = 0;
        while (Math.abs(number) >= format.get(chosen).below()) {
            chosen++;
        }
        Step step = format.get(chosen);
        long digits = (long) (Math.abs(number) / step.divide() * Math.pow(10, step.decimals()) + 0.5 + ROUNDING_SLACK);
        String sign = digits == 0 ? "" : number < 0 ? "-" : row.has("plus") ? "+" : "";
        return sign + BigDecimal.valueOf(digits, step.decimals()).toPlainString() + step.suffix();
    }
}

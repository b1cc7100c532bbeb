package org.g2kit.catalog;

import java.util.Map;

/** Evaluates the arithmetic of {@code value-types.tsv}: {@code + - * / ^}, brackets, floor, log10 and max. */
final class Formula {
    private final String text;
    private final int raw;
    private final Map<String, Integer> dependencies;
    private int at;

    private Formula(String text, int raw, Map<String, Integer> dependencies) {
        this.text = text;
        this.raw = raw;
        this.dependencies = dependencies;
    }

    static double evaluate(String text, int raw, Map<String, Integer> dependencies) {
        Formula formula = new Formula(text, raw, dependencies);
        double value = formula.sum();
        if (formula.at < text.length()) {
            throw formula.malformed();
        }
        return value;
    }

    private double sum() {
        double value = product();
        while (true) {
            if (take('+')) {
                value += product();
            } else if (take('-')) {
                value -= product();
            } else {
                return value;
            }
        }
    }

    private double product() {
        double value = power();
        while (true) {
            if (take('*')) {
                value *= power();
            } else if (take('/')) {
                value /= power();
            } else {
                return value;
            }
        }
    }

    private double power() {
        double base = operand();
        return take('^') ? Math.pow(base, power()) : base;
    }

    private double operand() {
        int start = at;
        while (at < text.length() && (Character.isLetterOrDigit(text.charAt(at)) || text.charAt(at) == '.')) {
            at++;
        }
        String word = text.substring(start, at);
        if (take('(')) {
            return call(word);
        }
        if (word.equals("v")) {
            return raw;
        }
        Integer dependency = dependencies.get(word);
        return dependency != null ? dependency : Double.parseDouble(word);
    }

    private double call(String function) {
        double first = sum();
        double second = take(',') ? sum() : Double.NaN;
        if (!take(')')) {
            throw malformed();
        }
        return switch (function) {
            case "" -> first;
            case "floor" -> Math.floor(first);
            case "log10" -> Math.log10(first);
            case "max" -> Math.max(first, second);
            default -> throw malformed();
        };
    }

    private boolean take(char expected) {
        boolean found = at < text.length() && text.charAt(at) == expected;
        if (found) {
            at++;
        }
        return found;
    }

    private IllegalStateException malformed() {
        return new IllegalStateException("The formula " + text + " is malformed at " + at);
    }
}

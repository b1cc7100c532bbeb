package org.g2kit.model;

/**
 * One of the 120 places on the panel's parameter pages.
 *
 * @param index 8 x page + position, both from 0; the pages run A1, A2, A3, B1 and so on
 */
public record Knob(int index) implements Comparable<Knob> {
    public static final int COUNT = 120;
    public static final int PER_PAGE = 8;
    public static final int PAGES = COUNT / PER_PAGE;

    /** A page as the panel names it: 0 is {@code A1}, 14 is {@code E3}. */
    public static String pageName(int page) {
        return (char) ('A' + page / 3) + Integer.toString(page % 3 + 1);
    }

    @Override
    public int compareTo(Knob other) {
        return Integer.compare(index, other.index);
    }

    /** Page and position, as in {@code B2:5}. */
    @Override
    public String toString() {
        return pageName(index / PER_PAGE) + ":" + (index % PER_PAGE + 1);
    }
}

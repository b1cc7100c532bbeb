package org.g2kit.model;

/**
 * An input or output of a module in an area.
 *
 * @param number from 0; inputs and outputs are counted separately
 */
public record Jack(int module, boolean isOutput, int number) implements Comparable<Jack> {
    public static Jack input(int module, int number) {
        return new Jack(module, false, number);
    }

    public static Jack output(int module, int number) {
        return new Jack(module, true, number);
    }

    @Override
    public int compareTo(Jack other) {
        int order = Integer.compare(module, other.module);
        order = order != 0 ? order : Boolean.compare(isOutput, other.isOutput);
        return order != 0 ? order : Integer.compare(number, other.number);
    }
}

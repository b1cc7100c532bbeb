package org.g2kit.model;

/**
 * A cable within one area.
 *
 * @param from an output, or an input; between two inputs the direction does not say where the signal comes from
 * @param to always an input
 */
public record Cable(Jack from, Jack to, CableColor color) {
    public Cable {
        if (to.isOutput()) {
            throw new IllegalArgumentException("A cable must end at an input.");
        }
    }

    public boolean touches(int module) {
        return from.module() == module || to.module() == module;
    }

    public boolean touches(Jack jack) {
        return from.equals(jack) || to.equals(jack);
    }

    /** Whether it runs between these two, in either direction. */
    public boolean joins(Jack one, Jack other) {
        return (from.equals(one) && to.equals(other)) || (from.equals(other) && to.equals(one));
    }

    /** The end that is not this one. */
    public Jack otherEnd(Jack end) {
        return from.equals(end) ? to : from;
    }

    public Cable withColor(CableColor newColor) {
        return new Cable(from, to, newColor);
    }
}

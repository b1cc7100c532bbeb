package org.g2kit.model;

/** A param of any slot on a knob of the global pages. */
public record GlobalKnob(Slot slot, KnobAssignment assignment) {
    public Knob knob() {
        return assignment.knob();
    }
}

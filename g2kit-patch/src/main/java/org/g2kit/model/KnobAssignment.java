package org.g2kit.model;

/**
 * A param on a panel knob.
 *
 * @param kind 0 in every file seen; 1 is said to show an LED of the module instead, numbered by {@code param}
 */
public record KnobAssignment(Knob knob, ParamRef param, int kind) {
    public KnobAssignment(Knob knob, ParamRef param) {
        this(knob, param, 0);
    }
}

package org.g2kit.engine.unit;

/** A param as one voice has it, after morphing and smoothing. So its value may lie between two steps. */
public final class Param {
    private double value;
    private double lin;
    private double bip;
    private double cub;
    private int option;

    public Param(double value) {
        set(value);
    }

    public void set(double newValue) {
        value = newValue;
        lin = Laws.lin(newValue);
        bip = Laws.bip(newValue);
        cub = Laws.cub(newValue);
        option = (int) newValue;
    }

    public double value() {
        return value;
    }

    public double lin() {
        return lin;
    }

    public double bip() {
        return bip;
    }

    public double cub() {
        return cub;
    }

    /** The level that a Polarity switch makes of it. */
    public double polar(Param polarity) {
        return polarity.isOn() ? lin : bip;
    }

    /** The value rounded down, as a switch or selector takes it. */
    public int option() {
        return option;
    }

    public boolean isOn() {
        return option != 0;
    }
}

package org.g2kit.engine.unit;

/** The six ranges in which LFOs, envelopes and LevConv can give their signal. */
public final class OutputType {
    /** The first of the two bipolar options, Bip and BipInv. */
    public static final int BIP = 4;

    private OutputType() {}

    /** Takes a signal that runs from 0 to 1. */
    public static double of(double u, Param type) {
        return switch (type.option()) {
            case 0 -> u;
            case 1 -> 1 - u;
            case 2 -> u - 1;
            case 3 -> -u;
            case BIP -> 2 * u - 1;
            default -> 1 - 2 * u;
        };
    }
}

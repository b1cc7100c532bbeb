package org.g2kit.engine.dsp;

import java.util.SplittableRandom;

/** A seeded source of random numbers that costs one multiplication a draw. */
public final class Randomness {
    private long state;

    public Randomness(long seed) {
        state = derive(seed, 0);
    }

    /** A seed for one part of a whole, unrelated to those of the other parts. */
    public static long derive(long seed, int part) {
        return new SplittableRandom(seed * 1_000_003 + part).nextLong();
    }

    /** Uniform from -1 up to 1. */
    public double bipolar() {
        state = state * 6_364_136_223_846_793_005L + 1_442_695_040_888_963_407L;
        return (int) (state >> 32) * 0x1p-31;
    }

    /** Uniform from 0 up to 1. */
    public double unipolar() {
        return (bipolar() + 1) / 2;
    }

    public int below(int bound) {
        return (int) (unipolar() * bound);
    }
}

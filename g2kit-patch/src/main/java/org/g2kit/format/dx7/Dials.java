package org.g2kit.format.dx7;

/** The laws of the G2's dials that the design leans on. Pitches are in semitones, which are 64ths of a signal. */
final class Dials {
    static final int MAX = 127;
    static final int CENTRE = 64;

    /** The time of an envelope's stage at the top of its dial. */
    static final double LONGEST_SECONDS = 45;

    private Dials() {}

    /** How far a full signal moves the pitch through a mixer's level with the curve Exp. */
    static double semitones(int level) {
        double x = level / (double) MAX;
        return CENTRE * (0.01 * x + 0.99 * x * x * x);
    }

    /** The mixer level that comes nearest. */
    static int level(double semitones) {
        int level = 0;
        while (level < MAX && semitones(level) + semitones(level + 1) < 2 * semitones) {
            level++;
        }
        return level;
    }

    /** From -1 to 1. */
    static double bipolar(int raw) {
        return raw == MAX ? 1 : (raw - CENTRE) / (double) CENTRE;
    }

    /** The envelope time that comes nearest. */
    static int time(double seconds) {
        return nearest(167.167 * Math.pow(seconds / LONGEST_SECONDS, 0.125) - 40.167);
    }

    /** The rate of an LFO in its range Hi. It is negative for what only Lo reaches, which is 48 steps slower. */
    static int lfoRate(double hertz) {
        return (int) Math.round(12 * Math.log(hertz / 0.25549) / Math.log(2));
    }

    /** The rate of the vibrato among the patch settings, which only goes from 4 to 8 Hz. */
    static int vibratoRate(double hertz) {
        return nearest((hertz * 65536 / 1021.28 - 255) * MAX / 256);
    }

    static int nearest(double raw) {
        return (int) Math.max(0, Math.min(MAX, Math.round(raw)));
    }
}

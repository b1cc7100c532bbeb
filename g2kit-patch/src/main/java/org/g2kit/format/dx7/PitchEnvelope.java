package org.g2kit.format.dx7;

import java.util.List;
import java.util.stream.IntStream;
import org.g2kit.format.Dx7Voice;
import org.g2kit.format.Dx7Voice.Param;

/** The DX7's pitch envelope in a voice, as the values of an EnvMulti and of the mixer after it. Stages count from 0. */
final class PitchEnvelope {
    static final int STAGES = 4;

    private static final List<Param> RATES =
            List.of(Param.PITCH_RATE_1, Param.PITCH_RATE_2, Param.PITCH_RATE_3, Param.PITCH_RATE_4);
    private static final List<Param> LEVELS =
            List.of(Param.PITCH_LEVEL_1, Param.PITCH_LEVEL_2, Param.PITCH_LEVEL_3, Param.PITCH_LEVEL_4);
    private static final int SUSTAIN = 2;
    private static final int FLAT = 50;
    private static final double SEMITONES_PER_STEP = 0.375;
    private static final double SUSTAIN_TOLERANCE = 0.03;

    /** The steps of the lowest and the highest levels. Between them a level is one step. */
    private static final int[] LOWEST = {
        -128, -116, -104, -95, -85, -76, -68, -61, -56, -52, -49, -46, -43, -41, -39, -37, -35
    };

    private static final int[] HIGHEST = {38, 40, 43, 46, 49, 53, 58, 65, 73, 82, 92, 103, 115, 127};

    private static final int[] KNOWN_RATES = {0, 2, 10, 20, 30, 40, 50, 60, 70, 80, 90, 95, 99};

    /** In semitones a second, at those rates. */
    private static final double[] SPEEDS = {0.546, 1.64, 3.82, 6.55, 9.83, 14.7, 22.4, 31.7, 43.1, 62.8, 93.4, 115, 139
    };

    private final Dx7Voice voice;
    private final int gain;

    PitchEnvelope(Dx7Voice voice) {
        this.voice = voice;
        gain = isUsed(voice) ? lowestGain(voice) : 0;
    }

    static boolean isUsed(Dx7Voice voice) {
        return LEVELS.stream().anyMatch(level -> voice.value(level) != FLAT);
    }

    /** As low as will do, so that a small bend keeps its detail, but one at which the held note is in tune. */
    private static int lowestGain(Dx7Voice voice) {
        double reach = IntStream.range(0, STAGES)
                .mapToDouble(stage -> Math.abs(semitones(voice, stage)))
                .max()
                .orElseThrow();
        double held = semitones(voice, SUSTAIN);
        int enough = IntStream.rangeClosed(1, Dials.MAX)
                .filter(gain -> Dials.semitones(gain) >= reach)
                .findFirst()
                .orElseThrow();
        return IntStream.rangeClosed(enough, Dials.MAX)
                .filter(gain ->
                        Math.abs(Dials.semitones(gain) * Dials.bipolar(level(held, gain)) - held) <= SUSTAIN_TOLERANCE)
                .findFirst()
                .orElse(enough);
    }

    private static int level(double semitones, int gain) {
        return Dials.nearest(Dials.CENTRE * (1 + semitones / Dials.semitones(gain)));
    }

    private static double semitones(Dx7Voice voice, int stage) {
        int level = voice.value(LEVELS.get(stage));
        int amongHighest = level - (100 - HIGHEST.length);
        return SEMITONES_PER_STEP
                * (level < LOWEST.length ? LOWEST[level] : amongHighest >= 0 ? HIGHEST[amongHighest] : level - FLAT);
    }

    /** The last level is also the one before the first. */
    static double seconds(Dx7Voice voice, int stage) {
        return Math.abs(semitones(voice, stage) - semitones(voice, (stage + STAGES - 1) % STAGES))
                / speed(voice.value(RATES.get(stage)));
    }

    private static double speed(int rate) {
        int above = 1;
        while (KNOWN_RATES[above] < rate) {
            above++;
        }
        double part = (rate - KNOWN_RATES[above - 1]) / (double) (KNOWN_RATES[above] - KNOWN_RATES[above - 1]);
        return SPEEDS[above - 1] + part * (SPEEDS[above] - SPEEDS[above - 1]);
    }

    /** The level of the mixer. */
    int gain() {
        return gain;
    }

    int level(int stage) {
        return gain == 0 ? Dials.CENTRE : level(semitones(voice, stage), gain);
    }
}

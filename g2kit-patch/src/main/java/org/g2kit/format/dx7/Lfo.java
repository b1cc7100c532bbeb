package org.g2kit.format.dx7;

import org.g2kit.format.Dx7Voice;
import org.g2kit.format.Dx7Voice.OperatorParam;
import org.g2kit.format.Dx7Voice.Param;

/** What the DX7's LFO does in a voice, in units. The laws are those of its firmware. */
final class Lfo {
    /** The reach in semitones of each pitch sensitivity, at full depth. */
    private static final double[] REACH = {0, 0.471, 0.941, 1.553, 2.588, 4.329, 7.2, 12};

    private static final int SAMPLE_AND_HOLD = 5;

    private Lfo() {}

    static double hertz(Dx7Voice voice) {
        int n = Math.max(1, 165 * voice.value(Param.LFO_SPEED) / 64);
        int factor = 11 + Math.max(0, n - 160) / 4;
        return n * factor / 176.0;
    }

    static boolean isSynced(Dx7Voice voice) {
        return voice.value(Param.LFO_SYNC) == 1;
    }

    static boolean isRandom(Dx7Voice voice) {
        return voice.value(Param.LFO_WAVE) == SAMPLE_AND_HOLD;
    }

    static boolean hasDelay(Dx7Voice voice) {
        return voice.value(Param.LFO_DELAY) > 0;
    }

    /** From the key until the depth starts to rise. */
    static double waitSeconds(Dx7Voice voice) {
        return hasDelay(voice) ? 44.0 / delayStep(voice) : 0;
    }

    static double riseSeconds(Dx7Voice voice) {
        return hasDelay(voice) ? 0.685 / Math.max(1, delayStep(voice) >> 6) : 0;
    }

    private static int delayStep(Dx7Voice voice) {
        int quickness = 99 - voice.value(Param.LFO_DELAY);
        return (16 + quickness % 16) << (quickness / 16);
    }

    /** The vibrato with the wheel at its top. */
    static double wheelSemitones(Dx7Voice voice) {
        return REACH[voice.value(Param.PITCH_MOD_SENSITIVITY)];
    }

    /** The vibrato with the wheel at rest. */
    static double vibratoSemitones(Dx7Voice voice) {
        return wheelSemitones(voice) * voice.value(Param.PITCH_MOD_DEPTH) / 99;
    }

    static boolean hasTremolo(Dx7Voice voice) {
        return voice.value(Param.AMPLITUDE_MOD_DEPTH) > 0
                && Operators.ALL.stream()
                        .anyMatch(operator -> voice.value(operator, OperatorParam.AMPLITUDE_MOD_SENSITIVITY) > 0
                                && voice.value(operator, OperatorParam.OUTPUT_LEVEL) > 0);
    }
}

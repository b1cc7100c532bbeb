package org.g2kit.engine.graph;

import static org.g2kit.engine.unit.Laws.BLOCK;
import static org.g2kit.engine.unit.Laws.FS;

/** What a filter's outputs give for an impulse. */
public final class ImpulseResponse {
    /** Samples a second. */
    public static final int RATE = FS;

    /** A larger one would be clipped, and a smaller one lost in the rounding of a cable. */
    private static final double IMPULSE = 0.25;

    private static final int BLOCKS_OF_SILENCE = 10;

    private ImpulseResponse() {}

    /** This many samples for each output, scaled to an impulse of 1. */
    public static double[][] of(Setting setting, int length) {
        Solo solo = new Solo(setting, "In", false);
        double[][] responses = new double[setting.type().outputs().size()][length];
        // A comb is silent between its echoes, so silence does not show that it is over.
        int patience = setting.is("FltComb") ? length : BLOCKS_OF_SILENCE * BLOCK;
        int end = length;
        solo.input()[0] = IMPULSE;
        for (int done = 0; done < end; done += BLOCK) {
            solo.run(BLOCK);
            solo.input()[0] = 0;
            for (int output = 0; output < responses.length; output++) {
                if (append(solo.output(output), responses[output], done)) {
                    end = Math.min(length, done + patience);
                }
            }
        }
        return responses;
    }

    /** Returns whether the block had any sound. */
    private static boolean append(double[] block, double[] response, int at) {
        boolean sounds = false;
        int count = Math.min(BLOCK, response.length - at);
        for (int t = 0; t < count; t++) {
            response[at + t] = block[t] * (1 / IMPULSE);
            sounds |= block[t] != 0;
        }
        return sounds;
    }
}

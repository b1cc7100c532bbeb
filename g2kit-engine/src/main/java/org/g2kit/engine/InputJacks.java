package org.g2kit.engine;

import static org.g2kit.engine.unit.Laws.BLOCK;
import static org.g2kit.engine.unit.Laws.FS;

import org.g2kit.engine.run.Routing;

/** Brings a stream to the G2's four inputs. */
final class InputJacks {
    private final AudioStream stream;
    private final Routing routing;
    private final float[][] block;

    InputJacks(AudioStream input, Routing routing) {
        this.routing = routing;
        stream = Resampler.of(input, FS);
        block = new float[input.channels()][BLOCK];
    }

    void fill(int frames) {
        stream.read(block, frames);
        for (int jack = 0; jack < Math.max(2, block.length); jack++) {
            float[] from = block[jack % block.length];
            double[] to = routing.input(jack);
            for (int t = 0; t < frames; t++) {
                // One sample that is no number would stay in every filter and delay for good.
                to[t] = Float.isNaN(from[t]) ? 0 : Routing.INPUT_LIMIT * from[t];
            }
        }
    }
}

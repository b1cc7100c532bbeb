package org.g2kit.engine;

import static org.g2kit.engine.unit.Laws.BLOCK;
import static org.g2kit.engine.unit.Laws.FS;

import org.g2kit.engine.dsp.DcBlocker;
import org.g2kit.engine.run.Routing;

/** Folds the four outputs into two, and does to them what the G2's first two jacks were measured to do. */
final class OutputStage implements AudioStream {
    private static final int PORTION = 10 * BLOCK;

    private final AudioStream outputs;
    private final float[][] four = new float[Routing.CHANNELS][PORTION];
    private final Side left = new Side();
    private final Side right = new Side();

    OutputStage(AudioStream outputs) {
        this.outputs = outputs;
    }

    @Override
    public int channels() {
        return 2;
    }

    @Override
    public int rate() {
        return FS;
    }

    @Override
    public void read(float[][] channels, int frames) {
        for (int done = 0; done < frames; done += PORTION) {
            int count = Math.min(PORTION, frames - done);
            outputs.read(four, count);
            left.run(four[0], four[2], channels[0], done, count);
            right.run(four[1], four[3], channels[1], done, count);
        }
    }

    private static final class Side {
        private final DcBlocker blocker = new DcBlocker(11.7 / FS);
        private double x1;
        private double x2;
        private double x3;
        private double x4;

        /** Five taps match the droop at both measured points: 0.6 dB at 16.8 kHz, and 6 dB at 42 kHz. */
        void run(float[] front, float[] rear, float[] into, int start, int count) {
            for (int i = 0; i < count; i++) {
                double x = blocker.next((front[i] + rear[i]) / Routing.SUM_LIMIT);
                into[start + i] = (float) (0.7824 * x2 + 0.13375 * (x1 + x3) - 0.02495 * (x + x4));
                x4 = x3;
                x3 = x2;
                x2 = x1;
                x1 = x;
            }
        }
    }
}

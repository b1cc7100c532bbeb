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
            for (int i = 0; i < count; i++) {
                channels[0][done + i] = left.next(four[0][i] + four[2][i]);
                channels[1][done + i] = right.next(four[1][i] + four[3][i]);
            }
        }
    }

    private static final class Side {
        private final DcBlocker blocker = new DcBlocker(11.7 / FS);
        private double x1;
        private double x2;
        private double x3;
        private double x4;

        /** Five taps match the droop at both measured points: 0.6 dB at 16.8 kHz, and 6 dB at 42 kHz. */
        float next(double sum) {
            double x = blocker.next(sum / Engine.FULL_SCALE);
            double y = 0.7824 * x2 + 0.13375 * (x1 + x3) - 0.02495 * (x + x4);
            x4 = x3;
            x3 = x2;
            x2 = x1;
            x1 = x;
            return (float) y;
        }
    }
}

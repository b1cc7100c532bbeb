package org.g2kit.engine;

import static org.g2kit.engine.dsp.Maths.clip;
import static org.g2kit.engine.unit.Laws.FS;
import static org.g2kit.engine.unit.Laws.TICK;

import java.util.List;
import java.util.function.IntSupplier;
import org.g2kit.engine.run.Routing;
import org.g2kit.engine.unit.Output;

/** Reads some of the engine's arrays, running a block whenever they are used up. */
final class Tap implements AudioStream {
    private final double[][] sources;

    /** For each source, the bits of a sample's place that count. A control signal is set only at ticks. */
    private final int[] masks;

    private final IntSupplier runBlock;
    private int length;
    private int used;

    Tap(List<Output> outputs, IntSupplier runBlock) {
        sources = outputs.stream().map(Output::samples).toArray(double[][]::new);
        masks = outputs.stream()
                .mapToInt(output -> output.isPerTick() ? -TICK : -1)
                .toArray();
        this.runBlock = runBlock;
    }

    @Override
    public int channels() {
        return sources.length;
    }

    @Override
    public int rate() {
        return FS;
    }

    @Override
    public void read(float[][] channels, int frames) {
        for (int done = 0; done < frames; ) {
            if (used == length) {
                length = runBlock.getAsInt();
                used = 0;
            }
            int count = Math.min(frames - done, length - used);
            for (int channel = 0; channel < sources.length; channel++) {
                copy(sources[channel], masks[channel], channels[channel], done, count);
            }
            used += count;
            done += count;
        }
    }

    private void copy(double[] from, int mask, float[] to, int start, int count) {
        for (int i = 0; i < count; i++) {
            to[start + i] = (float) clip(from[(used + i) & mask], Routing.SUM_LIMIT);
        }
    }
}

package org.g2kit.engine;

import static org.g2kit.engine.unit.Laws.BLOCK;
import static org.g2kit.engine.unit.Laws.FS;
import static org.g2kit.engine.unit.Laws.TICK;

import org.g2kit.engine.unit.Output;
import org.g2kit.model.Internal;
import org.jspecify.annotations.Nullable;

/**
 * The recent past of one output, with 1.0 for 64 units. The engine writes it, and any thread may read it without a lock:
 * it holds twice as much as can be asked for.
 */
@Internal
public final class SignalHistory {
    /** The most samples that can be asked for. */
    public static final int SAMPLES = 1 << 16;

    /** Further back, it has the lowest and the highest value of each millisecond, for this many. */
    public static final int EXTREMES = 1 << 14;

    public static final int EXTREMES_A_SECOND = FS / BLOCK;

    private static final double[] NOTHING = new double[BLOCK];

    private final Probe probe;
    private final float[] samples = new float[2 * SAMPLES];
    private final float[] lows = new float[2 * EXTREMES];
    private final float[] highs = new float[2 * EXTREMES];
    private volatile long written;
    private volatile boolean isPlaying;

    /** In the voice area it follows the voice of the latest note. */
    public SignalHistory(Probe probe) {
        this.probe = probe;
    }

    Probe probe() {
        return probe;
    }

    void write(@Nullable Output output, int frames) {
        double[] block = output == null ? NOTHING : output.samples();
        int mask = output != null && output.isPerTick() ? -TICK : -1;
        long at = written;
        for (int t = 0; t < frames; t++, at++) {
            float value = (float) block[t & mask];
            samples[(int) at & (samples.length - 1)] = value;
            int bin = (int) (at / BLOCK) & (lows.length - 1);
            boolean isFirst = at % BLOCK == 0;
            lows[bin] = isFirst ? value : Math.min(lows[bin], value);
            highs[bin] = isFirst ? value : Math.max(highs[bin], value);
        }
        isPlaying = output != null;
        written = at;
    }

    /** False if the module is not there, is of an unknown type, or is in a slot that is off. */
    public boolean isPlaying() {
        return isPlaying;
    }

    /** How many samples have been written. */
    public long length() {
        return written;
    }

    /** Fills the array with the samples before this one, at {@link Engine#RATE}. Before the first, they are 0. */
    public void samplesBefore(long end, float[] into) {
        copy(samples, end, into);
    }

    /** The same for the extremes of each millisecond. */
    public void extremesBefore(long end, float[] intoLows, float[] intoHighs) {
        copy(lows, end / BLOCK, intoLows);
        copy(highs, end / BLOCK, intoHighs);
    }

    private static void copy(float[] ring, long end, float[] into) {
        int start = (int) (end - into.length) & (ring.length - 1);
        int first = Math.min(into.length, ring.length - start);
        System.arraycopy(ring, start, into, 0, first);
        System.arraycopy(ring, 0, into, first, into.length - first);
    }
}

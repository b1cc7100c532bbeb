package org.g2kit.engine.run;

import static org.g2kit.engine.unit.Laws.BLOCK;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.g2kit.engine.unit.Output;

/** The channels that all slots share: the input jacks, the output jacks and the buses, four of each. */
public final class Routing {
    public static final int CHANNELS = 4;

    /** Sums have twice the range of a cable. */
    public static final double SUM_LIMIT = 8;

    /** The full scale of the input jacks. */
    public static final double INPUT_LIMIT = 4;

    /** A bus is read this many samples after it is written, so no block may be longer while one is read. */
    static final int BUS_DELAY = 24;

    final double[][] inputs = new double[CHANNELS][BLOCK];
    private final List<Output> jacks =
            Stream.generate(() -> new Output(false)).limit(CHANNELS).toList();
    final double[][] outputs = jacks.stream().map(Output::samples).toArray(double[][]::new);
    final double[][] busSums = new double[CHANNELS][BLOCK];
    private final double[][] delayedBuses = new double[CHANNELS][BUS_DELAY];
    private boolean isBusRead;

    /** To be filled before each block. */
    public double[] input(int channel) {
        return inputs[channel];
    }

    /** The sums of all slots, not yet held to their limit. */
    public List<Output> outputs() {
        return jacks;
    }

    double[] delayedBus(int channel) {
        isBusRead = true;
        return delayedBuses[channel];
    }

    /** Every module has to be updated afterwards, which is when it names what it reads. */
    void forgetReaders() {
        isBusRead = false;
    }

    int longestBlock() {
        return isBusRead ? BUS_DELAY : BLOCK;
    }

    static void clear(double[][] channels, int frames) {
        for (double[] channel : channels) {
            Arrays.fill(channel, 0, frames, 0);
        }
    }

    void endBlock(int frames) {
        int fresh = Math.min(frames, BUS_DELAY);
        for (int channel = 0; channel < CHANNELS; channel++) {
            double[] delayed = delayedBuses[channel];
            System.arraycopy(delayed, fresh, delayed, 0, BUS_DELAY - fresh);
            System.arraycopy(busSums[channel], frames - fresh, delayed, BUS_DELAY - fresh, fresh);
        }
        clear(busSums, frames);
    }
}

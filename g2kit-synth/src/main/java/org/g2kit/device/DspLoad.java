package org.g2kit.device;

import java.util.stream.DoubleStream;
import org.g2kit.model.Area;
import org.g2kit.model.Bytes;

/**
 * What one area of a patch takes of the synth, by the formulas of Clavia's editor.
 *
 * @param data the 27 bytes that the synth reports
 */
public record DspLoad(Area area, Bytes data) {
    public static final int SIZE = 27;

    public static DspLoad none(Area area) {
        return new DspLoad(area, Bytes.zeros(SIZE));
    }

    /** Whether every figure is 0: the area is empty, its slot is off, or the synth is the virtual one. */
    public boolean isZero() {
        return data.equals(Bytes.zeros(SIZE));
    }

    public double cyclesPercent() {
        return 100 * (pair(0) + pair(2) / 4.0) / 1371;
    }

    /** The fullest of the seven kinds of memory. */
    public double memoryPercent() {
        long delay = (long) data.get(21) << 24 | data.get(22) << 16 | data.get(23) << 8 | data.get(24);
        return 100
                * DoubleStream.of(
                                data.get(4) / 128.0,
                                (pair(7) + pair(13)) / 4336.0,
                                (pair(9) + pair(15)) / 2992.0,
                                (pair(11) + pair(17)) / 6498.0,
                                pair(19) / 131072.0,
                                delay / 260096.0,
                                pair(25) / 256.0)
                        .max()
                        .orElseThrow();
    }

    private int pair(int offset) {
        return 128 * data.get(offset) + data.get(offset + 1);
    }
}

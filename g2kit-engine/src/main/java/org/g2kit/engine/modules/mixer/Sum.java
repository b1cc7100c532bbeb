package org.g2kit.engine.modules.mixer;

import static org.g2kit.engine.dsp.Maths.addScaled;

import java.util.Arrays;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Output;

/** A weighted sum of up to nine inputs. Those that add nothing are left out. */
public final class Sum {
    private final double[][] signals = new double[9][];
    private final double[] gains = new double[9];
    private int count;

    public void clear() {
        count = 0;
    }

    public void add(Input input, double gain) {
        if (input.isConnected() && gain != 0) {
            signals[count] = input.samples();
            gains[count++] = gain;
        }
    }

    /** Setting up a loop would cost more than the one or two terms that most sums have. */
    public double at(int t) {
        if (count == 0) {
            return 0;
        }
        double sum = gains[0] * signals[0][t];
        if (count > 1) {
            sum += gains[1] * signals[1][t];
            for (int i = 2; i < count; i++) {
                sum += gains[i] * signals[i][t];
            }
        }
        return sum;
    }

    /** The same for a whole block, in loops that the compiler can vectorize. */
    public void writeTo(Output out, int frames) {
        double[] sums = out.samples();
        if (count < 2) {
            Arrays.fill(sums, 0, frames, 0);
        } else {
            addFirstTwo(sums, frames);
        }
        for (int i = count < 2 ? 0 : 2; i < count; i++) {
            addScaled(sums, signals[i], gains[i], frames);
        }
        out.settle(frames);
    }

    private void addFirstTwo(double[] sums, int frames) {
        double[] first = signals[0];
        double[] second = signals[1];
        double firstGain = gains[0];
        double secondGain = gains[1];
        for (int t = 0; t < frames; t++) {
            sums[t] = firstGain * first[t] + secondGain * second[t];
        }
    }
}

package org.g2kit.engine.modules.mixer;

import java.util.Arrays;
import org.g2kit.engine.unit.Input;

/** A weighted sum of up to nine inputs. Those that add nothing are left out, and the rest are taken three at a time. */
public final class Sum {
    private static final Input NOTHING = new Input();

    private final Input[] inputs = new Input[9];
    private final double[] gains = new double[9];
    private int count;

    public Sum() {
        clear();
    }

    public void clear() {
        Arrays.fill(inputs, NOTHING);
        count = 0;
    }

    public void add(Input input, double gain) {
        if (input.isConnected() && gain != 0) {
            inputs[count] = input;
            gains[count++] = gain;
        }
    }

    public double at(int t) {
        double sum = three(0, t);
        if (count > 3) {
            sum += three(3, t);
            if (count > 6) {
                sum += three(6, t);
            }
        }
        return sum;
    }

    private double three(int first, int t) {
        return gains[first] * inputs[first].at(t)
                + gains[first + 1] * inputs[first + 1].at(t)
                + gains[first + 2] * inputs[first + 2].at(t);
    }
}

package org.g2kit.engine.modules.inout;

import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Surroundings.Channels;
import org.g2kit.engine.unit.Surroundings;
import org.g2kit.engine.unit.Unit;
import org.jspecify.annotations.Nullable;

/** 2-Out and 4-Out, which add their inputs to the channels that they name. */
final class AudioOut extends Unit {
    private static final Channels[] DESTINATIONS = Channels.values();

    private final Input[] ins = is("2-Out") ? new Input[] {input("InL"), input("InR")} : numberedInputs("In", "");
    private final Param destination = param("Destination");
    private final Param active = param("Active");
    private final Param pad = param("Pad");
    private final Pair front = new Pair(ins[0], ins[1]);
    private final @Nullable Pair rear = ins.length == 4 ? new Pair(ins[2], ins[3]) : null;
    private double gain;

    AudioOut(Instance module) {
        super(module);
    }

    @Override
    public void update() {
        int first = destination.option() * ins.length;
        Channels channels = DESTINATIONS[first / 4];
        // The FX area cannot feed itself.
        gain = active.isOn() && !(channels == Channels.FX && isInFxArea()) ? 1 << pad.option() : 0;
        front.aim(slot, channels, first % 4);
        if (rear != null) {
            rear.aim(slot, channels, 2);
        }
    }

    @Override
    public void sample(int t) {
        front.add(t, gain);
        if (rear != null) {
            rear.add(t, gain);
        }
    }

    @Override
    public double peak(int meter, int frames) {
        Output source = ins[meter].source();
        return source == null ? 0 : gain * peakOf(source.samples(), frames);
    }

    private static final class Pair {
        private final Input left;
        private final Input right;
        private double[] leftSum = {};
        private double[] rightSum = {};

        Pair(Input left, Input right) {
            this.left = left;
            this.right = right;
        }

        void aim(Surroundings slot, Channels channels, int first) {
            leftSum = slot.destination(channels, first);
            rightSum = slot.destination(channels, first + 1);
        }

        void add(int t, double gain) {
            leftSum[t] += gain * left.at(t);
            rightSum[t] += gain * right.at(t);
        }
    }
}

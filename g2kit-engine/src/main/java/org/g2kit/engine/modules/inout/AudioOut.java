package org.g2kit.engine.modules.inout;

import static org.g2kit.engine.dsp.Maths.addScaled;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Surroundings.Channels;
import org.g2kit.engine.unit.Unit;

/** 2-Out and 4-Out, which add their inputs to the channels that they name. */
final class AudioOut extends Unit {
    private static final Channels[] DESTINATIONS = Channels.values();

    private final Input[] ins = is("2-Out") ? new Input[] {input("InL"), input("InR")} : numberedInputs("In", "");
    private final Param destination = param("Destination");
    private final Param active = param("Active");
    private final Param pad = param("Pad");
    private final double[][] sums = new double[ins.length][];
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
        for (int i = 0; i < sums.length; i++) {
            sums[i] = slot.destination(channels, first % 4 + i);
        }
    }

    @Override
    public void sample(int t) {
        for (int i = 0; i < sums.length; i++) {
            sums[i][t] += gain * voice.level(t) * ins[i].at(t);
        }
    }

    @Override
    public boolean runBlock(int frames) {
        if (!voice.isAtFullLevel()) {
            return false;
        }
        for (int i = 0; i < sums.length; i++) {
            addScaled(sums[i], ins[i].samples(), gain, frames);
        }
        return true;
    }

    @Override
    public double peak(int meter, int frames) {
        Output source = ins[meter].source();
        return source == null ? 0 : gain * source.peak(frames);
    }
}

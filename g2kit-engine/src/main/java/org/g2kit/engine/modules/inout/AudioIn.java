package org.g2kit.engine.modules.inout;

import static org.g2kit.engine.dsp.Maths.clip;
import static org.g2kit.engine.dsp.Maths.saturate;

import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Surroundings.Channels;
import org.g2kit.engine.unit.Unit;

/** 2-In and 4-In, which read the input jacks or the buses, and Fx-In, which reads what the voices send. */
final class AudioIn extends Unit {
    private final Output[] outs = is("4-In") ? numberedOutputs("Out", 4) : outputs("OutL", "OutR");
    private final boolean readsVoices = is("Fx-In");
    private final Param source = param("Source");
    private final Param active = param("Active");
    private final Param pad = param("Pad");
    private final double[][] channels = new double[outs.length][];
    private double limit;
    private double gain;

    AudioIn(Instance module) {
        super(module);
    }

    @Override
    public void update() {
        int first = source.option() * outs.length;
        Channels from = readsVoices ? Channels.FX : first < 4 ? Channels.JACKS : Channels.BUS;
        for (int i = 0; i < channels.length; i++) {
            channels[i] = slot.source(from, first % 4 + i);
        }
        limit = from == Channels.JACKS ? 4 : 8;
        gain = active.isOn() && (isInFxArea() || !readsVoices) ? 2.0 / (1 << pad.option()) : 0;
    }

    @Override
    public void sample(int t) {
        for (int i = 0; i < outs.length; i++) {
            outs[i].set(t, gain * clip(channels[i][t], limit));
        }
    }

    @Override
    public boolean runBlock(int frames) {
        for (int i = 0; i < outs.length; i++) {
            scale(channels[i], outs[i].samples(), frames);
            outs[i].settle(frames);
        }
        return true;
    }

    private void scale(double[] from, double[] to, int frames) {
        for (int t = 0; t < frames; t++) {
            to[t] = gain * saturate(from[t], limit);
        }
    }
}

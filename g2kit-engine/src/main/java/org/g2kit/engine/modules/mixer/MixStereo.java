package org.g2kit.engine.modules.mixer;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** Six mono channels, each with a pan. */
final class MixStereo extends Unit {
    private final Input[] channels = numberedInputs("In", "");
    private final Output outLeft = output("OutL");
    private final Output outRight = output("OutR");
    private final Param[] levels = numberedParams("Lev", channels.length);
    private final Param[] pans = numberedParams("Pan", channels.length);
    private final Param master = param("LevMaster");
    private final Sum left = new Sum();
    private final Sum right = new Sum();

    MixStereo(Instance module) {
        super(module);
    }

    @Override
    public void update() {
        left.clear();
        right.clear();
        for (int i = 0; i < channels.length; i++) {
            double gain = (127.0 / 128) * (127.0 / 128) * master.cub() * levels[i].cub();
            double u = pans[i].value() / 127;
            left.add(channels[i], gain * (1 - u * u));
            right.add(channels[i], gain * (1 - (1 - u) * (1 - u)));
        }
    }

    @Override
    public void pass(int t) {
        outLeft.set(t, left.at(t));
        outRight.set(t, right.at(t));
    }

    @Override
    public boolean runBlock(int frames) {
        left.writeTo(outLeft, frames);
        right.writeTo(outRight, frames);
        return true;
    }
}

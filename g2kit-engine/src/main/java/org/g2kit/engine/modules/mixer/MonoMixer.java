package org.g2kit.engine.modules.mixer;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;

/** A summing mixer with one output. */
final class MonoMixer extends Mixer {
    private final Input[] channels = channels("");
    private final Input chain = inputIfAny("Chain");
    private final Output out = output("Out");
    private final Sum sum = new Sum();

    MonoMixer(Instance module) {
        super(module);
    }

    @Override
    public void update() {
        weigh(sum, channels, chain);
    }

    @Override
    public void pass(int t) {
        out.set(t, sum.at(t));
    }

    @Override
    public boolean runBlock(int frames) {
        sum.writeTo(out, frames);
        return true;
    }
}

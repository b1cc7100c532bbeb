package org.g2kit.engine.modules.mixer;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;

/** A summing mixer with two sides, which share their gains and nothing else. */
final class StereoMixer extends Mixer {
    private final Input[] leftChannels = channels("L");
    private final Input[] rightChannels = channels("R");
    private final Input leftChain = input("ChainL");
    private final Input rightChain = input("ChainR");
    private final Output outLeft = output("OutL");
    private final Output outRight = output("OutR");
    private final Sum left = new Sum();
    private final Sum right = new Sum();

    StereoMixer(Instance module) {
        super(module);
    }

    @Override
    public void update() {
        weigh(left, leftChannels, leftChain);
        weigh(right, rightChannels, rightChain);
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

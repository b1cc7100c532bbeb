package org.g2kit.engine.modules.env;

import java.util.Arrays;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Unit;

/** The part of an envelope module that multiplies In by Env. */
final class Amplifier extends Unit {
    private final Input in = input("In");
    private final Input env = ownOutput("Env");
    private final Output out = output("Out");

    Amplifier(Instance module) {
        super(module);
    }

    @Override
    public void update() {
        if (!in.isConnected()) {
            Arrays.fill(out.samples(), 0);
        }
    }

    @Override
    public void pass(int t) {
        out.set(t, in.at(t) * env.at(t));
    }

    @Override
    public boolean runBlock(int frames) {
        if (isUprated() && in.isConnected()) {
            out.setProduct(in.samples(), env.samples(), frames);
        }
        // Without a cable the output stays 0.
        return isUprated() || !in.isConnected();
    }
}

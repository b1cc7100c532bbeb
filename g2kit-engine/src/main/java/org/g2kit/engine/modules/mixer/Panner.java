package org.g2kit.engine.modules.mixer;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;

/** Pan and Fade1-2, which share an input between two outputs. */
final class Panner extends Fader {
    private final Input in = input("In");
    private final Output first = output(is("Pan") ? "OutL" : "Out1");
    private final Output second = output(is("Pan") ? "OutR" : "Out2");

    Panner(Instance module) {
        super(module);
    }

    @Override
    public void pass(int t) {
        double u = position(t);
        first.set(t, weight(u) * in.at(t));
        second.set(t, weight(1 - u) * in.at(t));
    }
}

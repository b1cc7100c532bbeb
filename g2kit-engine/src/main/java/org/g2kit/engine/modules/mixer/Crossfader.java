package org.g2kit.engine.modules.mixer;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;

/** X-Fade and Fade2-1, which move between two inputs. */
final class Crossfader extends Fader {
    private final Input first = input("In1");
    private final Input second = input("In2");
    private final Output out = output("Out");

    Crossfader(Instance module) {
        super(module);
    }

    @Override
    public void pass(int t) {
        double u = position(t);
        out.set(t, weight(u) * first.at(t) + weight(1 - u) * second.at(t));
    }
}

package org.g2kit.engine.modules.switches;

import org.g2kit.engine.dsp.Edge;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Unit;

/** Sample and hold takes its input at an edge of Ctrl. Track and hold takes it for as long as Ctrl is high. */
final class Hold extends Unit {
    private final Input in = input("In");
    private final Input ctrl = input("Ctrl");
    private final Output out = output("Out");
    private final boolean tracks = is("T&H");
    private final Edge edge = new Edge();
    private double held;

    Hold(Instance module) {
        super(module);
    }

    @Override
    public void pass(int t) {
        if (edge.rises(ctrl.isHigh(t)) || (tracks && edge.isHigh())) {
            held = in.at(t);
        }
        out.set(t, held);
    }
}

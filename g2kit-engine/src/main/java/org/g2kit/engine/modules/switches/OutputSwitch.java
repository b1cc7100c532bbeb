package org.g2kit.engine.modules.switches;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;

/** Passes its input to one of its outputs. The others are 0. */
final class OutputSwitch extends Switch {
    private final Input in = input("In");
    private final Output[] outs;

    OutputSwitch(Instance module) {
        super(module);
        outs = switch (module.type().name()) {
            case "Sw1-2M", "ValSw1-2" -> outputs("OutOff", "OutOn");
            case "Sw1-2" -> numberedOutputs("Out", 2);
            case "Sw1-4" -> numberedOutputs("Out", 4);
            default -> numberedOutputs("Out", 8);
        };
    }

    @Override
    public void pass(int t) {
        int position = position(t);
        for (int i = 0; i < outs.length; i++) {
            outs[i].set(t, i == position ? in.at(t) : 0);
        }
    }
}

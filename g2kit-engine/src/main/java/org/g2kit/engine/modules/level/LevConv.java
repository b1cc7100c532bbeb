package org.g2kit.engine.modules.level;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.OutputType;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** Maps one range of levels to another, along a line that goes on beyond them. */
final class LevConv extends Unit {
    private final Input in = input("In");
    private final Output out = output("Out");
    private final Param inputType = param("InputType");
    private final Param outputType = param("OutputType");
    private double gain;
    private double offset;

    LevConv(Instance module) {
        super(module);
    }

    @Override
    public void update() {
        offset = converted(0);
        gain = converted(1) - offset;
    }

    private double converted(double x) {
        double u =
                switch (inputType.option()) {
                    case 0 -> (x + 1) / 2;
                    case 1 -> x;
                    default -> x + 1;
                };
        return OutputType.of(u, outputType);
    }

    @Override
    public void pass(int t) {
        out.set(t, gain * in.at(t) + offset);
    }
}

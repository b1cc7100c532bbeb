package org.g2kit.engine.modules.switches;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;

/** Passes one of its inputs. */
final class InputSwitch extends Switch {
    private final Input[] ins;
    private final Output out = output("Out");

    InputSwitch(Instance module) {
        super(module);
        ins = switch (module.type().name()) {
            case "SwOnOffM", "SwOnOffT" -> new Input[] {new Input(), input("In").orOne()};
            case "Sw2-1M", "ValSw2-1" -> new Input[] {input("InOff"), input("InOn")};
            default -> numberedInputs("In", "");
        };
    }

    @Override
    public void pass(int t) {
        out.set(t, ins[position(t)].at(t));
    }
}

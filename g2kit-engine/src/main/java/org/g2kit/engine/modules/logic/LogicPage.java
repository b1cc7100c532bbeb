package org.g2kit.engine.modules.logic;

import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Unit;

/** The modules of the page Logic. */
public final class LogicPage {
    private LogicPage() {}

    public static Unit unit(Instance module) {
        return switch (module.type().name()) {
            case "Gate", "Invert" -> new Gates(module);
            case "FlipFlop" -> new FlipFlop(module);
            case "ClkDiv" -> new ClkDiv(module);
            case "Pulse" -> new Pulse(module);
            case "Delay" -> new LogicDelay(module);
            case "8Counter", "BinCounter" -> new Counter(module);
            case "ADConv" -> new AdConv(module);
            case "DAConv" -> new DaConv(module);
            default -> throw module.hasNoCode();
        };
    }
}

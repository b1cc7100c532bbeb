package org.g2kit.engine.modules.delay;

import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Unit;

/** The modules of the page Delay. */
public final class DelayPage {
    private DelayPage() {}

    public static Unit unit(Instance module) {
        return switch (module.type().name()) {
            case "DlySingleA", "DlyEight" -> new EvenTaps(module);
            case "DlySingleB", "DelayDual", "DelayQuad" -> new MovingTaps(module);
            case "DelayA", "DelayB" -> new MonoEcho(module);
            case "DlyStereo" -> new DlyStereo(module);
            case "DlyShiftReg", "DlyClock" -> new ShiftRegister(module);
            default -> throw module.hasNoCode();
        };
    }
}

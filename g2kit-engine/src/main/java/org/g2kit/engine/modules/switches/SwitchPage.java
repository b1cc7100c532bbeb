package org.g2kit.engine.modules.switches;

import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Unit;

/** The modules of the page Switch. */
public final class SwitchPage {
    private SwitchPage() {}

    public static Unit unit(Instance module) {
        return switch (module.type().name()) {
            case "SwOnOffM", "SwOnOffT", "Sw2-1", "Sw2-1M", "Sw4-1", "Sw8-1", "ValSw2-1", "Mux8-1" ->
                new InputSwitch(module);
            case "Sw1-2", "Sw1-2M", "Sw1-4", "Sw1-8", "ValSw1-2", "Mux1-8" -> new OutputSwitch(module);
            case "Mux8-1X" -> new FadingMux(module);
            case "WindSw" -> new WindSw(module);
            case "S&H", "T&H" -> new Hold(module);
            default -> throw module.hasNoCode();
        };
    }
}

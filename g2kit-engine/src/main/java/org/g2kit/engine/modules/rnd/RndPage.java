package org.g2kit.engine.modules.rnd;

import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Unit;

/** The modules of the page Rnd. */
public final class RndPage {
    private RndPage() {}

    public static Unit unit(Instance module) {
        return switch (module.type().name()) {
            case "RandomA", "RandomB" -> new FreeRandom(module);
            case "RndClkA", "RndClkB" -> new RndClk(module);
            case "RndTrig" -> new RndTrig(module);
            case "RndPattern" -> new RndPattern(module);
            default -> throw module.hasNoCode();
        };
    }
}

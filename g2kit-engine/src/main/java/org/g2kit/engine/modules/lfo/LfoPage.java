package org.g2kit.engine.modules.lfo;

import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Unit;

/** The modules of the page LFO. */
public final class LfoPage {
    private LfoPage() {}

    public static Unit unit(Instance module) {
        return switch (module.type().name()) {
            case "LfoA", "LfoB", "LfoC" -> new PlainLfo(module);
            case "LfoShpA" -> new LfoShpA(module);
            case "ClkGen" -> new ClkGen(module);
            default -> throw module.hasNoCode();
        };
    }
}

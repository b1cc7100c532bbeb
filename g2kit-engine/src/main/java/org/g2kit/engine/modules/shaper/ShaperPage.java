package org.g2kit.engine.modules.shaper;

import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Unit;

/** The modules of the page Shaper. */
public final class ShaperPage {
    private ShaperPage() {}

    public static Unit unit(Instance module) {
        return switch (module.type().name()) {
            case "Clip" -> new Clip(module);
            case "Overdrive" -> new Overdrive(module);
            case "Saturate" -> new Saturate(module);
            case "ShpExp" -> new ShpExp(module);
            case "WaveWrap" -> new WaveWrap(module);
            case "ShpStatic" -> new ShpStatic(module);
            case "Rect" -> new Rect(module);
            default -> throw module.hasNoCode();
        };
    }
}

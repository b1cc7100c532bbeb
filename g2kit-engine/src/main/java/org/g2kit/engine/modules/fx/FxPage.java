package org.g2kit.engine.modules.fx;

import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Unit;

/** The modules of the page FX. */
public final class FxPage {
    private FxPage() {}

    public static Unit unit(Instance module) {
        return switch (module.type().name()) {
            case "StChorus" -> new StChorus(module);
            case "Phaser" -> new Phaser(module);
            case "Flanger" -> new Flanger(module);
            case "Digitizer" -> new Digitizer(module);
            case "FreqShift" -> new FreqShift(module);
            case "PShift" -> new PShift(module);
            case "Scratch" -> new Scratch(module);
            case "Reverb" -> new Reverb(module);
            case "Compress" -> new Compress(module);
            default -> throw module.hasNoCode();
        };
    }
}

package org.g2kit.engine.modules.level;

import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Unit;

/** The modules of the page Level. */
public final class LevelPage {
    private LevelPage() {}

    public static Unit unit(Instance module) {
        return switch (module.type().name()) {
            case "Constant", "ConstSwM", "ConstSwT", "LevAdd" -> new Offset(module);
            case "LevConv" -> new LevConv(module);
            case "LevAmp" -> new LevAmp(module);
            case "LevMult" -> new LevMult(module);
            case "LevMod" -> new LevMod(module);
            case "ModAmt" -> new ModAmt(module);
            case "EnvFollow" -> new EnvFollow(module);
            case "NoiseGate" -> new NoiseGate(module);
            case "CompLev", "CompSig" -> new Comparison(module);
            case "MinMax" -> new MinMax(module);
            default -> throw module.hasNoCode();
        };
    }
}

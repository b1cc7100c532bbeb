package org.g2kit.engine.modules.filter;

import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Unit;

/** The modules of the page Filter. */
public final class FilterPage {
    private FilterPage() {}

    public static Unit unit(Instance module) {
        return switch (module.type().name()) {
            case "FltLP" -> new FltLp(module);
            case "FltHP" -> new FltHp(module);
            case "FltNord" -> new FltNord(module);
            case "FltClassic" -> new FltClassic(module);
            case "FltMulti" -> new FltMulti(module);
            case "FltStatic" -> new FltStatic(module);
            case "FltPhase" -> new FltPhase(module);
            case "FltComb" -> new FltComb(module);
            case "FltVoice" -> new FltVoice(module);
            case "WahWah" -> new WahWah(module);
            case "Vocoder" -> new Vocoder(module);
            case "EqPeak", "Eq2Band", "Eq3band" -> new Equalizer(module);
            default -> throw module.hasNoCode();
        };
    }
}

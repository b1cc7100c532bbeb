package org.g2kit.engine.modules.env;

import java.util.List;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Unit;

/** The modules of the page Env. */
public final class EnvPage {
    private EnvPage() {}

    /** The amplifier stands apart, or an envelope that sweeps the filter ahead of it would count as a loop. */
    public static List<Unit> units(Instance module) {
        Unit envelope =
                switch (module.type().name()) {
                    case "EnvADSR", "ModADSR" -> new Adsr(module);
                    case "EnvADR" -> new EnvAdr(module);
                    case "EnvD", "EnvH", "ModAHD" -> new OneShot(module);
                    case "EnvMulti", "EnvAHD", "EnvADDSR" -> new TimedEnvelope(module);
                    default -> throw module.hasNoCode();
                };
        return List.of(envelope, new Amplifier(module));
    }
}

package org.g2kit.engine.modules.osc;

import java.util.List;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Unit;

/** The modules of the page Osc. */
public final class OscPage {
    private OscPage() {}

    public static List<Unit> units(Instance module) {
        return module.type().name().equals("DXRouter") ? DxRouter.outputsOf(module) : List.of(unit(module));
    }

    private static Unit unit(Instance module) {
        return switch (module.type().name()) {
            case "OscA", "OscB", "OscC", "OscD", "OscShpA", "OscShpB" -> new WaveOscillator(module);
            case "OscDual" -> new OscDual(module);
            case "OscPM" -> new OscPm(module);
            case "OscMaster" -> new OscMaster(module);
            case "OscNoise" -> new OscNoise(module);
            case "OscPerc" -> new OscPerc(module);
            case "OscString" -> new OscString(module);
            case "Noise" -> new Noise(module);
            case "MetNoise" -> new MetNoise(module);
            case "DrumSynth" -> new DrumSynth(module);
            case "Operator" -> new Operator(module);
            case "Driver" -> new Driver(module);
            case "Resonator" -> new Resonator(module);
            default -> throw module.hasNoCode();
        };
    }
}

package org.g2kit.engine.modules.mixer;

import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Unit;

/** The modules of the page Mixer. */
public final class MixerPage {
    private MixerPage() {}

    public static Unit unit(Instance module) {
        return switch (module.type().name()) {
            case "Mix1-1A", "Mix2-1A", "Mix2-1B", "Mix4-1A", "Mix4-1B", "Mix4-1C", "Mix8-1A", "Mix8-1B", "MixFader" ->
                new MonoMixer(module);
            case "Mix1-1S", "Mix4-1S" -> new StereoMixer(module);
            case "MixStereo" -> new MixStereo(module);
            case "Pan", "Fade1-2" -> new Panner(module);
            case "X-Fade", "Fade2-1" -> new Crossfader(module);
            default -> throw module.hasNoCode();
        };
    }
}

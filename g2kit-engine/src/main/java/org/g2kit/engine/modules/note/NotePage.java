package org.g2kit.engine.modules.note;

import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Unit;

/** The modules of the page Note. */
public final class NotePage {
    private NotePage() {}

    public static Unit unit(Instance module) {
        return switch (module.type().name()) {
            case "NoteScaler", "NoteQuant" -> new NoteQuant(module);
            case "KeyQuant" -> new KeyQuant(module);
            case "PartQuant" -> new PartQuant(module);
            case "LevScaler" -> new LevScaler(module);
            case "Glide" -> new Glide(module);
            case "ZeroCnt" -> new ZeroCnt(module);
            case "PitchTrack" -> new PitchTrack(module);
            default -> throw module.hasNoCode();
        };
    }
}

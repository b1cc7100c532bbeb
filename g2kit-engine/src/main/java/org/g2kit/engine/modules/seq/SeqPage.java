package org.g2kit.engine.modules.seq;

import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Unit;

/** The modules of the page Seq. */
public final class SeqPage {
    private SeqPage() {}

    public static Unit unit(Instance module) {
        return switch (module.type().name()) {
            case "SeqVal", "SeqLev" -> new SeqVal(module);
            case "SeqNote" -> new SeqNote(module);
            case "SeqEvent" -> new SeqEvent(module);
            case "SeqCtr" -> new SeqCtr(module);
            default -> throw module.hasNoCode();
        };
    }
}

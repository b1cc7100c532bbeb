package org.g2kit.engine.modules.inout;

import org.g2kit.engine.modules.midi.NoteReceiver;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Unit;

/** The modules of the pages In/Out and Test. */
public final class InOutPage {
    private InOutPage() {}

    public static Unit unit(Instance module) {
        return switch (module.type().name()) {
            case "2-Out", "4-Out" -> new AudioOut(module);
            case "2-In", "4-In", "Fx-In" -> new AudioIn(module);
            case "Keyboard" -> new Keyboard(module);
            case "MonoKey" -> new MonoKey(module);
            case "NoteDet" -> new NoteReceiver(module);
            case "Device" -> new Device(module);
            case "Status" -> new Status(module);
            case "Red2Blue", "Blue2Red" -> new RateChange(module);
            case "Name" -> new Unit(module) {};
            default -> throw module.hasNoCode();
        };
    }
}

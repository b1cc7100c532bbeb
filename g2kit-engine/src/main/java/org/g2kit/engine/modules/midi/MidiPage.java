package org.g2kit.engine.modules.midi;

import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Unit;

/** The modules of the page MIDI. */
public final class MidiPage {
    private MidiPage() {}

    public static Unit unit(Instance module) {
        return switch (module.type().name()) {
            case "NoteSend" -> new NoteSend(module);
            case "CtrlSend", "PCSend" -> new ValueSender(module);
            case "Automate" -> new Automate(module);
            case "NoteRcv" -> new NoteReceiver(module);
            case "CtrlRcv" -> new CtrlRcv(module);
            case "NoteZone" -> new NoteZone(module);
            default -> throw module.hasNoCode();
        };
    }
}

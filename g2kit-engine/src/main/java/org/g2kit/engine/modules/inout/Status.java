package org.g2kit.engine.modules.inout;

import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Unit;

/** The voice's number, and a dip at each change of variation. PatchActive was measured as low, against the manual. */
final class Status extends Unit {
    private final Output variationActive = output("VarActive");
    private final Output voiceNumber = output("VoiceNo");
    private int changesSeen;

    Status(Instance module) {
        super(module);
    }

    @Override
    public void tick(int t) {
        variationActive.set(t, slot.variationChanges() == changesSeen);
        changesSeen = slot.variationChanges();
        voiceNumber.set(t, voice.number() / 16.0);
    }
}

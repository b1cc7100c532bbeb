package org.g2kit.client;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.g2kit.edit.PerformanceEdit.AssignGlobalKnob;
import org.g2kit.model.GlobalKnob;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Request.ChangePerformance;

/**
 * The global knobs of a slot whose patch is being uploaded again. Whether a G2 keeps them through that is not known, so
 * they are remembered until it has been checked, over a lost reply or a lost link too.
 */
record GlobalKnobsAtRisk(Slot slot, Patch patch, List<GlobalKnob> knobs) {
    /** Assigns those that are missing, unless the slot holds another patch by now. */
    void restore(Session session, Mirror mirror) throws IOException {
        List<GlobalKnob> present = new ArrayList<>(session.readGlobalKnobs());
        Patch now = mirror.performance().patch(slot);
        if (now.name().equals(patch.name()) && Wiring.isSame(now, patch)) {
            for (GlobalKnob knob : knobs) {
                if (knob.slot() == slot
                        && now.module(knob.assignment().param()).isPresent()
                        && present.stream().noneMatch(other -> other.knob().equals(knob.knob()))) {
                    session.channel().ask(Address.SYSTEM, new ChangePerformance(new AssignGlobalKnob(knob)));
                    present.add(knob);
                }
            }
        }
        mirror.globalKnobsAtRisk = null;
        mirror.discovered(mirror.performance().withGlobalKnobs(present));
    }
}

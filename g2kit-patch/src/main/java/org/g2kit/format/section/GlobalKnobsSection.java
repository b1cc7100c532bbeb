package org.g2kit.format.section;

import java.util.ArrayList;
import java.util.List;
import org.g2kit.format.bits.BitReader;
import org.g2kit.format.bits.BitWriter;
import org.g2kit.model.GlobalKnob;
import org.g2kit.model.Knob;
import org.g2kit.model.KnobAssignment;
import org.g2kit.model.Performance;
import org.g2kit.model.Residue;
import org.g2kit.model.Slot;

/** Section 5F: like {@link KnobsSection}, with a slot after each assignment. */
@SuppressWarnings("exports")
public record GlobalKnobsSection(int count, List<GlobalKnob> knobs, int padding) implements Section {
    public static GlobalKnobsSection of(Performance performance) {
        Residue.OfSection residue = performance.residue().of(0);
        return new GlobalKnobsSection(Knob.COUNT + residue.count(), performance.globalKnobs(), residue.padding());
    }

    static GlobalKnobsSection read(BitReader in) {
        int count = in.u16();
        List<GlobalKnob> knobs = new ArrayList<>();
        for (int knob = 0; knob < count; knob++) {
            if (in.bit()) {
                KnobAssignment assignment = KnobsSection.readAssignment(in, knob);
                knobs.add(new GlobalKnob(Slot.ALL.get(in.bits(2)), assignment));
            }
        }
        return new GlobalKnobsSection(count, List.copyOf(knobs), in.padding());
    }

    @Override
    public void writeFields(BitWriter out) {
        KnobsSection.writeList(out, count, knobs, GlobalKnob::knob, knob -> {
            KnobsSection.writeAssignment(out, knob.assignment());
            out.bits(2, knob.slot().ordinal());
        });
    }

    Residue residue() {
        return count == Knob.COUNT && padding == 0
                ? Residue.NONE
                : new Residue(List.of(new Residue.OfSection(0, 0, padding, count - Knob.COUNT, List.of())));
    }

    @Override
    public SectionType type() {
        return SectionType.GLOBAL_KNOBS;
    }
}

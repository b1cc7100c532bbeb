package org.g2kit.format.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.g2kit.format.bits.BitReader;
import org.g2kit.format.bits.BitWriter;
import org.g2kit.model.Area;
import org.g2kit.model.Knob;
import org.g2kit.model.KnobAssignment;
import org.g2kit.model.ParamRef;

/**
 * Section 62.
 *
 * @param count how many knobs it lists, assigned or not
 */
@SuppressWarnings("exports")
public record KnobsSection(int count, List<KnobAssignment> knobs, int padding) implements Section {
    static KnobsSection read(BitReader in) {
        int count = in.u16();
        List<KnobAssignment> knobs = new ArrayList<>();
        for (int knob = 0; knob < count; knob++) {
            if (in.bit()) {
                knobs.add(readAssignment(in, knob));
            }
        }
        return new KnobsSection(count, List.copyOf(knobs), in.padding());
    }

    @Override
    public void writeFields(BitWriter out) {
        writeList(out, count, knobs, KnobAssignment::knob, knob -> writeAssignment(out, knob));
    }

    static <T> void writeList(
            BitWriter out, int count, List<T> assigned, Function<T, Knob> knobOf, Consumer<T> writer) {
        Map<Integer, T> byKnob = assigned.stream()
                .collect(Collectors.toMap(entry -> knobOf.apply(entry).index(), entry -> entry));
        int listed = Math.max(
                count,
                byKnob.keySet().stream().mapToInt(index -> index + 1).max().orElse(0));
        out.u16(listed);
        for (int knob = 0; knob < listed; knob++) {
            T entry = byKnob.get(knob);
            out.bit(entry != null);
            if (entry != null) {
                writer.accept(entry);
            }
        }
    }

    static KnobAssignment readAssignment(BitReader in, int knob) {
        Area area = in.area(2);
        int module = in.u8();
        int kind = in.bits(2);
        return new KnobAssignment(new Knob(knob), new ParamRef(area, module, in.bits(7)), kind);
    }

    static void writeAssignment(BitWriter out, KnobAssignment knob) {
        out.area(2, knob.param().area())
                .u8(knob.param().module())
                .bits(2, knob.kind())
                .bits(7, knob.param().param());
    }

    @Override
    public SectionType type() {
        return SectionType.KNOBS;
    }
}

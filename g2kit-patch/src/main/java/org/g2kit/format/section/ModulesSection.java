package org.g2kit.format.section;

import java.util.BitSet;
import java.util.List;
import org.g2kit.format.bits.BitReader;
import org.g2kit.format.bits.BitWriter;
import org.g2kit.model.Area;
import org.g2kit.model.ParamValues;
import org.g2kit.model.PatchModule;

/** Section 4A. The names, values and labels of its modules are in other sections. */
@SuppressWarnings("exports")
public record ModulesSection(Area area, List<PatchModule> modules, int padding) implements Section, AreaSection {
    static ModulesSection read(BitReader in) {
        Area area = in.area(2);
        PatchModule[] modules = new PatchModule[in.u8()];
        BitSet seen = new BitSet(256);
        for (int i = 0; i < modules.length; i++) {
            int type = in.u8();
            int index = in.u8();
            if (seen.get(index)) {
                throw in.problem("two modules have the index " + index);
            }
            seen.set(index);
            int column = in.bits(7);
            int row = in.bits(7);
            int color = in.u8();
            boolean uprated = in.bit();
            boolean locked = in.bit();
            int reserved = in.bits(6);
            Integer[] modes = new Integer[in.bits(4)];
            for (int mode = 0; mode < modes.length; mode++) {
                modes[mode] = in.bits(6);
            }
            modules[i] = new PatchModule(
                    index,
                    type,
                    column,
                    row,
                    color,
                    uprated,
                    locked,
                    reserved,
                    List.of(modes),
                    "",
                    ParamValues.NONE,
                    List.of());
        }
        return new ModulesSection(area, List.of(modules), in.padding());
    }

    @Override
    public void writeFields(BitWriter out) {
        out.area(2, area).u8(modules.size());
        for (PatchModule module : modules) {
            out.u8(module.typeId())
                    .u8(module.index())
                    .bits(7, module.column())
                    .bits(7, module.row())
                    .u8(module.color())
                    .bit(module.uprated())
                    .bit(module.locked())
                    .bits(6, module.reservedBits())
                    .bits(4, module.modes().size());
            module.modes().forEach(mode -> out.bits(6, mode));
        }
    }

    @Override
    public SectionType type() {
        return SectionType.MODULES;
    }
}

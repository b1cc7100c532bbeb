package org.g2kit.format.section;

import java.util.List;
import org.g2kit.format.bits.BitReader;
import org.g2kit.format.bits.BitWriter;
import org.g2kit.model.Area;
import org.g2kit.model.PatchModule;

/** Section 5A. */
@SuppressWarnings("exports")
public record NamesSection(Area area, List<Entry> entries, int filler, int padding) implements Section, AreaSection {
    /** The name of one module. */
    public record Entry(int module, String name) implements ModuleEntry {
        public static Entry of(PatchModule module) {
            return new Entry(module.index(), module.name());
        }

        @Override
        public PatchModule addTo(PatchModule target) {
            return target.withName(name);
        }
    }

    static NamesSection read(BitReader in) {
        Area area = in.area(2);
        int filler = in.bits(6);
        Entry[] entries = new Entry[in.u8()];
        for (int i = 0; i < entries.length; i++) {
            entries[i] = new Entry(in.u8(), in.name());
        }
        return new NamesSection(area, List.of(entries), filler, in.padding());
    }

    @Override
    public void writeFields(BitWriter out) {
        out.area(2, area).bits(6, filler).u8(entries.size());
        entries.forEach(entry -> out.u8(entry.module()).name(entry.name()));
    }

    @Override
    public SectionType type() {
        return SectionType.NAMES;
    }
}

package org.g2kit.format.section;

import java.util.List;
import org.g2kit.format.bits.BitReader;
import org.g2kit.format.bits.BitWriter;
import org.g2kit.model.Area;
import org.g2kit.model.Cable;
import org.g2kit.model.CableColor;
import org.g2kit.model.Jack;

/** Section 52. */
@SuppressWarnings("exports")
public record CablesSection(Area area, List<Cable> cables, int filler, int padding) implements Section, AreaSection {
    static CablesSection read(BitReader in) {
        Area area = in.area(2);
        int filler = in.bits(6);
        int count = in.u16();
        in.require(count * 32);
        Cable[] cables = new Cable[count];
        for (int i = 0; i < count; i++) {
            CableColor color = CableColor.ALL.get(in.bits(3));
            int module = in.u8();
            int jack = in.bits(6);
            cables[i] = new Cable(new Jack(module, in.bit(), jack), Jack.input(in.u8(), in.bits(6)), color);
        }
        return new CablesSection(area, List.of(cables), filler, in.padding());
    }

    @Override
    public void writeFields(BitWriter out) {
        out.area(2, area).bits(6, filler).u16(cables.size());
        for (Cable cable : cables) {
            out.bits(3, cable.color().ordinal());
            out.u8(cable.from().module())
                    .bits(6, cable.from().number())
                    .bit(cable.from().isOutput());
            out.u8(cable.to().module()).bits(6, cable.to().number());
        }
    }

    @Override
    public SectionType type() {
        return SectionType.CABLES;
    }
}

package org.g2kit.format.section;

import java.util.List;
import org.g2kit.format.bits.BitReader;
import org.g2kit.format.bits.BitWriter;
import org.g2kit.model.Bytes;
import org.g2kit.model.Morph;
import org.g2kit.model.Morphs;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Variation;

/** Section 65. */
@SuppressWarnings("exports")
public record MorphsSection(Morphs morphs, int padding) implements Section {
    static MorphsSection read(BitReader in) {
        Morphs.InVariation[] variations = new Morphs.InVariation[in.u8()];
        byte[] perGroup = new byte[in.bits(4)];
        in.fill(perGroup, 0, perGroup.length, 2);
        Bytes keyboardAssign = Bytes.of(perGroup);
        for (int i = 0; i < variations.length; i++) {
            Variation variation = new Variation(in.u8());
            in.fill(perGroup, 0, perGroup.length, 7);
            Morph[] morphs = new Morph[in.u8()];
            for (int m = 0; m < morphs.length; m++) {
                morphs[m] = new Morph(new ParamRef(in.area(2), in.u8(), in.bits(7)), in.bits(4), (byte) in.u8());
            }
            variations[i] = new Morphs.InVariation(variation, Bytes.of(perGroup), List.of(morphs));
        }
        return new MorphsSection(new Morphs(keyboardAssign, List.of(variations)), in.padding());
    }

    @Override
    public void writeFields(BitWriter out) {
        int groups = morphs.keyboardAssign().size();
        out.u8(morphs.variations().size()).bits(4, groups);
        for (int group = 0; group < groups; group++) {
            out.bits(2, morphs.keyboardAssign().get(group));
        }
        for (Morphs.InVariation variation : morphs.variations()) {
            out.u8(variation.variation().index());
            for (int group = 0; group < groups; group++) {
                out.bits(7, variation.unusedDials().get(group));
            }
            out.u8(variation.morphs().size());
            for (Morph morph : variation.morphs()) {
                if (morph.range() != (byte) morph.range()) {
                    throw new IllegalArgumentException("A morph range of " + morph.range() + " does not fit its byte.");
                }
                ParamRef param = morph.param();
                out.area(2, param.area())
                        .u8(param.module())
                        .bits(7, param.param())
                        .bits(4, morph.group())
                        .u8(morph.range() & 0xFF);
            }
        }
    }

    @Override
    public SectionType type() {
        return SectionType.MORPHS;
    }
}

package org.g2kit.format.section;

import org.g2kit.format.bits.BitReader;
import org.g2kit.format.bits.BitWriter;
import org.g2kit.model.Category;
import org.g2kit.model.Description;
import org.g2kit.model.Variation;
import org.g2kit.model.VoiceMode;

/** Section 21. */
@SuppressWarnings("exports")
public record DescriptionSection(Description description) implements Section {
    private static final int TRAILING_BITS = 12;
    private static final VoiceMode[] MODES = VoiceMode.values();

    static DescriptionSection read(BitReader in) {
        long leading = in.longBits(59);
        int voices = in.bits(7) + 1;
        int splitter = in.bits(14);
        int octaveShift = in.bits(3);
        int visibleCables = in.bits(7);
        VoiceMode mode = MODES[in.bits(2)];
        Variation variation = new Variation(in.u8());
        Category category = new Category(in.u8());
        // Some editors leave out the last byte, which is all filler.
        int trailing = in.remainingBits() >= TRAILING_BITS ? in.bits(TRAILING_BITS) : in.bits(4) << 8;
        return new DescriptionSection(new Description(
                voices, mode, category, variation, splitter, visibleCables, octaveShift, leading, trailing));
    }

    @Override
    public void writeFields(BitWriter out) {
        out.longBits(59, description.leadingBits())
                .bits(7, description.voices() - 1)
                .bits(14, description.splitter())
                .bits(3, description.staleOctaveShift())
                .bits(7, description.visibleCables())
                .bits(2, description.voiceMode().ordinal())
                .u8(description.variation().index())
                .u8(description.category().code())
                .bits(TRAILING_BITS, description.trailingBits());
    }

    @Override
    public SectionType type() {
        return SectionType.DESCRIPTION;
    }
}

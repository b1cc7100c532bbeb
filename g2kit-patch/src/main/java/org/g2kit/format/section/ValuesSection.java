package org.g2kit.format.section;

import java.util.List;
import java.util.stream.IntStream;
import org.g2kit.format.bits.BitReader;
import org.g2kit.format.bits.BitWriter;
import org.g2kit.model.Area;
import org.g2kit.model.ParamValues;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;

/** Section 4D. In a patch it holds every variation; as an edit it may hold just some, of some modules. */
@SuppressWarnings("exports")
public record ValuesSection(Area area, int variationCount, List<Entry> entries, int padding)
        implements Section, AreaSection {
    private static final List<Variation> IN_FILES = Variation.first(Variation.IN_FILES);

    /**
     * The values of one module.
     *
     * @param variations which variation each row of {@code rows} is for
     */
    public record Entry(int module, List<Variation> variations, ParamValues rows) implements ModuleEntry {
        /** The given variations of a module, with defaults where it stores none. */
        public static Entry of(PatchModule module, List<Variation> variations) {
            return new Entry(
                    module.index(),
                    variations,
                    ParamValues.of(
                            variations.size(),
                            module.values().paramCount(),
                            (row, param) -> module.value(param, variations.get(row))));
        }

        /** Whether the rows are those of the first variations, in order. */
        @SuppressWarnings("ReferenceEquality")
        public boolean countsFromZero() {
            // Nearly every entry has this very list.
            if (variations == IN_FILES) {
                return true;
            }
            for (int row = 0; row < variations.size(); row++) {
                if (variations.get(row).index() != row) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public PatchModule addTo(PatchModule target) {
            if (target.values().isEmpty() && countsFromZero()) {
                return target.withValues(rows);
            }
            int last = variations.stream()
                    .mapToInt(Variation::index)
                    .filter(index -> index < Variation.LIVE)
                    .max()
                    .orElse(0);
            return target.withValues(ParamValues.of(
                    Math.max(last + 1, target.values().variationCount()),
                    Math.max(rows.paramCount(), target.values().paramCount()),
                    (index, param) -> {
                        int row = variations.lastIndexOf(new Variation(index));
                        return rows.has(row, param) ? rows.get(row, param) : target.value(param, new Variation(index));
                    }));
        }
    }

    static ValuesSection read(BitReader in) {
        Area area = in.area(2);
        Entry[] entries = new Entry[in.u8()];
        int variationCount = in.u8();
        byte[] numbers = new byte[variationCount];
        for (int i = 0; i < entries.length; i++) {
            int module = in.u8();
            int paramCount = in.bits(7);
            in.require(variationCount * paramCount * 7);
            byte[] rows = new byte[variationCount * paramCount];
            for (int row = 0; row < variationCount; row++) {
                numbers[row] = (byte) in.u8();
                in.fill(rows, row * paramCount, paramCount, 7);
            }
            entries[i] = new Entry(module, variations(numbers), ParamValues.of(variationCount, paramCount, rows));
        }
        return new ValuesSection(area, variationCount, List.of(entries), in.padding());
    }

    private static List<Variation> variations(byte[] numbers) {
        boolean usual = numbers.length == Variation.IN_FILES;
        for (int row = 0; usual && row < numbers.length; row++) {
            usual = numbers[row] == row;
        }
        return usual
                ? IN_FILES
                : IntStream.range(0, numbers.length)
                        .mapToObj(row -> new Variation(numbers[row] & 0xFF))
                        .toList();
    }

    @Override
    public void writeFields(BitWriter out) {
        out.area(2, area).u8(entries.size()).u8(variationCount);
        for (Entry entry : entries) {
            out.u8(entry.module()).bits(7, entry.rows().paramCount());
            for (int row = 0; row < variationCount; row++) {
                out.u8(entry.variations().get(row).index());
                for (int param = 0; param < entry.rows().paramCount(); param++) {
                    out.bits(7, entry.rows().get(row, param));
                }
            }
        }
    }

    @Override
    public SectionType type() {
        return SectionType.VALUES;
    }
}

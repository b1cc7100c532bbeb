package org.g2kit.format.section;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.g2kit.format.bits.BitReader;
import org.g2kit.format.bits.BitWriter;
import org.g2kit.model.Area;
import org.g2kit.model.Bytes;
import org.g2kit.model.Label;
import org.g2kit.model.PatchModule;

/** Section 5B. */
@SuppressWarnings("exports")
public record LabelsSection(Area area, List<Entry> entries, int padding) implements Section, AreaSection {
    private static final int VIEW = 0;
    private static final int TEXT = 1;

    /** The label block of one module. */
    public record Entry(int module, List<Label> labels) implements ModuleEntry {
        public static Entry of(PatchModule module) {
            return new Entry(module.index(), module.labels());
        }

        @Override
        public PatchModule addTo(PatchModule target) {
            return target.withLabels(labels);
        }
    }

    static LabelsSection read(BitReader in) {
        Area area = in.area(2);
        Entry[] entries = new Entry[in.u8()];
        for (int i = 0; i < entries.length; i++) {
            entries[i] = new Entry(in.u8(), readBlock(in));
        }
        return new LabelsSection(area, List.of(entries), in.padding());
    }

    @Override
    public void writeFields(BitWriter out) {
        out.area(2, area).u8(entries.size());
        entries.forEach(entry -> writeBlock(out.u8(entry.module()), entry.labels()));
    }

    /** A size byte, then records of kind, length and data. */
    public static List<Label> readBlock(BitReader in) {
        byte[] block = in.array(in.u8());
        List<Label> labels = new ArrayList<>();
        int at = 0;
        while (at < block.length) {
            int length = at + 1 < block.length ? block[at + 1] & 0xFF : 0;
            int end = at + 2 + length;
            if (end <= block.length && block[at] == VIEW && length == 1) {
                labels.add(new Label.View(block[at + 2] & 0xFF));
            } else if (end <= block.length && block[at] == TEXT && length % Label.MAX_LENGTH == 1) {
                labels.add(new Label.Text(block[at + 2] & 0xFF, texts(block, at + 3, length / Label.MAX_LENGTH)));
            } else {
                labels.add(new Label.Unparsed(Bytes.of(Arrays.copyOfRange(block, at, block.length))));
                break;
            }
            at = end;
        }
        return List.copyOf(labels);
    }

    private static List<String> texts(byte[] block, int from, int count) {
        String[] texts = new String[count];
        for (int i = 0; i < count; i++) {
            int start = from + i * Label.MAX_LENGTH;
            int length = Label.MAX_LENGTH;
            while (length > 0 && block[start + length - 1] == 0) {
                length--;
            }
            texts[i] = new String(block, start, length, StandardCharsets.ISO_8859_1);
        }
        return List.of(texts);
    }

    public static void writeBlock(BitWriter out, List<Label> labels) {
        BitWriter block = new BitWriter();
        for (Label label : labels) {
            if (label instanceof Label.View view) {
                block.u8(VIEW).u8(1).u8(view.value());
            } else if (label instanceof Label.Text text) {
                block.u8(TEXT).u8(1 + Label.MAX_LENGTH * text.texts().size()).u8(text.param());
                text.texts().forEach(each -> writeText(block, each));
            } else if (label instanceof Label.Unparsed rest) {
                block.bytes(rest.bytes());
            }
        }
        byte[] bytes = block.toArray();
        out.u8(bytes.length).bytes(bytes);
    }

    private static void writeText(BitWriter out, String text) {
        if (text.length() > Label.MAX_LENGTH) {
            throw new IllegalArgumentException("The label '" + text + "' has more than 7 characters.");
        }
        out.text(text).bytes(new byte[Label.MAX_LENGTH - text.length()]);
    }

    @Override
    public SectionType type() {
        return SectionType.LABELS;
    }
}

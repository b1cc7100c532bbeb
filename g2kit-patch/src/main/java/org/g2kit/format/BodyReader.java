package org.g2kit.format;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.g2kit.edit.Words;
import org.g2kit.format.bits.BitReader;
import org.g2kit.format.bits.Crc16;
import org.g2kit.format.bits.LayoutException;
import org.g2kit.format.section.DescriptionSection;
import org.g2kit.format.section.GlobalKnobsSection;
import org.g2kit.format.section.MorphsSection;
import org.g2kit.format.section.Part;
import org.g2kit.format.section.PatchAssembler;
import org.g2kit.format.section.PerformanceSection;
import org.g2kit.format.section.Section;
import org.g2kit.format.section.SectionType;
import org.g2kit.format.section.ValuesSection;
import org.g2kit.model.Document;
import org.g2kit.model.Knob;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.jspecify.annotations.Nullable;

/** Walks the sections of a file up to its CRC, and remarks on what is not standard. */
final class BodyReader {
    private static final int CRC_SIZE = 2;
    private static final int SECTION_HEAD = 3;
    private static final int DESCRIPTION_SIZE = 15;

    private final byte[] data;
    private final Header header;
    private final List<String> remarks;
    private final BitReader in;

    /** Where only zeros are left. */
    private final int contentEnd;

    private final List<PatchAssembler> patches = new ArrayList<>();
    private @Nullable PerformanceSection performance;
    private @Nullable GlobalKnobsSection globalKnobs;
    private int lastPart;
    private String wrongChecksum = "";

    BodyReader(byte[] data, Header header, List<String> remarks) {
        this.data = data;
        this.header = header;
        this.remarks = remarks;
        in = new BitReader(data, header.bodyStart(), header.end());
        int end = header.end();
        while (end > 0 && data[end - 1] == 0) {
            end--;
        }
        contentEnd = end;
    }

    /** Ask {@link #hasRightChecksum} afterwards. */
    Document readSections(String name) throws FormatException {
        if (in.remainingBits() < (2 + SECTION_HEAD + CRC_SIZE) * 8) {
            throw damaged("before its first section", header.end(), "the file ends there");
        }
        in.u8();
        int typeByte = in.u8();
        SectionType last;
        do {
            last = readSection();
        } while (!atChecksum());
        checkCrc(last);
        if (!hasRightChecksum()
                && !(patches.size() == (performance == null ? 1 : Slot.ALL.size())
                        && current().has(Part.FX_NAMES))) {
            // The file was cut at the end of a section, so more than its checksum is wrong.
            throw new FormatException(wrongChecksum);
        }
        Document document = assemble(name);
        if (typeByte != document.kind().ordinal() || header.kind().orElse(document.kind()) != document.kind()) {
            remark("Its header does not say that it is a " + document.kind().word()
                    + ", which is corrected when it is saved.");
        }
        return document;
    }

    /** The CRC is found by walking, because sections may be missing before it and zeros may follow it. */
    private boolean atChecksum() {
        boolean patchDone = !patches.isEmpty() && current().isComplete();
        if ((performance == null ? patchDone : globalKnobs != null) || in.remainingBits() <= CRC_SIZE * 8) {
            return true;
        }
        // Empty notes and a CRC of 0 look just like a CRC of 6F00 and zeros.
        boolean emptyNotes = in.peek() == SectionType.NOTES.id()
                && in.remainingBits() >= (SECTION_HEAD + CRC_SIZE) * 8
                && !patches.isEmpty()
                && !current().has(Part.NOTES)
                && in.offset() + 1 >= contentEnd;
        return in.offset() + CRC_SIZE >= contentEnd && !emptyNotes;
    }

    /** Returns its type, for messages about what follows. */
    private SectionType readSection() throws FormatException {
        int start = in.offset();
        int id = in.u8();
        SectionType type = SectionType.withId(id).orElse(null);
        if (type == null) {
            throw damaged("at the start of a section", start, "there is no section " + BitReader.hex(id));
        }
        try {
            int length = in.u16();
            BitReader payload = in.slice(length);
            Section section = type.read(payload);
            if (type == SectionType.DESCRIPTION && length < DESCRIPTION_SIZE) {
                remark("Its description is a byte short, which is added when it is saved.");
            }
            skipZeros(payload);
            place(section, start);
        } catch (LayoutException e) {
            throw damaged(
                    "in " + type.title() + slotOf(type) + ", which starts at offset " + start + ",",
                    e.offset(),
                    String.valueOf(e.getMessage()));
        }
        return type;
    }

    private void skipZeros(BitReader payload) {
        while (!payload.atEnd()) {
            if (payload.peek() != 0) {
                throw payload.problem("it is longer than its content");
            }
            payload.u8();
            remark("It is padded with zeros, which are left out when it is saved.");
        }
    }

    private void place(Section section, int start) {
        if (section instanceof PerformanceSection settings && performance == null && patches.isEmpty()) {
            performance = settings;
            return;
        }
        if (section instanceof GlobalKnobsSection knobs && performance != null) {
            globalKnobs = knobs;
            return;
        }
        if (patches.isEmpty()
                || (performance != null && section instanceof DescriptionSection && patches.size() < Slot.ALL.size())) {
            patches.add(new PatchAssembler());
            lastPart = -1;
        }
        if (!current().add(section)) {
            throw new LayoutException("it does not belong there, or comes twice", start);
        }
        int part = Part.of(section).orElseThrow().ordinal();
        if (part < lastPart) {
            remark("Its sections are not in the usual order, which they get when it is saved.");
        }
        lastPart = part;
        remarkOnVariations(section);
    }

    private void remarkOnVariations(Section section) {
        int count = Variation.IN_FILES;
        boolean inOrder = true;
        if (section instanceof ValuesSection values && !values.entries().isEmpty()) {
            count = values.variationCount();
            for (ValuesSection.Entry entry : values.entries()) {
                inOrder &= entry.countsFromZero();
            }
        } else if (section instanceof ValuesSection values) {
            count = Math.max(count, values.variationCount());
        } else if (section instanceof MorphsSection morphs) {
            count = morphs.morphs().variations().size();
            for (int i = 0; i < count; i++) {
                inOrder &= morphs.morphs().variations().get(i).variation().index() == i;
            }
        }
        if (count > Variation.IN_FILES
                || (count < Variation.IN_FILES && !header.stamp().isOld())) {
            remark("It has " + count + " variations, and is saved with the usual 9.");
        }
        if (!inOrder) {
            remark("Its variations are not in order, which they are when it is saved.");
        }
    }

    private void checkCrc(SectionType last) throws FormatException {
        int at = in.offset();
        if (in.remainingBits() < CRC_SIZE * 8) {
            throw damaged("after " + last.title(), at, "the file ends before its checksum");
        }
        if (in.u16() != Crc16.of(data, header.bodyStart(), at)) {
            wrongChecksum = damage(
                    "somewhere before the checksum that follows " + last.title(),
                    at,
                    "the checksum (CRC) does not match the content");
        }
        if (!in.atEnd()) {
            remark("It has " + in.remainingBits() / 8 + (in.offset() >= contentEnd ? " zeros" : " bytes")
                    + " after its checksum, which are left out when it is saved.");
        }
    }

    boolean hasRightChecksum() {
        return wrongChecksum.isEmpty();
    }

    /** The sentences that say so. */
    String wrongChecksum() {
        return wrongChecksum;
    }

    private Document assemble(String name) throws FormatException {
        remarkOnMissing();

        if (performance == null) {
            return current().build(name, header.stamp());
        }
        if (patches.size() < Slot.ALL.size()) {
            throw damaged(
                    "in section 21 (description) of slot " + Slot.ALL.get(patches.size()),
                    in.offset(),
                    "that slot is missing");
        }
        if (globalKnobs == null) {

            globalKnobs = new GlobalKnobsSection(Knob.COUNT, List.of(), 0);
        }
        return PatchAssembler.performance(name, performance, patches, globalKnobs, header.stamp());
    }

    private void remarkOnMissing() {
        if (performance == null && current().isComplete()) {
            return;
        }
        Set<String> missing = new LinkedHashSet<>();
        for (PatchAssembler patch : patches) {
            for (Part part : patch.isComplete() ? List.<Part>of() : Part.ALL) {
                if (!patch.has(part)
                        && (part != Part.SETTINGS_LABELS || header.stamp().version() > 12)) {
                    missing.add(
                            part == Part.SETTINGS_LABELS
                                    ? "morph names"
                                    : part.type().content());
                }
            }
        }
        if (performance != null && globalKnobs == null) {
            missing.add(SectionType.GLOBAL_KNOBS.content());
        }
        if (!missing.isEmpty()) {
            remark("It has no section for " + Words.list(missing) + ", which is added when it is saved.");
        }
    }

    private PatchAssembler current() {
        return patches.get(patches.size() - 1);
    }

    private String slotOf(SectionType type) {
        int slot = patches.size() - (type == SectionType.DESCRIPTION ? 0 : 1);
        return performance == null || type == SectionType.GLOBAL_KNOBS || slot < 0 || slot >= Slot.ALL.size()
                ? ""
                : " of slot " + Slot.ALL.get(slot);
    }

    private void remark(String text) {
        if (!remarks.contains(text)) {
            remarks.add(text);
        }
    }

    private static FormatException damaged(String where, int offset, String problem) {
        return new FormatException(damage(where, offset, problem));
    }

    private static String damage(String where, int offset, String problem) {
        return "The file is damaged " + where + " at offset " + offset + ": " + problem + ". Try another copy.";
    }
}

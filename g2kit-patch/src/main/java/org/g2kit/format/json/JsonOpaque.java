package org.g2kit.format.json;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.g2kit.format.FormatException;
import org.g2kit.format.G2Files;
import org.g2kit.format.bits.BitWriter;
import org.g2kit.format.bits.Crc16;
import org.g2kit.format.section.PatchSplitter;
import org.g2kit.format.section.Section;
import org.g2kit.model.Document;
import org.g2kit.model.FileStamp;
import org.g2kit.model.Kind;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Variation;

/**
 * What makes the text lossless: for each section that the readable part does not give byte for byte, the bytes that
 * differ. A line reads "section checksum offset count bytes", and holds only while the section, as the readable part
 * gives it, has that checksum. So an edit of the text always wins, and loses nothing but junk.
 */
final class JsonOpaque {
    private static final Pattern LINE =
            Pattern.compile("(\\d{1,2}) (\\p{XDigit}{1,8}) (\\d{1,5}) (\\d{1,5}) ?(\\p{XDigit}*)");

    private JsonOpaque() {}

    private static List<byte[]> payloads(Document document) {
        return PatchSplitter.sections(document, Variation.IN_FILES).stream()
                .map(Section::payload)
                .toList();
    }

    private static String checksum(byte[] payload) {
        CRC32 crc = new CRC32();
        crc.update(payload);
        return Long.toHexString(crc.getValue());
    }

    static Map<String, Object> between(Document readable, Document exact) {
        List<byte[]> from = payloads(readable);
        List<byte[]> to = payloads(exact);
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < from.size(); i++) {
            byte[] old = from.get(i);
            byte[] wanted = to.get(i);
            int start = Arrays.mismatch(old, wanted);
            if (start >= 0) {
                int tail = 0;
                while (start + tail < Math.min(old.length, wanted.length)
                        && old[old.length - 1 - tail] == wanted[wanted.length - 1 - tail]) {
                    tail++;
                }
                lines.add((i + " " + checksum(old) + " " + start + " " + (old.length - tail - start) + " "
                                + HexFormat.of().formatHex(wanted, start, wanted.length - tail))
                        .strip());
            }
        }
        Map<String, Object> opaque = JsonWriter.map();
        JsonWriter.unless(opaque, "info", exact.stamp().info(), FileStamp.CURRENT.info());
        JsonWriter.unless(
                opaque,
                "bodyVersion",
                exact.stamp().bodyVersion(),
                exact.stamp().version());
        JsonWriter.unless(opaque, "bytes", lines, List.of());
        return opaque;
    }

    /** Goes through the file's form in any case, which shows that the document fits it. */
    static Document apply(Document readable, JsonValue opaque) throws FormatException {
        opaque.only("info", "bodyVersion", "bytes");
        List<byte[]> payloads = new ArrayList<>(payloads(readable));
        for (JsonValue entry : opaque.get("bytes").items()) {
            Matcher line = LINE.matcher(entry.text());
            if (!line.matches() || line.group(5).length() % 2 != 0) {
                throw entry.problem(
                        "This line of \"opaque\" is damaged. It can be deleted without changing the sound.");
            }
            int section = Integer.parseInt(line.group(1));
            int start = Integer.parseInt(line.group(3));
            int end = start + Integer.parseInt(line.group(4));
            byte[] old = section < payloads.size() ? payloads.get(section) : null;
            if (old != null && checksum(old).equals(line.group(2)) && end <= old.length) {
                payloads.set(
                        section,
                        new BitWriter()
                                .bytes(Arrays.copyOf(old, start))
                                .bytes(HexFormat.of().parseHex(line.group(5)))
                                .bytes(Arrays.copyOfRange(old, end, old.length))
                                .toArray());
            }
        }
        int version = readable.stamp().version();
        String info = opaque.get("info").isGiven() ? opaque.get("info").name(200) : FileStamp.CURRENT.info();
        Patch header = Patch.empty("")
                .withStamp(new FileStamp(version, opaque.get("bodyVersion").number(0, 0xFF, version), info));
        BitWriter body = new BitWriter()
                .u8(header.stamp().bodyVersion())
                .u8(readable.kind().ordinal());
        List<Section> sections = PatchSplitter.sections(readable, Variation.IN_FILES);
        for (int i = 0; i < sections.size(); i++) {
            body.u8(sections.get(i).type().id()).u16(payloads.get(i).length).bytes(payloads.get(i));
        }
        Document model = readable.kind() == Kind.PATCH
                ? header
                : Performance.empty("").withPatches(Collections.nCopies(4, header));
        byte[] modelFile = G2Files.toBytes(model);
        return G2Files.read(
                        new BitWriter()
                                .bytes(Arrays.copyOf(modelFile, modelFile.length - G2Files.body(model).length))
                                .bytes(Crc16.append(body.toArray()))
                                .toArray(),
                        readable.name())
                .document();
    }
}

package org.g2kit.format;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.g2kit.format.bits.BitReader;
import org.g2kit.format.bits.BitWriter;
import org.g2kit.format.bits.Crc16;
import org.g2kit.model.Document;
import org.g2kit.model.Kind;
import org.g2kit.model.Text;

/**
 * Patches and performances as MIDI System Exclusive dumps. The frame is in Clavia's manual; the order of the bits in
 * the data rests on one source, Bruno Verhue's editor.
 */
public final class SysEx {
    /** The device number that every G2 answers to. The SysEx IDs 1 to 16 are the numbers 0 to 15. */
    public static final int ALL_DEVICES = 0x7F;

    /** What a patch dump gives as its slot if it came from memory. */
    public static final int FROM_MEMORY = 4;

    private static final int START = 0xF0;
    private static final int END = 0xF7;
    private static final int CLAVIA = 0x33;
    private static final int G2 = 0x0A;
    private static final int PATCH_DUMP = 0x20;
    private static final int PERFORMANCE_DUMP = 0x28;
    private static final int HEADER = 31;

    /** This many bytes pack into a block of 512, the most that a G2 can receive. */
    private static final int PIECE = 419;

    private SysEx() {}

    /** A message of the G2 with this content after the common start. */
    public static byte[] message(int device, int... content) {
        BitWriter out = new BitWriter().u8(START).u8(CLAVIA).u8(device).u8(G2);
        Arrays.stream(content).forEach(out::u8);
        return out.u8(END).toArray();
    }

    /** Whether a whole message is one for or from a G2. */
    public static boolean isG2(byte[] message) {
        return message.length > 5 && message[1] == CLAVIA && message[3] == G2;
    }

    public static boolean isBlock(byte[] message) {
        return isG2(message) && (message[4] == PATCH_DUMP || message[4] == PERFORMANCE_DUMP);
    }

    /** The content of a {@code .syx} file. */
    public static byte[] toBytes(Document document) {
        BitWriter out = new BitWriter();
        blocks(document, ALL_DEVICES, 0).forEach(out::bytes);
        return out.toArray();
    }

    /** The messages of a dump; {@code slot} counts from 0, and is 0 for a performance. */
    public static List<byte[]> blocks(Document document, int device, int slot) {
        byte[] payload = new BitWriter().u8(0).bytes(G2Files.body(document)).toArray();
        String name = document.name().matches("[\\x01-\\x7F]{0,16}")
                ? document.name()
                : Text.fit(document.name(), Text.MAX_NAME);
        int count = (payload.length + PIECE - 1) / PIECE;
        List<byte[]> blocks = new ArrayList<>();
        for (int number = 0; number < count; number++) {
            byte[] piece = Arrays.copyOfRange(payload, number * PIECE, Math.min(payload.length, (number + 1) * PIECE));
            int size = (8 * piece.length + 6) / 7;
            BitWriter out = new BitWriter()
                    .u8(START)
                    .u8(CLAVIA)
                    .u8(device)
                    .u8(G2)
                    .u8(document.kind() == Kind.PATCH ? PATCH_DUMP : PERFORMANCE_DUMP)
                    .u8(0)
                    .u8(slot)
                    .u8(0);
            number(number(out, number), count).bytes(Arrays.copyOf(name.getBytes(US_ASCII), Text.MAX_NAME + 1));
            number(out, size);
            BitReader bits = new BitReader(Arrays.copyOf(piece, piece.length + 1));
            for (int i = 0; i < size; i++) {
                out.u8(bits.bits(7));
            }
            byte[] start = out.toArray();
            blocks.add(new BitWriter()
                    .bytes(start)
                    .u8(checksum(start, start.length))
                    .u8(END)
                    .toArray());
        }
        return blocks;
    }

    private static BitWriter number(BitWriter out, int value) {
        return out.u8(value >> 7).u8(value & 0x7F);
    }

    private static int number(byte[] block, int offset) {
        return block[offset] * 128 + block[offset + 1];
    }

    private static int checksum(byte[] block, int length) {
        return IntStream.range(0, length).map(i -> block[i]).sum() & 0x7F;
    }

    /** Every dump in a file, if all are sound; see {@link Formats#pieces}. Messages of other instruments are passed over. */
    public static List<Opened> read(byte[] data) throws FormatException {
        return Formats.openAll(pieces(data));
    }

    static List<Piece> pieces(byte[] data) throws FormatException {
        List<List<byte[]>> dumps = new ArrayList<>();
        Splitter splitter = new Splitter();
        List<byte[]> messages = new ArrayList<>(splitter.feed(data));
        messages.add(splitter.message.toByteArray());
        for (byte[] message : messages) {
            if (isBlock(message)) {
                if (dumps.isEmpty() || !continues(dumps.get(dumps.size() - 1), message)) {
                    dumps.add(new ArrayList<>());
                }
                dumps.get(dumps.size() - 1).add(message);
            }
        }
        if (dumps.isEmpty()) {
            throw new FormatException(ForeignFiles.insteadOfDumps(data));
        }
        return dumps.stream().map(SysEx::piece).toList();
    }

    /** Whether a block belongs to the dump before it, where either may be damaged or lack blocks. */
    private static boolean continues(List<byte[]> dump, byte[] block) {
        byte[] last = dump.get(dump.size() - 1);
        boolean complete = isSound(last) && number(last, 8) + 1 >= number(last, 10);
        if (!isSound(block)) {
            return !complete && !Dump.isFirst(block);
        }
        return !Dump.isFirst(block)
                && (!isSound(last)
                        || (name(block).equals(name(last))
                                && (complete
                                        ? number(block, 8) == number(last, 8) + 1
                                        : number(block, 8) >= number(last, 8))));
    }

    private static boolean isSound(byte[] block) {
        return block.length >= HEADER + 2 && checksum(block, block.length - 2) == block[block.length - 2];
    }

    private static String name(byte[] block) {
        return block.length < HEADER ? "" : new String(block, 12, Text.MAX_NAME, US_ASCII).replaceFirst("(?s)\0.*", "");
    }

    private static Piece piece(List<byte[]> blocks) {
        return new Piece(name(blocks.get(0)), (despiteChecksum, warnings) -> {
            Dump dump = new Dump();
            for (byte[] block : blocks) {
                dump.add(block);
            }
            Opened opened = dump.finish();
            opened.remarks().forEach(warnings);
            return new Opened(opened.document(), List.of());
        });
    }

    /** Whether the beginning of a block stands anywhere in the bytes. */
    static boolean hasBlock(byte[] bytes) {
        return IntStream.range(0, bytes.length - 5)
                .anyMatch(at -> bytes[at] == (byte) START && isBlock(Arrays.copyOfRange(bytes, at, at + 6)));
    }

    /** Cuts a stream of MIDI bytes into SysEx messages, whatever pieces it comes in. */
    public static final class Splitter {
        private static final int LONGEST = 1 << 16;

        private final ByteArrayOutputStream message = new ByteArrayOutputStream();

        public Splitter() {}

        /** The messages that these bytes complete. One that another status byte cuts short lacks its F7. */
        public List<byte[]> feed(byte[] bytes) {
            List<byte[]> whole = new ArrayList<>();
            for (byte each : bytes) {
                int value = each & 0xFF;
                if (value > END) {
                    // The G2 puts its clock in the middle of blocks.
                    continue;
                }
                if (message.size() > 0 && (value < 0x80 || value == END) && message.size() < LONGEST) {
                    message.write(value);
                }
                if (value >= 0x80 && message.size() > 0) {
                    whole.add(message.toByteArray());
                    message.reset();
                }
                if (value == START) {
                    message.write(value);
                }
            }
            return whole;
        }
    }

    /** A dump that is being put together. In its messages, blocks count from 1. */
    public static final class Dump {
        private final ByteArrayOutputStream payload = new ByteArrayOutputStream();
        private byte[] first = {};
        private int received;

        public Dump() {}

        /** Whether a block starts a dump. */
        public static boolean isFirst(byte[] block) {
            return block.length > 9 && number(block, 8) == 0;
        }

        public void add(byte[] block) throws FormatException {
            int size = block.length - HEADER - 2;
            if (size < 0 || block[block.length - 1] != (byte) END || size != number(block, HEADER - 2)) {
                throw bad("is cut short, or not of the length that it gives");
            } else if (checksum(block, block.length - 2) != block[block.length - 2]) {
                throw bad("has a wrong checksum");
            } else if (number(block, 8) != received) {
                throw bad("is missing");
            }
            first = received == 0 ? block.clone() : first;
            if (number(block, 10) != expected()
                    || block[4] != first[4]
                    || !Arrays.equals(block, 12, 28, first, 12, 28)) {
                throw bad("belongs to another dump");
            } else if (payload.size() > G2Files.MAX_SIZE) {
                throw bad("makes it larger than 1 MiB");
            }
            BitWriter bits = new BitWriter();
            IntStream.range(HEADER, HEADER + size).forEach(i -> bits.bits(7, block[i]));
            payload.write(bits.pad(0).toArray(), 0, 7 * size / 8);
            received++;
        }

        private FormatException bad(String problem) {
            return new FormatException("Block " + (received + 1) + (received > 0 ? " of " + expected() : "") + " "
                    + problem + ". Record or send the dump again.");
        }

        public int received() {
            return received;
        }

        /** How many blocks it announces. Verhue's editor sometimes sends one more. */
        public int expected() {
            return first.length == 0 ? 1 : number(first, 10);
        }

        /** The slot that a patch dump names, from 0, or {@link #FROM_MEMORY}. */
        public int slot() {
            return first[6];
        }

        public Opened finish() throws FormatException {
            if (received < expected() || payload.size() < 5) {
                throw bad("is missing");
            }
            byte[] sent = Arrays.copyOfRange(payload.toByteArray(), 1, payload.size());
            byte[] body = Crc16.append(Arrays.copyOf(sent, sent.length - 2));
            return new Opened(
                    G2Files.readBody(body, name(first)),
                    Arrays.equals(sent, body)
                            ? List.of()
                            : List.of(
                                    "The CRC inside the dump is wrong, although the checksums of its blocks are right."));
        }
    }
}

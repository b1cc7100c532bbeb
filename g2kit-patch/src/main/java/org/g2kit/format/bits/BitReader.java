package org.g2kit.format.bits;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.g2kit.model.Area;
import org.g2kit.model.Bytes;
import org.g2kit.model.Text;

/** Reads unaligned fields, most significant bit first. Whatever does not fit throws {@link LayoutException}. */
public final class BitReader {
    private static final Area[] AREAS = Area.values();

    private final byte[] data;
    private final int end;
    private int next;
    private long buffer;
    private int buffered;

    public BitReader(byte[] data, int from, int to) {
        this.data = data;
        next = from;
        end = to;
    }

    public BitReader(byte[] data) {
        this(data, 0, data.length);
    }

    /** An unsigned field of up to 31 bits. */
    public int bits(int count) {
        if (buffered < count) {
            refill(count);
        }
        buffered -= count;
        return (int) (buffer >>> buffered) & ((1 << count) - 1);
    }

    private void refill(int wanted) {
        // Fewer than 32 bits are left, so four bytes fit.
        if (next + 4 <= end) {
            buffer = buffer << 32
                    | (data[next] & 0xFFL) << 24
                    | (data[next + 1] & 0xFF) << 16
                    | (data[next + 2] & 0xFF) << 8
                    | (data[next + 3] & 0xFF);
            next += 4;
            buffered += 32;
            return;
        }
        while (buffered <= 56 && next < end) {
            buffer = (buffer << 8) | (data[next++] & 0xFF);
            buffered += 8;
        }
        if (buffered < wanted) {
            throw problem("it ends in the middle of its content");
        }
    }

    /** A field of up to 64 bits. */
    public long longBits(int count) {
        long value = 0;
        for (int left = count; left > 0; left -= 16) {
            int part = Math.min(16, left);
            value = (value << part) | bits(part);
        }
        return value;
    }

    public boolean bit() {
        return bits(1) == 1;
    }

    public int u8() {
        return bits(8);
    }

    public int u16() {
        return bits(16);
    }

    /** A byte that must be 0 or 1. */
    public boolean flag() {
        return upTo(1, "flag") == 1;
    }

    /** A byte that must not exceed {@code max}. */
    public int upTo(int max, String what) {
        int value = u8();
        if (value > max) {
            throw problem("there is no " + what + " " + value);
        }
        return value;
    }

    /** A field that must have this value. */
    public void expect(int count, int value) {
        int found = bits(count);
        if (found != value) {
            throw problem("it has " + hex(found) + " where " + hex(value) + " belongs");
        }
    }

    public Area area(int count) {
        int code = bits(count);
        if (code >= AREAS.length) {
            throw problem("there is no area " + code);
        }
        return AREAS[code];
    }

    /** A row of fields of one width, up to 8 bits, a byte for each. */
    public void fill(byte[] target, int from, int count, int width) {
        require(count * width);
        // Most of a file is such rows, so the state is kept in locals.
        long held = buffer;
        int left = buffered;
        int at = next;
        int mask = (1 << width) - 1;
        for (int i = from; i < from + count; i++) {
            if (left < width) {
                held = held << 8 | (data[at++] & 0xFF);
                left += 8;
            }
            left -= width;
            target[i] = (byte) ((int) (held >>> left) & mask);
        }
        buffer = held;
        buffered = left;
        next = at;
    }

    public Bytes bytes(int count) {
        return Bytes.of(array(count));
    }

    public byte[] array(int count) {
        require(count * 8);
        byte[] read = new byte[count];
        fill(read, 0, count, 8);
        return read;
    }

    public String text(int length) {
        return new String(array(length), StandardCharsets.ISO_8859_1);
    }

    /** Up to 16 bytes, followed by a zero only if there are fewer. */
    public String name() {
        byte[] name = new byte[Text.MAX_NAME];
        int length = 0;
        while (length < name.length) {
            int c = u8();
            if (c == 0) {
                break;
            }
            name[length++] = (byte) c;
        }
        return new String(name, 0, length, StandardCharsets.ISO_8859_1);
    }

    /** A reader of the next whole bytes, which this one then skips. */
    public BitReader slice(int length) {
        int start = offset();
        if (length > end - start) {
            throw problem("it claims " + length + " bytes, but only " + (end - start) + " follow");
        }
        next = start + length;
        buffered = 0;
        return new BitReader(data, start, next);
    }

    /** The next byte, without taking it; for use between whole bytes. */
    public int peek() {
        require(8);
        return data[offset()] & 0xFF;
    }

    /** The bits that fill up the current byte. */
    public int padding() {
        return bits(buffered % 8);
    }

    /** Fails unless this many bits are left, so that a wrong count cannot claim much memory. */
    public void require(int bitCount) {
        if (bitCount > remainingBits()) {
            throw problem("it ends in the middle of its content");
        }
    }

    public int remainingBits() {
        return (end - next) * 8 + buffered;
    }

    public boolean atEnd() {
        return remainingBits() == 0;
    }

    /** The index of the byte that holds the next bit. */
    public int offset() {
        return next - (buffered + 7) / 8;
    }

    public LayoutException problem(String text) {
        return new LayoutException(text, offset());
    }

    /** A byte as the format's descriptions write it: {@code 4A}. */
    public static String hex(int value) {
        return HexFormat.of().withUpperCase().toHexDigits((byte) value);
    }
}

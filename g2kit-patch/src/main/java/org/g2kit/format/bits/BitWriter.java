package org.g2kit.format.bits;

import java.io.ByteArrayOutputStream;
import org.g2kit.model.Area;
import org.g2kit.model.Bytes;
import org.g2kit.model.Text;

/** Writes unaligned fields, most significant bit first. A value that does not fit its field is refused, never cut. */
public final class BitWriter {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private long pending;
    private int pendingBits;

    /** An unsigned field of up to 31 bits. */
    public BitWriter bits(int count, int value) {
        if (value < 0 || value >>> count != 0) {
            throw new IllegalArgumentException(value + " does not fit a field of " + count + " bits.");
        }
        pending = (pending << count) | value;
        pendingBits += count;
        while (pendingBits >= 8) {
            pendingBits -= 8;
            out.write((int) (pending >>> pendingBits));
        }
        return this;
    }

    /** The low {@code count} bits of a value. */
    public BitWriter longBits(int count, long value) {
        for (int bit = count - 1; bit >= 0; bit--) {
            bits(1, (int) (value >>> bit) & 1);
        }
        return this;
    }

    public BitWriter bit(boolean set) {
        return bits(1, set ? 1 : 0);
    }

    public BitWriter u8(int value) {
        return bits(8, value);
    }

    public BitWriter u16(int value) {
        return bits(16, value);
    }

    public BitWriter flag(boolean set) {
        return u8(set ? 1 : 0);
    }

    public BitWriter area(int count, Area area) {
        return bits(count, area.ordinal());
    }

    public BitWriter bytes(byte[] data) {
        if (pendingBits == 0) {
            out.writeBytes(data);
            return this;
        }
        for (byte value : data) {
            u8(value & 0xFF);
        }
        return this;
    }

    public BitWriter bytes(Bytes data) {
        return bytes(data.toArray());
    }

    public BitWriter text(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0xFF) {
                throw new IllegalArgumentException("The G2 has no character '" + text.charAt(i) + "'.");
            }
            u8(text.charAt(i));
        }
        return this;
    }

    /** Up to 16 bytes, followed by a zero only if there are fewer. */
    public BitWriter name(String name) {
        if (!Text.isStorable(name, Text.MAX_NAME)) {
            throw new IllegalArgumentException(
                    "'" + name + "' is not a name of up to 16 characters that the G2 can hold.");
        }
        text(name);
        return name.length() < Text.MAX_NAME ? u8(0) : this;
    }

    /** Fills up the current byte with the low bits of {@code junk}. */
    public BitWriter pad(int junk) {
        return longBits((8 - pendingBits) % 8, junk);
    }

    public byte[] toArray() {
        if (pendingBits != 0) {
            throw new IllegalStateException("The last byte is not full.");
        }
        return out.toByteArray();
    }
}

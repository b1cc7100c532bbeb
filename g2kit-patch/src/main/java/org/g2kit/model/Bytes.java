package org.g2kit.model;

import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** An immutable string of bytes, for data that is carried along without being understood. */
public final class Bytes {
    public static final Bytes EMPTY = new Bytes(new byte[0]);

    private final byte[] data;

    private Bytes(byte[] data) {
        this.data = data;
    }

    public static Bytes of(byte[] data) {
        return new Bytes(data.clone());
    }

    public static Bytes zeros(int size) {
        return new Bytes(new byte[size]);
    }

    public static Bytes fromHex(String hex) {
        try {
            return new Bytes(HexFormat.of().parseHex(hex));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("The data has to be pairs of hex digits.", e);
        }
    }

    public int size() {
        return data.length;
    }

    /** The byte at an index, from 0 to 255. */
    public int get(int index) {
        return data[index] & 0xFF;
    }

    public Bytes with(int index, int value) {
        byte[] changed = data.clone();
        changed[index] = (byte) value;
        return new Bytes(changed);
    }

    public byte[] toArray() {
        return data.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bytes bytes && Arrays.equals(data, bytes.data);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(data);
    }

    /** Lower-case hexadecimal without separators. */
    @Override
    public String toString() {
        return HexFormat.of().formatHex(data);
    }
}

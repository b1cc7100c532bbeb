package org.g2kit.format.bits;

import java.nio.ByteBuffer;

/** CRC-16/XMODEM. Run over data and its CRC together, it gives 0. */
public final class Crc16 {
    private static final int POLYNOMIAL = 0x1021;

    /** Part n has the CRC of each byte followed by n zeros, so that eight bytes can be taken at once. */
    private static final char[] TABLE = table();

    private Crc16() {}

    public static int of(byte[] data, int from, int to) {
        int crc = 0;
        int i = from;
        for (; i + 8 <= to; i += 8) {
            crc = TABLE[0x700 | (((crc >>> 8) ^ data[i]) & 0xFF)]
                    ^ TABLE[0x600 | ((crc ^ data[i + 1]) & 0xFF)]
                    ^ TABLE[0x500 | (data[i + 2] & 0xFF)]
                    ^ TABLE[0x400 | (data[i + 3] & 0xFF)]
                    ^ TABLE[0x300 | (data[i + 4] & 0xFF)]
                    ^ TABLE[0x200 | (data[i + 5] & 0xFF)]
                    ^ TABLE[0x100 | (data[i + 6] & 0xFF)]
                    ^ TABLE[data[i + 7] & 0xFF];
        }
        for (; i < to; i++) {
            crc = ((crc << 8) & 0xFFFF) ^ TABLE[((crc >>> 8) ^ data[i]) & 0xFF];
        }
        return crc;
    }

    /** The data followed by its CRC, high byte first. */
    public static byte[] append(byte[] data) {
        return ByteBuffer.allocate(data.length + 2)
                .put(data)
                .putShort((short) of(data, 0, data.length))
                .array();
    }

    private static char[] table() {
        char[] table = new char[8 * 256];
        for (int value = 0; value < 256; value++) {
            int crc = value << 8;
            for (int part = 0; part < 8; part++) {
                for (int bit = 0; bit < 8; bit++) {
                    crc = ((crc << 1) ^ ((crc & 0x8000) == 0 ? 0 : POLYNOMIAL)) & 0xFFFF;
                }
                table[part * 256 + value] = (char) crc;
            }
        }
        return table;
    }
}

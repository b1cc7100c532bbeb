package org.g2kit.format;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;

/** Takes the SysEx out of a Standard MIDI File. The JDK's reader would refuse a whole file for one damaged track. */
final class MidiFiles {
    private static final int CHUNK_HEAD = 8;
    private static final int RIFF_HEAD = 20;
    private static final int SYSEX = 0xF0;
    private static final int CONTINUATION = 0xF7;
    private static final int META = 0xFF;

    private MidiFiles() {}

    static boolean isOne(byte[] data) {
        return hasTag(data, 0, "MThd") || (hasTag(data, 0, "RIFF") && hasTag(data, 8, "RMID"));
    }

    /** Whether a track that the header announces is missing or not whole. */
    static boolean isCutShort(byte[] data) {
        int header = hasTag(data, 0, "RIFF") ? RIFF_HEAD : 0;
        ByteBuffer file = ByteBuffer.wrap(data);
        int missing = data.length < header + 12 ? 1 : Short.toUnsignedInt(file.getShort(header + 10));
        for (long at = header; missing > 0 && at + CHUNK_HEAD <= data.length; ) {
            boolean track = hasTag(data, (int) at, "MTrk");
            at += CHUNK_HEAD + Integer.toUnsignedLong(file.getInt((int) at + 4));
            missing -= track && at <= data.length ? 1 : 0;
        }
        return missing > 0;
    }

    private static boolean hasTag(byte[] data, int at, String tag) {
        return data.length >= at + 4 && new String(data, at, 4, US_ASCII).equals(tag);
    }

    /** The SysEx of all tracks, one after the other, as it would go down a cable. */
    static byte[] sysEx(byte[] data) {
        ByteArrayOutputStream found = new ByteArrayOutputStream();
        int at = 0;
        while (at + CHUNK_HEAD <= data.length) {
            if (!hasTag(data, at, "MTrk")) {
                // Searching for the tag also gets past a chunk whose length is wrong.
                at++;
                continue;
            }
            int start = at + CHUNK_HEAD;
            int length = (int) Math.min(
                    data.length - start,
                    Integer.toUnsignedLong(ByteBuffer.wrap(data).getInt(at + 4)));
            ByteBuffer track = ByteBuffer.wrap(data, start, length);
            try {
                readEvents(track, found);
            } catch (BufferUnderflowException cutShort) {
                // A dump that this cuts is named when its blocks are put together.
            }
            at = track.position();
        }
        return found.toByteArray();
    }

    private static void readEvents(ByteBuffer track, ByteArrayOutputStream found) {
        int status = 0;
        while (track.hasRemaining()) {
            number(track);
            int first = track.get() & 0xFF;
            if (first == META) {
                track.get();
                take(track);
            } else if (first == SYSEX || first == CONTINUATION) {
                if (first == SYSEX) {
                    found.write(SYSEX);
                }
                found.writeBytes(take(track));
            } else {
                status = first >= 0x80 ? first : status;
                int dataBytes = (status & 0xE0) == 0xC0 ? 1 : 2;
                for (int read = first >= 0x80 ? 0 : 1; read < dataBytes; read++) {
                    track.get();
                }
            }
        }
    }

    private static byte[] take(ByteBuffer track) {
        int length = number(track);
        byte[] content = new byte[Math.min(length, track.remaining())];
        track.get(content);
        return content;
    }

    /** Up to four bytes of seven bits each. */
    private static int number(ByteBuffer track) {
        int number = 0;
        for (int i = 0, next = -1; i < 4 && next < 0; i++) {
            next = track.get();
            number = number << 7 | (next & 0x7F);
        }
        return number;
    }
}

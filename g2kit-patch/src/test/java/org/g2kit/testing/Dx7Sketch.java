package org.g2kit.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.g2kit.format.Dx7File;
import org.g2kit.format.Dx7Voice;
import org.g2kit.format.Dx7Voice.OperatorParam;
import org.g2kit.format.Dx7Voice.Param;

/** Writes DX7 voices of our own. It packs them by hand, so that it shares no table with the reader. */
public final class Dx7Sketch {
    private final byte[] bytes = new byte[155];

    /** A sine from operator 1 that follows the key, and nothing else. */
    public Dx7Sketch(String name) {
        for (int operator = 1; operator <= 6; operator++) {
            Arrays.fill(bytes, 21 * (6 - operator), 21 * (6 - operator) + 7, (byte) 99);
            set(operator, OperatorParam.COARSE, 1).set(operator, OperatorParam.DETUNE, 7);
        }
        Arrays.fill(bytes, 126, 130, (byte) 99);
        Arrays.fill(bytes, 130, 134, (byte) 50);
        set(1, OperatorParam.OUTPUT_LEVEL, 99).set(Param.TRANSPOSE, 24).set(Param.LFO_SPEED, 35);
        System.arraycopy(String.format("%-10s", name).getBytes(ISO_8859_1), 0, bytes, 145, 10);
    }

    /** Any value may be out of range, and about half of the things that a voice can need are off. */
    public static Dx7Sketch random(Random random) {
        Dx7Sketch voice = new Dx7Sketch("Random");
        for (int i = 0; i < 145; i++) {
            voice.bytes[i] =
                    (byte) (random.nextBoolean() ? voice.bytes[i] : random.nextInt(random.nextBoolean() ? 8 : 128));
        }
        if (random.nextBoolean()) {
            Arrays.fill(voice.bytes, 130, 134, (byte) 50);
        }
        return voice.set(Param.ALGORITHM, random.nextInt(4) == 0 ? 27 : random.nextInt(32));
    }

    public Dx7Sketch set(int operator, OperatorParam param, int value) {
        return setByte(21 * (6 - operator) + param.ordinal(), value);
    }

    public Dx7Sketch set(Param param, int value) {
        return setByte(126 + param.ordinal(), value);
    }

    /** By its offset in the unpacked format. */
    public Dx7Sketch setByte(int offset, int value) {
        bytes[offset] = (byte) value;
        return this;
    }

    public Dx7Sketch vibrato(int sensitivity, int depth) {
        return set(Param.PITCH_MOD_SENSITIVITY, sensitivity).set(Param.PITCH_MOD_DEPTH, depth);
    }

    public Dx7Sketch tremolo(int sensitivity, int depth) {
        return set(1, OperatorParam.AMPLITUDE_MOD_SENSITIVITY, sensitivity).set(Param.AMPLITUDE_MOD_DEPTH, depth);
    }

    /** All four stages have the one rate. */
    public Dx7Sketch sweep(int rate, int... levels) {
        for (int stage = 0; stage < 4; stage++) {
            setByte(126 + stage, rate).setByte(130 + stage, levels[stage]);
        }
        return this;
    }

    public byte[] unpacked() {
        return bytes.clone();
    }

    public byte[] packed() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (int at = 0; at < 126; at += 21) {
            out.write(bytes, at, 11);
            out.write(bytes[at + 11] | bytes[at + 12] << 2);
            out.write(bytes[at + 13] | bytes[at + 20] << 3);
            out.write(bytes[at + 14] | bytes[at + 15] << 2);
            out.write(bytes[at + 16]);
            out.write(bytes[at + 17] | bytes[at + 18] << 1);
            out.write(bytes[at + 19]);
        }
        out.write(bytes, 126, 9);
        out.write(bytes[135] | bytes[136] << 3);
        out.write(bytes, 137, 4);
        out.write(bytes[141] | bytes[142] << 1 | bytes[143] << 4);
        out.write(bytes, 144, 11);
        return out.toByteArray();
    }

    /** A file with this voice alone. */
    public byte[] single() {
        return message("f0430000011b", bytes);
    }

    public Dx7Voice voice() {
        return Dx7File.find(single(), "Own.syx").orElseThrow().voices().get(0);
    }

    /** These voices, and then plain ones called Sine 3, Sine 4 and so on. */
    public static byte[] bank(Dx7Sketch... first) {
        return message(
                "f04300092000",
                joined(IntStream.range(0, 32)
                        .mapToObj(i -> (i < first.length ? first[i] : new Dx7Sketch("Sine " + (i + 1))).packed())
                        .toArray(byte[][]::new)));
    }

    /** A bank that starts with plain voices of these names. */
    public static byte[] bankOf(String... names) {
        return bank(Stream.of(names).map(Dx7Sketch::new).toArray(Dx7Sketch[]::new));
    }

    /** With its checksum. The header is in hexadecimal. */
    public static byte[] message(String header, byte[] data) {
        int sum = IntStream.range(0, data.length).map(i -> data[i]).sum();
        return joined(HexFormat.of().parseHex(header), data, new byte[] {(byte) (-sum & 0x7F), (byte) 0xF7});
    }

    /** A MIDI file with one track, in which each packet is an event. Those without an F0 continue the one before. */
    public static byte[] song(byte[]... packets) {
        ByteArrayOutputStream track = new ByteArrayOutputStream();
        for (byte[] packet : packets) {
            int skipped = packet[0] == (byte) 0xF0 ? 1 : 0;
            int length = packet.length - skipped;
            track.writeBytes(new byte[] {
                0, (byte) (skipped == 1 ? 0xF0 : 0xF7), (byte) (0x80 | length >> 7), (byte) (length & 0x7F)
            });
            track.write(packet, skipped, length);
        }
        track.writeBytes(HexFormat.of().parseHex("00ff2f00"));
        return joined(
                HexFormat.of()
                        .parseHex("4d546864000000060000000100604d54726b"
                                + HexFormat.of().toHexDigits(track.size())),
                track.toByteArray());
    }

    public static byte[] joined(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Stream.of(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }
}

package org.g2kit.format;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.g2kit.format.dx7.Dx7Patch;
import org.g2kit.model.Patch;
import org.g2kit.model.Text;

/**
 * A voice of a Yamaha DX7, as a {@link Dx7File} held it. It is immutable. Its values are raw, and each is within its
 * range, whatever the file had.
 */
public final class Dx7Voice {
    /** They are numbered from 1, as on the DX7. */
    public static final int OPERATORS = 6;

    /** How many voices fit into the variations of one patch. */
    public static final int PER_PATCH = 8;

    /** The transpose that leaves the keys as they are. */
    public static final int NO_TRANSPOSE = 24;

    static final int PACKED_SIZE = 128;
    static final int UNPACKED_SIZE = 155;

    private static final int PACKED_OPERATOR = 17;
    private static final int NAME_LENGTH = 10;
    private static final int CLAMPED_IF_DAMAGED = 10;
    private static final List<OperatorParam> OPERATOR_PARAMS = List.of(OperatorParam.values());
    private static final List<Param> PARAMS = List.of(Param.values());
    private static final int FIRST_PARAM = OPERATORS * OPERATOR_PARAMS.size();

    /** The layout of each value, in the order of an unpacked voice. */
    private static final Field[] FIELDS = fields();

    /** What each operator has, in the order of Yamaha's unpacked format. All start at 0, and most go up to 99. */
    public enum OperatorParam {
        RATE_1(0, 99),
        RATE_2(1, 99),
        RATE_3(2, 99),
        RATE_4(3, 99),
        LEVEL_1(4, 99),
        LEVEL_2(5, 99),
        LEVEL_3(6, 99),
        LEVEL_4(7, 99),
        BREAK_POINT(8, 99),
        LEFT_DEPTH(9, 99),
        RIGHT_DEPTH(10, 99),
        /** -Lin, -Exp, +Exp or +Lin. */
        LEFT_CURVE(11, 3, 0, 2),
        RIGHT_CURVE(11, 3, 2, 2),
        RATE_SCALING(12, 7, 0, 3),
        AMPLITUDE_MOD_SENSITIVITY(13, 3, 0, 2),
        VELOCITY_SENSITIVITY(13, 7, 2, 3),
        OUTPUT_LEVEL(14, 99),
        /** 0 for a ratio to the key, and 1 for a fixed frequency. */
        FIXED(15, 1, 0, 1),
        COARSE(15, 31, 1, 5),
        FINE(16, 99),
        /** 7 is none. */
        DETUNE(12, 14, 3, 4);

        @SuppressWarnings("ImmutableEnumChecker")
        private final Field field;

        OperatorParam(int packedByte, int max) {
            this(packedByte, max, 0, 7);
        }

        OperatorParam(int packedByte, int max, int lowestBit, int bits) {
            field = new Field(packedByte, max, lowestBit, bits);
        }
    }

    /** What the voice has once, in the order of Yamaha's unpacked format. */
    public enum Param {
        PITCH_RATE_1(102, 99),
        PITCH_RATE_2(103, 99),
        PITCH_RATE_3(104, 99),
        PITCH_RATE_4(105, 99),
        /** 50 leaves the pitch as it is. */
        PITCH_LEVEL_1(106, 99),
        PITCH_LEVEL_2(107, 99),
        PITCH_LEVEL_3(108, 99),
        PITCH_LEVEL_4(109, 99),
        /** From 0, so one less than the DX7 shows. */
        ALGORITHM(110, 31, 0, 5),
        FEEDBACK(111, 7, 0, 3),
        OSCILLATOR_SYNC(111, 1, 3, 1),
        LFO_SPEED(112, 99),
        LFO_DELAY(113, 99),
        PITCH_MOD_DEPTH(114, 99),
        AMPLITUDE_MOD_DEPTH(115, 99),
        LFO_SYNC(116, 1, 0, 1),
        /** Triangle, falling saw, rising saw, square, sine, or sample and hold. */
        LFO_WAVE(116, 5, 1, 3),
        PITCH_MOD_SENSITIVITY(116, 7, 4, 3),
        /** In semitones, above or below {@link #NO_TRANSPOSE}. */
        TRANSPOSE(117, 48);

        @SuppressWarnings("ImmutableEnumChecker")
        private final Field field;

        Param(int packedByte, int max) {
            this(packedByte, max, 0, 7);
        }

        Param(int packedByte, int max, int lowestBit, int bits) {
            field = new Field(packedByte, max, lowestBit, bits);
        }
    }

    private record Field(int packedByte, int max, int lowestBit, int bits) {}

    /** What the checksum of a voice's dump says. */
    enum Checksum {
        /** It is right, or the format or the cut of the file has left none to expect. */
        NO_DOUBT,
        WRONG,
        /** The dump is one byte short, and that byte may as well be from its data. */
        MISSING
    }

    record Origin(String fileName, int number, Checksum checksum) {}

    private final Origin origin;
    private final byte[] values = new byte[FIELDS.length];
    private final String name;
    private final int clamped;
    private final boolean hadTopBit;
    private final boolean hadWildTranspose;

    /** Reads a record of one of the two sizes. */
    Dx7Voice(byte[] data, int start, int size, Origin origin) {
        this.origin = origin;
        int transpose = FIRST_PARAM + Param.TRANSPOSE.ordinal();
        int outOfRange = 0;
        for (int i = 0; i < FIELDS.length; i++) {
            int stored = stored(data, start, size, i);
            outOfRange += stored > FIELDS[i].max ? 1 : 0;
            values[i] = (byte) Math.min(stored, FIELDS[i].max);
        }
        clamped = outOfRange;
        hadWildTranspose = stored(data, start, size, transpose) > FIELDS[transpose].max;
        if (hadWildTranspose) {
            // So does the DX7 when it shows one.
            values[transpose] = NO_TRANSPOSE;
        }
        hadTopBit = IntStream.range(start, start + size).anyMatch(at -> data[at] < 0);
        name = name(data, start + size - NAME_LENGTH);
    }

    /** Operator 6 comes first. */
    private static Field[] fields() {
        List<Field> all = new ArrayList<>();
        for (int before = 0; before < OPERATORS; before++) {
            for (OperatorParam param : OPERATOR_PARAMS) {
                Field own = param.field;
                all.add(new Field(before * PACKED_OPERATOR + own.packedByte, own.max, own.lowestBit, own.bits));
            }
        }
        PARAMS.forEach(param -> all.add(param.field));
        return all.toArray(Field[]::new);
    }

    private static int stored(byte[] data, int start, int size, int index) {
        Field field = FIELDS[index];
        return size == UNPACKED_SIZE
                ? data[start + index] & 0x7F
                : (data[start + field.packedByte] >> field.lowestBit) & ((1 << field.bits) - 1);
    }

    private static String name(byte[] data, int start) {
        StringBuilder name = new StringBuilder();
        for (int at = start; at < start + NAME_LENGTH; at++) {
            int code = data[at] & 0x7F;
            // The DX7 shows these three as a yen sign and two arrows.
            name.append(
                    switch (code) {
                        case 92 -> 'Y';
                        case 126 -> '>';
                        case 127 -> '<';
                        default -> (char) Math.max(code, ' ');
                    });
        }
        return name.toString().stripTrailing();
    }

    /** Whether a record without a header is likely to be a voice. Text has no small bytes, and a name has none either. */
    static boolean looksRight(byte[] data, int start, int size) {
        int name = start + size - NAME_LENGTH;
        return IntStream.range(0, FIELDS.length).allMatch(i -> stored(data, start, size, i) <= FIELDS[i].max)
                && IntStream.range(start, name).anyMatch(at -> (data[at] & 0x7F) < ' ')
                && IntStream.range(name, start + size).noneMatch(at -> (data[at] & 0x7F) < ' ');
    }

    /** From 1, straight through all the banks of its file. */
    public int number() {
        return origin.number;
    }

    /** Up to ten characters of printable ASCII. It may start with spaces, or be empty. */
    public String name() {
        return name;
    }

    /** Its name, or its number if it has none. */
    public String title() {
        return name.isEmpty() ? Integer.toString(number()) : name;
    }

    /** The raw value. */
    public int value(Param param) {
        return values[FIRST_PARAM + param.ordinal()];
    }

    /** The raw value for an operator from 1 to 6. */
    public int value(int operator, OperatorParam param) {
        if (operator < 1 || operator > OPERATORS) {
            throw new IllegalArgumentException("Operators go from 1 to 6, not " + operator);
        }
        return values[(OPERATORS - operator) * OPERATOR_PARAMS.size() + param.ordinal()];
    }

    /** All values in the order of Yamaha's unpacked format, without the name. They are equal for copies of a voice. */
    public byte[] values() {
        return values.clone();
    }

    /** How many of its values were out of range in the file. */
    public int clamped() {
        return clamped;
    }

    /** Whether so many values were out of range that it is likely to be junk. */
    public boolean isProbablyDamaged() {
        return clamped >= CLAMPED_IF_DAMAGED;
    }

    /** Whether all its output levels are 0, as in the unused places of many banks. */
    public boolean isSilent() {
        return IntStream.rangeClosed(1, OPERATORS).allMatch(each -> value(each, OperatorParam.OUTPUT_LEVEL) == 0);
    }

    /** Whether the release of a carrier ends above silence. On a G2 it then sounds before any key is played. */
    public boolean drones() {
        return Dx7Patch.drones(this);
    }

    /** Sentences on what was clamped or lost of it, and on what may surprise. Its patch has them in its notes. */
    public List<String> remarks() {
        return Dx7Remarks.on(List.of(this));
    }

    /** A G2 patch of its {@link #title}, with only the modules that this voice needs. */
    public Patch toPatch() {
        return Dx7Patch.of(List.of(this), title(), Dx7Remarks.notes(List.of(this)));
    }

    /**
     * One patch with a voice in each variation. The first voice fills those that are left, and the init variation.
     *
     * @param name is fitted to what a G2 can show
     * @throws IllegalArgumentException unless there are 1 to 8 voices
     */
    public static Patch asVariations(String name, List<Dx7Voice> voices) {
        if (voices.isEmpty() || voices.size() > PER_PATCH) {
            throw new IllegalArgumentException("A patch takes 1 to 8 voices, not " + voices.size());
        }
        return Dx7Patch.of(voices, Text.fit(name, Text.MAX_NAME), Dx7Remarks.notes(voices));
    }

    Origin origin() {
        return origin;
    }

    boolean hadTopBit() {
        return hadTopBit;
    }

    boolean hadWildTranspose() {
        return hadWildTranspose;
    }

    @Override
    public String toString() {
        return "DX7 voice " + number() + " '" + name + "'";
    }
}

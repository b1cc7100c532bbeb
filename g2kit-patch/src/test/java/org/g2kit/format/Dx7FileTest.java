package org.g2kit.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.g2kit.testing.Dx7Sketch.bankOf;
import static org.g2kit.testing.Dx7Sketch.joined;

import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.g2kit.format.Dx7Voice.OperatorParam;
import org.g2kit.format.Dx7Voice.Param;
import org.g2kit.testing.Dx7Sketch;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Dx7FileTest {
    private static final byte[] BANK = bankOf("First");

    private static Dx7File read(byte[] data) throws FormatException {
        return Dx7File.read(data, "Own.syx");
    }

    private static byte[] hex(String text) {
        return HexFormat.of().parseHex(text);
    }

    private static byte[] changed(byte[] data, int offset, int value) {
        byte[] copy = data.clone();
        copy[offset] = (byte) value;
        return copy;
    }

    private static void assertReads(byte[] data, int voices, String... remarks) throws FormatException {
        Dx7File file = read(data);
        assertThat(file.voices())
                .extracting(Dx7Voice::number)
                .isEqualTo(IntStream.rangeClosed(1, voices).boxed().toList());
        assertThat(file.voices().get(0).name()).isEqualTo("First");
        assertThat(file.remarks()).containsExactly(remarks);
    }

    private static void assertRefused(byte[] data, String what) {
        assertThat(Dx7File.find(data, "")).isEmpty();
        assertThatThrownBy(() -> read(data))
                .isInstanceOf(FormatException.class)
                .hasMessageStartingWith("There is no DX7 voice in it.")
                .hasMessageContaining(what);
    }

    @Test
    void aPackedVoiceHasTheValuesOfTheUnpackedOne() throws FormatException {
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            byte[] values = Dx7Sketch.random(random).voice().values();
            Dx7Sketch inRange = new Dx7Sketch("Again");
            IntStream.range(0, values.length).forEach(at -> inRange.setByte(at, values[at]));
            Dx7Voice packed = read(Dx7Sketch.bank(inRange)).voices().get(0);
            assertThat(packed.values()).isEqualTo(values).isEqualTo(Arrays.copyOf(inRange.unpacked(), 145));
            assertThat(packed.clamped()).isZero();
        }
    }

    @Test
    void harmlessDifferencesPassInSilence() throws FormatException {
        assertReads(BANK, 32);
        assertReads(changed(BANK, 2, 15), 32);
        assertReads(changed(BANK, 4, 0x10), 32);
        assertReads(changed(BANK, 4102, BANK[4102] | 0x80), 32);
        assertReads(joined(BANK, new Dx7Sketch("More").single(), BANK), 65);
        assertReads(joined("A librarian's header".getBytes(UTF_8), BANK, new byte[100]), 32);
        // A spare bit beside the curves of operator 6.
        assertReads(Dx7Sketch.message("f04300092000", changed(Arrays.copyOfRange(BANK, 6, 4102), 11, 0x70)), 32);
    }

    @Test
    void voicesWithoutAHeaderAreKnownByTheirLook() throws FormatException {
        Dx7Sketch first = new Dx7Sketch("First");
        assertReads(Arrays.copyOfRange(BANK, 6, 4102), 32);
        assertReads(joined(first.unpacked(), first.unpacked(), first.unpacked()), 3);
        assertThat(read(joined(first.packed(), new byte[128])).voices()).hasSize(2);
        assertRefused(joined(first.packed(), new byte[256]), "neither SysEx nor bare voice data");
        assertRefused(joined(first.packed(), new byte[1]), "neither");
        assertRefused("0 1 0 1\n".repeat(512).getBytes(UTF_8), "neither");
    }

    @Test
    void dumpsAreFoundInMidiFiles() throws FormatException {
        assertReads(Dx7Sketch.song(BANK, new Dx7Sketch("More").single()), 33);
        assertReads(Dx7Sketch.song(Arrays.copyOf(BANK, 1000), Arrays.copyOfRange(BANK, 1000, 4104)), 32);
        assertReads(
                changed(Dx7Sketch.song(BANK), 14, 'x'),
                32,
                "The MIDI file is cut short or damaged, so later voices may be missing.");
        assertRefused(Dx7Sketch.song(), "MIDI file without SysEx");
    }

    @Test
    void damageIsSaidAndCostsOnlyItsPiece() throws FormatException {
        assertReads(
                joined(BANK, changed(BANK, 4102, BANK[4102] ^ 1)),
                64,
                "The checksum is wrong, so values may be damaged in voices 33-64.");
        assertReads(
                changed(Arrays.copyOf(BANK, 4103), 4102, 0xF7),
                32,
                "The checksum or some other byte is missing, so values may be shifted in voices 1-32.");
        assertReads(
                Arrays.copyOf(BANK, 6 + 3 * 128 + 127),
                3,
                "The file is cut short, and lacks the last 29 voices of a bank.");
        assertReads(Arrays.copyOf(BANK, 4103), 32, "The file is cut short after its last voice.");
        assertReads(
                joined(Arrays.copyOf(BANK, 2000), BANK),
                32,
                "Left out, as incomplete or damaged: 1 DX7 dump before voice 1.");
        assertReads(joined(Arrays.copyOf(BANK, 4103), BANK), 64);
        assertReads(
                joined(BANK, changed(Arrays.copyOf(BANK, 4103), 4102, BANK[4102] ^ 1), Arrays.copyOf(BANK, 9)),
                32,
                "Left out, as incomplete or damaged: 2 DX7 dumps, the first after voice 32.");
        assertRefused(Arrays.copyOf(BANK, 100), "the rest is missing or damaged");
    }

    @Test
    void anF7InsideTheDataDoesNotEndTheBank() throws FormatException {
        Dx7File file = read(Dx7Sketch.bank(new Dx7Sketch("First"), new Dx7Sketch("\u00f7\u00f0")));
        assertThat(file.voices()).hasSize(32).extracting(Dx7Voice::name).startsWith("First", "wp", "Sine 3");
        assertThat(file.remarks()).containsExactly("Stray top bits were dropped in voice 2.");
    }

    @Test
    void otherMessagesAreNamed() throws FormatException {
        byte[] extras = Dx7Sketch.message("f04300060860", new byte[1120]);
        assertReads(
                joined(hex("f04310194d00f7"), extras, BANK, hex("f04110421200f7"), extras),
                32,
                "Its other messages are lost: Yamaha parameter changes, Yamaha format 6 (the extra settings of later models) and SysEx of a maker other than Yamaha.");
        assertRefused(changed(BANK, 3, 4), "Yamaha format 4 (voices of a four-operator synth)");
        assertRefused(hex("f043007e0010f7"), "Yamaha format 7E");
        assertRefused(new byte[0], "empty");
        assertRefused(Arrays.copyOf(hex("0005160700020000"), 4096), "AppleDouble");
        assertRefused(G2Files.toBytes(Sketch.voice()), "a G2 file already");
        assertRefused(SysEx.toBytes(Sketch.voice()), "a G2 file already");
        assertThatThrownBy(() -> read(Arrays.copyOf(BANK, Formats.MAX_SIZE + 1)))
                .hasMessageContaining("16 MiB");
    }

    @Test
    void valuesOutOfRangeComeDownToItsTopButATransposeToNone() {
        Dx7Voice voice = new Dx7Sketch("Wild")
                .set(2, OperatorParam.OUTPUT_LEVEL, 127)
                .set(3, OperatorParam.DETUNE, 15)
                .set(Param.LFO_WAVE, 7)
                .set(Param.TRANSPOSE, 49)
                .voice();
        assertThat(List.of(
                        voice.value(2, OperatorParam.OUTPUT_LEVEL),
                        voice.value(3, OperatorParam.DETUNE),
                        voice.value(Param.LFO_WAVE),
                        voice.value(Param.TRANSPOSE),
                        voice.clamped()))
                .containsExactly(99, 14, 5, 24, 4);
        assertThat(voice.remarks())
                .containsExactly(
                        "Values out of range were clamped in voice 1.",
                        "A transpose out of range was taken as none in voice 1.");
        assertThatThrownBy(() -> voice.value(7, OperatorParam.FINE)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void eachKindOfRemarkListsItsVoices() throws FormatException {
        Dx7Sketch junk = new Dx7Sketch("Junk");
        IntStream.range(0, 10).forEach(at -> junk.setByte(at, 100));
        Dx7Sketch silent = new Dx7Sketch("Silent").set(1, OperatorParam.OUTPUT_LEVEL, 0);
        Dx7Sketch modulatorRings =
                new Dx7Sketch("Fine").set(2, OperatorParam.LEVEL_4, 99).set(2, OperatorParam.OUTPUT_LEVEL, 99);
        assertThat(read(Dx7Sketch.bank(
                                silent,
                                silent,
                                junk,
                                silent,
                                silent,
                                silent,
                                modulatorRings,
                                new Dx7Sketch("Drone").set(1, OperatorParam.LEVEL_4, 1),
                                new Dx7Sketch("Slow").sweep(0, 99, 50, 50, 50),
                                new Dx7Sketch("Scaled").set(Param.TRANSPOSE, 26).set(1, OperatorParam.RIGHT_DEPTH, 9)))
                        .remarks())
                .containsExactly(
                        "Values out of range were clamped in voice 3.",
                        "Probably damaged: voice 3.",
                        "Silent, with all levels at 0: voices 1, 2 and 4-6.",
                        "Never silent, and may sound before a key is played: voice 8.",
                        "A stage of the pitch envelope was shortened to 45 s in voice 9.",
                        "A transposed break point was clamped in voice 10.");
    }

    @Test
    void theRemarkOnAGreatManyVoicesStaysShort() throws FormatException {
        byte[] pair = joined(
                new Dx7Sketch("Off").set(1, OperatorParam.OUTPUT_LEVEL, 0).packed(), new Dx7Sketch("On").packed());
        assertThat(read(joined(Collections.nCopies(50, pair).toArray(byte[][]::new)))
                        .remarks())
                .containsExactly("Silent, with all levels at 0: voices 1, 3, 5, 7, 9, 11, 13, 15 and 42 more.");
    }

    @Test
    void namesAreMadePrintable() throws FormatException {
        List<Dx7Voice> voices = read(bankOf("\\~\177", " A\0B\1", "\0\0")).voices();
        assertThat(voices).extracting(Dx7Voice::name).startsWith("Y><", " A B", "");
        assertThat(voices.get(2).toPatch().name()).isEqualTo("3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Bank.syx", "Bank.pch2", "Bank.json", "Bank.mid", "Bank", ""})
    void theReadersOfG2FilesNameADx7File(String name) {
        byte[] huge = joined(Collections.nCopies(260, BANK).toArray(byte[][]::new));
        for (byte[] data : List.of(BANK, Arrays.copyOfRange(BANK, 6, 4102), Dx7Sketch.song(BANK), huge)) {
            assertThatThrownBy(() -> Formats.readAll(data, name))
                    .hasMessageContainingAll("Yamaha DX7 file", "g2 import");
        }
    }

    @Test
    void aG2DumpAfterADx7BankStillOpens() throws FormatException {
        byte[] mixed = joined(new byte[] {1}, BANK, SysEx.toBytes(Sketch.voice()));
        assertThat(Formats.readAll(mixed, "Studio.syx")).hasSize(1);
        assertThat(read(mixed).voices()).hasSize(32);
    }
}

package org.g2kit.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.g2kit.model.Text;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PiecesTest {
    private static List<byte[]> blocks(String name) {
        return new ArrayList<>(SysEx.blocks(Sketch.voice().withName(name), SysEx.ALL_DEVICES, 0));
    }

    private static byte[] joined(List<byte[]> parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        parts.forEach(all::writeBytes);
        return all.toByteArray();
    }

    /** The name of each piece, with a mark if it is damaged. */
    private static List<String> outcome(byte[] data, String fileName) throws FormatException {
        List<String> names = new ArrayList<>();
        for (Piece piece : Formats.pieces(data, fileName)) {
            try {
                names.add(piece.open().document().name());
            } catch (FormatException e) {
                names.add("damaged");
            }
        }
        return names;
    }

    @ParameterizedTest
    @ValueSource(strings = {"B", "A"})
    void whateverHappensToOneDumpCostsOnlyThatDump(String middleName) throws FormatException {
        int count = blocks("B").size();
        assertThat(count).isGreaterThan(2);
        List<UnaryOperator<byte[]>> harms = List.of(
                block -> new byte[0],
                block -> Arrays.copyOf(block, 8),
                block -> Arrays.copyOf(block, 100),
                block -> flipped(block, 13),
                block -> flipped(block, 40));
        for (int block = 0; block < count; block++) {
            for (UnaryOperator<byte[]> harm : harms) {
                List<byte[]> middle = blocks(middleName);
                middle.set(block, harm.apply(middle.get(block)));
                assertThat(outcome(
                                joined(List.of(joined(blocks("A")), joined(middle), joined(blocks("A")))), "three.syx"))
                        .as("block " + block + ", harm " + harms.indexOf(harm))
                        .containsExactly("A", "damaged", "A");
            }
        }
    }

    private static byte[] flipped(byte[] data, int at) {
        byte[] changed = data.clone();
        changed[at] ^= 1;
        return changed;
    }

    private static byte[] song(String... names) throws Exception {
        javax.sound.midi.Sequence song = new javax.sound.midi.Sequence(javax.sound.midi.Sequence.PPQ, 96);
        for (String name : names) {
            javax.sound.midi.Track track = song.createTrack();
            long tick = 0;
            for (byte[] block : blocks(name)) {
                for (int command : List.of(0x90, 0x90, 0xC0)) {
                    track.add(new javax.sound.midi.MidiEvent(
                            new javax.sound.midi.ShortMessage(command, 60, 1), tick += 200));
                }
                track.add(
                        new javax.sound.midi.MidiEvent(new javax.sound.midi.SysexMessage(block, block.length), ++tick));
            }
        }
        song.createTrack();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        javax.sound.midi.MidiSystem.write(song, 1, file);
        return file.toByteArray();
    }

    @Test
    void dumpsAreTakenOutOfASongAlsoIfItIsCutShort() throws Exception {
        byte[] song = song("Pad", "Bass");
        assertThat(outcome(song, "song.mid")).containsExactly("Pad", "Bass");
        assertThat(outcome(Arrays.copyOf(song, song.length - 100), "song.mid")).containsExactly("Pad", "damaged");
        assertThat(Formats.hasDumps(song())).isFalse();
        assertThat(Formats.readAll(song, "song.mid").get(1).remarks()).isEmpty();
        assertThat(Formats.readAll(Arrays.copyOf(song, song.length - 5), "song.mid")
                        .get(1)
                        .remarks())
                .singleElement()
                .asString()
                .contains("cut short");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Voice.pch2", "Voice.prf2", "Voice.syx", "Voice.json", "Voice.pch2.txt", "Voice"})
    void contentDecidesWhateverTheName(String fileName) throws FormatException {
        for (String form : List.of(".pch2", ".syx", ".json")) {
            assertThat(Formats.only(Formats.readAll(Formats.toBytes(Sketch.voice(), form), fileName))
                            .document()
                            .normalized())
                    .isEqualTo(Sketch.voice().normalized());
        }
    }

    @Test
    void aWrongChecksumCanBeOverriddenOnlyOverSoundSections() throws FormatException {
        byte[] file = G2Files.toBytes(Sketch.voice());
        Piece wrong =
                Formats.pieces(flipped(file, file.length - 1), "Voice.pch2").get(0);
        List<String> warnings = new ArrayList<>();
        assertThatThrownBy(wrong::open).hasMessageContaining("--force");
        assertThat(G2Files.toBytes(wrong.open(true, warnings::add).document())).isEqualTo(file);
        assertThat(warnings).singleElement().asString().contains("checksum");
        for (int length = 90; length < file.length - 40; length++) {
            Piece cut =
                    Formats.pieces(Arrays.copyOf(file, length), "Voice.pch2").get(0);
            assertThatThrownBy(() -> cut.open(true, warnings::add), "cut at " + length)
                    .isInstanceOf(FormatException.class)
                    .hasMessageNotContaining("--force");
        }
    }

    @Test
    void namesSortAsPeopleSortThem() {
        List<String> sorted = List.of(
                "9 lives",
                "10 bells",
                "Ärger",
                "bass",
                "Pad",
                "Pad 1",
                "pad 02",
                "Pad 2b",
                "Pad 10",
                "Pad 100000000000000000000",
                "Pads");
        List<String> shuffled = new ArrayList<>(sorted);
        Collections.shuffle(shuffled, new Random(1));
        shuffled.sort(Text::compareNaturally);
        assertThat(shuffled).isEqualTo(sorted);
    }
}

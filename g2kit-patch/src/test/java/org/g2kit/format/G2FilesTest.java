package org.g2kit.format;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.g2kit.format.bits.Crc16;
import org.g2kit.format.section.Part;
import org.g2kit.format.section.PatchSplitter;
import org.g2kit.format.section.Section;
import org.g2kit.model.Area;
import org.g2kit.model.FileStamp;
import org.g2kit.model.ParamRef;
import org.g2kit.model.ParamValues;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;
import org.g2kit.testing.RandomGestures;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class G2FilesTest {
    private final Patch voice = Sketch.voice();
    private final byte[] standard = G2Files.toBytes(voice);

    @TempDir
    Path folder;

    private static byte[] join(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }

    private byte[] fileOf(List<Section> sections) {
        return join(
                Arrays.copyOf(standard, standard.length - G2Files.body(voice).length),
                Crc16.append(join(new byte[] {23, 0}, Section.writeAll(sections))));
    }

    @Property(tries = 40, seed = "1")
    void anyPatchSurvivesItsFile(@ForAll long seed) throws IOException {
        Patch patch = new RandomGestures(new Random(seed)).patch(60);
        byte[] written = G2Files.toBytes(patch);
        Opened opened = G2Files.read(written, patch.name());
        assertThat(opened.remarks()).isEmpty();
        assertThat(opened.document().normalized()).isEqualTo(patch.normalized());
        assertThat(G2Files.toBytes(opened.document())).isEqualTo(written);
    }

    @Test
    void aPerformanceKeepsItsSlotNamesAndGlobalKnobs() throws IOException {
        assertThat(G2Files.read(G2Files.toBytes(Sketch.performance()), "Stage")
                        .document()
                        .normalized())
                .isEqualTo(Sketch.performance().normalized());
    }

    @Test
    void whatOtherEditorsWriteOpensWithANoteAndIsSavedAsAStandardFile() throws IOException {
        byte[] macBinary = new byte[128];
        macBinary[1] = 5;
        System.arraycopy("Voice".getBytes(US_ASCII), 0, macBinary, 2, 5);
        ByteBuffer.wrap(macBinary).putInt(83, standard.length);
        List<Section> lacking = new ArrayList<>(PatchSplitter.sections(voice, 9));
        lacking.remove(Part.LAST_NOTES.ordinal());
        for (byte[] odd : List.of(
                join(standard, new byte[70]),
                join(macBinary, standard, new byte[9]),
                join("Voice\0".getBytes(US_ASCII), G2Files.body(voice)),
                fileOf(PatchSplitter.sections(voice, 10)),
                fileOf(lacking))) {
            Opened opened = G2Files.read(odd, "Voice");
            assertThat(opened.remarks()).isNotEmpty();
            assertThat(G2Files.toBytes(opened.document())).isEqualTo(standard);
        }
    }

    @Test
    void theContentDecidesWhateverTheExtension() throws IOException {
        assertThat(G2Files.read(Files.write(folder.resolve("A.PCH2"), standard)).remarks())
                .isEmpty();
        Opened wrong = G2Files.read(Files.write(folder.resolve("Pad v1.2.prf2"), standard));
        assertThat(wrong.document().name()).isEqualTo("Pad v1.2");
        assertThat(wrong.remarks()).singleElement().asString().contains(".pch2");
    }

    @Test
    void unknownTypesWildValuesAndHighBytesSurvive() throws IOException {
        PatchModule unknown = new PatchModule(
                9,
                250,
                3,
                3,
                0,
                true,
                false,
                0,
                List.of(5),
                "\u00ff\u007f\u0001",
                ParamValues.of(9, 3, (v, p) -> v + p),
                List.of());
        Patch odd = voice.withModule(Area.VOICE, unknown)
                .withModule(
                        Area.VOICE, voice.module(Area.VOICE, 4).orElseThrow().withValue(0, Variation.FIRST, 99));
        assertThat(((Patch) G2Files.read(G2Files.toBytes(odd), "Voice").document()).voice())
                .isEqualTo(odd.voice());
    }

    @Test
    void everyCutAndEveryChangedByteOfTheBodyIsRefusedWithItsPlace() {
        for (int at = standard.length - G2Files.body(voice).length + 2; at < standard.length; at++) {
            byte[] changed = standard.clone();
            changed[at] ^= 0x10;
            for (byte[] damaged : List.of(changed, Arrays.copyOf(standard, at))) {
                assertThatThrownBy(() -> G2Files.read(damaged, ""))
                        .isInstanceOf(FormatException.class)
                        .hasMessageContaining("offset");
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|empty",
                "<!DOCTYPE html><html>|HTML",
                "[Header] Version=Nord Modular patch 3.0|G1",
                "hello|not a Nord Modular G2"
            })
    void otherThingsAreNamedForWhatTheyAre(String content, String word) {
        assertThatThrownBy(() -> G2Files.read(content.getBytes(UTF_8), "")).hasMessageContaining(word);
    }

    @Test
    void overOneMebibyteIsRefused() {
        assertThatThrownBy(() -> G2Files.read(Arrays.copyOf(standard, G2Files.MAX_SIZE + 1), ""))
                .hasMessageContaining("1 MiB");
    }

    @Test
    void aFileIsReplacedOnlyOnRequestAndNothingIsLeftBesideIt() throws IOException {
        Path file = Files.writeString(folder.resolve("a.pch2"), "old");
        assertThatThrownBy(() -> G2Files.write(voice, file, false)).isInstanceOf(FileAlreadyExistsException.class);
        assertThat(file).hasContent("old");
        G2Files.write(voice, file, true);
        assertThat(file).hasBinaryContent(standard);
        assertThat(folder.toFile().list()).containsExactly("a.pch2");
    }

    @Test
    void version14HasItsSwitchesTheOtherWayRound() {
        Patch old = Sketch.named("Old").add("Noise").patch().withStamp(new FileStamp(14, 14, "BUILD 1"));
        Patch upgraded = (Patch) Upgrade.of(old).document();
        ParamRef active = new Sketch(old).param("Noise1.Active");
        assertThat(upgraded.stamp().version()).isEqualTo(23);
        assertThat(upgraded.value(active, Variation.FIRST)).isEqualTo(1 - old.value(active, Variation.FIRST));
    }
}

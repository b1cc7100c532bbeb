package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.g2kit.testing.Dx7Sketch.bankOf;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.g2kit.editor.api.BankIntent.HandOverFile;
import org.g2kit.editor.api.BankIntent.Placing;
import org.g2kit.editor.api.BankIntent.PutStored;
import org.g2kit.editor.api.FileIntent.OpenDropped;
import org.g2kit.editor.api.FileIntent.OpenFile;
import org.g2kit.editor.api.LibraryIntent.AddLibraryFolder;
import org.g2kit.editor.api.LibraryIntent.BrowseLibrary;
import org.g2kit.editor.api.LibraryIntent.CloseDx7File;
import org.g2kit.editor.api.LibraryIntent.Grouping;
import org.g2kit.editor.api.LibraryIntent.LibraryFilter;
import org.g2kit.editor.api.LibraryIntent.ListDroppedDx7;
import org.g2kit.editor.api.LibraryIntent.ListDx7Voices;
import org.g2kit.editor.api.LibraryIntent.OpenFound;
import org.g2kit.editor.api.LibraryIntent.OpenSource;
import org.g2kit.editor.api.LibraryIntent.SearchLibrary;
import org.g2kit.editor.api.SoundIntent.PreviewDx7Voice;
import org.g2kit.editor.api.SourceRef;
import org.g2kit.editor.api.SourceRef.SourceKind;
import org.g2kit.format.Dx7Voice.OperatorParam;
import org.g2kit.format.G2Files;
import org.g2kit.format.SysEx;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;
import org.g2kit.testing.Dx7Sketch;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;

class Dx7IntentsTest extends OnARig {
    private static final byte[] BANK = Dx7Sketch.bank(
            new Dx7Sketch("BRASS   1"),
            new Dx7Sketch("Loud").set(1, OperatorParam.OUTPUT_LEVEL, 127),
            new Dx7Sketch("").set(1, OperatorParam.OUTPUT_LEVEL, 0));

    private static String base64(byte[] content) {
        return Base64.getEncoder().encodeToString(content);
    }

    private Path write(String name, byte[] content) throws IOException {
        Files.createDirectories(dir.resolve(name).getParent());
        return Files.write(dir.resolve(name), content);
    }

    private long newest() {
        return tab.at("dx7Files/0/id").asLong();
    }

    private SourceRef voice(int number) {
        return new SourceRef(SourceKind.DX7, number, Long.toString(newest()));
    }

    private List<String> listed() {
        return tab.at("dx7Files").findValuesAsText("name");
    }

    @Test
    void aDroppedFileIsListedWithoutAQuestionAndTouchesNoSlot() {
        tab.ok(cutoff(3));
        Patch before = rig.patch();
        assertThat(tab.ok(new OpenDropped(Slot.A, "Own.syx", base64(BANK))).asBoolean())
                .isFalse();
        assertThat(rig.patch()).isEqualTo(before);
        assertThat(tab.at("dx7Files/0/remarks").asText()).contains("clamped in voice 2", "Silent");
        JsonNode voices = tab.ok(new ListDx7Voices(newest(), "", 3));
        assertThat(voices.findValuesAsText("name")).containsExactly("BRASS   1", "Loud", "3");
        assertThat(voices.findValuesAsText("detail")).containsExactly("", "Clamped", "Silent");
        assertThat(tab.ok(new ListDx7Voices(newest(), "brass 1", 99))).hasSize(1);
        assertThat(tab.ok(new ListDx7Voices(newest(), "2", 1)).findValuesAsText("name"))
                .containsExactly("Loud");
        assertThat(tab.agree(new OpenSource(Slot.A, voice(2)))).contains("unsaved");
        assertThat(rig.patch().name()).isEqualTo("Loud");
    }

    @Test
    void aVoiceIsHeardAndLoadedAfterItsFileHasGoneUntilItIsClosed() throws IOException {
        Path file = write("Own.syx", BANK);
        tab.ok(new OpenFile(Slot.A, file.toString()));
        tab.ok(new OpenFile(Slot.A, file.toString()));
        assertThat(listed()).containsExactly("Own.syx");
        Files.delete(file);
        tab.ok(new PreviewDx7Voice("row", voice(1)));
        rig.studio.until(heard -> heard.peak() > 0.01);
        assertThat(rig.patch().name()).isEqualTo("Voice");
        assertThat(undoable(new OpenSource(Slot.A, voice(1))).notes()).contains("'BRASS   1' of Own.syx");
        SourceRef second = voice(2);
        tab.ok(new CloseDx7File(newest()));
        assertThat(listed()).isEmpty();
        assertThat(tab.error(new OpenSource(Slot.A, second))).contains("has been closed");
    }

    @Test
    void saveNeverWritesToAFileWithDx7Voices() throws IOException {
        byte[] single = new Dx7Sketch("Alone").single();
        byte[] studio = Dx7Sketch.joined(SysEx.toBytes(Banks.patch("Pad")), BANK);
        Map<String, String> names = Map.of(
                write("One.syx", single) + "#1",
                "Alone",
                write("Studio.syx", studio).toString(),
                "Pad");
        names.forEach((path, name) -> {
            tab.ok(new OpenFile(Slot.A, path));
            assertThat(rig.patch().name()).isEqualTo(name);
            assertThat(tab.ok(SAVE).asBoolean()).isFalse();
        });
        assertThat(listed()).containsExactlyInAnyOrder("One.syx", "Studio.syx");
        assertThat(tab.error(saveAs(file("Studio.syx")))).contains("holds DX7 voices");
        assertThat(dir.resolve("Studio.syx")).hasBinaryContent(studio);
    }

    @Test
    void fromTheShellDx7FilesTakeNoSlots() throws IOException {
        List<Path> files = new ArrayList<>(List.of(write("Pad.pch2", G2Files.toBytes(Banks.patch("Pad")))));
        for (int i = 1; i <= 5; i++) {
            files.add(write(i + ".syx", BANK));
        }
        rig.editor.open(files);
        tab.until(() -> listed().size() == 5);
        assertThat(rig.patch().name()).isEqualTo("Pad");
    }

    @Test
    void voicesGoIntoABankFromTheListTheLibraryAndADrop() throws IOException {
        tab.ok(new OpenFile(Slot.A, write("all/Own.syx", BANK).toString()));
        tab.ok(new AddLibraryFolder(file("all")));
        JsonNode found =
                tab.ok(new SearchLibrary("loud", LibraryFilter.MATCHING)).path(0);
        assertThat(found.path("dx7").asBoolean()).isTrue();
        assertThat(tab.ok(new BrowseLibrary(Grouping.CATEGORY, List.of(), "", 9))
                        .path("groups")
                        .findValuesAsText("name"))
                .containsExactly("DX7 voices");
        SourceRef inLibrary = new SourceRef(
                SourceKind.LIBRARY,
                found.path("id").asLong(),
                found.path("place").asText());
        SourceRef dropped = new SourceRef(
                SourceKind.DROPPED,
                tab.ok(new HandOverFile("Two.syx", base64(Arrays.copyOf(bankOf("A", "B"), 300))))
                        .asLong(),
                "");
        tab.until("banks/complete", true);
        tab.ok(new PutStored(List.of(voice(4), inLibrary, dropped), place("2:1"), Placing.OVER));
        assertThat(Banks.of(rig.g2, 2)).isEqualTo("Sine 4 Loud A B");
        tab.until(() -> tab.notice().contains("Two.syx: The file is cut short"));

        tab.ok(new OpenSource(Slot.A, inLibrary));
        assertThat(rig.patch().name()).isEqualTo("Loud");
        assertThat(tab.notice()).contains("clamped");
        assertThat(tab.ok(SAVE).asBoolean()).isFalse();
    }

    @Test
    void aFileIsListedOnceAndANamesakeIsToldApartUpToTheLimit() {
        for (byte[] bank : List.of(BANK, BANK, bankOf("Other"))) {
            assertThat(tab.ok(new ListDroppedDx7("Own.syx", base64(bank))).asBoolean())
                    .isTrue();
        }
        assertThat(tab.ok(new ListDroppedDx7("Pad.pch2", base64(G2Files.toBytes(Sketch.voice()))))
                        .asBoolean())
                .isFalse();
        assertThat(listed()).containsExactly("Own.syx (2)", "Own.syx");
        IntStream.range(0, 63).forEach(i -> tab.ok(new ListDroppedDx7(i + ".syx", base64(BANK))));
        assertThat(listed()).hasSize(64).doesNotContain("Own.syx");
        assertThat(tab.notice()).contains("the oldest were closed");
    }

    @Test
    void aVoiceThatDronesSaysSoWhenItIsLoaded() {
        tab.ok(new ListDroppedDx7(
                "Own.syx",
                base64(new Dx7Sketch("Train").set(1, OperatorParam.LEVEL_4, 99).single())));
        assertThat(tab.ok(new ListDx7Voices(newest(), "", 1)).findValuesAsText("detail"))
                .containsExactly("Drones");
        tab.ok(new OpenSource(Slot.A, voice(1)));
        assertThat(tab.notice()).contains("may sound before a key is played");
    }

    @Test
    void aRowOfAFileThatHasChangedLoadsNoOtherSound() throws IOException {
        byte[] pad = SysEx.toBytes(Banks.patch("Pad"));
        byte[] lead = SysEx.toBytes(Banks.patch("Lead"));
        write("all/Own.syx", BANK);
        write("all/Dumps.syx", Dx7Sketch.joined(pad, lead));
        tab.ok(new AddLibraryFolder(file("all")));
        write("all/Dumps.syx", Dx7Sketch.joined(lead, pad));
        for (byte[] now : List.of(bankOf(), pad)) {
            write("all/Own.syx", now);
            for (String name : List.of("Loud", "Lead")) {
                JsonNode found = tab.ok(new SearchLibrary("name:" + name, LibraryFilter.MATCHING))
                        .path(0);
                assertThat(tab.error(new OpenFound(
                                Slot.A,
                                found.path("id").asLong(),
                                found.path("place").asText())))
                        .contains("'" + name + "' is no longer there");
            }
        }
        assertThat(rig.patch().name()).isEqualTo("Voice");
    }
}

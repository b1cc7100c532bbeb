package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.g2kit.cli.Shell;
import org.g2kit.device.SynthSettings;
import org.g2kit.editor.api.BankIntent.BackUp;
import org.g2kit.editor.api.BankIntent.LoadStored;
import org.g2kit.editor.api.BankIntent.RestoreBackup;
import org.g2kit.editor.api.BankIntent.StoreAt;
import org.g2kit.editor.api.FileIntent.NewPatch;
import org.g2kit.editor.api.FileIntent.OpenFile;
import org.g2kit.editor.api.Intent;
import org.g2kit.editor.api.SynthIntent.ChangeSetting;
import org.g2kit.editor.api.ValueIntent.TypeValue;
import org.g2kit.format.G2Files;
import org.g2kit.format.SysEx;
import org.g2kit.model.Area;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditorHistoryTest extends OnARig {
    private List<Integer> keptCutoffs() throws IOException {
        return safetyCopies().stream()
                .map(copy -> ((Patch) copy).value(new ParamRef(Area.VOICE, 2, 0), Variation.FIRST))
                .toList();
    }

    @Test
    void unsavedWorkThatIsOpenedOverIsKept() throws IOException {
        tab.ok(cutoff(99));
        tab.agree(new NewPatch(Slot.A));
        assertThat(keptCutoffs()).containsExactly(99);
        assertThat(new Shell(rig.home.folder()).ok("history").out()).containsPattern("replaced +Voice +slot A");
    }

    @Test
    void soIsWhatOnlyTheSynthHadButNotWhatAFileHas() throws IOException {
        G2Files.write(Sketch.named("").add("LfoA").patch(), Path.of(file("Lfo.pch2")), false);
        tab.ok(new OpenFile(Slot.A, file("Lfo.pch2")));
        tab.ok(new NewPatch(Slot.A));
        assertThat(keptCutoffs()).containsExactly(64);
    }

    @Test
    void saveKeepsTheFileThatItReplaces() throws IOException {
        tab.ok(saveAs(file("Voice.pch2")));
        tab.ok(SAVE);
        assertThat(keptCutoffs()).isEmpty();
        tab.ok(cutoff(99));
        tab.ok(SAVE);
        assertThat(keptCutoffs()).containsExactly(64);
    }

    @Test
    void oneOfSeveralDumpsOpensAndSaveDoesNotGoOverTheOthers() throws IOException {
        Path both = Files.write(Path.of(file("Both.syx")), SysEx.toBytes(Sketch.voice()));
        Files.write(both, SysEx.toBytes(Sketch.voice().withName("Second")), StandardOpenOption.APPEND);
        assertThat(tab.error(new OpenFile(Slot.A, both.toString()))).contains("Both.syx#1");
        tab.ok(new OpenFile(Slot.A, both + "#2"));
        assertThat(rig.patch().name()).isEqualTo("Second");
        assertThat(tab.ok(SAVE).asBoolean())
                .as("saved without asking for a name")
                .isFalse();
    }

    @Test
    void aTypedValueThatIsOutOfReachIsTold() {
        tab.ok(new TypeValue(A, CUTOFF, "50 kHz", List.of()));
        tab.until(() -> tab.notice().contains("'50 kHz' is taken as 21.1kHz"));
        assertThat(rig.value("FltNord1.Freq")).isEqualTo(127);
    }

    @Test
    void aSavedPatchWhoseFileHasGoneIsKeptToo() throws IOException {
        tab.ok(saveAs(file("Voice.pch2")));
        Files.delete(Path.of(file("Voice.pch2")));
        tab.ok(new NewPatch(Slot.A));
        assertThat(keptCutoffs()).containsExactly(64);
    }

    @ParameterizedTest
    @CsvSource({"0,0", "0,1", "1,0", "1,1"})
    void aRestoreOverUnsavedWorkAsksOnceAndKeepsIt(int modeOfBackup, int modeNow) throws IOException {
        tab.ok(new ChangeSetting(SynthSettings.Setting.PERFORMANCE_MODE, modeOfBackup));
        tab.ok(new BackUp(Files.createDirectory(dir.resolve("backups")).toString()));
        tab.ok(new ChangeSetting(SynthSettings.Setting.PERFORMANCE_MODE, modeNow));
        tab.ok(cutoff(99));
        try (Stream<Path> backups = Files.list(dir.resolve("backups"))) {
            assertThat(tab.agree(
                            new RestoreBackup(backups.findFirst().orElseThrow().toString())))
                    .endsWith("0 clears; 0 places already right.");
        }
        assertThat(tab.at("conflict").isMissingNode())
                .as(tab.at("conflict").toString())
                .isTrue();
        assertThat(rig.value("FltNord1.Freq")).isEqualTo(64);
        assertThat(safetyCopies())
                .anyMatch(copy -> copy.patches().get(0).value(new ParamRef(Area.VOICE, 2, 0), Variation.FIRST) == 99);
    }

    @Test
    void aPerformanceOpensOrLoadsOverUnsavedWorkInPatchModeWithOneQuestion() throws IOException {
        G2Files.write(Sketch.performance(), Path.of(file("Stage.prf2")), false);
        tab.ok(new OpenFile(Slot.A, file("Stage.prf2")));
        tab.ok(new StoreAt(A, performancePlace("1:1")));
        for (Intent intent :
                List.of(new OpenFile(Slot.A, file("Stage.prf2")), new LoadStored(Slot.A, performancePlace("1:1")))) {
            tab.ok(new ChangeSetting(SynthSettings.Setting.PERFORMANCE_MODE, 0));
            tab.ok(cutoff(99));
            tab.agree(intent);
            assertThat(tab.at("conflict").isMissingNode())
                    .as(intent + " " + tab.at("conflict"))
                    .isTrue();
            assertThat(rig.value("FltNord1.Freq")).isEqualTo(64);
        }
    }
}

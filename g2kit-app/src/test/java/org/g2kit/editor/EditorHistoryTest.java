package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.g2kit.cli.Shell;
import org.g2kit.format.G2Files;
import org.g2kit.format.SysEx;
import org.g2kit.model.Area;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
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
        tab.ok("set", cutoff("value", 99));
        tab.agree("new");
        assertThat(keptCutoffs()).containsExactly(99);
        assertThat(new Shell(rig.home.folder()).ok("history").out()).containsPattern("replaced +Voice +slot A");
    }

    @Test
    void soIsWhatOnlyTheSynthHadButNotWhatAFileHas() throws IOException {
        G2Files.write(Sketch.named("").add("LfoA").patch(), Path.of(file("Lfo.pch2")), false);
        tab.ok("open", "path", file("Lfo.pch2"));
        tab.ok("new");
        assertThat(keptCutoffs()).containsExactly(64);
    }

    @Test
    void saveKeepsTheFileThatItReplaces() throws IOException {
        tab.ok("save", "path", file("Voice.pch2"));
        tab.ok("save");
        assertThat(keptCutoffs()).isEmpty();
        tab.ok("set", cutoff("value", 99));
        tab.ok("save");
        assertThat(keptCutoffs()).containsExactly(64);
    }

    @Test
    void oneOfSeveralDumpsOpensAndSaveDoesNotGoOverTheOthers() throws IOException {
        Path both = Files.write(Path.of(file("Both.syx")), SysEx.toBytes(Sketch.voice()));
        Files.write(both, SysEx.toBytes(Sketch.voice().withName("Second")), StandardOpenOption.APPEND);
        assertThat(tab.error("open", "path", both.toString())).contains("Both.syx#1");
        tab.ok("open", "path", both + "#2");
        assertThat(rig.patch().name()).isEqualTo("Second");
        assertThat(tab.ok("save").asBoolean())
                .as("saved without asking for a name")
                .isFalse();
    }

    @Test
    void aTypedValueThatIsOutOfReachIsTold() {
        tab.ok("set", cutoff("text", "50 kHz"));
        tab.until(() -> tab.notice().contains("'50 kHz' is taken as 21.1kHz"));
        assertThat(rig.value("FltNord1.Freq")).isEqualTo(127);
    }

    @Test
    void aSavedPatchWhoseFileHasGoneIsKeptToo() throws IOException {
        tab.ok("save", "path", file("Voice.pch2"));
        Files.delete(Path.of(file("Voice.pch2")));
        tab.ok("new");
        assertThat(keptCutoffs()).containsExactly(64);
    }

    @ParameterizedTest
    @CsvSource({"0,0", "0,1", "1,0", "1,1"})
    void aRestoreOverUnsavedWorkAsksOnceAndKeepsIt(int modeOfBackup, int modeNow) throws IOException {
        tab.ok("setting", "setting", "PERFORMANCE_MODE", "value", modeOfBackup);
        tab.ok("backup", "path", Files.createDirectory(dir.resolve("backups")).toString());
        tab.ok("setting", "setting", "PERFORMANCE_MODE", "value", modeNow);
        tab.ok("set", cutoff("value", 99));
        try (Stream<Path> backups = Files.list(dir.resolve("backups"))) {
            assertThat(tab.agree(
                            "restore", "path", backups.findFirst().orElseThrow().toString()))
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
        tab.ok("open", "path", file("Stage.prf2"));
        tab.ok("store", "place", "1:1", "kind", "PERFORMANCE");
        for (Object[] intent :
                List.of(new Object[] {"open", "path", file("Stage.prf2")}, new Object[] {"load", "place", "1:1"})) {
            tab.ok("setting", "setting", "PERFORMANCE_MODE", "value", 0);
            tab.ok("set", cutoff("value", 99));
            tab.agree((String) intent[0], intent[1], intent[2], "kind", "PERFORMANCE");
            assertThat(tab.at("conflict").isMissingNode())
                    .as(intent[0] + " " + tab.at("conflict"))
                    .isTrue();
            assertThat(rig.value("FltNord1.Freq")).isEqualTo(64);
        }
    }
}

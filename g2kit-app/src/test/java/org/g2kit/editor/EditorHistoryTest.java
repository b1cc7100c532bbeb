package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.g2kit.cli.Shell;
import org.g2kit.format.G2Files;
import org.g2kit.format.SysEx;
import org.g2kit.model.Area;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.Variation;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;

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
}

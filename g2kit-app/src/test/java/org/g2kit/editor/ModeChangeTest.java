package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.g2kit.device.SynthSettings;
import org.g2kit.edit.Differences;
import org.g2kit.editor.api.SynthIntent.ChangeSetting;
import org.g2kit.editor.api.UndoIntent.ResolveConflict;
import org.g2kit.editor.api.UndoIntent.Side;
import org.g2kit.model.Patch;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Request.SwitchMode;
import org.g2kit.testing.Sketch;
import org.g2kit.virtual.Fault;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A change of mode first visits the other mode, to save the four patches that it is about to overwrite. */
class ModeChangeTest extends OnARig {
    private static final Patch HIDDEN = Sketch.named("Out of sight").add("LfoA").patch();

    @BeforeEach
    void editWithAPatchInTheOtherMode() throws IOException {
        rig.editor.close();
        rig.g2.panel().switchMode(false, false);
        rig.g2.panel().load(Address.B, HIDDEN);
        rig.g2.panel().switchMode(true, false);
        tab = new Client(rig.start().editor.url());
        tab.ok(saveAs(file("Voice.pch2")));
        tab.ok(cutoff(10));
    }

    private JsonNode choosePatchMode() {
        return tab.ask(new ChangeSetting(SynthSettings.Setting.PERFORMANCE_MODE, 0));
    }

    private boolean isInPerformanceMode() {
        return rig.g2.settings().isOn(SynthSettings.Setting.PERFORMANCE_MODE);
    }

    @Test
    void theWorkComesAlongWithItsFileAndHistory() throws IOException {
        assertThat(choosePatchMode().has("data")).isTrue();
        assertThat(isInPerformanceMode()).isFalse();
        assertThat(rig.patch().name()).isEqualTo("Voice");
        assertThat(rig.value("FltNord1.Freq")).isEqualTo(10);
        assertThat(tab.at("performance/slots/0/unsaved").asBoolean()).isTrue();
        assertThat(safetyCopies())
                .singleElement()
                .matches(copy -> copy.patches().get(1).name().equals(HIDDEN.name()));
        assertThat(tab.ok(SAVE).asBoolean())
                .as("saved without asking for a name")
                .isTrue();
        tab.ok(UNDO);
        assertThat(isInPerformanceMode()).isTrue();
        tab.ok(UNDO);
        assertThat(rig.differencesFrom(Sketch.voice())).isEmpty();
    }

    /** The three switches are there, back, and there for good. */
    @ParameterizedTest
    @CsvSource({
        "1,UNPLUG_BEFORE",
        "1,UNPLUG_AFTER",
        "2,UNPLUG_BEFORE",
        "2,UNPLUG_AFTER",
        "3,UNPLUG_BEFORE",
        "3,UNPLUG_AFTER"
    })
    void aCablePulledAtAnySwitchLosesThePatchesOfNeitherMode(int pulledAt, Fault pull) throws IOException {
        AtomicInteger switches = new AtomicInteger();
        rig.g2.faults(request -> request.items().get(0) instanceof SwitchMode && switches.incrementAndGet() == pulledAt
                ? pull
                : Fault.NONE);
        assertThat(choosePatchMode().has("error")).isTrue();
        tab.until("synth/role", "stand_in");
        rig.plug(true);
        tab.until("synth/role", "real");
        if (tab.at("conflict").isObject()) {
            tab.ok(new ResolveConflict(Side.MINE));
        }
        assertThat(rig.value("FltNord1.Freq")).isEqualTo(10);
        assertThat(tab.at("performance/slots/0/unsaved").asBoolean()).isTrue();

        rig.editor.close();
        rig.g2.panel().switchMode(false, false);
        assertThat(Stream.concat(safetyCopies().stream(), Stream.of(rig.g2.performance()))
                        .flatMap(each -> each.patches().stream()))
                .anyMatch(patch -> Differences.between(HIDDEN, patch).isEmpty());
    }
}

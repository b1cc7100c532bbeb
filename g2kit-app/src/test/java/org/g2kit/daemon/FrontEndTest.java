package org.g2kit.daemon;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.g2kit.client.Session;
import org.g2kit.edit.Edit.AssignKnob;
import org.g2kit.edit.Edit.SetParam;
import org.g2kit.format.G2Files;
import org.g2kit.model.Area;
import org.g2kit.model.Controller;
import org.g2kit.model.GlobalKnob;
import org.g2kit.model.Knob;
import org.g2kit.model.KnobAssignment;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PerformanceSettings;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Request.Change;
import org.g2kit.testing.Sketch;
import org.g2kit.virtual.Fault;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the Electron front end relies on. */
class FrontEndTest {
    private static final KnobAssignment KNOB = new KnobAssignment(new Knob(5), new ParamRef(Area.VOICE, 1, 0));

    @TempDir
    Path dir;

    Wire wire;

    private void start(Duration patience) throws IOException {
        wire = new Wire(dir.resolve("home"), patience);
        wire.g2.panel().load(Address.SYSTEM, Sketch.performance());
        wire.event("perf_settings");
        wire.ok("device");
        wire.types();
    }

    @AfterEach
    void stop() throws IOException {
        wire.close();
        assertThat(wire.g2.complaints()).isEmpty();
    }

    private Patch patch() {
        return wire.g2.performance().patch(Slot.A);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"get-patch A", "get-global-knobs", "get-perf-settings", "get-perf-file-buf", "device", "startup"
            })
    void aQueryReadsTheSynthEveryTime(String query) throws IOException {
        start(Session.PATIENCE);
        JsonNode before = wire.ok(query);
        wire.g2.panel().change(Slot.A, new AssignKnob(KNOB));
        wire.g2.panel().assignGlobalKnob(new GlobalKnob(Slot.A, KNOB));
        wire.g2.panel().changeSlot(Slot.B, slot -> slot.withRange(20, 30));
        assertThat(wire.ok(query)).isNotEqualTo(before);
    }

    @Test
    void filesAndNotesKeepAKnobThatWasAssignedOnThePanel() throws IOException {
        start(Session.PATIENCE);
        wire.g2.panel().change(Slot.A, new AssignKnob(KNOB));
        wire.call("get-patch-file", "A", dir.resolve("a.pch2").toString());
        assertThat(((Patch) G2Files.read(dir.resolve("a.pch2")).document()).knobs())
                .contains(KNOB);
        assertThat(wire.types()).contains("knob_map_changed");
        wire.g2.panel().change(Slot.C, new AssignKnob(KNOB));
        wire.ok("set-patch-notes C New");
        assertThat(wire.g2.performance().patch(Slot.C).knobs()).contains(KNOB);
    }

    @Test
    void aSettingIsSentEvenIfTheMirrorAlreadyHadIt() throws IOException {
        start(Session.PATIENCE);
        wire.g2.panel().changeSlot(Slot.B, slot -> slot.withPlay(true, false, true));
        wire.ok("set-slot-hold B 0");
        assertThat(wire.g2.performance().settings().slot(Slot.B).hold()).isFalse();
    }

    @Test
    void thePerformanceHasAllItsFieldsInBothModes() throws IOException {
        start(Session.PATIENCE);
        PerformanceSettings old = PerformanceSettings.DEFAULT;
        wire.g2
                .panel()
                .load(
                        Address.SYSTEM,
                        Sketch.performance()
                                .withSettings(new PerformanceSettings(
                                        Slot.A, true, false, 120, false, old.slots(), 0x0900_0000_0100_0000L)));
        JsonNode whole = wire.ok("get-perf-settings");
        assertThat(whole.path("performance").toString())
                .endsWith("\"knobSourceGlobal\":true,\"category\":9,\"clockKbdTrig\":true}");
        assertThat(whole.path("slots").findValuesAsText("midiChannel")).containsExactly("0", "1", "2", "3");
        assertThat(whole.has("patches")).isFalse();
        wire.ok("set-perf-mode patch shift");
        JsonNode single = wire.ok("get-perf-settings");
        assertThat(single.path("performance")).isEqualTo(whole.path("performance"));
        assertThat(single.at("/patches/name").asText()).isEqualTo("Voice");
    }

    @Test
    void aLateReplyIsNoReconnection() throws IOException {
        start(Duration.ofMillis(500));
        wire.g2.faults(request -> request.items().get(0) instanceof Change ? Fault.LATE_REPLY : Fault.NONE);
        assertThat(wire.send("move-module A va 1 5 5").path("code").asInt()).isEqualTo(-7);
        wire.ok("get-patch A");
        assertThat(wire.types()).doesNotContain("device_disconnected", "device_reconnected");
    }

    @Test
    void aSeqTakesBatches() throws IOException {
        start(Session.PATIENCE);
        assertThat(wire.call(
                                "seq",
                                List.of("add-module", "A", "va", 7, 9, 1, 0, 0, 0, 0, "Osc"),
                                List.of("deassign-midicc-batch", "A", 74),
                                List.of("assign-midicc-batch", "A", "va", 9, 0, 19, "va", 9, 1, 80),
                                List.of("set-morph-range-batch", "A", "va", 9, 0, 5, 1, 0))
                        .path("ok")
                        .asBoolean())
                .isTrue();
        assertThat(patch().controllers()).extracting(Controller::cc).containsExactlyInAnyOrder(7, 17, 19, 80);
        assertThat(patch().morphs().in(Variation.FIRST)).hasSize(2);
    }

    @Test
    void aSeqMayBeLongerThanAFrame() throws IOException {
        start(Session.PATIENCE);
        assertThat(wire.call(
                                "seq",
                                IntStream.range(0, 12_000)
                                        .mapToObj(i -> List.of("move-module", "A", "va", 1, 3, i % 100))
                                        .toArray())
                        .path("ok")
                        .asBoolean())
                .isTrue();
        assertThat(patch().voice().module(1).orElseThrow().row()).isEqualTo(99);
        assertThat(wire.g2.performance().globalKnobs()).hasSize(1);
    }

    @Test
    void disconnectIsAcceptedWithOrWithoutTheSynth() throws IOException {
        start(Session.PATIENCE);
        wire.ok("disconnect");
        wire.g2.plug(false);
        wire.event("device_disconnected");
        wire.ok("disconnect");
    }

    @Test
    void whatChangedWhileTheStreamStoodStillIsReported() throws IOException {
        start(Session.PATIENCE);
        AtomicBoolean once = new AtomicBoolean(true);
        wire.g2.faults(request -> {
            if (!wire.g2.isStreaming() && once.getAndSet(false)) {
                wire.g2.panel().change(Slot.A, new SetParam(KNOB.param(), 99, Variation.FIRST));
            }
            return Fault.NONE;
        });
        wire.g2.panel().load(Address.B, Sketch.voice());
        assertThat(wire.event("param_change").path("value").asInt()).isEqualTo(99);
    }

    @Test
    void aLineThatIsTooLongGetsAReplyWithItsId() throws IOException {
        start(Session.PATIENCE);
        assertThat(wire.call("set-patch-name", "A", "x".repeat(1 << 20))
                        .path("error")
                        .asText())
                .contains("1 MiB");
        assertThat(patch().name()).isEqualTo("Voice");
    }
}

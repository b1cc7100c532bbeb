package org.g2kit.daemon;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.g2kit.cli.Shell;
import org.g2kit.client.Session;
import org.g2kit.device.SynthSettings;
import org.g2kit.edit.Edit;
import org.g2kit.edit.Words;
import org.g2kit.editor.Faults;
import org.g2kit.format.G2Files;
import org.g2kit.model.Area;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Cable;
import org.g2kit.model.CableColor;
import org.g2kit.model.Controller;
import org.g2kit.model.Document;
import org.g2kit.model.Jack;
import org.g2kit.model.Kind;
import org.g2kit.model.Label;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Request.Change;
import org.g2kit.testing.Sketch;
import org.g2kit.virtual.Fault;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DaemonTest {
    @TempDir
    Path dir;

    Wire wire;

    @BeforeEach
    void start() throws IOException {
        wire = new Wire(dir.resolve("home"), Session.PATIENCE);
    }

    @AfterEach
    void stop() throws IOException {
        wire.close();
        assertThat(wire.g2.complaints()).isEmpty();
    }

    private Patch patch() {
        return wire.g2.performance().patch(Slot.A);
    }

    private void voice() throws IOException {
        G2Files.write(Sketch.voice(), dir.resolve("Voice.pch2"), false);
        assertThat(wire.call("upload-patch", "A", dir.resolve("Voice.pch2").toString())
                        .path("ok")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void startsInTheOrderOfTheContract() {
        assertThat(wire.types())
                .containsExactly(
                        "usb_devices",
                        "device_info",
                        "slot_data",
                        "global_knobs_data",
                        "names_progress",
                        "names",
                        "watch_armed");
    }

    @Test
    void buildsAPatchWithEveryKindOfEdit() throws IOException {
        for (String line : """
                add-module A va 7 1 0 0 0 0 0 Osc
                add-module A va 4 2 0 6 0 0 3 2 1 0 Out
                add-module A va 194 3 1 0 0 0 0 Mix
                add-cable A va 0 2 0 0 1 1 0
                set-cable-color A va 4 1 1 0 2 0 0
                move-module A va 2 1 8
                set-module-color A va 1 5
                set-module-name A va 1 Lead
                set-module-uprate A va 3 1
                set-mutation-lock A va 1 1
                set-module-labels A va 3 1 1 One 3 1 Two
                set-param-label A va 3 3 Three
                set-param A va 1 0 76 1
                select-param A va 1 0
                set-morph-range A va 1 1 -20 2 1
                copy-variation A 1 4
                variation 5 A
                assign-midicc-batch A va 1 0 20 va 1 1 21
                deassign-midicc A 21
                assign-knob A va 1 0 9
                assign-global-knob A A va 1 0 3
                voice-mode A 0
                voice-count A 6
                set-patch-name A "Quoted"
                set-patch-notes A Hello
                """.lines().toList()) {
            wire.ok(line);
        }
        PatchModule osc = patch().voice().module(1).orElseThrow();
        assertThat(List.of(osc.name(), osc.color(), osc.locked(), osc.value(0, new Variation(4))))
                .containsExactly("Lead", 5, true, 76);
        assertThat(patch().voice().module(2).orElseThrow().value(0, Variation.FIRST))
                .isEqualTo(2);
        assertThat(patch().voice().module(3).orElseThrow().labels())
                .containsExactly(new Label.Text(1, List.of("One")), new Label.Text(3, List.of("Three")));
        assertThat(patch().voice().cables())
                .containsExactly(new Cable(Jack.output(1, 0), Jack.input(2, 0), CableColor.GREEN));
        assertThat(patch().morphs().in(new Variation(4)))
                .containsExactly(new Morph(new ParamRef(Area.VOICE, 1, 1), 2, -20));
        assertThat(patch().controllers()).extracting(Controller::cc).containsExactlyInAnyOrder(7, 17, 20);
        assertThat(patch().description().variation()).isEqualTo(Variation.button(5));
        assertThat(wire.g2.performance().globalKnobs()).hasSize(1);
        assertThat(Words.voices(patch().description())).isEqualTo("6 voices");
        JsonNode data = wire.ok("get-patch A");
        assertThat(List.of(data.path("name").asText(), data.path("text").asText()))
                .containsExactly("\"Quoted\"", "Hello");
        assertThat(data.path("data").asText())
                .startsWith("21000f")
                .hasSize(2 * data.path("size").asInt());
        wire.ok("del-module A va 1");
        assertThat(wire.g2.performance().globalKnobs()).isEmpty();
        assertThat(patch().knobs()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "nonsense",
                "set-param A va 1",
                "set-param E va 1 0 1 0",
                "set-param A vaa 1 0 1 0",
                "set-param A va 1 0 x 0",
                "set-param A va 9 0 1 0",
                "set-param A va 1 0 128 0",
                "add-module A va 127 9 0 0 0 0 0 In",
                "add-module A va 7 128 0 0 0 0 0 Osc",
                "add-cable A va 0 1 1 0 3 0 0",
                "variation 11 A",
                "add-cable A va 0 1 1 0 2 1 0",
                "send-sections A !!",
                "set-patch-description A xyz",
                "store-patch 5 1 1",
                "clear-patch patsh 1 1"
            })
    void aBadArgumentChangesNothing(String words) throws IOException {
        voice();
        Performance before = wire.g2.performance();
        JsonNode reply = wire.send(words);
        assertThat(reply.path("code").asInt()).isEqualTo(-10);
        assertThat(reply.path("error").asText()).endsWith(".").doesNotContain("Illegal", "bug");
        assertThat(wire.g2.performance()).isEqualTo(before);
    }

    @Test
    void answersLinesThatAreNoRequests() throws IOException {
        assertThat(wire.line("").toString()).isEqualTo("{\"ok\":false,\"code\":-1,\"error\":\"invalid json\"}");
        assertThat(wire.line("{\"id\":\"x\"}").toString())
                .isEqualTo("{\"id\":\"x\",\"ok\":false,\"code\":-10,\"error\":\"missing cmd\"}");
        assertThat(wire.send("get-patch E").path("code").asInt()).isEqualTo(-1);
        assertThat(wire.send("upload-patch A " + dir.resolve("none.pch2"))
                        .path("code")
                        .asInt())
                .isEqualTo(-11);
    }

    @Test
    void aSeqIsAllOrNothing() throws IOException {
        List<Object> add = List.of("add-module", "A", "va", 7, 1, 0, 0, 0, 0, 0, "Osc");
        assertThat(wire.call("seq", add, List.of("move-module", "B", "va", 1, 1, 1))
                        .path("code")
                        .asInt())
                .isEqualTo(-10);
        List<Object> many = new ArrayList<>(List.of(add));
        many.addAll(Collections.nCopies(128, List.of("move-module", "A", "va", 1, 1, 1)));
        many.add(List.of("move-module", "A", "va", 2, 1, 1));
        assertThat(wire.call("seq", many.toArray()).path("code").asInt()).isEqualTo(-10);
        assertThat(patch().voice().modules()).isEmpty();
        assertThat(wire.call("seq", List.of("set-param", "A", "va", 1, 0, 70, 0), add)
                        .path("ok")
                        .asBoolean())
                .isTrue();
        assertThat(patch().value(new ParamRef(Area.VOICE, 1, 0), Variation.FIRST))
                .isEqualTo(70);
    }

    @Test
    void changesThePerformanceAndTheSettings() throws IOException {
        for (String line : List.of(
                "set-perf-name Live",
                "set-slot-hold B 1",
                "set-slot-range C 36 60",
                "set-range-enable 1",
                "set-master-clock-bpm 97",
                "set-master-clock-run 1",
                "slot B",
                "variation B 3",
                "play-note 60 1")) {
            wire.ok(line);
        }
        JsonNode settings = wire.ok("get-perf-settings");
        assertThat(settings.path("performance").toString())
                .isEqualTo(
                        "{\"name\":\"Live\",\"focus\":\"B\",\"rangeEnable\":true,\"bpm\":97,\"clockRunning\":true,\"knobSourceGlobal\":false,\"category\":0,\"clockKbdTrig\":false}");
        assertThat(settings.at("/slots/2/range").toString()).isEqualTo("{\"lower\":36,\"upper\":60}");
        assertThat(wire.g2.performance().patch(Slot.B).description().variation())
                .isEqualTo(Variation.button(3));
        assertThat(wire.g2.heldNotes()).containsExactly(60);
        SynthSettings before = wire.g2.settings();
        ObjectNode fields = (ObjectNode) wire.ok("get-synth-settings");
        ((ObjectNode) fields.path("tuning")).put("cent", -7);
        assertThat(wire.call("set-synth-settings", fields.toString()).path("ok").asBoolean())
                .isTrue();
        assertThat(wire.g2.settings()).isEqualTo(before.with(SynthSettings.Setting.TUNE_CENTS, -7));
    }

    @Test
    void movesBanksToFoldersAndBack() throws IOException {
        voice();
        wire.ok("store-patch 0 3 128");
        wire.ok("store-patch A 3 2");
        Path folder = Files.createDirectory(dir.resolve("bank"));
        assertThat(wire.call("get-bank", "patch", 3, folder.toString())
                        .at("/data/written")
                        .asInt())
                .isEqualTo(2);
        assertThat(Files.readString(folder.resolve("PatchBank.pchList"))).contains("3:2: Voice", "3:128: Voice2");
        assertThat(wire.call(
                                "send-bank",
                                "patch",
                                "pchList",
                                folder.resolve("PatchBank.pchList").toString(),
                                4)
                        .at("/data/written")
                        .asInt())
                .isEqualTo(2);
        wire.ok("clear-bank patch 3");
        wire.ok("select-patch B 4 128");
        assertThat(wire.g2.stored(new BankLocation(Kind.PATCH, 3, 2))).isEmpty();
        assertThat(wire.g2.performance().patch(Slot.B).normalized().voice())
                .isEqualTo(Sketch.voice().normalized().voice());
    }

    @Test
    void aPerformanceFileComesBackThroughUploadData() throws IOException {
        wire.g2.panel().load(Address.SYSTEM, Sketch.performance());
        wire.event("perf_settings");
        byte[] file = HexFormat.of()
                .parseHex(wire.ok("get-perf-file-buf").path("data").asText());
        Document read = G2Files.read(file, "Stage").document();
        assertThat(read.normalized()).isEqualTo(Sketch.performance().normalized());
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        data.writeBytes("Again\0".getBytes(UTF_8));
        data.writeBytes(G2Files.body(read));
        wire.ok("upload-perf-data " + Base64.getEncoder().encodeToString(data.toByteArray()));
        assertThat(wire.g2.performance().normalized())
                .isEqualTo(read.withName("Again").normalized());
    }

    @Test
    void reportsThePanel() throws IOException {
        voice();
        wire.g2.panel().change(Slot.A, new Edit.SetParam(new ParamRef(Area.VOICE, 2, 0), 99, Variation.FIRST));
        assertThat(wire.event("param_change").toString())
                .isEqualTo(
                        "{\"type\":\"param_change\",\"slot\":\"A\",\"area\":\"va\",\"module\":2,\"param\":0,\"value\":99,\"variation\":0}");
        wire.g2.panel().focus(Slot.C);
        assertThat(wire.event("slot_change").path("slot").asText()).isEqualTo("C");
        wire.g2.panel().load(Address.B, Sketch.voice());
        assertThat(wire.event("patch_version_change").path("slot").asText()).isEqualTo("B");
        assertThat(wire.event("resources_used").path("data").isArray()).isTrue();
        assertThat(wire.ok("get-patch B").path("name").asText()).isEqualTo("Voice");
    }

    @Test
    void thePanelLoadingAPerformanceGivesTheReloadBurst() {
        wire.types();
        wire.g2.panel().load(Address.SYSTEM, Sketch.performance());
        wire.event("perf_settings");
        assertThat(wire.types()).containsSubsequence("version_update", "synth_settings_update", "perf_settings");
    }

    @Test
    void aRefusalKeepsTheLinkAndALostCableIsFoundAgain() throws IOException {
        voice();
        wire.g2.faults(Faults.once(Fault.REFUSE, Change.class::isInstance));
        assertThat(wire.send("move-module A va 1 5 5").path("code").asInt()).isEqualTo(-17);
        wire.g2.plug(false);
        wire.event("device_disconnected");
        assertThat(wire.send("move-module A va 1 5 5").path("ok").asBoolean()).isFalse();
        wire.g2.plug(true);
        wire.event("device_reconnected");
        wire.ok("move-module A va 1 5 5");
        assertThat(patch().voice().module(1).orElseThrow().column()).isEqualTo(5);
    }

    @Test
    void aScriptIsFinishedAtTheEndOfStdin() {
        Shell g2 = new Shell(dir.resolve("shell"));
        String script = IntStream.range(30, 80)
                .mapToObj(bpm -> "{\"id\":" + bpm + ",\"cmd\":\"set-master-clock-bpm\",\"args\":[" + bpm + "]}")
                .collect(Collectors.joining("\n"));
        assertThat(g2.withInput(script, "--virtual", "daemon").json().stream()
                        .filter(line -> line.path("ok").asBoolean()))
                .hasSize(50);
        assertThat(g2.ok("cli", "--virtual", "device")
                        .json()
                        .get(0)
                        .at("/performance/bpm")
                        .asInt())
                .isEqualTo(79);
    }

    @Test
    void oneShotCommandsKeepTheirExitStatuses() {
        Shell g2 = new Shell(dir.resolve("shell"));
        assertThat(g2.ok("cli", "-V").out()).startsWith("g2-cli version");
        assertThat(g2.ok("cli", "--unknown", "--virtual", "--json", "list-devices")
                        .json()
                        .get(0)
                        .at("/all/0/isG2")
                        .asBoolean())
                .isTrue();
        assertThat(g2.run("cli", "--virtual").status()).isEqualTo(1);
        assertThat(g2.run("cli", "--virtual", "--json", "get-patch", "E").out()).startsWith("{\"error\":");
        assertThat(g2.run("cli", "--virtual", "del-module", "A", "va", 9).status() & 0xFF)
                .isEqualTo(246);
        g2.ok("cli", "--virtual", "seq", "add-module A va 7 1 0 0 0 0 0 Osc", "set-patch-name A Two");
        g2.ok("cli", "--virtual", "set-morph-range", "A", "va", 1, 0, -5, 0, 0);
        assertThat(g2.ok("cli", "--virtual", "startup")
                        .json()
                        .get(0)
                        .at("/slots/0/name")
                        .asText())
                .isEqualTo("Two");
    }
}

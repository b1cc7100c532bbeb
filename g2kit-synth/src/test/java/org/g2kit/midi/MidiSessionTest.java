package org.g2kit.midi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.sound.midi.MidiDevice;
import org.g2kit.device.SynthSettings.Setting;
import org.g2kit.format.SysEx;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Kind;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.g2kit.testing.Sketch;
import org.g2kit.virtual.VirtualG2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MidiSessionTest {
    private final VirtualG2 g2 = VirtualG2.inMemory();
    private final List<String> progress = new ArrayList<>();

    private MidiSession open(int device) throws IOException {
        return new MidiSession(
                MidiPorts.find(MidiPorts.of(List.of(g2.midi())), "virtual"),
                device,
                Duration.ofMillis(300),
                (done, all) -> progress.add(done + "/" + all));
    }

    @Test
    void allFiveRequestsAreAnswered() throws IOException {
        BankLocation patch = new BankLocation(Kind.PATCH, 32, 128);
        BankLocation performance = new BankLocation(Kind.PERFORMANCE, 1, 1);
        g2.panel().load(Address.SYSTEM, Sketch.performance());
        g2.panel().store(Address.A, patch);
        try (MidiSession midi = open(SysEx.ALL_DEVICES)) {
            assertThat(midi.read(Address.C).document().name()).isEqualTo("Sixteen letters!");
            assertThat(progress).containsExactly("1/3", "2/3", "3/3");
            assertThat(midi.read(patch).document().normalized())
                    .isEqualTo(Sketch.voice().normalized());
            assertThat(midi.read(Address.SYSTEM).document().normalized())
                    .isEqualTo(g2.performance().normalized());
            assertThatThrownBy(() -> midi.read(performance)).hasMessageContaining("not empty");
            g2.panel().store(Address.SYSTEM, performance);
            assertThat(midi.read(performance).document().name()).isEqualTo("Stage");
            assertThat(midi.readControllers(Slot.A)).containsEntry(74, 64).containsKey(7);
        }
    }

    private MidiSession openOn(String system, MidiDevice... ends) throws IOException {
        return new MidiSession(
                MidiPorts.of(List.of(ends)).get(0),
                SysEx.ALL_DEVICES,
                Duration.ofSeconds(5),
                (done, all) -> {},
                system);
    }

    @ParameterizedTest
    @CsvSource({"Windows 11,true", "Linux,false"})
    void onlyReopeningKeepsStaleBytesOffTheCable(String system, boolean clean) throws IOException {
        MidiDevice jacks = g2.midi();
        StagedPort output = new StagedPort("Box", true, jacks);
        try (MidiSession midi = openOn(system, output, new StagedPort("Box", false, jacks))) {
            assertThat(midi.write(Address.B, Sketch.voice())).isEmpty();
        }
        assertThat(output.cable).hasSize(4);
        assertThat(output.cable.stream()
                        .allMatch(sent -> Arrays.equals(
                                sent, new SysEx.Splitter().feed(sent).get(0))))
                .isEqualTo(clean);
        assertThat(output.isOpen()).isFalse();
    }

    @Test
    void aDeviceForBothDirectionsStillHearsAfterItIsReopened() throws IOException {
        try (MidiSession midi = openOn("Windows 11", g2.midi())) {
            assertThat(midi.write(Address.B, Sketch.voice())).isEmpty();
        }
    }

    @Test
    void anOutputWithoutAnInputSendsAndSaysWhatIsMissing() throws IOException {
        try (MidiSession midi = openOn("Linux", new StagedPort("Box", true, g2.midi()))) {
            assertThatThrownBy(() -> midi.read(Address.A)).hasMessageContaining("No MIDI input goes with");
            assertThat(midi.write(Address.B, Sketch.voice()))
                    .singleElement()
                    .asString()
                    .contains("nothing came back", "--midi-in");
        }
        assertThat(g2.performance().patch(Slot.B).normalized())
                .isEqualTo(Sketch.voice().normalized());
    }

    @Test
    void onlyTheSynthWithThatIdTakesADump() throws IOException {
        g2.panel().changeSettings(settings -> settings.with(Setting.SYSEX_ID, 2));
        try (MidiSession other = open(5);
                MidiSession right = open(2)) {
            assertThat(other.write(Address.B, Sketch.voice()))
                    .singleElement()
                    .asString()
                    .contains("nothing came back");
            assertThat(g2.performance().patch(Slot.B).name()).isEqualTo("No name");
            assertThat(right.write(Address.B, Sketch.voice())).isEmpty();
        }
        assertThat(g2.performance().patch(Slot.B).normalized())
                .isEqualTo(Sketch.voice().normalized());
        assertThat(g2.complaints()).isEmpty();
    }
}

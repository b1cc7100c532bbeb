package org.g2kit.midi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.sound.midi.MidiDevice;
import org.g2kit.midi.MidiPorts.Port;
import org.g2kit.virtual.VirtualG2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MidiPortsTest {
    private final MidiDevice synth = VirtualG2.inMemory().midi();
    private final List<MidiDevice> devices = new ArrayList<>();

    private MidiDevice add(String name, boolean output) {
        devices.add(new StagedPort(name, output, synth));
        return devices.get(devices.size() - 1);
    }

    private List<MidiDevice> find(String wanted) throws IOException {
        return ends(MidiPorts.find(MidiPorts.of(devices), wanted));
    }

    private static List<MidiDevice> ends(Port port) {
        return List.of(port.toSynth().orElseThrow(), port.fromSynth().orElseThrow());
    }

    @Test
    void portsOfOneNameAreNumberedAndTheNameMeansTheFirst() throws IOException {
        List<MidiDevice> inputs = List.of(add("USB MIDI", false), add("USB MIDI", false));
        List<MidiDevice> outputs = List.of(add("USB MIDI", true), add("USB MIDI", true));
        assertThat(MidiPorts.of(devices)).extracting(Port::name).containsExactly("USB MIDI", "USB MIDI #2");
        for (String first : List.of("USB MIDI", "usb")) {
            assertThat(find(first)).containsExactly(outputs.get(0), inputs.get(0));
        }
        for (String second : List.of("USB MIDI #2", "#2")) {
            assertThat(find(second)).containsExactly(outputs.get(1), inputs.get(1));
        }
    }

    @Test
    void aNumberThatTheSystemGaveIsNotGivenAgain() {
        List.of("Box", "Box", "Box #2").forEach(name -> add(name, true));
        assertThat(MidiPorts.of(devices)).extracting(Port::name).containsExactlyInAnyOrder("Box", "Box #2", "Box #3");
        assertThatThrownBy(() -> find("bo")).hasMessageStartingWith("Several MIDI ports match 'bo'");
    }

    @ParameterizedTest
    @CsvSource({
        "MIDIOUT2 (Box),MIDIIN2 (Box),MIDIIN3 (Box)",
        "Box Output 1,Box In 1,Box In 2",
        "Out-A Link,In-A Link,In-B Link"
    })
    void anOutputFindsTheInputThatIsNamedLikeIt(String output, String input, String other) throws IOException {
        add(other, false);
        List<MidiDevice> pair = List.of(add(output, true), add(input, false));
        assertThat(find(output)).isEqualTo(pair);
    }

    @Test
    void anyInputGoesWithAnyOutputByACommonWordOrByTwoNames() throws IOException {
        List<MidiDevice> pair = List.of(add("Rack to synth", true), add("Rack from synth", false));
        add("Keys", true);
        MidiDevice keys = add("Keys", false);
        List<Port> ports = MidiPorts.of(devices);
        assertThat(find("rack")).isEqualTo(pair);
        assertThat(MidiPorts.find(ports, "Rack to synth").fromSynth()).isEmpty();
        assertThat(ends(MidiPorts.find(ports, "rack", "keys"))).containsExactly(pair.get(0), keys);
        assertThatThrownBy(() -> MidiPorts.find(ports, "rack", "drums"))
                .hasMessageStartingWith("There is no MIDI input 'drums'");
        assertThatThrownBy(() -> find("from")).hasMessageStartingWith("There is no MIDI output 'from'");
    }
}

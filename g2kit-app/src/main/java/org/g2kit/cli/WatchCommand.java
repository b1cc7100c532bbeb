package org.g2kit.cli;

import java.io.Closeable;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.g2kit.client.Synth;
import org.g2kit.client.SynthEvent;
import org.g2kit.client.SynthEvent.Connected;
import org.g2kit.client.SynthEvent.ControllerReceived;
import org.g2kit.client.SynthEvent.Disconnected;
import org.g2kit.client.SynthEvent.Edited;
import org.g2kit.client.SynthEvent.ExternalTempo;
import org.g2kit.client.SynthEvent.Lights;
import org.g2kit.client.SynthEvent.NamesChanged;
import org.g2kit.client.SynthEvent.Replaced;
import org.g2kit.client.SynthEvent.SettingsChanged;
import org.g2kit.client.SynthState;
import org.g2kit.device.BankEntry;
import org.g2kit.device.Light;
import org.g2kit.edit.Differences;
import org.g2kit.edit.Words;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.g2kit.support.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Print what happens on the synth, until Ctrl-C.")
final class WatchCommand extends Subcommand {
    @Option(names = "--lights", description = "Print LEDs and meters too.")
    boolean lights;

    private @Nullable SynthState before;

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {
        Synth synth = new Synth(g2.connector());
        CompletableFuture<Boolean> nobodyReads = new CompletableFuture<>();
        synth.listen((event, state) -> {
            lines(event, state).forEach(terminal::result);
            before = state;
            if (terminal.out().checkError()) {
                nobodyReads.complete(true);
            }
        });
        Closeable closing = synth::close;
        g2.cleanup.add(closing);
        synth.connect();
        g2.cleanup.signalIsSuccess();
        nobodyReads.join();
        return 0;
    }

    private List<String> lines(SynthEvent event, SynthState state) {
        if (event instanceof Connected) {
            return List.of("Connected to '" + state.settings().name() + "': "
                    + Slot.ALL.stream()
                            .map(slot -> slot + " '" + state.patch(slot).name() + "'")
                            .collect(Collectors.joining(", ")));
        } else if (event instanceof Disconnected lost) {
            return List.of(lost.reason());
        } else if (event instanceof Edited && before != null) {
            return Differences.between(before.performance(), state.performance());
        } else if (event instanceof Replaced replaced) {
            Address at = replaced.address();
            return List.of(
                    at == Address.SYSTEM
                            ? "The performance is now '" + state.performance().name() + "'"
                            : "Slot " + at + " now holds '"
                                    + state.patch(at.slot()).name() + "'");
        } else if (event instanceof SettingsChanged) {
            return List.of("The synth settings changed");
        } else if (event instanceof ControllerReceived received) {
            return List.of("Slot " + received.slot() + " received MIDI controller " + received.cc());
        } else if (event instanceof ExternalTempo tempo) {
            return List.of("External clock: " + tempo.bpm() + " BPM");
        } else if (event instanceof NamesChanged && before != null && before.namesComplete()) {
            Collection<BankEntry> old = before.names().values();
            return state.names().values().stream()
                    .filter(entry -> !old.contains(entry))
                    .map(entry -> "Stored '" + entry.name() + "' at " + Places.words(entry.location()))
                    .toList();
        } else if (event instanceof Lights frame && lights && !frame.lights().isEmpty()) {
            return List.of("Slot " + frame.slot() + (frame.meters() ? " meters: " : " LEDs: ")
                    + frame.lights().stream()
                            .filter(light -> light.raw() != 0)
                            .map(light -> Words.module(state.patch(frame.slot()).area(light.area()), light.module())
                                    + " " + (light.kind() == Light.Kind.METER ? light.level() : light.lit()))
                            .collect(Collectors.joining(", ")));
        }
        return List.of();
    }
}

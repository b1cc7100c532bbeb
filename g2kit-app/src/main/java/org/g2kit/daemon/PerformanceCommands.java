package org.g2kit.daemon;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.g2kit.client.Session;
import org.g2kit.client.Synth;
import org.g2kit.client.SynthState;
import org.g2kit.device.SynthSettings.Setting;
import org.g2kit.edit.PerformanceEdit;
import org.g2kit.edit.PerformanceEdit.RenamePerformance;
import org.g2kit.edit.PerformanceEdit.SetSettings;
import org.g2kit.librarian.Librarian;
import org.g2kit.model.PerformanceSettings;
import org.g2kit.model.Slot;
import org.g2kit.model.Text;
import org.g2kit.protocol.Address;
import org.g2kit.support.Json;

/** The performance's settings, and those of the synth. */
final class PerformanceCommands {
    private final Synth synth;

    private final Librarian librarian;

    PerformanceCommands(Synth synth, Librarian librarian) {
        this.synth = synth;
        this.librarian = librarian;
    }

    void addTo(Commands commands) {
        Map<String, BiFunction<Args, PerformanceSettings, PerformanceSettings>> changes = Map.of(
                "slot", (args, old) -> focus(old, args.slot()),
                "set-slot-enabled", (args, old) -> enable(old, args.slot(), args.flag("switch")),
                "set-slot-key",
                        (args, old) -> old.withSlot(
                                args.slot(), own -> own.withPlay(own.enabled(), args.flag("switch"), own.hold())),
                "set-slot-hold",
                        (args, old) -> old.withSlot(
                                args.slot(), own -> own.withPlay(own.enabled(), own.keyboard(), args.flag("switch"))),
                "set-slot-range",
                        (args, old) -> old.withSlot(
                                args.slot(),
                                own -> own.withRange(
                                        args.number("lower note", 0, 127), args.number("upper note", 0, 127))),
                "set-range-enable", (args, old) -> old.withKeyRanges(args.flag("switch")),
                "set-knob-source", (args, old) -> old.withGlobalPages(args.flag("switch")),
                "set-master-clock-run", (args, old) -> old.withClock(old.tempo(), args.flag("switch")),
                "set-master-clock-bpm",
                        (args, old) -> old.withClock(
                                Math.max(
                                        PerformanceEdit.MIN_TEMPO,
                                        Math.min(args.number("tempo", 0, 255), PerformanceEdit.MAX_TEMPO)),
                                old.clockRunning()));
        changes.forEach((name, change) -> commands.action(name, args -> {
            if (!name.startsWith("set-master-clock")) {
                // Only what differs from the mirror is sent, and the panel announces none but the clock for certain.
                Commands.read(synth, Address.SYSTEM);
            }
            change(old -> change.apply(args, old));
        }));
        commands.action(
                "set-perf-name",
                args -> Synth.await(synth.editPerformance(
                        now -> List.of(new RenamePerformance(args.name("name", Text.MAX_NAME))))));
        commands.action(
                "set-perf-mode",
                args -> Synth.await(synth.run(session -> librarian.switchMode(
                        session,
                        args.word("mode", "patch", "performance") == 1,
                        args.hasMore() && args.word("option", "shift") == 0))));
        commands.action("set-synth-settings", args -> {
            JsonNode given = args.node("settings");
            JsonNode fields = given.isTextual()
                    ? Json.parse(given.asText()).orElseThrow(() -> Refusal.invalid("The settings are not JSON."))
                    : given;
            Synth.await(synth.changeSettings(old -> SynthFields.apply(old, fields)));
        });
        commands.action(
                "play-note",
                args -> Synth.await(
                        synth.run(session -> session.playNote(args.number("note", 0, 127), args.flag("switch")))));
        commands.action("dump-patch", args -> dump(args.slot()));
        commands.action(
                "send-controller-snapshot",
                args -> Synth.await(synth.run(session -> {
                    for (Slot slot : Slot.ALL) {
                        session.sendControllers(slot);
                    }
                })));
        commands.question("get-perf-settings", args -> {
            SynthState state = Commands.read(synth, Address.SYSTEM);
            return Json.join(
                    Json.object("mode", state.settings().isOn(Setting.PERFORMANCE_MODE) ? "performance" : "patch"),
                    Shapes.performance(state));
        });
        commands.question("get-synth-settings", args -> SynthFields.of(Synth.await(synth.call(Session::readSettings))));
        commands.question(
                "get-assigned-voices", args -> Json.object("voices", Synth.await(synth.call(Session::readVoices))));
        commands.question("get-master-clock", args -> Json.object("bpm", Synth.await(synth.call(Session::readTempo))));
        commands.question("device", args -> Shapes.device(Commands.read(synth, Address.SYSTEM)));
    }

    private void change(UnaryOperator<PerformanceSettings> change) throws IOException {
        Synth.await(synth.editPerformance(now -> List.of(new SetSettings(change.apply(now.settings())))));
    }

    private static PerformanceSettings focus(PerformanceSettings old, Slot slot) {
        return (old.slot(slot).enabled()
                        ? old
                        : old.withSlot(old.focus(), own -> own.withPlay(false, false, own.hold()))
                                .withSlot(slot, own -> own.withPlay(true, true, own.hold())))
                .withFocus(slot);
    }

    private static PerformanceSettings enable(PerformanceSettings old, Slot slot, boolean on) {
        PerformanceSettings changed = old.withSlot(slot, own -> own.withPlay(on, on && own.keyboard(), own.hold()));
        return on || !old.slot(slot).keyboard()
                ? changed
                : Slot.ALL.stream()
                        .filter(other -> changed.slot(other).enabled())
                        .findFirst()
                        .map(heir -> changed.withSlot(heir, own -> own.withPlay(true, true, own.hold())))
                        .orElse(changed);
    }

    /** The command has no slot: the synth dumps what has the focus. */
    private void dump(Slot slot) throws IOException {
        Slot before =
                Commands.read(synth, Address.SYSTEM).performance().settings().focus();
        change(old -> old.withFocus(slot));
        Synth.await(synth.run(Session::dumpOverMidi));
        change(old -> old.withFocus(before));
    }
}

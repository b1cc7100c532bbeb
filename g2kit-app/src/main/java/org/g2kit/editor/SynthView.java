package org.g2kit.editor;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.g2kit.client.SlotStatus;
import org.g2kit.client.SynthEvent;
import org.g2kit.client.SynthState;
import org.g2kit.device.DspLoad;
import org.g2kit.device.Light;
import org.g2kit.device.SynthSettings;
import org.g2kit.edit.Sound;
import org.g2kit.model.Category;
import org.g2kit.model.Patch;
import org.g2kit.model.PerformanceSettings;
import org.g2kit.model.Slot;
import org.g2kit.model.SlotSettings;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;
import org.g2kit.support.Json;
import org.jspecify.annotations.Nullable;

/** All that is on show beside the patch: the slots, the performance, the settings, the banks and the history. */
final class SynthView {
    private static final int SQUIGGLE_POINTS = 24;

    private SynthView() {}

    static void put(Parts parts, Workspace workspace) {
        SynthState state = workspace.state();
        Work work = workspace.work();
        PerformanceSettings settings = work.performance().settings();
        parts.put(
                "performance",
                Json.object(
                        "name",
                        work.performance().name(),
                        "file",
                        file(work, Address.SYSTEM),
                        "unsaved",
                        work.isPerformanceBehind(workspace.essence),
                        "focus",
                        settings.focus(),
                        "tempo",
                        settings.tempo(),
                        "running",
                        settings.clockRunning(),
                        "keyRanges",
                        settings.keyRanges(),
                        "globalPages",
                        settings.globalPages(),
                        "globalPage",
                        state.globalPage(),
                        "slots",
                        Slot.ALL.stream().map(slot -> slot(workspace, slot)).toList()));
        parts.put(
                "settings",
                state.settings(),
                own -> Json.object(
                        "name",
                        own.name(),
                        "values",
                        Arrays.stream(SynthSettings.Setting.values())
                                .collect(Collectors.toMap(
                                        Enum::name,
                                        setting -> Json.object(
                                                "value",
                                                own.get(setting),
                                                "min",
                                                setting.min(),
                                                "max",
                                                setting.max())))));
        parts.put(
                "banks",
                List.of(state.namesComplete() ? state.names() : Map.of(), state.namesComplete(), state.memoryUse()),
                any -> Json.object(
                        "complete",
                        state.namesComplete(),
                        "used",
                        state.memoryUse(),
                        "entries",
                        !state.namesComplete()
                                ? List.of()
                                : state.names().values().stream()
                                        .map(entry -> Json.object(
                                                "kind",
                                                entry.location().kind().word(),
                                                "place",
                                                entry.location().toString(),
                                                "name",
                                                entry.name(),
                                                "category",
                                                entry.category().equals(Category.NONE)
                                                        ? ""
                                                        : entry.category().toString()))
                                        .toList()));
        parts.put(
                "history",
                Json.object(
                        "undo",
                        workspace.history.next(true).map(History.Step::label).orElse(null),
                        "redo",
                        workspace.history.next(false).map(History.Step::label).orElse(null)));
        workspace
                .conflict()
                .ifPresent(conflict -> parts.put(
                        "conflict",
                        Json.object(
                                "why",
                                conflict.why(),
                                "parts",
                                conflict.parts().stream()
                                        .sorted()
                                        .map(part -> Json.object(
                                                "mine",
                                                conflict.mine().words(part),
                                                "theirs",
                                                work.document(part).name()))
                                        .toList())));
    }

    private static @Nullable String file(Work work, Address address) {
        return Objects.toString(work.origin(address).file(), null);
    }

    private static Object slot(Workspace workspace, Slot slot) {
        Address address = Address.of(slot);
        SlotSettings own = workspace.performance().settings().slot(slot);
        SlotStatus status = workspace.state().status(slot);
        return Json.object(
                "slot",
                slot,
                "name",
                workspace.performance().patch(slot).name(),
                "file",
                file(workspace.work(), address),
                "unsaved",
                workspace.work().isUnsaved(address, workspace.essence),
                "notesLeftOut",
                workspace.work().origin(address).notesLeftOut(),
                "generation",
                workspace.generation(address),
                "enabled",
                own.enabled(),
                "keyboard",
                own.keyboard(),
                "hold",
                own.hold(),
                "low",
                own.lowNote(),
                "high",
                own.highNote(),
                "given",
                status.voices(),
                "page",
                status.page(),
                "lastController",
                status.lastController().isPresent() ? status.lastController().getAsInt() : null,
                "voiceLoad",
                load(status.voiceLoad()),
                "fxLoad",
                load(status.fxLoad()));
    }

    private static @Nullable Object load(DspLoad load) {
        return load.isZero() ? null : Json.object("cycles", load.cyclesPercent(), "memory", load.memoryPercent());
    }

    /** A few numbers for each box of the Mutator, from which the browser draws its squiggle. */
    static Object boxes(Patch patch, Population population) {
        Map<String, Sound> sounds = new TreeMap<>(population.boxes());
        Variation.first(8)
                .forEach(variation -> sounds.put("variation" + variation.index(), Sound.of(patch, variation)));
        Map<String, int[]> squiggles = new TreeMap<>();
        sounds.forEach((box, sound) -> {
            int[] points = new int[SQUIGGLE_POINTS];
            List<Integer> values = sound.values();
            IntStream.range(0, values.size())
                    .forEach(i -> points[i % points.length] = (points[i % points.length] + values.get(i)) % 128);
            squiggles.put(box, points);
        });
        return squiggles;
    }

    /** Each light as area, module, number, and its level or the bits of its lit LEDs; 16 is added to a level that clips. */
    static Object lights(SynthEvent.Lights frame) {
        return Json.object(
                "slot",
                frame.slot(),
                "lights",
                frame.lights().stream()
                        .map(light -> List.of(
                                PatchView.word(light.area()),
                                light.module(),
                                light.number(),
                                light.kind() == Light.Kind.METER
                                        ? light.level() + (light.isClipping() ? 16 : 0)
                                        : light.lit()))
                        .toList());
    }
}

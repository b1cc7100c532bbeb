package org.g2kit.editor;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.g2kit.device.SynthSettings;
import org.g2kit.device.SynthSettings.Setting;
import org.g2kit.edit.EditException;
import org.g2kit.edit.PerformanceEdit;
import org.g2kit.model.PerformanceSettings;
import org.g2kit.model.Text;
import org.g2kit.protocol.Address;
import org.g2kit.support.Problems;

/** The performance, the synth's settings and its keys. */
final class SynthIntents {
    private final Workspace workspace;
    /** A note sounds until every tab that holds it has let go. */
    private final Map<Tab, Set<Integer>> held = new HashMap<>();

    SynthIntents(Workspace workspace, SafetyCopies copies, Intents intents) {
        this.workspace = workspace;
        intents.on("focus", in -> settings(old -> old.withFocus(in.slot())));
        intents.on("run", in -> settings(old -> old.withClock(old.tempo(), !old.clockRunning())));
        intents.on("globalPages", in -> settings(old -> old.withGlobalPages(in.flag("on"))));
        intents.on(
                "performance",
                in -> step(
                        in,
                        old -> old.withClock(in.numberOr("tempo", old.tempo()), old.clockRunning())
                                .withKeyRanges(in.flagOr("keyRanges", old.keyRanges()))));
        intents.on(
                "slotSettings",
                in -> step(
                        in,
                        old -> old.withSlot(in.slot(), slot -> {
                            int low = in.numberOr("low", Math.min(slot.lowNote(), in.numberOr("high", 127)));
                            return slot.withPlay(
                                            in.flagOr("enabled", slot.enabled()),
                                            in.flagOr("keyboard", slot.keyboard()),
                                            in.flagOr("hold", slot.hold()))
                                    .withRange(low, Math.max(low, in.numberOr("high", slot.highNote())));
                        })));
        intents.on(
                "renamePerformance",
                in -> workspace.step(
                        "Rename performance",
                        Address.SYSTEM,
                        "",
                        () -> workspace.send(now ->
                                List.of(new PerformanceEdit.RenamePerformance(in.plainText("name", Text.MAX_NAME))))));
        intents.on(
                "setting",
                in -> workspace.step(
                        "Synth settings",
                        Address.SYSTEM,
                        in.drag(),
                        () -> change(
                                workspace,
                                copies,
                                old -> in.has("name")
                                        ? old.withName(in.plainText("name", Text.MAX_NAME))
                                        : old.with(in.choice("setting", Setting.class), in.number("value")))));
        intents.on("note", in -> note(in.tab(), in.number("note", 0, 127), in.flag("on")));
    }

    private void settings(UnaryOperator<PerformanceSettings> change) throws IOException {
        workspace.send(now -> List.of(new PerformanceEdit.SetSettings(change.apply(now.settings()))));
    }

    private void step(Intent in, UnaryOperator<PerformanceSettings> change) throws IOException {
        workspace.step("Performance settings", Address.SYSTEM, in.drag(), () -> settings(change));
    }

    /** A change of mode takes the patches along, over the four that the other mode has of its own. */
    static void change(Workspace workspace, SafetyCopies copies, UnaryOperator<SynthSettings> change)
            throws IOException {
        if (!workspace.connection().role.hasMemory()) {
            throw new EditException(workspace.connection().role.absence() + ", so its settings cannot be changed now.");
        }
        SynthSettings old = workspace.state().settings();
        boolean performanceMode = change.apply(old).isOn(Setting.PERFORMANCE_MODE);
        if (performanceMode != old.isOn(Setting.PERFORMANCE_MODE)) {
            workspace.refresh(Address.SYSTEM);
            copies.otherMode()
                    .ifPresent(where -> workspace.notice("Your patches came along. Those that "
                            + (performanceMode ? "performance" : "patch") + " mode had are saved in " + where + "."));
        }

        workspace.await(workspace.synth().changeSettings(change));
    }

    private void note(Tab tab, int note, boolean on) throws IOException {
        Set<Integer> own = held.computeIfAbsent(tab, any -> new HashSet<>());
        boolean changed = on ? own.add(note) : own.remove(note);
        if (changed
                && held.entrySet().stream()
                        .noneMatch(other ->
                                !other.getKey().equals(tab) && other.getValue().contains(note))) {
            workspace.await(workspace.synth().run(session -> session.playNote(note, on)));
        }
    }

    void release(Tab tab) {
        try {
            for (int note : List.copyOf(held.getOrDefault(tab, Set.of()))) {
                note(tab, note, false);
            }
        } catch (IOException e) {
            workspace.notice("A note could not be released. " + Problems.sentence(e));
        }
        held.remove(tab);
    }

    void releaseAll() {
        List.copyOf(held.keySet()).forEach(this::release);
    }
}

package org.g2kit.editor.intents;

import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import org.g2kit.edit.PerformanceEdit;
import org.g2kit.editor.api.PerformanceIntent.FocusEnabledSlot;
import org.g2kit.editor.api.PerformanceIntent.FocusSlot;
import org.g2kit.editor.api.PerformanceIntent.MoveRangeEnd;
import org.g2kit.editor.api.PerformanceIntent.RenamePerformance;
import org.g2kit.editor.api.PerformanceIntent.SetTempo;
import org.g2kit.editor.api.PerformanceIntent.ShowGlobalPages;
import org.g2kit.editor.api.PerformanceIntent.SwitchSlot;
import org.g2kit.editor.api.PerformanceIntent.ToggleClock;
import org.g2kit.editor.api.PerformanceIntent.UseKeyRanges;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.model.PerformanceSettings;
import org.g2kit.model.SlotSettings;
import org.g2kit.protocol.Address;
import org.jspecify.annotations.Nullable;

/** Carries out each {@link PerformanceIntent}. */
final class PerformanceHandlers {
    private final Workspace workspace;

    PerformanceHandlers(Workspace workspace) {
        this.workspace = workspace;
    }

    List<Route<?>> routes() {
        return List.of(
                Route.command(FocusSlot.class, in -> workspace.changePerformance(old -> old.withFocus(in.slot()))),
                Route.command(
                        FocusEnabledSlot.class,
                        in -> workspace.changePerformance(old -> SlotRules.focusEnabled(old, in.slot()))),
                Route.command(
                        ToggleClock.class,
                        in -> workspace.changePerformance(old -> old.withClock(old.tempo(), !old.clockRunning()))),
                Route.command(
                        ShowGlobalPages.class, in -> workspace.changePerformance(old -> old.withGlobalPages(in.on()))),
                Route.command(SetTempo.class, in -> step(null, old -> old.withClock(in.tempo(), old.clockRunning()))),
                Route.command(UseKeyRanges.class, in -> step(null, old -> old.withKeyRanges(in.on()))),
                Route.command(RenamePerformance.class, this::rename),
                Route.command(SwitchSlot.class, in -> step(null, old -> SlotRules.switched(old, in))),
                Route.command(
                        MoveRangeEnd.class,
                        in -> step(in.drag(), old -> old.withSlot(in.slot(), slot -> moved(slot, in)))));
    }

    private void step(@Nullable String drag, UnaryOperator<PerformanceSettings> change) throws IOException {
        workspace.step("Performance settings", Address.SYSTEM, drag, () -> workspace.changePerformance(change));
    }

    private void rename(RenamePerformance in) throws IOException {
        String name = TypedText.name(in.name(), workspace.performance().name(), workspace::notice);
        workspace.step(
                "Rename performance",
                Address.SYSTEM,
                null,
                () -> workspace.send(now ->
                        now.name().equals(name) ? List.of() : List.of(new PerformanceEdit.RenamePerformance(name))));
    }

    private static SlotSettings moved(SlotSettings slot, MoveRangeEnd in) {
        return switch (in.end()) {
            case LOW -> slot.withRange(in.note(), Math.max(in.note(), slot.highNote()));
            case HIGH -> slot.withRange(Math.min(in.note(), slot.lowNote()), in.note());
        };
    }
}

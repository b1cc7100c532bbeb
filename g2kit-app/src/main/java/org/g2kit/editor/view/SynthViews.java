package org.g2kit.editor.view;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.g2kit.client.SlotStatus;
import org.g2kit.client.SynthState;
import org.g2kit.device.DspLoad;
import org.g2kit.device.SynthInfo;
import org.g2kit.device.SynthSettings;
import org.g2kit.device.SynthSettings.Setting;
import org.g2kit.editor.api.ConflictView;
import org.g2kit.editor.api.ConflictView.SidesView;
import org.g2kit.editor.api.Part;
import org.g2kit.editor.api.PerformanceView;
import org.g2kit.editor.api.PerformanceView.LoadView;
import org.g2kit.editor.api.PerformanceView.SlotView;
import org.g2kit.editor.api.SettingsView;
import org.g2kit.editor.api.SettingsView.SettingView;
import org.g2kit.editor.api.SynthView;
import org.g2kit.editor.api.SynthView.SynthRole;
import org.g2kit.editor.api.UndoView;
import org.g2kit.editor.synth.AttachedSynth;
import org.g2kit.editor.synth.SynthChooser;
import org.g2kit.editor.workspace.Conflict;
import org.g2kit.editor.workspace.OpenDocuments;
import org.g2kit.editor.workspace.UndoHistory;
import org.g2kit.editor.workspace.UndoHistory.Direction;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.model.PerformanceSettings;
import org.g2kit.model.Slot;
import org.g2kit.model.SlotSettings;
import org.g2kit.protocol.Address;
import org.jspecify.annotations.Nullable;

/** All that is on show beside the patch: the synth, its slots, settings and banks, undo, and a conflict. */
public final class SynthViews {
    private SynthViews() {}

    /** Any thread may call this. */
    public static SynthView synth(AttachedSynth attached, SynthChooser chooser) {
        SynthInfo info = attached.synth().state().info();
        SynthRole role =
                switch (attached.role()) {
                    case REAL -> SynthRole.REAL;
                    case VIRTUAL, MENDING -> SynthRole.VIRTUAL;
                    case STAND_IN -> SynthRole.STAND_IN;
                };
        String problem = attached.role() == AttachedSynth.Role.MENDING
                        && chooser.problem().isEmpty()
                ? "You are mending on a virtual G2, and your G2 keeps what it holds. To go back to it, choose it at the top right."
                : chooser.problem();
        return new SynthView(
                role,
                attached.name(),
                info.model().orElse("") + ", OS " + info.osVersion(),
                chooser.choices(),
                problem);
    }

    static void put(ViewCache parts, Workspace workspace) {
        SynthState state = workspace.state();
        parts.put(Part.PERFORMANCE, performance(workspace));
        parts.put(Part.SETTINGS, state.settings(), SynthViews::settings);
        BankViews.put(parts, workspace);
        parts.put(Part.HISTORY, new UndoView(nextStep(workspace, Direction.UNDO), nextStep(workspace, Direction.REDO)));
        workspace.conflict().ifPresent(conflict -> parts.put(Part.CONFLICT, conflict(conflict, workspace.documents())));
    }

    private static PerformanceView performance(Workspace workspace) {
        PerformanceSettings settings = workspace.performance().settings();
        return new PerformanceView(
                workspace.performance().name(),
                file(workspace, Address.SYSTEM),
                workspace.documents().isPerformanceBehind(),
                settings.focus(),
                settings.tempo(),
                settings.clockRunning(),
                settings.keyRanges(),
                settings.globalPages(),
                workspace.state().globalPage(),
                workspace.removals().count(),
                Slot.ALL.stream().map(slot -> slot(workspace, slot)).toList());
    }

    private static @Nullable String file(Workspace workspace, Address address) {
        return Objects.toString(workspace.documents().origin(address).file(), null);
    }

    private static SlotView slot(Workspace workspace, Slot slot) {
        Address address = Address.of(slot);
        SlotSettings own = workspace.performance().settings().slot(slot);
        SlotStatus status = workspace.state().status(slot);
        return new SlotView(
                slot,
                workspace.patch(slot).name(),
                file(workspace, address),
                workspace.documents().isUnsaved(address),
                workspace.documents().origin(address).notesLeftOut(),
                workspace.documents().sideWork(slot).typedNotes(),
                workspace.documents().savedWith(slot).kind(),
                workspace.generation(address),
                own.enabled(),
                own.keyboard(),
                own.hold(),
                own.lowNote(),
                own.highNote(),
                status.voices(),
                status.page(),
                status.lastController().isPresent() ? status.lastController().getAsInt() : null,
                load(status.voiceLoad()),
                load(status.fxLoad()));
    }

    private static @Nullable LoadView load(DspLoad load) {
        return load.isZero() ? null : new LoadView(load.cyclesPercent(), load.memoryPercent());
    }

    private static SettingsView settings(SynthSettings settings) {
        Map<Setting, SettingView> values = new EnumMap<>(Setting.class);
        for (Setting setting : Setting.values()) {
            values.put(setting, new SettingView(settings.get(setting), setting.min(), setting.max()));
        }
        return new SettingsView(settings.name(), values);
    }

    private static @Nullable String nextStep(Workspace workspace, Direction direction) {
        return workspace
                .history()
                .next(direction, workspace.focus())
                .map(UndoHistory.Step::label)
                .orElse(null);
    }

    private static ConflictView conflict(Conflict conflict, OpenDocuments onSynth) {
        return new ConflictView(
                conflict.why(),
                conflict.parts().stream()
                        .sorted()
                        .map(part -> new SidesView(
                                conflict.mine().name(part).toString(),
                                onSynth.document(part).name()))
                        .toList());
    }
}

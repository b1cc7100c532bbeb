package org.g2kit.editor.workspace;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.g2kit.cli.PatchFiles;
import org.g2kit.client.Session;
import org.g2kit.edit.Edit;
import org.g2kit.editor.loop.Action;
import org.g2kit.editor.synth.SynthChooser;
import org.g2kit.editor.synth.SynthSources;
import org.g2kit.format.G2Files;
import org.g2kit.model.Area;
import org.g2kit.model.Document;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.g2kit.testing.Shared;
import org.g2kit.virtual.VirtualG2;

/** A benchmark: what undo really keeps on the heap for each kind of step, beside its own estimate. */
public final class UndoMemory {
    private UndoMemory() {}

    public static void run() throws IOException {
        List<Path> files = PatchFiles.in(Shared.path("sound/patches"));
        VirtualG2 g2 = VirtualG2.inMemory();
        SynthChooser chooser = new SynthChooser(
                new SynthSources(() -> Map.of("G2", g2), () -> g2, same -> same, 0, Duration.ZERO, Session.PATIENCE),
                () -> {},
                frame -> {});
        Workspace workspace = new Workspace(chooser, Optional.empty(), notice -> {});
        IntFunction<Action> open = i -> () -> {
            Document read = G2Files.read(files.get(i % files.size())).document();
            workspace.refresh(Address.A);
            workspace.replace(
                    "Open", Address.A, () -> new Uploader(workspace).upload(Address.A, read.withName("Patch")));
            workspace.setOrigin(Address.A, new Origin(null, 0, read, workspace.patch(Slot.A)));
        };
        open.apply(0).run();
        measure("Opening a patch", 3 * files.size(), workspace, open);
        ParamRef volume = new ParamRef(Area.SETTINGS, 2, 0);
        measure(
                "Turning a knob",
                5000,
                workspace,
                i -> () -> workspace.edit(
                        "Turn",
                        Slot.A,
                        patch -> List.of(new Edit.SetParam(
                                volume, i % 128, patch.description().variation()))));
        workspace.attached().close();
    }

    private static void measure(String what, int steps, Workspace workspace, IntFunction<Action> step)
            throws IOException {
        long heap = usedHeap();
        long estimate = workspace.history().bytes();
        for (int i = 0; i < steps; i++) {
            step.apply(i).run();
        }
        System.out.printf(
                Locale.ROOT,
                "%s keeps %.1f kB, and undo counts %.1f kB%n",
                what,
                (usedHeap() - heap) / 1000.0 / steps,
                (workspace.history().bytes() - estimate) / 1000.0 / steps);
    }

    private static long usedHeap() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}

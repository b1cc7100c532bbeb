package org.g2kit.editor.intents;

import java.io.IOException;
import org.g2kit.device.SynthSettings;
import org.g2kit.device.SynthSettings.Setting;
import org.g2kit.editor.loop.Action;
import org.g2kit.editor.loop.Computation;
import org.g2kit.editor.workspace.SafetyCopies;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.protocol.Address;

/** A change of mode takes the patches along, over the four that the other mode has of its own. This keeps those first. */
final class ModeGuard {
    private final Workspace workspace;
    private final SafetyCopies copies;

    ModeGuard(Workspace workspace, SafetyCopies copies) {
        this.workspace = workspace;
        this.copies = copies;
    }

    boolean changesMode(SynthSettings next) {
        return workspace.attached().role().hasMemory()
                && next.isOn(Setting.PERFORMANCE_MODE)
                        != workspace.state().settings().isOn(Setting.PERFORMANCE_MODE);
    }

    /** Returns what writes the copy, if one is needed. {@code outcome} gives the settings as they are about to be. */
    Action copyFor(Computation<SynthSettings> outcome) throws IOException {
        workspace.refresh(Address.SYSTEM);
        SynthSettings next = outcome.run();
        String mode = next.isOn(Setting.PERFORMANCE_MODE) ? "performance" : "patch";
        return changesMode(next)
                ? copies.otherMode(where -> workspace.notice(
                        "Your patches came along. Those that " + mode + " mode had are saved in " + where + "."))
                : () -> {};
    }
}

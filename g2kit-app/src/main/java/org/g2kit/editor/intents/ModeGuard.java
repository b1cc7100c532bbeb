package org.g2kit.editor.intents;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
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
    private final Transactions transactions;

    ModeGuard(Workspace workspace, SafetyCopies copies, Transactions transactions) {
        this.workspace = workspace;
        this.copies = copies;
        this.transactions = transactions;
    }

    /**
     * Runs an action at once if it leaves the mode alone, and otherwise once the copy is kept.
     *
     * @param outcome gives the settings as the action would leave them
     */
    CompletableFuture<?> run(Call call, Computation<SynthSettings> outcome, Action action) throws IOException {
        if (!changesMode(outcome.run())) {
            action.run();
            return Route.done();
        }
        return transactions.run(call, editor -> {
            editor.call(() -> copyFor(outcome)).run();
            editor.run(action);
        });
    }

    private boolean changesMode(SynthSettings next) {
        return workspace.attached().role().hasMemory()
                && next.isOn(Setting.PERFORMANCE_MODE)
                        != workspace.state().settings().isOn(Setting.PERFORMANCE_MODE);
    }

    private Action copyFor(Computation<SynthSettings> outcome) throws IOException {
        workspace.refresh(Address.SYSTEM);
        SynthSettings next = outcome.run();
        String mode = next.isOn(Setting.PERFORMANCE_MODE) ? "performance" : "patch";
        return changesMode(next)
                ? copies.otherMode(where -> workspace.notice(
                        "Your patches came along. Those that " + mode + " mode had are saved in " + where + "."))
                : () -> {};
    }
}

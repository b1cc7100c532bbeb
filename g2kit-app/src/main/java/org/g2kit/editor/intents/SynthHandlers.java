package org.g2kit.editor.intents;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.g2kit.device.SynthSettings;
import org.g2kit.editor.api.SynthIntent.ChangeSetting;
import org.g2kit.editor.api.SynthIntent.PlayNote;
import org.g2kit.editor.api.SynthIntent.RenameSynth;
import org.g2kit.editor.api.SynthIntent.UseSynth;
import org.g2kit.editor.loop.Action;
import org.g2kit.editor.loop.Background;
import org.g2kit.editor.loop.Computation;
import org.g2kit.editor.loop.EditorLoop;
import org.g2kit.editor.synth.AttachedSynth;
import org.g2kit.editor.synth.SynthChooser;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.protocol.Address;

/** Carries out each {@link SynthIntent}. */
final class SynthHandlers {
    private final Workspace workspace;
    private final SynthChooser chooser;
    private final ModeGuard modeGuard;
    private final Transactions transactions;
    private final EditorLoop loop;
    private final Background background;

    SynthHandlers(
            Workspace workspace,
            SynthChooser chooser,
            ModeGuard modeGuard,
            Transactions transactions,
            EditorLoop loop,
            Background background) {
        this.workspace = workspace;
        this.chooser = chooser;
        this.modeGuard = modeGuard;
        this.transactions = transactions;
        this.loop = loop;
        this.background = background;
    }

    List<Route<?>> routes() {
        return List.of(
                Route.deferred(
                        ChangeSetting.class, (in, call) -> change(call, old -> old.with(in.setting(), in.value()))),
                Route.deferred(RenameSynth.class, this::rename),
                Route.deferred(UseSynth.class, (in, call) -> use(in.name())),
                Route.deferred(
                                PlayNote.class,
                                (in, call) -> workspace.attached().notes().play(call.sender(), in.note(), in.on()))
                        .offLoop());
    }

    private CompletableFuture<?> rename(RenameSynth in, Call call) throws IOException {
        String name = TypedText.name(in.name(), workspace.state().settings().name(), workspace::notice);
        return change(call, old -> old.withName(name));
    }

    private CompletableFuture<?> change(Call call, UnaryOperator<SynthSettings> change) throws IOException {
        Computation<SynthSettings> outcome =
                () -> change.apply(workspace.state().settings());
        Action step =
                () -> workspace.step("Synth settings", Address.SYSTEM, null, () -> workspace.changeSettings(change));
        if (!modeGuard.changesMode(outcome.run())) {
            step.run();
            return Route.done();
        }
        return transactions.run(call, editor -> {
            editor.call(() -> modeGuard.copyFor(outcome)).run();
            editor.run(step);
        });
    }

    /** A real G2 is attached by the next look for one. The virtual one has to be read from its folder. */
    private CompletableFuture<?> use(String name) {
        chooser.want(name);
        if (!name.equals(SynthChooser.VIRTUAL)) {
            return Route.done();
        }
        return background.inOrder(() -> {
            if (chooser.wants(name) && workspace.attached().role() != AttachedSynth.Role.VIRTUAL) {
                AttachedSynth virtual = chooser.virtual();
                loop.run(
                        () -> workspace.attach(virtual, "The virtual G2 holds something else than your unsaved work."));
            }
            return true;
        });
    }
}

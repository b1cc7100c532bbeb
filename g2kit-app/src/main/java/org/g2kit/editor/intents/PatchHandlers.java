package org.g2kit.editor.intents;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.g2kit.edit.Edit;
import org.g2kit.editor.api.PatchIntent.CompareVariation;
import org.g2kit.editor.api.PatchIntent.CopyVariation;
import org.g2kit.editor.api.PatchIntent.MoveSplitter;
import org.g2kit.editor.api.PatchIntent.RenamePatch;
import org.g2kit.editor.api.PatchIntent.SelectVariation;
import org.g2kit.editor.api.PatchIntent.SetCategory;
import org.g2kit.editor.api.PatchIntent.SetVoiceMode;
import org.g2kit.editor.api.PatchIntent.SetVoices;
import org.g2kit.editor.api.PatchIntent.ShowCables;
import org.g2kit.editor.view.Publisher;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.model.Category;
import org.g2kit.model.Description;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;
import org.g2kit.model.VoiceMode;

/** Carries out each {@link PatchIntent} but those for the notes. */
final class PatchHandlers {
    private final Workspace workspace;
    private final Publisher publisher;

    PatchHandlers(Workspace workspace, Publisher publisher) {
        this.workspace = workspace;
        this.publisher = publisher;
    }

    List<Route<?>> routes() {
        return List.of(
                Route.command(
                        SelectVariation.class,
                        in -> workspace.send(in.slot(), patch -> List.of(new Edit.SelectVariation(in.variation())))),
                Route.command(CopyVariation.class, this::copyVariation),
                Route.command(CompareVariation.class, in -> publisher.compare(Optional.ofNullable(in.variation()))),
                Route.command(RenamePatch.class, this::rename),
                Route.command(
                        SetVoices.class, in -> describe(in.slot(), old -> old.withVoices(in.voices(), VoiceMode.POLY))),
                Route.command(
                        SetVoiceMode.class, in -> describe(in.slot(), old -> old.withVoices(old.voices(), in.mode()))),
                Route.command(
                        SetCategory.class,
                        in -> describe(in.slot(), old -> old.withCategory(new Category(in.category())))),
                Route.command(
                        MoveSplitter.class,
                        in -> show(in.slot(), old -> old.withView(in.splitter(), old.visibleCables()))),
                Route.command(ShowCables.class, in -> show(in.slot(), old -> old.showing(in.color(), in.shown()))));
    }

    private void copyVariation(CopyVariation in) throws IOException {
        List<Edit> copies = in.to().stream()
                .<Edit>map(to -> new Edit.CopyVariation(in.from(), to))
                .toList();
        workspace.edit("Copy variation", in.slot(), patch -> copies);
    }

    private void rename(RenamePatch in) throws IOException {
        String name = TypedText.name(in.name(), workspace.patch(in.slot()).name(), workspace::notice);
        workspace.edit(
                "Rename patch",
                in.slot(),
                patch -> patch.name().equals(name) ? List.of() : List.of(new Edit.Rename(name)));
    }

    private void describe(Slot slot, UnaryOperator<Description> change) throws IOException {
        workspace.edit("Patch settings", slot, patch -> edits(patch, change));
    }

    /** What is merely on show is no step of undo. */
    private void show(Slot slot, UnaryOperator<Description> change) throws IOException {
        workspace.send(slot, patch -> edits(patch, change));
    }

    private static List<Edit> edits(Patch patch, UnaryOperator<Description> change) {
        Description changed = change.apply(patch.description());
        return changed.equals(patch.description()) ? List.of() : List.of(new Edit.SetDescription(changed));
    }
}

package org.g2kit.editor.intents;

import java.io.IOException;
import java.util.List;
import java.util.function.BiFunction;
import org.g2kit.edit.Edit;
import org.g2kit.edit.MorphRules;
import org.g2kit.edit.Morphing;
import org.g2kit.editor.api.MorphIntent;
import org.g2kit.editor.api.MorphIntent.AssignMorph;
import org.g2kit.editor.api.MorphIntent.ClearMorphGroup;
import org.g2kit.editor.api.MorphIntent.CopyMorphGroup;
import org.g2kit.editor.api.MorphIntent.RemoveMorph;
import org.g2kit.editor.api.MorphIntent.SetMorphRange;
import org.g2kit.editor.api.MorphIntent.StepMorphRange;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.model.Patch;
import org.g2kit.model.Variation;
import org.jspecify.annotations.Nullable;

/** Carries out each {@link MorphIntent}. */
final class MorphHandlers {
    private final Workspace workspace;

    MorphHandlers(Workspace workspace) {
        this.workspace = workspace;
    }

    List<Route<?>> routes() {
        return List.of(
                Route.command(SetMorphRange.class, this::setRange),
                Route.command(StepMorphRange.class, this::stepRange),
                Route.command(AssignMorph.class, this::assign),
                Route.command(RemoveMorph.class, this::remove),
                Route.command(ClearMorphGroup.class, this::clearGroup),
                Route.command(CopyMorphGroup.class, this::copyGroup));
    }

    private void setRange(SetMorphRange in) throws IOException {
        edit(
                "Morph range",
                in,
                in.drag(),
                (patch, variation) -> MorphRules.range(patch, in.param(), in.group(), in.range(), variation));
    }

    private void stepRange(StepMorphRange in) throws IOException {
        edit("Morph range", in, in.drag(), (patch, variation) -> {
            int old = MorphRules.rangeOf(patch, in.param(), in.group(), variation);
            return MorphRules.range(patch, in.param(), in.group(), old + in.by(), variation);
        });
    }

    private void assign(AssignMorph in) throws IOException {
        edit(
                "Assign morph",
                in,
                null,
                (patch, variation) -> MorphRules.switchOn(patch, in.param(), in.group(), variation));
    }

    private void remove(RemoveMorph in) throws IOException {
        edit("Remove morph", in, null, (patch, variation) -> Morphing.remove(patch, in.param(), variation));
    }

    private void clearGroup(ClearMorphGroup in) throws IOException {
        edit("Clear morph group", in, null, (patch, variation) -> Morphing.clearGroup(patch, in.group(), variation));
    }

    private void copyGroup(CopyMorphGroup in) throws IOException {
        edit(
                "Copy morph group",
                in,
                null,
                (patch, variation) -> MorphRules.mergeGroup(patch, in.group(), in.to(), variation));
    }

    private void edit(
            String label, MorphIntent in, @Nullable String drag, BiFunction<Patch, Variation, List<Edit>> gesture)
            throws IOException {
        workspace.edit(
                label,
                in.slot(),
                drag,
                patch -> LinkedVariations.inEach(patch, in.linked(), variation -> gesture.apply(patch, variation)));
    }
}

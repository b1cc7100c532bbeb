package org.g2kit.editor.intents;

import java.io.IOException;
import java.util.List;
import org.g2kit.edit.Cables;
import org.g2kit.edit.Edit;
import org.g2kit.editor.api.CableIntent;
import org.g2kit.editor.api.CableIntent.BreakAt;
import org.g2kit.editor.api.CableIntent.Connect;
import org.g2kit.editor.api.CableIntent.DeleteBranch;
import org.g2kit.editor.api.CableIntent.DeleteUnusedCables;
import org.g2kit.editor.api.CableIntent.Disconnect;
import org.g2kit.editor.api.CableIntent.FindTargets;
import org.g2kit.editor.api.CableIntent.PullOut;
import org.g2kit.editor.api.CableIntent.RecolorCables;
import org.g2kit.editor.api.CableIntent.Reroute;
import org.g2kit.editor.api.JackId;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.model.Area;
import org.g2kit.model.Jack;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchArea;

/** Carries out each {@link CableIntent}. */
final class CableHandlers {
    private final Workspace workspace;

    CableHandlers(Workspace workspace) {
        this.workspace = workspace;
    }

    List<Route<?>> routes() {
        return List.of(
                Route.command(
                        Connect.class,
                        in -> atJack(
                                "Connect",
                                in,
                                (patch, area, jack) -> Cables.connect(
                                        patch, area, jack, in.to().toJack()))),
                Route.command(
                        Reroute.class,
                        in -> atJack(
                                "Reroute",
                                in,
                                (patch, area, jack) -> Cables.reroute(
                                        patch, area, jack, in.to().toJack()))),
                Route.command(PullOut.class, in -> atJack("Remove cables", in, Cables::pullOut)),
                Route.command(Disconnect.class, in -> atJack("Disconnect", in, Cables::disconnect)),
                Route.command(BreakAt.class, in -> atJack("Break", in, Cables::breakAt)),
                Route.command(DeleteBranch.class, in -> atJack("Delete cables", in, Cables::deleteBranch)),
                Route.command(
                        RecolorCables.class,
                        in -> atJack(
                                "Colour cables",
                                in,
                                (patch, area, jack) -> Cables.recolor(patch, area, jack, in.color()))),
                Route.command(DeleteUnusedCables.class, this::deleteUnused),
                Route.query(FindTargets.class, this::targets));
    }

    @FunctionalInterface
    private interface JackGesture {
        List<Edit> edits(Patch patch, Area area, Jack jack);
    }

    private void atJack(String label, CableIntent.AtJack in, JackGesture gesture) throws IOException {
        workspace.edit(
                label,
                in.slot(),
                patch -> gesture.edits(patch, in.area(), in.jack().toJack()));
    }

    private void deleteUnused(DeleteUnusedCables in) throws IOException {
        workspace.edit(
                "Delete unused cables",
                in.slot(),
                patch -> Area.PATCHABLE.stream()
                        .flatMap(area -> Cables.deleteUnused(patch, area).stream())
                        .toList());
    }

    private List<JackId> targets(FindTargets in) {
        PatchArea area = workspace.patch(in.slot()).area(in.area());
        Jack jack = in.jack().toJack();
        List<Jack> targets = in.reroute() ? Cables.rerouteTargets(area, jack) : Cables.targets(area, jack);
        return targets.stream().map(JackId::of).toList();
    }
}

package org.g2kit.editor.intents;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.g2kit.edit.Cables;
import org.g2kit.edit.Edit;
import org.g2kit.edit.EditException;
import org.g2kit.edit.Net;
import org.g2kit.edit.SourceSwap;
import org.g2kit.edit.Words;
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
import org.g2kit.editor.api.CableIntent.Targets;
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
                Route.deferred(Connect.class, this::connect),
                Route.deferred(Reroute.class, this::reroute),
                Route.command(PullOut.class, in -> atJack("Remove cables", in, Cables::pullOut)),
                Route.command(Disconnect.class, in -> atJack("Disconnect", in, Cables::disconnect)),
                Route.command(BreakAt.class, in -> atJack("Break", in, CableHandlers::breakAt)),
                Route.command(DeleteBranch.class, in -> atJack("Delete cables", in, Cables::deleteBranch)),
                Route.command(RecolorCables.class, this::recolor),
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

    private CompletableFuture<?> connect(Connect in, Call call) throws IOException {
        Jack to = in.to().toJack();
        return plug(
                "Connect",
                in,
                call,
                SourceSwap.ofCable(
                        workspace.patch(in.slot()), in.area(), in.jack().toJack(), to),
                (patch, area, jack) -> Cables.connect(patch, area, jack, to));
    }

    private CompletableFuture<?> reroute(Reroute in, Call call) throws IOException {
        Jack to = in.to().toJack();
        return plug(
                "Reroute",
                in,
                call,
                SourceSwap.ofPlugs(
                        workspace.patch(in.slot()), in.area(), in.jack().toJack(), to),
                (patch, area, jack) -> Cables.reroute(patch, area, jack, to));
    }

    private CompletableFuture<?> plug(
            String label, CableIntent.AtJack in, Call call, Optional<SourceSwap> swap, JackGesture plain)
            throws IOException {
        if (swap.isPresent()) {
            call.requireConsent(ReplaceSource.of(workspace.patch(in.slot()).area(in.area()), swap.get()));
            workspace.edit("Replace source", in.slot(), patch -> swap.get().edits());
        } else {
            atJack(label, in, plain);
        }
        return Route.done();
    }

    private static List<Edit> breakAt(Patch patch, Area area, Jack jack) {
        List<Edit> edits = Cables.breakAt(patch, area, jack);
        if (edits.isEmpty()) {
            throw new EditException(
                    "No cable feeds " + Words.jack(patch.area(area), jack) + ", so there is none to break.");
        }
        return edits;
    }

    private void recolor(RecolorCables in) throws IOException {
        atJack("Colour cables", in, (patch, area, jack) -> {
            if (Net.at(patch.area(area), jack).source().isEmpty()) {
                throw new EditException("A chain without a source stays white. Connect it to an output first.");
            }
            return Cables.recolor(patch, area, jack, in.color());
        });
    }

    private void deleteUnused(DeleteUnusedCables in) throws IOException {
        workspace.edit(
                "Delete unused cables",
                in.slot(),
                patch -> Area.PATCHABLE.stream()
                        .flatMap(area -> Cables.deleteUnused(patch, area).stream())
                        .toList());
    }

    private Targets targets(FindTargets in) {
        PatchArea area = workspace.patch(in.slot()).area(in.area());
        Jack jack = in.jack().toJack();
        return in.reroute()
                ? new Targets(ids(Cables.rerouteTargets(area, jack)), ids(SourceSwap.plugTargets(area, jack)))
                : new Targets(ids(Cables.targets(area, jack)), ids(SourceSwap.cableTargets(area, jack)));
    }

    private static List<JackId> ids(List<Jack> jacks) {
        return jacks.stream().map(JackId::of).toList();
    }
}

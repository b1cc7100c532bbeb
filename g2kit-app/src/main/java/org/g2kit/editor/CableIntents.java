package org.g2kit.editor;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.g2kit.edit.Cables;
import org.g2kit.edit.Edit;
import org.g2kit.model.CableColor;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchArea;

/** Making, moving, colouring and removing cables. */
final class CableIntents {
    private final Workspace workspace;

    CableIntents(Workspace workspace, Intents intents) {
        this.workspace = workspace;
        intents.on(
                "connect",
                in -> edit("Connect", in, patch -> Cables.connect(patch, in.area(), in.jack("jack"), in.jack("to"))));
        intents.on(
                "reroute",
                in -> edit("Reroute", in, patch -> Cables.reroute(patch, in.area(), in.jack("jack"), in.jack("to"))));
        intents.on(
                "pullOut", in -> edit("Remove cables", in, patch -> Cables.pullOut(patch, in.area(), in.jack("jack"))));
        intents.on(
                "disconnect",
                in -> edit("Disconnect", in, patch -> Cables.disconnect(patch, in.area(), in.jack("jack"))));
        intents.on("break", in -> edit("Break", in, patch -> Cables.breakAt(patch, in.area(), in.jack("jack"))));
        intents.on(
                "deleteBranch",
                in -> edit("Delete cables", in, patch -> Cables.deleteBranch(patch, in.area(), in.jack("jack"))));
        intents.on(
                "recolor",
                in -> edit(
                        "Colour cables",
                        in,
                        patch -> Cables.recolor(
                                patch, in.area(), in.jack("jack"), in.choice("color", CableColor.class))));
        intents.answer("targets", in -> {
            PatchArea area = workspace.performance().patch(in.slot()).area(in.area());
            return (in.flag("reroute")
                            ? Cables.rerouteTargets(area, in.jack("jack"))
                            : Cables.targets(area, in.jack("jack")))
                    .stream().map(PatchView::jack).toList();
        });
    }

    private void edit(String label, Intent in, Function<Patch, List<Edit>> gesture) throws IOException {
        workspace.edit(label, in.slot(), "", gesture);
    }
}

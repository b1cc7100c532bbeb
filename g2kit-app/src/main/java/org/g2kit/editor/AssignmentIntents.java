package org.g2kit.editor;

import java.io.IOException;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.g2kit.edit.Assignments;
import org.g2kit.edit.Edit;
import org.g2kit.edit.EditException;
import org.g2kit.edit.Morphing;
import org.g2kit.edit.PerformanceEdit;
import org.g2kit.model.Knob;
import org.g2kit.model.KnobAssignment;
import org.g2kit.model.Morph;
import org.g2kit.model.Patch;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;

/** Morphs, the knobs of the parameter pages, and MIDI controllers. */
final class AssignmentIntents {
    private final Workspace workspace;

    AssignmentIntents(Workspace workspace, Intents intents) {
        this.workspace = workspace;
        intents.on(
                "morphRange",
                in -> morph("Morph range", in, (patch, variation) -> {
                    int old = patch.morphs().in(variation).stream()
                            .filter(morph -> morph.param().equals(in.param()) && morph.group() == in.number("group"))
                            .mapToInt(Morph::range)
                            .sum();
                    return Morphing.range(
                            patch,
                            in.param(),
                            in.number("group"),
                            in.has("by") ? old + in.number("by") : in.number("range"),
                            variation);
                }));
        intents.on(
                "morphAssign",
                in -> morph(
                        "Assign morph",
                        in,
                        (patch, variation) -> Morphing.assign(patch, in.param(), in.number("group"), variation)));
        intents.on(
                "morphRemove",
                in -> morph("Remove morph", in, (patch, variation) -> Morphing.remove(patch, in.param(), variation)));
        intents.on(
                "morphClear",
                in -> morph(
                        "Clear morph group",
                        in,
                        (patch, variation) -> Morphing.clearGroup(patch, in.number("group"), variation)));
        intents.on(
                "morphCopy",
                in -> morph(
                        "Copy morph group",
                        in,
                        (patch, variation) ->
                                Morphing.copyGroup(patch, in.number("group"), in.number("to"), variation)));
        intents.on("assignKnob", this::assignKnob);
        intents.on("freeKnob", this::freeKnob);
        intents.on(
                "page",
                in -> workspace.await(workspace
                        .synth()
                        .showPage(in.flag("global") ? Address.SYSTEM : Address.of(in.slot()), in.number("page"))));
        intents.on(
                "assignController",
                in -> edit(
                        "Assign controller", in, patch -> Assignments.controller(patch, in.param(), in.number("cc"))));
        intents.on("learnController", in -> {
            int cc = workspace
                    .state()
                    .status(in.slot())
                    .lastController()
                    .orElseThrow(() -> new EditException(
                            "This slot has not received a MIDI controller yet. Move one, and try again."));
            edit("Assign controller", in, patch -> Assignments.controller(patch, in.param(), cc));
        });
        intents.on(
                "freeControllers",
                in -> edit(
                        "Free controllers",
                        in,
                        patch -> patch.controllers().stream()
                                .filter(old -> !Patch.FIXED_CONTROLLERS.contains(old)
                                        && (!in.has("cc") || old.cc() == in.number("cc")))
                                .<Edit>map(old -> new Edit.FreeController(old.cc()))
                                .toList()));
        intents.on(
                "assignControllers",
                in -> edit(
                        "Assign controllers",
                        in,
                        patch -> Assignments.controllers(
                                patch,
                                in.has("modules")
                                        ? patch.params()
                                                .filter(param -> param.area() == in.area()
                                                        && in.numbers("modules").contains(param.module()))
                                                .toList()
                                        : patch.knobs().stream()
                                                .filter(knob -> knob.kind() == 0)
                                                .map(KnobAssignment::param)
                                                .filter(patch::has)
                                                .toList())));
        intents.on(
                "sendControllers",
                in -> workspace.await(workspace.synth().run(session -> session.sendControllers(in.slot()))));
    }

    private void edit(String label, Intent in, Function<Patch, List<Edit>> gesture) throws IOException {
        workspace.edit(label, in.slot(), in.drag(), gesture);
    }

    private void morph(String label, Intent in, BiFunction<Patch, Variation, List<Edit>> gesture) throws IOException {
        edit(
                label,
                in,
                patch -> ValueIntents.variations(patch, in).stream()
                        .flatMap(variation -> gesture.apply(patch, variation).stream())
                        .toList());
    }

    /** Assigning a param that has a knob moves it. */
    private void assignKnob(Intent in) throws IOException {
        Knob knob = new Knob(in.number("knob"));
        workspace.refresh(Address.of(in.slot()));
        if (in.flag("global")) {
            workspace.step(
                    "Assign global knob",
                    Address.SYSTEM,
                    "",
                    () -> workspace.send(now -> Assignments.globalKnob(now, in.slot(), in.param(), knob)));
        } else {
            edit("Assign knob", in, patch -> Assignments.knob(patch, in.param(), knob));
        }
    }

    private void freeKnob(Intent in) throws IOException {
        Knob knob = new Knob(in.number("knob"));
        if (in.flag("global")) {
            workspace.step(
                    "Free global knob",
                    Address.SYSTEM,
                    "",
                    () -> workspace.send(now -> List.of(new PerformanceEdit.FreeGlobalKnob(knob))));
        } else {
            edit("Free knob", in, patch -> List.of(new Edit.FreeKnob(knob)));
        }
    }
}

package org.g2kit.editor.intents;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.g2kit.edit.Assignments;
import org.g2kit.edit.ControllerRules;
import org.g2kit.edit.Edit;
import org.g2kit.edit.EditException;
import org.g2kit.edit.KnobPages;
import org.g2kit.edit.PerformanceEdit;
import org.g2kit.editor.api.AssignmentIntent.AssignController;
import org.g2kit.editor.api.AssignmentIntent.AssignControllersToKnobs;
import org.g2kit.editor.api.AssignmentIntent.AssignControllersToModules;
import org.g2kit.editor.api.AssignmentIntent.AssignKnob;
import org.g2kit.editor.api.AssignmentIntent.AssignModuleToPage;
import org.g2kit.editor.api.AssignmentIntent.FreeAllControllers;
import org.g2kit.editor.api.AssignmentIntent.FreeController;
import org.g2kit.editor.api.AssignmentIntent.FreeControllersOfModules;
import org.g2kit.editor.api.AssignmentIntent.FreeKnob;
import org.g2kit.editor.api.AssignmentIntent.LearnController;
import org.g2kit.editor.api.AssignmentIntent.SendControllers;
import org.g2kit.editor.api.AssignmentIntent.ShowPage;
import org.g2kit.editor.api.Selection;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.model.Controller;
import org.g2kit.model.Knob;
import org.g2kit.model.KnobAssignment;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;

/** Carries out each {@link AssignmentIntent}. */
final class AssignmentHandlers {
    private final Workspace workspace;

    AssignmentHandlers(Workspace workspace) {
        this.workspace = workspace;
    }

    List<Route<?>> routes() {
        return List.of(
                Route.command(AssignKnob.class, this::assignKnob),
                Route.command(AssignModuleToPage.class, this::assignModule),
                Route.command(FreeKnob.class, this::freeKnob),
                Route.command(ShowPage.class, this::showPage),
                Route.command(AssignController.class, in -> assignController(in.slot(), in.param(), in.cc())),
                Route.command(
                        LearnController.class,
                        in -> assignController(in.slot(), in.param(), lastController(in.slot()))),
                Route.command(
                        FreeController.class,
                        in -> freeControllers(in.slot(), controller -> controller.cc() == in.cc())),
                Route.command(FreeAllControllers.class, in -> freeControllers(in.slot(), any -> true)),
                Route.command(
                        FreeControllersOfModules.class,
                        in -> freeControllers(in.slot(), controller -> isIn(in.selection(), controller.param()))),
                Route.command(
                        AssignControllersToKnobs.class,
                        in -> assignControllers(in.slot(), AssignmentHandlers::paramsOnKnobs)),
                Route.command(
                        AssignControllersToModules.class,
                        in -> assignControllers(in.slot(), patch -> paramsOf(patch, in.selection()))),
                Route.command(
                        SendControllers.class,
                        in -> workspace.await(workspace.synth().run(session -> session.sendControllers(in.slot())))));
    }

    private void assignKnob(AssignKnob in) throws IOException {
        Knob knob = new Knob(in.knob());
        workspace.refresh(Address.of(in.slot()));
        if (in.global()) {
            editGlobalKnobs("Assign global knob", now -> Assignments.globalKnob(now, in.slot(), in.param(), knob));
        } else {
            workspace.edit("Assign knob", in.slot(), patch -> Assignments.knob(patch, in.param(), knob));
        }
    }

    private void assignModule(AssignModuleToPage in) throws IOException {
        String label = "Put module on a page";
        workspace.refresh(Address.of(in.slot()));
        if (in.global()) {
            workspace.step(
                    label,
                    Address.SYSTEM,
                    null,
                    () -> Outcomes.send(
                            workspace,
                            now -> KnobPages.assignGlobal(
                                    now, in.slot(), in.area(), in.module(), in.page(), in.runsOn())));
        } else {
            Outcomes.edit(
                    workspace,
                    label,
                    in.slot(),
                    patch -> KnobPages.assign(patch, in.area(), in.module(), in.page(), in.runsOn()));
        }
    }

    private void freeKnob(FreeKnob in) throws IOException {
        Knob knob = new Knob(in.knob());
        if (in.global()) {
            editGlobalKnobs("Free global knob", now -> List.of(new PerformanceEdit.FreeGlobalKnob(knob)));
        } else {
            workspace.edit("Free knob", in.slot(), patch -> List.of(new Edit.FreeKnob(knob)));
        }
    }

    private void editGlobalKnobs(String label, Function<Performance, List<PerformanceEdit>> gesture)
            throws IOException {
        workspace.step(label, Address.SYSTEM, null, () -> workspace.send(gesture));
    }

    private void showPage(ShowPage in) throws IOException {
        workspace.await(workspace.synth().showPage(in.global() ? Address.SYSTEM : Address.of(in.slot()), in.page()));
    }

    private int lastController(Slot slot) {
        return workspace
                .state()
                .status(slot)
                .lastController()
                .orElseThrow(() -> new EditException(
                        "This slot has not received a MIDI controller yet. Move one, and try again."));
    }

    private void assignController(Slot slot, ParamRef param, int cc) throws IOException {
        workspace.edit("Assign controller", slot, patch -> ControllerRules.assign(patch, param, cc));
    }

    private void freeControllers(Slot slot, Predicate<Controller> which) throws IOException {
        workspace.edit(
                "Free controllers",
                slot,
                patch -> patch.controllers().stream()
                        .filter(old -> which.test(old) && !Patch.FIXED_CONTROLLERS.contains(old))
                        .<Edit>map(old -> new Edit.FreeController(old.cc()))
                        .toList());
    }

    private void assignControllers(Slot slot, Function<Patch, List<ParamRef>> params) throws IOException {
        Outcomes.edit(
                workspace, "Assign controllers", slot, patch -> ControllerRules.assignAll(patch, params.apply(patch)));
    }

    private static List<ParamRef> paramsOnKnobs(Patch patch) {
        return patch.knobs().stream()
                .filter(knob -> knob.kind() == 0)
                .map(KnobAssignment::param)
                .filter(patch::has)
                .toList();
    }

    private static List<ParamRef> paramsOf(Patch patch, Selection selection) {
        return patch.params().filter(param -> isIn(selection, param)).toList();
    }

    private static boolean isIn(Selection selection, ParamRef param) {
        return param.area() == selection.area() && selection.modules().contains(param.module());
    }
}

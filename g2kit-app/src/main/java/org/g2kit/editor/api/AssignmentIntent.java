package org.g2kit.editor.api;

import org.g2kit.model.Area;
import org.g2kit.model.ParamRef;

/** The knobs of the parameter pages, and MIDI controllers. With {@code global}, the pages are the performance's. */
public sealed interface AssignmentIntent extends Intent {

    /** A param that has a knob moves to this one. */
    record AssignKnob(PatchId patch, ParamRef param, int knob, boolean global) implements AssignmentIntent, OnPatch {}

    /** With {@code runsOn}, the params that the page has no room for go on the following ones. */
    record AssignModuleToPage(PatchId patch, Area area, int module, int page, boolean global, boolean runsOn)
            implements AssignmentIntent, OnPatch {}

    record FreeKnob(PatchId patch, int knob, boolean global) implements AssignmentIntent, OnPatch {}

    record ShowPage(PatchId patch, int page, boolean global) implements AssignmentIntent, OnPatch {}

    record AssignController(PatchId patch, ParamRef param, int cc) implements AssignmentIntent, OnPatch {}

    /** Assigns the controller that the slot last received. */
    record LearnController(PatchId patch, ParamRef param) implements AssignmentIntent, OnPatch {}

    record FreeController(PatchId patch, int cc) implements AssignmentIntent, OnPatch {}

    record FreeAllControllers(PatchId patch) implements AssignmentIntent, OnPatch {}

    record FreeControllersOfModules(PatchId patch, Selection selection) implements AssignmentIntent, OnPatch {}

    record AssignControllersToKnobs(PatchId patch) implements AssignmentIntent, OnPatch {}

    record AssignControllersToModules(PatchId patch, Selection selection) implements AssignmentIntent, OnPatch {}

    record SendControllers(PatchId patch) implements AssignmentIntent, OnPatch {}
}

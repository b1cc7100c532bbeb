package org.g2kit.edit;

import java.util.List;
import org.g2kit.model.Area;
import org.g2kit.model.Cable;
import org.g2kit.model.Controller;
import org.g2kit.model.Description;
import org.g2kit.model.Jack;
import org.g2kit.model.Knob;
import org.g2kit.model.KnobAssignment;
import org.g2kit.model.Label;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;

/** One change to a patch. {@link Edits#apply} carries it out. It does nothing but what it says; gestures do the rest. */
public sealed interface Edit {
    /** Adds a module with its values and labels. */
    record AddModule(Area area, PatchModule module) implements Edit {}

    /** Removes a module that has no cables, morphs, knobs or controllers left. */
    record DeleteModule(Area area, int module) implements Edit {}

    record MoveModule(Area area, int module, int column, int row) implements Edit {}

    record RenameModule(Area area, int module, String name) implements Edit {}

    record ColorModule(Area area, int module, int color) implements Edit {}

    record SetMode(Area area, int module, int mode, int value) implements Edit {}

    record SetUprate(Area area, int module, boolean uprated) implements Edit {}

    /** Excludes a module from mutation, or lets it in again. */
    record SetLocked(Area area, int module, boolean locked) implements Edit {}

    /** Replaces all labels of a module. */
    record SetLabels(Area area, int module, List<Label> labels) implements Edit {
        public SetLabels {
            labels = List.copyOf(labels);
        }
    }

    record AddCable(Area area, Cable cable) implements Edit {}

    /** Removes the cable between two jacks, whichever way it runs. */
    record DeleteCable(Area area, Jack from, Jack to) implements Edit {}

    /** Gives the cable between the same jacks the colour of this one. */
    record RecolorCable(Area area, Cable cable) implements Edit {}

    /** Sets a raw value. */
    record SetParam(ParamRef param, int value, Variation variation) implements Edit {}

    /** Sets the range of a param in one morph group. A range of 0 removes it from that group. */
    record SetMorph(Morph morph, Variation variation) implements Edit {}

    record SelectVariation(Variation variation) implements Edit {}

    /** Copies values and morph ranges. */
    record CopyVariation(Variation from, Variation to) implements Edit {}

    /** Puts a param on a knob, in place of what was there. */
    record AssignKnob(KnobAssignment assignment) implements Edit {}

    record FreeKnob(Knob knob) implements Edit {}

    /** Puts a param on a MIDI controller, in place of what either had. */
    record AssignController(Controller controller) implements Edit {}

    record FreeController(int cc) implements Edit {}

    record SetDescription(Description description) implements Edit {}

    record Rename(String name) implements Edit {}

    /** Sets the text about the patch. It reaches a synth by an upload, because the direct command has hung one. */
    record SetNotes(String notes) implements Edit {}

    /** Puts a whole other patch in its place. */
    record Replace(Patch patch) implements Edit {}
}

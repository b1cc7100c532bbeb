package org.g2kit.edit;

import static org.g2kit.edit.EditException.require;
import static org.g2kit.edit.EditException.requireRange;

import java.util.List;
import java.util.function.Predicate;
import org.g2kit.catalog.Catalog;
import org.g2kit.catalog.ModuleType;
import org.g2kit.catalog.ParamType;
import org.g2kit.edit.Edit.AddCable;
import org.g2kit.edit.Edit.AddModule;
import org.g2kit.edit.Edit.AssignController;
import org.g2kit.edit.Edit.AssignKnob;
import org.g2kit.edit.Edit.ColorModule;
import org.g2kit.edit.Edit.CopyVariation;
import org.g2kit.edit.Edit.DeleteCable;
import org.g2kit.edit.Edit.DeleteModule;
import org.g2kit.edit.Edit.FreeController;
import org.g2kit.edit.Edit.FreeKnob;
import org.g2kit.edit.Edit.MoveModule;
import org.g2kit.edit.Edit.RecolorCable;
import org.g2kit.edit.Edit.Rename;
import org.g2kit.edit.Edit.RenameModule;
import org.g2kit.edit.Edit.Replace;
import org.g2kit.edit.Edit.SelectVariation;
import org.g2kit.edit.Edit.SetDescription;
import org.g2kit.edit.Edit.SetLabels;
import org.g2kit.edit.Edit.SetLocked;
import org.g2kit.edit.Edit.SetMode;
import org.g2kit.edit.Edit.SetMorph;
import org.g2kit.edit.Edit.SetNotes;
import org.g2kit.edit.Edit.SetParam;
import org.g2kit.edit.Edit.SetUprate;
import org.g2kit.edit.PerformanceEdit.AssignGlobalKnob;
import org.g2kit.edit.PerformanceEdit.FreeGlobalKnob;
import org.g2kit.edit.PerformanceEdit.InSlot;
import org.g2kit.edit.PerformanceEdit.RenamePerformance;
import org.g2kit.edit.PerformanceEdit.SetSettings;
import org.g2kit.model.Area;
import org.g2kit.model.Cable;
import org.g2kit.model.CableColor;
import org.g2kit.model.Controller;
import org.g2kit.model.Description;
import org.g2kit.model.Jack;
import org.g2kit.model.Knob;
import org.g2kit.model.KnobAssignment;
import org.g2kit.model.Label;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchArea;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Performance;
import org.g2kit.model.SlotSettings;
import org.g2kit.model.Text;
import org.g2kit.model.Variation;

/** What an edit must satisfy. The synth checks next to nothing itself, and a wrong edit can hang it. */
final class EditRules {
    private static final int MAX_MORPHS_IN_SECTION = 0xFF;

    private EditRules() {}

    static void check(Patch patch, Edit edit) {
        require(
                !patch.stamp().isOld() || edit instanceof Replace,
                "The patch has an old version. Upgrade it before editing it.");
        if (edit instanceof SetParam e) {
            variation(e.variation());
            PatchModule module = owner(patch, e.param());
            int max = module.paramType(e.param().param())
                    .map(ParamType::acceptedMax)
                    .orElse(127);
            if (e.value() < 0 || e.value() > max) {
                requireRange("The raw value of " + Words.param(patch, e.param()), e.value(), 0, max);
            }
        } else if (edit instanceof SetMorph e) {
            morph(patch, e);
        } else if (edit instanceof SelectVariation e) {
            variation(e.variation());
        } else if (edit instanceof CopyVariation e) {
            variation(e.from());
            variation(e.to());
        } else if (edit instanceof AssignKnob e) {
            knob(patch, e.assignment());
        } else if (edit instanceof FreeKnob e) {
            knob(e.knob());
        } else if (edit instanceof AssignController e) {
            requireRange("A MIDI controller number", e.controller().cc(), 0, Controller.MAX_CC);
            owner(patch, e.controller().param());
        } else if (edit instanceof FreeController e) {
            requireRange("A MIDI controller number", e.cc(), 0, Controller.MAX_CC);
        } else if (edit instanceof SetDescription e) {
            description(e.description());
        } else if (edit instanceof Rename e) {
            name(e.name());
        } else if (edit instanceof SetNotes e) {
            require(
                    e.notes().length() <= Patch.MAX_NOTES,
                    "The G2 keeps 1,024 characters of notes, and these have "
                            + e.notes().length() + ".");
            require(e.notes().chars().allMatch(c -> c <= 0xFF), "The notes have a character that the G2 cannot hold.");
        } else if (edit instanceof Replace e) {
            require(!e.patch().stamp().isOld(), "The patch has an old version. Upgrade it first.");
        } else {
            inArea(patch, edit);
        }
    }

    private static void inArea(Patch patch, Edit edit) {
        if (edit instanceof AddModule e) {
            newModule(patch, e.area(), e.module());
        } else if (edit instanceof DeleteModule e) {
            unused(patch, e.area(), placed(patch, e.area(), e.module()));
        } else if (edit instanceof MoveModule e) {
            placed(patch, e.area(), e.module());
            position(e.column(), e.row());
        } else if (edit instanceof RenameModule e) {
            placed(patch, e.area(), e.module());
            name(e.name());
        } else if (edit instanceof ColorModule e) {
            placed(patch, e.area(), e.module());
            requireRange("A module's colour", e.color(), 0, PatchModule.MAX_COLOR);
        } else if (edit instanceof SetMode e) {
            mode(placed(patch, e.area(), e.module()), e.mode(), e.value());
        } else if (edit instanceof SetUprate e) {
            placed(patch, e.area(), e.module());
        } else if (edit instanceof SetLocked e) {
            placed(patch, e.area(), e.module());
        } else if (edit instanceof SetLabels e) {
            labels(module(patch, e.area(), e.module()).withLabels(e.labels()));
        } else if (edit instanceof AddCable e) {
            Cable cable = e.cable();
            jack(patch, e.area(), cable.from());
            jack(patch, e.area(), cable.to());
            color(cable.color());
            require(!cable.from().equals(cable.to()), "A cable needs two different jacks.");
            require(
                    patch.area(e.area()).cable(cable.from(), cable.to()).isEmpty(),
                    "There is already a cable between these jacks.");
        } else if (edit instanceof DeleteCable e) {
            cable(patch, e.area(), e.from(), e.to());
        } else if (edit instanceof RecolorCable e) {
            cable(patch, e.area(), e.cable().from(), e.cable().to());
            color(e.cable().color());
        }
    }

    static void check(Performance performance, PerformanceEdit edit) {
        if (edit instanceof InSlot e) {
            require(
                    Edits.orphaned(performance, e.slot(), e.edits()).isEmpty(),
                    "A module cannot go while it is on a global knob. Free the knob first.");
        } else if (edit instanceof RenamePerformance e) {
            name(e.name());
        } else if (edit instanceof AssignGlobalKnob e) {
            knob(performance.patch(e.knob().slot()), e.knob().assignment());
        } else if (edit instanceof FreeGlobalKnob e) {
            knob(e.knob());
        } else if (edit instanceof SetSettings e) {
            if (e.settings().tempo() != performance.settings().tempo()) {
                requireRange("The tempo", e.settings().tempo(), PerformanceEdit.MIN_TEMPO, PerformanceEdit.MAX_TEMPO);
            }
            for (SlotSettings slot : e.settings().slots()) {
                requireRange("A key range", slot.lowNote(), 0, 127);
                requireRange("A key range", slot.highNote(), 0, 127);
            }
        }
    }

    static void checkSources(Patch result, AddCable added) {
        PatchArea area = result.area(added.area());
        List<Jack> outputs = Net.at(area, added.cable().to()).outputs();
        if (outputs.size() > 1
                && area.cable(added.cable().from(), added.cable().to()).isPresent()) {
            throw new EditException("That would join two outputs, " + Words.jack(area, outputs.get(0)) + " and "
                    + Words.jack(area, outputs.get(1)) + ". Use a mixer to combine signals.");
        }
    }

    private static void newModule(Patch patch, Area area, PatchModule module) {
        require(area != Area.SETTINGS, "Modules go in the voice area or the FX area.");
        requireRange("A module's index", module.index(), 1, PatchModule.MAX_INDEX);
        require(
                patch.module(area, module.index()).isEmpty(),
                "The " + area.title() + " already has a module " + module.index() + ".");
        ModuleType type = Catalog.moduleType(module.typeId())
                .orElseThrow(() -> new EditException("There is no module type " + module.typeId() + "."));
        require(!type.fxOnly() || area == Area.FX, type.name() + " only works in the FX area.");
        require(
                module.modes().size() == type.modes().size(),
                type.name() + " has " + type.modes().size() + " modes, not "
                        + module.modes().size() + ".");
        require(
                module.values().paramCount() == type.params().size(),
                type.name() + " has " + type.params().size() + " params, not "
                        + module.values().paramCount() + ".");
        for (int mode = 0; mode < module.modes().size(); mode++) {
            mode(module, mode, module.mode(mode));
        }
        position(module.column(), module.row());
        requireRange("A module's colour", module.color(), 0, PatchModule.MAX_COLOR);
        name(module.name());
        labels(module);
    }

    private static void unused(Patch patch, Area area, PatchModule module) {
        Predicate<ParamRef> on = param -> param.isOn(area, module.index());
        String start = module.title() + " cannot go while it has ";
        require(
                patch.morphs().variations().stream()
                        .flatMap(each -> each.morphs().stream())
                        .map(Morph::param)
                        .noneMatch(on),
                start + "a morph.");
        require(patch.knobs().stream().map(KnobAssignment::param).noneMatch(on), start + "a knob.");
        require(patch.controllers().stream().map(Controller::param).noneMatch(on), start + "a MIDI controller.");
        require(
                patch.area(area).cables().stream().noneMatch(cable -> cable.touches(module.index())),
                start + "a cable.");
    }

    private static void morph(Patch patch, SetMorph edit) {
        Morph morph = edit.morph();
        variation(edit.variation());
        requireRange("A morph group's number", morph.group(), 0, Morph.GROUPS - 1);
        requireRange("A morph range", morph.range(), -127, 127);
        List<Morph> present = patch.morphs().in(edit.variation());
        if (present.stream().noneMatch(old -> old.compareTo(morph) == 0)) {
            owner(patch, morph.param());
            require(
                    morph.range() == 0 || present.size() < MAX_MORPHS_IN_SECTION,
                    "Variation " + edit.variation()
                            + " already has 255 morph assignments, the most that a patch can hold.");
        }
    }

    private static void description(Description description) {
        requireRange("The number of voices", description.voices(), 1, Description.MAX_VOICES);
        requireRange("The splitter's position", description.splitter(), 0, (1 << 14) - 1);
        requireRange("The set of visible cables", description.visibleCables(), 0, 0x7F);
        requireRange("A category's number", description.category().code(), 0, 0xFF);
        variation(description.variation());
    }

    private static void labels(PatchModule module) {
        require(
                module.type().isPresent() && module.completed(1).labels().equals(module.labels()),
                "The labels of " + module.title() + " must be given all together, in the order of its params.");
        for (Label label : module.labels()) {
            if (label instanceof Label.Text text) {
                text.texts()
                        .forEach(each -> require(
                                Text.isStorable(each, Label.MAX_LENGTH),
                                "'" + each + "' is not a label of up to 7 characters that the G2 can hold."));
            } else if (label instanceof Label.View view) {
                requireRange("A view setting", view.value(), 0, 127);
            }
        }
    }

    private static void mode(PatchModule module, int mode, int value) {
        ParamType type = module.modeType(mode)
                .orElseThrow(() -> new EditException(module.title() + " has no mode " + mode + "."));
        requireRange("The raw value of " + module.title() + " " + type.name(), value, 0, type.acceptedMax());
    }

    private static void knob(Patch patch, KnobAssignment knob) {
        knob(knob.knob());
        requireRange("The kind of a knob assignment", knob.kind(), 0, 1);
        if (knob.kind() == 0) {
            owner(patch, knob.param());
        } else {
            placed(patch, knob.param().area(), knob.param().module());
            requireRange("An LED's number", knob.param().param(), 0, 127);
        }
    }

    private static void knob(Knob knob) {
        requireRange("A knob's number", knob.index(), 0, Knob.COUNT - 1);
    }

    static PatchModule module(Patch patch, Area area, int index) {
        return patch.module(area, index)
                .orElseThrow(() -> new EditException("There is no module " + index + " in the " + area.title() + "."));
    }

    static PatchModule placed(Patch patch, Area area, int index) {
        require(area != Area.SETTINGS, "The patch settings are not modules that can be changed this way.");
        return module(patch, area, index);
    }

    static PatchModule owner(Patch patch, ParamRef param) {
        PatchModule module = module(patch, param.area(), param.module());
        if (param.param() < 0 || param.param() >= module.paramCount()) {
            throw new EditException(Words.noSuchParam(patch, param));
        }
        return module;
    }

    static void jack(Patch patch, Area area, Jack jack) {
        PatchModule module = placed(patch, area, jack.module());
        require(
                patch.area(area).jackType(jack).isPresent(),
                module.title() + " has no " + (jack.isOutput() ? "output " : "input ") + jack.number() + ".");
    }

    private static void cable(Patch patch, Area area, Jack one, Jack other) {
        require(patch.area(area).cable(one, other).isPresent(), "There is no cable between these jacks.");
    }

    private static void color(CableColor color) {
        require(color != CableColor.UNKNOWN, "A cable's colour goes from 0 to 6.");
    }

    private static void position(int column, int row) {
        requireRange("A column", column, 0, PatchModule.MAX_POSITION);
        requireRange("A row", row, 0, PatchModule.MAX_POSITION);
    }

    private static void variation(Variation variation) {
        requireRange("A variation's index", variation.index(), 0, Variation.LIVE - 1);
    }

    private static void name(String name) {
        require(
                Text.isStorable(name, Text.MAX_NAME),
                "'" + name + "' is not a name of up to 16 characters that the G2 can hold.");
    }
}

package org.g2kit.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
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
import org.g2kit.model.Area;
import org.g2kit.model.Cable;
import org.g2kit.model.Controller;
import org.g2kit.model.KnobAssignment;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamValues;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchArea;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;

/** What each edit does to a patch, once it is known to be allowed. */
final class EditEffects {
    private EditEffects() {}

    static Patch of(Patch patch, Edit edit) {
        if (edit instanceof SetParam e) {
            return change(
                    patch,
                    e.param().area(),
                    e.param().module(),
                    module -> module.withValue(e.param().param(), e.variation(), e.value()));
        } else if (edit instanceof SetMorph e) {
            List<Morph> morphs = without(patch.morphs().in(e.variation()), old -> old.compareTo(e.morph()) == 0);
            if (e.morph().range() != 0) {
                morphs.add(e.morph());
                Collections.sort(morphs);
            }
            return patch.withMorphs(patch.morphs().with(e.variation(), morphs));
        } else if (edit instanceof SelectVariation e) {
            return patch.withDescription(patch.description().withVariation(e.variation()));
        } else if (edit instanceof CopyVariation e) {
            return patch.mapAreas(area -> area.mapModules(module -> copied(module, e)))
                    .withMorphs(patch.morphs().with(e.to(), patch.morphs().in(e.from())));
        } else if (edit instanceof AssignKnob e) {
            List<KnobAssignment> knobs = without(
                    patch.knobs(), old -> old.knob().equals(e.assignment().knob()));
            knobs.add(e.assignment());
            return patch.withKnobs(knobs);
        } else if (edit instanceof FreeKnob e) {
            return patch.withKnobs(without(patch.knobs(), old -> old.knob().equals(e.knob())));
        } else if (edit instanceof AssignController e) {
            List<Controller> controllers = without(
                    patch.controllers(),
                    old -> old.cc() == e.controller().cc()
                            || old.param().equals(e.controller().param()));
            controllers.add(e.controller());
            controllers.sort(Controller.FILE_ORDER);
            return patch.withControllers(controllers);
        } else if (edit instanceof FreeController e) {
            return patch.withControllers(without(patch.controllers(), old -> old.cc() == e.cc()));
        } else if (edit instanceof SetDescription e) {
            return patch.withDescription(e.description());
        } else if (edit instanceof Rename e) {
            return patch.withName(e.name());
        } else if (edit instanceof SetNotes e) {
            return patch.withNotes(e.notes());
        } else if (edit instanceof Replace e) {
            return e.patch();
        }
        return inArea(patch, edit);
    }

    private static Patch inArea(Patch patch, Edit edit) {
        if (edit instanceof AddModule e) {
            return patch.withModule(e.area(), e.module());
        } else if (edit instanceof DeleteModule e) {
            PatchArea area = patch.area(e.area());
            return patch.withArea(
                    e.area(), area.withModules(without(area.modules(), old -> old.index() == e.module())));
        } else if (edit instanceof MoveModule e) {
            return change(patch, e.area(), e.module(), module -> module.at(e.column(), e.row()));
        } else if (edit instanceof RenameModule e) {
            return change(patch, e.area(), e.module(), module -> module.withName(e.name()));
        } else if (edit instanceof ColorModule e) {
            return change(patch, e.area(), e.module(), module -> module.withColor(e.color()));
        } else if (edit instanceof SetMode e) {
            return change(patch, e.area(), e.module(), module -> module.withMode(e.mode(), e.value()));
        } else if (edit instanceof SetUprate e) {
            return change(patch, e.area(), e.module(), module -> module.withUprated(e.uprated()));
        } else if (edit instanceof SetLocked e) {
            return change(patch, e.area(), e.module(), module -> module.withLocked(e.locked()));
        } else if (edit instanceof SetLabels e) {
            return change(patch, e.area(), e.module(), module -> module.withLabels(e.labels()));
        } else if (edit instanceof AddCable e) {
            return cables(patch, e.area(), cables -> cables.add(e.cable()));
        } else if (edit instanceof DeleteCable e) {
            // A file may hold a cable twice, and the synth removes one at a time.
            Cable cable = patch.area(e.area()).cable(e.from(), e.to()).orElseThrow();
            return cables(patch, e.area(), cables -> cables.remove(cable));
        }
        RecolorCable e = (RecolorCable) edit;
        return cables(
                patch,
                e.area(),
                cables -> cables.replaceAll(
                        old -> old.joins(e.cable().from(), e.cable().to())
                                ? old.withColor(e.cable().color())
                                : old));
    }

    private static PatchModule copied(PatchModule module, CopyVariation copy) {
        int rows = Math.max(
                Math.max(module.values().variationCount(), Variation.IN_FILES),
                copy.to().index() + 1);
        return module.withValues(ParamValues.of(
                rows,
                Math.max(module.paramCount(), module.values().paramCount()),
                (row, param) -> module.value(param, row == copy.to().index() ? copy.from() : new Variation(row))));
    }

    private static Patch change(Patch patch, Area area, int index, UnaryOperator<PatchModule> change) {
        return patch.withModule(area, change.apply(patch.module(area, index).orElseThrow()));
    }

    private static Patch cables(Patch patch, Area area, Consumer<List<Cable>> change) {
        List<Cable> cables = new ArrayList<>(patch.area(area).cables());
        change.accept(cables);
        return patch.withArea(area, patch.area(area).withCables(cables));
    }

    private static <T> List<T> without(List<T> list, Predicate<T> unwanted) {
        List<T> kept = new ArrayList<>(list);
        kept.removeIf(unwanted);
        return kept;
    }
}

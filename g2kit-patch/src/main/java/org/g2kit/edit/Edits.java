package org.g2kit.edit;

import java.util.ArrayList;
import java.util.List;
import org.g2kit.edit.Edit.AddCable;
import org.g2kit.edit.Edit.DeleteModule;
import org.g2kit.edit.Edit.Replace;
import org.g2kit.edit.PerformanceEdit.AssignGlobalKnob;
import org.g2kit.edit.PerformanceEdit.FreeGlobalKnob;
import org.g2kit.edit.PerformanceEdit.InSlot;
import org.g2kit.edit.PerformanceEdit.RenamePerformance;
import org.g2kit.edit.PerformanceEdit.SetSettings;
import org.g2kit.model.GlobalKnob;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;

/** Carries out edits. Whatever would upset a synth throws {@link EditException}. */
public final class Edits {
    private Edits() {}

    public static Patch apply(Patch patch, Edit edit) {
        return apply(patch, List.of(edit));
    }

    /** Applies edits in order. In between, though not at the end, a net may have two sources. */
    public static Patch apply(Patch patch, List<? extends Edit> edits) {
        Patch result = patch;
        for (Edit edit : edits) {
            result = step(result, edit);
        }
        for (Edit edit : edits) {
            if (edit instanceof AddCable added) {
                EditRules.checkSources(result, added);
            }
        }
        return result;
    }

    /** One edit of several, without the check that concerns their outcome. */
    public static Patch step(Patch patch, Edit edit) {
        EditRules.check(patch, edit);
        return EditEffects.of(patch, edit);
    }

    public static Performance apply(Performance performance, List<? extends PerformanceEdit> edits) {
        Performance result = performance;
        for (PerformanceEdit edit : edits) {
            result = apply(result, edit);
        }
        return result;
    }

    public static Performance apply(Performance performance, PerformanceEdit edit) {
        EditRules.check(performance, edit);
        if (edit instanceof InSlot e) {
            return performance.withPatch(e.slot(), apply(performance.patch(e.slot()), e.edits()));
        } else if (edit instanceof SetSettings e) {
            return performance.withSettings(e.settings());
        } else if (edit instanceof RenamePerformance e) {
            return performance.withName(e.name());
        }
        List<GlobalKnob> knobs = new ArrayList<>(performance.globalKnobs());
        if (edit instanceof AssignGlobalKnob e) {
            knobs.removeIf(old -> old.knob().equals(e.knob().knob()));
            knobs.add(e.knob());
        } else if (edit instanceof FreeGlobalKnob e) {
            knobs.removeIf(old -> old.knob().equals(e.knob()));
        }
        return performance.withGlobalKnobs(knobs);
    }

    /** Edits of one slot as edits of its performance: global knobs on modules that go are freed first. */
    public static List<PerformanceEdit> inSlot(Performance performance, Slot slot, List<Edit> edits) {
        List<PerformanceEdit> all = new ArrayList<>();
        for (GlobalKnob knob : orphaned(performance, slot, edits)) {
            all.add(new FreeGlobalKnob(knob.knob()));
        }
        if (!edits.isEmpty()) {
            all.add(new InSlot(slot, edits));
        }
        return all;
    }

    static List<GlobalKnob> orphaned(Performance performance, Slot slot, List<Edit> edits) {
        return performance.globalKnobs().stream()
                .filter(knob -> knob.slot() == slot
                        && edits.stream()
                                .anyMatch(
                                        edit -> removes(edit, knob.assignment().param())))
                .toList();
    }

    private static boolean removes(Edit edit, ParamRef param) {
        return (edit instanceof DeleteModule deleted && param.isOn(deleted.area(), deleted.module()))
                || (edit instanceof Replace replaced && !replaced.patch().has(param));
    }
}

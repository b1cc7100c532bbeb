package org.g2kit.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.g2kit.model.Description;
import org.g2kit.model.GlobalKnob;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Performance;
import org.g2kit.model.PerformanceSettings;
import org.g2kit.model.Slot;
import org.g2kit.model.SlotSettings;
import org.g2kit.model.Variation;

/**
 * Brings two changes of one original together. Each method takes the {@code original}, a {@code changed} copy of it and
 * a {@code target}, and returns the target with those changes. Where both differ from the original, {@code changed} wins.
 */
public final class Merge {
    private Merge() {}

    /** A change that has no place in the target, such as the value of a module that is gone, is left out. */
    public static Patch of(Patch original, Patch changed, Patch target) {
        if (original.equals(changed)) {
            return target;
        }
        Patch result = target;
        for (Edit edit : Diff.steps(original, changed)) {
            result = edit instanceof Edit.SetDescription
                    ? result.withDescription(of(original.description(), changed.description(), result.description()))
                    : ifItFits(original, result, edit);
        }
        for (Edit edit : Diff.inVariation(original, changed, Variation.SCRATCH)) {
            result = ifItFits(original, result, edit);
        }
        return result;
    }

    private static Patch ifItFits(Patch original, Patch target, Edit edit) {
        // An index may have gone to a module of another type, whose params mean something else.
        if (param(edit)
                .filter(param -> original.module(param).isPresent()
                        && !original.module(param)
                                .map(PatchModule::typeId)
                                .equals(target.module(param).map(PatchModule::typeId)))
                .isPresent()) {
            return target;
        }
        try {
            return Edits.step(target, edit);
        } catch (EditException noPlace) {
            return target;
        }
    }

    private static Optional<ParamRef> param(Edit edit) {
        if (edit instanceof Edit.SetParam set) {
            return Optional.of(set.param());
        } else if (edit instanceof Edit.SetMorph set) {
            return Optional.of(set.morph().param());
        } else if (edit instanceof Edit.AssignKnob assign) {
            return Optional.of(assign.assignment().param());
        }
        return edit instanceof Edit.AssignController assign
                ? Optional.of(assign.controller().param())
                : Optional.empty();
    }

    /** The same for all four patches, the name, the settings and the global knobs. */
    public static Performance of(Performance original, Performance changed, Performance target) {
        List<Patch> patches = Slot.ALL.stream()
                .map(slot -> of(original.patch(slot), changed.patch(slot), target.patch(slot)))
                .toList();
        List<GlobalKnob> knobs = new ArrayList<>(target.globalKnobs());
        knobs.removeIf(knob ->
                original.globalKnobs().contains(knob) && !changed.globalKnobs().contains(knob));
        for (GlobalKnob knob : changed.globalKnobs()) {
            if (!original.globalKnobs().contains(knob)
                    && patches.get(knob.slot().ordinal())
                            .module(knob.assignment().param())
                            .isPresent()) {
                knobs.removeIf(old -> old.knob().equals(knob.knob()));
                knobs.add(knob);
            }
        }
        return target.withPatches(patches)
                .withGlobalKnobs(knobs)
                .withName(new Versions<>(original, changed, target).pick(Performance::name))
                .withSettings(of(original.settings(), changed.settings(), target.settings()));
    }

    /** Field by field. */
    public static PerformanceSettings of(
            PerformanceSettings original, PerformanceSettings changed, PerformanceSettings target) {
        Versions<PerformanceSettings> all = new Versions<>(original, changed, target);
        return new PerformanceSettings(
                all.pick(PerformanceSettings::focus),
                all.pick(PerformanceSettings::globalPages),
                all.pick(PerformanceSettings::keyRanges),
                all.pick(PerformanceSettings::tempo),
                all.pick(PerformanceSettings::clockRunning),
                Slot.ALL.stream()
                        .map(slot -> of(original.slot(slot), changed.slot(slot), target.slot(slot)))
                        .toList(),
                all.pick(PerformanceSettings::unknownBits));
    }

    private static SlotSettings of(SlotSettings original, SlotSettings changed, SlotSettings target) {
        Versions<SlotSettings> all = new Versions<>(original, changed, target);
        return new SlotSettings(
                all.pick(SlotSettings::enabled),
                all.pick(SlotSettings::keyboard),
                all.pick(SlotSettings::hold),
                all.pick(SlotSettings::bankIndex),
                all.pick(SlotSettings::locationIndex),
                all.pick(SlotSettings::lowNote),
                all.pick(SlotSettings::highNote),
                all.pick(SlotSettings::channel),
                all.pick(SlotSettings::unknownBits));
    }

    private static Description of(Description original, Description changed, Description target) {
        Versions<Description> all = new Versions<>(original, changed, target);
        return target.withVoices(all.pick(Description::voices), all.pick(Description::voiceMode))
                .withCategory(all.pick(Description::category))
                .withVariation(all.pick(Description::variation))
                .withView(all.pick(Description::splitter), all.pick(Description::visibleCables));
    }

    private record Versions<T>(T original, T changed, T target) {
        <F> F pick(Function<T, F> field) {
            return field.apply(field.apply(original).equals(field.apply(changed)) ? target : changed);
        }
    }
}

package org.g2kit.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.g2kit.edit.Edit.AssignController;
import org.g2kit.edit.Edit.AssignKnob;
import org.g2kit.edit.Edit.FreeController;
import org.g2kit.edit.Edit.FreeKnob;
import org.g2kit.edit.Edit.SetMorph;
import org.g2kit.edit.PerformanceEdit.AssignGlobalKnob;
import org.g2kit.edit.PerformanceEdit.FreeGlobalKnob;
import org.g2kit.model.Area;
import org.g2kit.model.Controller;
import org.g2kit.model.GlobalKnob;
import org.g2kit.model.Knob;
import org.g2kit.model.KnobAssignment;
import org.g2kit.model.Morph;
import org.g2kit.model.Morphs;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;

/** Gestures on morphs, knobs and MIDI controllers. */
public final class Assignments {
    private static final Map<Integer, String> RESERVED = Map.ofEntries(
            Map.entry(0, "bank select"),
            Map.entry(1, "the modulation wheel"),
            Map.entry(7, "the patch volume"),
            Map.entry(11, "the control pedal"),
            Map.entry(17, "the octave shift"),
            Map.entry(18, "the G2's own use"),
            Map.entry(32, "bank select"),
            Map.entry(64, "the sustain pedal"),
            Map.entry(70, "choosing the variation"),
            Map.entry(96, "global wheel 1"),
            Map.entry(97, "global wheel 2"));

    private Assignments() {}

    /** What a controller number is kept for, if a user may not assign it. */
    static Optional<String> reservedFor(int cc) {
        return cc > Controller.MAX_CC ? Optional.of("channel mode messages") : Optional.ofNullable(RESERVED.get(cc));
    }

    /** Puts a param on a knob, taking it off its old one. What was on the knob is overwritten. */
    public static List<Edit> knob(Patch patch, ParamRef param, Knob knob) {
        Draft draft = new Draft(patch);
        patch.knobs().stream()
                .filter(old -> old.param().equals(param) || old.knob().equals(knob))
                .forEach(old -> draft.add(new FreeKnob(old.knob())));
        return draft.add(new AssignKnob(new KnobAssignment(knob, param))).edits();
    }

    /** The same for a global knob. */
    public static List<PerformanceEdit> globalKnob(Performance performance, Slot slot, ParamRef param, Knob knob) {
        List<PerformanceEdit> edits = new ArrayList<>();
        performance.globalKnobs().stream()
                .filter(old -> (old.slot() == slot && old.assignment().param().equals(param))
                        || old.knob().equals(knob))
                .forEach(old -> edits.add(new FreeGlobalKnob(old.knob())));
        edits.add(new AssignGlobalKnob(new GlobalKnob(slot, new KnobAssignment(knob, param))));
        return edits;
    }

    /** Puts a param on a MIDI controller, freeing what either had. */
    public static List<Edit> controller(Patch patch, ParamRef param, int cc) {
        Controller wanted = new Controller(cc, param);
        if (!Patch.FIXED_CONTROLLERS.contains(wanted)) {
            reservedFor(cc).ifPresent(use -> {
                throw new EditException(
                        "MIDI controller " + cc + " is reserved for " + use + ". Choose another number.");
            });
            Patch.FIXED_CONTROLLERS.stream()
                    .filter(fixed -> fixed.param().equals(param))
                    .findFirst()
                    .ifPresent(fixed -> {
                        throw new EditException(
                                Words.param(patch, param) + " always has MIDI controller " + fixed.cc() + ".");
                    });
        }
        Draft draft = new Draft(patch);
        patch.controllers().stream()
                .filter(old -> old.cc() == cc || old.param().equals(param))
                .forEach(old -> draft.add(new FreeController(old.cc())));
        return draft.add(new AssignController(wanted)).edits();
    }

    /** Frees the knobs and controllers of a module and zeroes its morphs. One left behind upsets the synth. */
    public static List<Edit> release(Patch patch, Area area, int module) {
        List<Edit> edits = new ArrayList<>();
        patch.knobs().stream()
                .filter(knob -> knob.param().isOn(area, module))
                .forEach(knob -> edits.add(new FreeKnob(knob.knob())));
        patch.controllers().stream()
                .filter(old -> old.param().isOn(area, module))
                .forEach(old -> edits.add(new FreeController(old.cc())));
        edits.addAll(removeMorphs(patch, (variation, morph) -> morph.param().isOn(area, module)));
        return edits;
    }

    static List<Edit> removeMorphs(Patch patch, BiPredicate<Variation, Morph> which) {
        List<Edit> edits = new ArrayList<>();
        for (Morphs.InVariation each : patch.morphs().variations()) {
            each.morphs().stream()
                    .filter(morph -> which.test(each.variation(), morph))
                    .forEach(morph ->
                            edits.add(new SetMorph(new Morph(morph.param(), morph.group(), 0), each.variation())));
        }
        return edits;
    }

    /** Gives the lowest free controller numbers to those of these params that have none. */
    public static List<Edit> controllers(Patch patch, List<ParamRef> params) {
        Draft draft = new Draft(patch);
        for (ParamRef param : params) {
            List<Controller> taken = draft.patch().controllers();
            if (Stream.concat(taken.stream(), Patch.FIXED_CONTROLLERS.stream())
                    .noneMatch(old -> old.param().equals(param))) {
                int free = IntStream.rangeClosed(0, Controller.MAX_CC)
                        .filter(cc ->
                                reservedFor(cc).isEmpty() && taken.stream().noneMatch(old -> old.cc() == cc))
                        .findFirst()
                        .orElseThrow(() -> new EditException(
                                "There are not enough free MIDI controller numbers for all of these. Choose fewer."));
                draft.add(new AssignController(new Controller(free, param)));
            }
        }
        return draft.edits();
    }
}

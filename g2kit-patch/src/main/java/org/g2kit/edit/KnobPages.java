package org.g2kit.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.g2kit.catalog.EditorRules;
import org.g2kit.model.Area;
import org.g2kit.model.Internal;
import org.g2kit.model.Knob;
import org.g2kit.model.KnobAssignment;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;

/** Puts a whole module on a page of knobs. With {@code runsOn}, what does not fit goes on the following pages. */
@Internal
public final class KnobPages {
    private KnobPages() {}

    /** The params that a module puts on knobs. Where Clavia's order is not known, they are all of them, by number. */
    public static List<Integer> params(PatchModule module) {
        return module.type()
                .map(EditorRules::knobPage)
                .filter(known -> !known.isEmpty())
                .orElseGet(() -> IntStream.range(0, module.paramCount()).boxed().toList());
    }

    /** What the button under a param's knob switches. */
    public static Optional<ParamRef> button(Patch patch, ParamRef param) {
        return patch.module(param)
                .flatMap(PatchModule::type)
                .flatMap(type -> EditorRules.knobButton(type, param.param()))
                .map(button -> new ParamRef(param.area(), param.module(), button));
    }

    public static Outcome<Edit> assign(Patch patch, Area area, int module, int page, boolean runsOn) {
        List<KnobAssignment> wanted = layOut(patch, area, module, page, runsOn);
        Draft draft = new Draft(patch);
        wanted.forEach(each -> draft.addAll(Assignments.knob(draft.patch(), each.param(), each.knob())));
        List<String> ousted = patch.knobs().stream()
                .filter(old -> isOusted(old, true, wanted))
                .map(old -> Words.param(patch, old.param()))
                .toList();
        return Outcome.of(draft.edits(), report(patch, wanted, "", ousted));
    }

    public static Outcome<PerformanceEdit> assignGlobal(
            Performance performance, Slot slot, Area area, int module, int page, boolean runsOn) {
        Patch patch = performance.patch(slot);
        List<KnobAssignment> wanted = layOut(patch, area, module, page, runsOn);
        List<PerformanceEdit> edits = new ArrayList<>();
        Performance now = performance;
        for (KnobAssignment each : wanted) {
            List<PerformanceEdit> more = Assignments.globalKnob(now, slot, each.param(), each.knob());
            now = Edits.apply(now, more);
            edits.addAll(more);
        }
        List<String> ousted = performance.globalKnobs().stream()
                .filter(old -> isOusted(old.assignment(), old.slot() == slot, wanted))
                .map(old -> Words.param(
                                performance.patch(old.slot()), old.assignment().param())
                        + (old.slot() == slot ? "" : " of slot " + old.slot()))
                .toList();
        return Outcome.of(edits, report(patch, wanted, "global ", ousted));
    }

    private static List<KnobAssignment> layOut(Patch patch, Area area, int index, int page, boolean runsOn) {
        EditException.requireRange("A page's number", page, 0, Knob.PAGES - 1);
        PatchModule module = EditRules.placed(patch, area, index);
        List<Integer> params = params(module);
        EditException.require(!params.isEmpty(), module.title() + " has nothing to put on a knob.");
        int first = page * Knob.PER_PAGE;
        return IntStream.range(0, Math.min(params.size(), runsOn ? Knob.COUNT - first : Knob.PER_PAGE))
                .mapToObj(i -> new KnobAssignment(new Knob(first + i), new ParamRef(area, index, params.get(i))))
                .toList();
    }

    private static boolean isOusted(KnobAssignment old, boolean isSamePatch, List<KnobAssignment> wanted) {
        return wanted.stream().anyMatch(each -> each.knob().equals(old.knob()))
                && wanted.stream().noneMatch(each -> isSamePatch && each.param().equals(old.param()));
    }

    private static List<String> report(Patch patch, List<KnobAssignment> wanted, String kind, List<String> ousted) {
        PatchModule module = patch.module(wanted.get(0).param()).orElseThrow();
        Knob first = wanted.get(0).knob();
        Knob last = wanted.get(wanted.size() - 1).knob();
        List<String> sentences = new ArrayList<>();
        sentences.add(module.title() + " is on " + kind
                + (first.equals(last) ? "knob " + first : "knobs " + first + " to " + last)
                + (ousted.isEmpty() ? "." : ", in place of " + Words.some(ousted) + "."));
        int leftOut = params(module).size() - wanted.size();
        if (leftOut > 0) {
            sentences.add(Words.count(leftOut, "param") + " did not fit.");
        }
        return sentences;
    }
}

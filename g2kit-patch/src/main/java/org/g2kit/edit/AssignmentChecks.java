package org.g2kit.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.g2kit.catalog.ParamType;
import org.g2kit.model.Controller;
import org.g2kit.model.Knob;
import org.g2kit.model.KnobAssignment;
import org.g2kit.model.Morph;
import org.g2kit.model.Morphs;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.Variation;

/** Finds the knobs, MIDI controllers and morphs that lead nowhere, or that Clavia's editor does not allow. */
final class AssignmentChecks {
    private static final int MOST_MORPHS_SEEN = 50;

    private final Patch patch;
    private final Findings found;

    AssignmentChecks(Patch patch, Findings found) {
        this.patch = patch;
        this.found = found;
    }

    void run() {
        patch.knobs().forEach(knob -> knob("knob ", knob));
        controllers();
        morphs();
    }

    void knob(String kind, KnobAssignment knob) {
        if (knob.knob().index() >= Knob.COUNT) {
            found.on(kind + "number " + (knob.knob().index() + 1), "is beyond the G2's 120, and is not sent.");
        } else if (knob.kind() == 0 || patch.module(knob.param()).isEmpty()) {
            target(kind + knob.knob(), knob.param());
        }
    }

    private void controllers() {
        Set<Integer> numbers = new HashSet<>();
        Set<ParamRef> params = new HashSet<>();
        for (Controller each : patch.controllers()) {
            String subject = "MIDI controller " + each.cc();
            target(subject, each.param());
            if (!numbers.add(each.cc())) {
                found.on(subject, "is assigned twice. Clavia's editor drops the second.");
            } else if (!params.add(each.param())) {
                found.on(subject, "is on a param that has another one too. Clavia's editor allows one.");
            }
            if (!Patch.FIXED_CONTROLLERS.contains(each)) {
                barred(subject, each);
            }
        }
    }

    private void barred(String subject, Controller each) {
        if (Assignments.reservedFor(each.cc()).isPresent()) {
            found.on(
                    subject + " (" + Assignments.reservedFor(each.cc()).get() + ")",
                    "is reserved, and is dropped by Clavia's editor.");
        } else if (Patch.FIXED_CONTROLLERS.stream()
                        .anyMatch(fixed -> fixed.param().equals(each.param()))
                || !patch.paramType(each.param())
                        .map(ParamType::takesController)
                        .orElse(true)) {
            found.on(subject + " on " + Words.param(patch, each.param()), "is not allowed by Clavia's editor.");
        }
    }

    private void morphs() {
        List<Variation> crowded = new ArrayList<>();
        for (Morphs.InVariation each : patch.morphs().variations()) {
            Set<Morph> seen = new TreeSet<>();
            for (Morph morph : each.morphs()) {
                String subject = "morph " + patch.morphName(morph.group());
                target(subject, morph.param());
                String onParam = subject + " on " + Words.param(patch, morph.param());
                if (morph.group() >= Morph.GROUPS) {
                    found.on(subject, "is beyond the G2's eight groups, and is not sent.");
                } else if (!seen.add(morph)) {
                    found.on(onParam, "is given twice in a variation. Clavia's editor ignores the second.");
                } else if (!patch.paramType(morph.param())
                        .map(ParamType::takesMorph)
                        .orElse(true)) {
                    found.on(onParam, "is not allowed by Clavia's editor.");
                }
            }
            if (each.morphs().size() > MOST_MORPHS_SEEN) {
                crowded.add(each.variation());
            }
        }
        if (!crowded.isEmpty()) {
            int most = crowded.stream()
                    .mapToInt(variation -> patch.morphs().in(variation).size())
                    .max()
                    .orElseThrow();
            found.add(
                    false,
                    (crowded.size() == 1
                                    ? "Variation " + crowded.get(0) + " has "
                                    : "Variations " + Words.list(crowded) + " have up to ")
                            + most
                            + " morph assignments. Real patches have up to 50, and nobody knows whether a G2 takes more.");
        }
    }

    private void target(String subject, ParamRef param) {
        if (!patch.has(param)) {
            found.on(
                    subject,
                    "is assigned to "
                            + (patch.module(param).isPresent() ? "the missing param " + param.param() + " of " : "")
                            + Words.module(patch.area(param.area()), param.module()) + " in the "
                            + param.area().title() + ".",
                    "is assigned to a module or a param that is missing.");
        }
    }
}

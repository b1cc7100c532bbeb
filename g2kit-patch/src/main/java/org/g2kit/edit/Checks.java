package org.g2kit.edit;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.g2kit.catalog.ParamType;
import org.g2kit.model.Area;
import org.g2kit.model.Cable;
import org.g2kit.model.Description;
import org.g2kit.model.Document;
import org.g2kit.model.GlobalKnob;
import org.g2kit.model.Jack;
import org.g2kit.model.KnobAssignment;
import org.g2kit.model.Morphs;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchArea;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;

/** Looks a patch over for what a synth would not take and for what its author would want to know. */
public final class Checks {
    private static final int MOST_MORPHS_SEEN = 50;

    private final Patch patch;
    private final Set<Finding> found = new LinkedHashSet<>();

    private Checks(Patch patch) {
        this.patch = patch;
    }

    /** Upgrade an old version first: the catalogue describes version 23. */
    public static List<Finding> of(Document document) {
        if (!(document instanceof Performance performance)) {
            return new Checks((Patch) document).run();
        }
        List<Finding> all = new ArrayList<>();
        for (Slot slot : Slot.ALL) {
            for (Finding finding : of(performance.patch(slot))) {
                all.add(new Finding(
                        finding.error(), finding.area(), finding.module(), "Slot " + slot + ": " + finding.text()));
            }
        }
        for (GlobalKnob knob : performance.globalKnobs()) {
            Checks checks = new Checks(performance.patch(knob.slot()));
            checks.knob("Global knob ", knob.assignment());
            all.addAll(checks.found);
        }
        return all;
    }

    private List<Finding> run() {
        for (Area area : Area.ALL) {
            patch.area(area).modules().forEach(module -> values(area, module));
        }
        for (Area area : Area.PATCHABLE) {
            patch.area(area).modules().forEach(module -> module(area, module));
            cables(area);
            uprate(area);
        }
        assignments();
        sound();
        if (patch.notes().length() > Patch.MAX_NOTES) {
            add(false, "The notes have " + patch.notes().length() + " characters. A G2 is sent the first 1,024.");
        }
        if (patch.description().voices() > Description.MAX_VOICES) {
            add(true, "The patch asks for " + patch.description().voices() + " voices, and a G2 has 32.");
        }
        if (patch.description().variation().index() >= Variation.LIVE) {
            add(true, "Variation " + patch.description().variation() + " is selected, and there is no such variation.");
        }
        return List.copyOf(found);
    }

    private void module(Area area, PatchModule module) {
        if (module.index() < 1 || module.index() > PatchModule.MAX_INDEX) {
            add(true, area, module.index(), "has the index " + module.index() + ", and a G2 takes 1 to 127.");
        }
        if (module.type().isEmpty()) {
            add(
                    false,
                    area,
                    module.index(),
                    "is of the unknown type " + module.typeId() + ". It is kept, but not sent to a real G2.");
        } else if (area != Area.FX && module.type().get().fxOnly()) {
            add(true, area, module.index(), "only works in the FX area.");
        }
    }

    private void values(Area area, PatchModule module) {
        module.type().ifPresent(type -> {
            for (int param = 0; param < type.params().size(); param++) {
                for (Variation variation : Variation.first(Variation.IN_FILES)) {
                    range(area, module, type.params().get(param), module.value(param, variation));
                }
            }
            for (int mode = 0; mode < type.modes().size(); mode++) {
                range(area, module, type.modes().get(mode), module.mode(mode));
            }
        });
    }

    private void range(Area area, PatchModule module, ParamType type, int value) {
        if (value > type.acceptedMax()) {
            add(
                    false,
                    area,
                    module.index(),
                    "has the raw value " + value + " for " + type.name() + ", which goes up to " + type.acceptedMax()
                            + ".");
        }
    }

    private void cables(Area area) {
        PatchArea content = patch.area(area);
        for (Cable cable : content.cables()) {
            for (Jack end : List.of(cable.from(), cable.to())) {
                if (Cables.isMissing(content, end)) {
                    found.add(new Finding(
                            true,
                            area,
                            cable.otherEnd(end).module(),
                            "The cable " + Words.cable(content, cable.from(), cable.to()) + " in the " + area.title()
                                    + " ends at a jack that does not exist."));
                }
            }
        }
        for (Net net : Net.all(content)) {
            List<Jack> outputs = net.outputs();
            if (outputs.size() > 1) {
                found.add(new Finding(
                        false,
                        area,
                        outputs.get(1).module(),
                        "Two outputs are on one net in the " + area.title() + ": " + Words.jack(content, outputs.get(0))
                                + " and " + Words.jack(content, outputs.get(1)) + "."));
            }
        }
    }

    private void uprate(Area area) {
        PatchArea content = patch.area(area);
        Set<Integer> flagged = Signals.flagged(content);
        Set<Integer> needed = Signals.uprated(content);
        Set<Integer> allowed = Signals.settle(content, flagged);
        for (PatchModule module : content.modules()) {
            if (module.uprated() && !allowed.contains(module.index())) {
                add(
                        false,
                        area,
                        module.index(),
                        "has a wrong uprate flag: it runs at audio rate although nothing feeds it audio.");
            } else if (!module.uprated() && needed.contains(module.index())) {
                add(false, area, module.index(), "has a wrong uprate flag: it is fed audio but runs at control rate.");
            }
        }
    }

    private void assignments() {
        patch.knobs().forEach(knob -> knob("Knob ", knob));
        patch.controllers().forEach(controller -> target("MIDI controller " + controller.cc(), controller.param()));
        for (Morphs.InVariation each : patch.morphs().variations()) {
            each.morphs().forEach(morph -> target("Morph " + patch.morphName(morph.group()), morph.param()));
            if (each.morphs().size() > MOST_MORPHS_SEEN) {
                add(
                        false,
                        "Variation " + each.variation() + " has "
                                + each.morphs().size()
                                + " morph assignments. Real patches have up to 50, and nobody knows whether a G2 takes more.");
            }
        }
    }

    private void knob(String kind, KnobAssignment knob) {
        if (knob.kind() == 0 || patch.module(knob.param()).isEmpty()) {
            target(kind + knob.knob(), knob.param());
        }
    }

    private void target(String what, ParamRef param) {
        if (!patch.has(param)) {
            add(
                    false,
                    what + " is assigned to "
                            + (patch.module(param).isPresent() ? "the missing param " + param.param() + " of " : "")
                            + Words.module(patch.area(param.area()), param.module()) + " in the "
                            + param.area().title() + ".");
        }
    }

    private void sound() {
        boolean hasModules =
                !patch.voice().modules().isEmpty() || !patch.fx().modules().isEmpty();
        boolean reaches = false;
        boolean fxIsHeard = !fedOutputs(patch.fx()).isEmpty();
        for (PatchModule out : fedOutputs(patch.voice())) {
            reaches |= fxIsHeard
                    || !out.valueText(0, patch.description().variation()).startsWith("FX");
        }
        boolean sendsMidi = Area.PATCHABLE.stream()
                .flatMap(area -> patch.area(area).modules().stream())
                .anyMatch(module ->
                        module.typeName().endsWith("Send") || module.typeName().equals("NoteZone"));
        if (hasModules && !reaches && !fxIsHeard && !sendsMidi) {
            add(false, "Nothing reaches an output, so the patch is silent.");
        }
    }

    private static List<PatchModule> fedOutputs(PatchArea area) {
        return Net.all(area).stream()
                .filter(net -> net.source().isPresent())
                .flatMap(net -> net.jacks().stream())
                .flatMap(jack -> area.module(jack.module()).stream())
                .filter(module ->
                        module.typeName().equals("2-Out") || module.typeName().equals("4-Out"))
                .toList();
    }

    private void add(boolean error, String text) {
        found.add(new Finding(error, Area.SETTINGS, 0, text));
    }

    private void add(boolean error, Area area, int module, String rest) {
        found.add(new Finding(
                error, area, module, Words.module(patch.area(area), module) + " in the " + area.title() + " " + rest));
    }
}

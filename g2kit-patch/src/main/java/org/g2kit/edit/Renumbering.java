package org.g2kit.edit;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.g2kit.model.Area;
import org.g2kit.model.Cable;
import org.g2kit.model.Controller;
import org.g2kit.model.Document;
import org.g2kit.model.GlobalKnob;
import org.g2kit.model.Jack;
import org.g2kit.model.KnobAssignment;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchArea;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;

/** Gives the modules of a patch other indexes, and takes its cables and assignments along. */
record Renumbering(Map<Area, Map<Integer, Integer>> indexes) {
    private int index(Area area, int old) {
        return indexes.getOrDefault(area, Map.of()).getOrDefault(old, old);
    }

    private ParamRef param(ParamRef old) {
        return new ParamRef(old.area(), index(old.area(), old.module()), old.param());
    }

    private Jack jack(Area area, Jack old) {
        return new Jack(index(area, old.module()), old.isOutput(), old.number());
    }

    private KnobAssignment knob(KnobAssignment old) {
        return new KnobAssignment(old.knob(), param(old.param()), old.kind());
    }

    Patch of(Patch old) {
        Patch patch = old;
        for (Area area : Area.PATCHABLE) {
            patch = patch.withArea(
                    area,
                    new PatchArea(
                            old.area(area).modules().stream()
                                    .map(module -> module.withIndex(index(area, module.index())))
                                    .toList(),
                            old.area(area).cables().stream()
                                    .map(cable ->
                                            new Cable(jack(area, cable.from()), jack(area, cable.to()), cable.color()))
                                    .toList()));
        }
        return patch.withKnobs(old.knobs().stream().map(this::knob).toList())
                .withControllers(old.controllers().stream()
                        .map(each -> new Controller(each.cc(), param(each.param())))
                        .toList())
                .withMorphs(old.morphs()
                        .map((variation, morphs) -> morphs.stream()
                                .map(morph -> new Morph(param(morph.param()), morph.group(), morph.range()))
                                .toList()));
    }

    /** With each patch renumbered as a function of its slot says. A lone patch counts as that of slot A. */
    static Document of(Document document, Function<Slot, Renumbering> ofSlot) {
        if (!(document instanceof Performance performance)) {
            return ofSlot.apply(Slot.A).of((Patch) document);
        }
        List<Renumbering> all = Slot.ALL.stream().map(ofSlot).toList();
        return performance
                .withPatches(Slot.ALL.stream()
                        .map(slot -> all.get(slot.ordinal()).of(performance.patch(slot)))
                        .toList())
                .withGlobalKnobs(performance.globalKnobs().stream()
                        .map(old -> new GlobalKnob(
                                old.slot(), all.get(old.slot().ordinal()).knob(old.assignment())))
                        .toList());
    }
}

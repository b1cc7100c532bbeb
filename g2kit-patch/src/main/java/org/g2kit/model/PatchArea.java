package org.g2kit.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.g2kit.catalog.JackType;

/** The modules and cables of one area, in the order in which they are stored. */
public record PatchArea(List<PatchModule> modules, List<Cable> cables) {
    public static final PatchArea EMPTY = new PatchArea(List.of(), List.of());

    public PatchArea {
        modules = List.copyOf(modules);
        cables = List.copyOf(cables);
    }

    public Optional<PatchModule> module(int index) {
        for (PatchModule module : modules) {
            if (module.index() == index) {
                return Optional.of(module);
            }
        }
        return Optional.empty();
    }

    public List<PatchModule> modulesByIndex() {
        return modules.stream()
                .sorted(Comparator.comparingInt(PatchModule::index))
                .toList();
    }

    /** Empty if the module or the jack does not exist, or the module's type is unknown. */
    public Optional<JackType> jackType(Jack jack) {
        return module(jack.module())
                .flatMap(PatchModule::type)
                .map(type -> jack.isOutput() ? type.outputs() : type.inputs())
                .filter(jacks -> jack.number() >= 0 && jack.number() < jacks.size())
                .map(jacks -> jacks.get(jack.number()));
    }

    /** The cable between two jacks, whichever way it runs. */
    public Optional<Cable> cable(Jack one, Jack other) {
        return cables.stream().filter(cable -> cable.joins(one, other)).findFirst();
    }

    public PatchArea withModules(List<PatchModule> newModules) {
        return new PatchArea(newModules, cables);
    }

    public PatchArea withCables(List<Cable> newCables) {
        return new PatchArea(modules, newCables);
    }

    public PatchArea mapModules(UnaryOperator<PatchModule> change) {
        return withModules(modules.stream().map(change).toList());
    }
}

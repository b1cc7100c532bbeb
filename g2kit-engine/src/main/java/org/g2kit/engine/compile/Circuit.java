package org.g2kit.engine.compile;

import java.util.List;
import java.util.Map;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Output;
import org.g2kit.model.Cable;
import org.jspecify.annotations.Nullable;

/** The modules of an area, their cables, and the program that runs them. */
public final class Circuit {
    public static final Circuit EMPTY = new Circuit(List.of(), List.of(), Map.of());

    private final List<BuiltModule> modules;
    private final List<Cable> drawn;
    private final Map<Input, Output> cables;
    private final Program program;

    /** The modules are in the order of their indexes. The cables lead to each jack of each voice from its source. */
    Circuit(List<BuiltModule> modules, List<Cable> drawn, Map<Input, Output> cables) {
        this.modules = modules;
        this.drawn = drawn;
        this.cables = cables;
        program = new Program(
                modules.stream().flatMap(module -> module.units().stream()).toList(), cables);
    }

    boolean isMadeOf(List<BuiltModule> otherModules, List<Cable> otherCables) {
        return modules.equals(otherModules) && drawn.equals(otherCables);
    }

    Map<Input, Output> cables() {
        return cables;
    }

    public Program program() {
        return program;
    }

    public List<BuiltModule> modules() {
        return modules;
    }

    /** Null if there is none at this index, or its type is unknown. It allocates nothing. */
    public @Nullable BuiltModule module(int index) {
        for (int i = 0; i < modules.size(); i++) {
            if (modules.get(i).source().index() == index) {
                return modules.get(i);
            }
        }
        return null;
    }
}

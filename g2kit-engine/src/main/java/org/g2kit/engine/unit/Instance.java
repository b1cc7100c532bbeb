package org.g2kit.engine.unit;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.g2kit.catalog.ModuleType;

/** One voice's copy of a module: its jacks and params, by their numbers in the catalogue. */
public record Instance(
        ModuleType type,
        List<Input> inputs,
        List<Output> outputs,
        List<Param> params,
        IntFunction<BitSet> reachableValues,
        List<Integer> modes,
        boolean isUprated,
        boolean isInFxArea,
        Voice voice,
        Surroundings slot,
        long seed) {
    /** The whole values that a param can take while the patch plays, through variations, morphs and controllers. */
    public BitSet reachable(String param) {
        return reachableValues.apply(type.param(param));
    }

    /** For a type that the catalogue has and the engine has not, which is a bug. */
    public IllegalStateException hasNoCode() {
        return new IllegalStateException("The engine has no code for " + type);
    }
}

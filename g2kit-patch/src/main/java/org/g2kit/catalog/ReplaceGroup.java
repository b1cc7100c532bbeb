package org.g2kit.catalog;

import java.util.List;
import java.util.Map;
import org.g2kit.model.Internal;

/**
 * Modules that can take each other's place.
 *
 * @param modules in the order in which they are offered
 */
@Internal
public record ReplaceGroup(
        String name, List<ModuleType> modules, List<Peers> inputs, List<Peers> outputs, List<Peers> params) {

    /** Jacks or params that stand for each other: their numbers, by the name of their module type. */
    @Internal
    public record Peers(Map<String, List<Integer>> numbers) {
        public Peers {
            numbers = Map.copyOf(numbers);
        }

        /** Those of one type, in the order in which they are given out. */
        public List<Integer> of(ModuleType type) {
            return numbers.getOrDefault(type.name(), List.of());
        }
    }

    public ReplaceGroup {
        modules = List.copyOf(modules);
        inputs = List.copyOf(inputs);
        outputs = List.copyOf(outputs);
        params = List.copyOf(params);
    }
}

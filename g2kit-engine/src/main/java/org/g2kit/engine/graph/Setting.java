package org.g2kit.engine.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.g2kit.catalog.ModuleType;
import org.g2kit.catalog.ParamType;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;

/**
 * The values that a module's graph is made from. Each is within its range. Those that the graph does not show are at
 * their defaults, so that equal settings can share a graph.
 *
 * @param isActive whether the module is switched on
 */
public record Setting(ModuleType type, List<Integer> params, List<Integer> modes, boolean isActive) {
    /** A graph shows the shape, whatever the pitch, the rate and the level, and also while the module is switched off. */
    private static final Set<String> NOT_SHOWN =
            Set.of("Active", "Coarse", "Fine", "TuneMode", "Kbt", "Rate", "Range", "PolyMono", "Level", "Lev");

    /** The module is of a type that the catalogue has. */
    public static Setting of(PatchModule module, Variation variation) {
        ModuleType type = module.type().orElseThrow();
        List<Integer> params = new ArrayList<>();
        boolean isActive = true;
        for (ParamType param : type.params()) {
            int value = inRange(module.value(params.size(), variation), param);
            params.add(isShown(type, param.name()) ? value : param.defaultValue());
            if (param.name().equals("Active")) {
                isActive = value != 0;
            }
        }
        List<Integer> modes = new ArrayList<>();
        for (ParamType mode : type.modes()) {
            modes.add(inRange(module.mode(modes.size()), mode));
        }
        return new Setting(type, List.copyOf(params), List.copyOf(modes), isActive);
    }

    private static boolean isShown(ModuleType type, String param) {
        if (type.name().equals("Operator")) {
            // Its other params scale the envelope by the key and the velocity, or make the sine.
            return param.matches("[RL][1-4]");
        }
        // A depth of modulation does nothing while its input has no signal.
        return !NOT_SHOWN.contains(param) && !param.endsWith("Mod");
    }

    private static int inRange(int value, ParamType type) {
        return Math.max(0, Math.min(value, type.acceptedMax()));
    }

    boolean is(String typeName) {
        return type.name().equals(typeName);
    }

    int value(String param) {
        return params.get(type.param(param));
    }
}

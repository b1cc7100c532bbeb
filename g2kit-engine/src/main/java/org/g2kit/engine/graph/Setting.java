package org.g2kit.engine.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.g2kit.catalog.ModuleType;
import org.g2kit.catalog.ParamType;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;

/** The values that a module's graph is made from. Each is within its range, and those that no graph shows are at their defaults. */
public record Setting(ModuleType type, List<Integer> params, List<Integer> modes) {
    /** A graph shows the shape, whatever the pitch, the rate and the level, and also while the module is switched off. */
    private static final Set<String> NOT_SHOWN =
            Set.of("Active", "Coarse", "Fine", "TuneMode", "Kbt", "Rate", "Range", "PolyMono", "Level", "Lev");

    /** The module is of a type that the catalogue has. */
    public static Setting of(PatchModule module, Variation variation) {
        ModuleType type = module.type().orElseThrow();
        List<Integer> params = new ArrayList<>();
        for (ParamType param : type.params()) {
            params.add(
                    isShown(type, param.name())
                            ? inRange(module.value(params.size(), variation), param)
                            : param.defaultValue());
        }
        List<Integer> modes = new ArrayList<>();
        for (ParamType mode : type.modes()) {
            modes.add(inRange(module.mode(modes.size()), mode));
        }
        return new Setting(type, List.copyOf(params), List.copyOf(modes));
    }

    private static boolean isShown(ModuleType type, String param) {
        if (type.name().equals("Operator")) {
            // Its other params scale the envelope by the key and the velocity, or make the sine.
            return param.matches("[RL][1-4]");
        }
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

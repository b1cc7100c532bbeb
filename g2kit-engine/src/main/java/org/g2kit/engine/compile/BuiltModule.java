package org.g2kit.engine.compile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.g2kit.catalog.ModuleType;
import org.g2kit.engine.modules.Units;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Unit;
import org.g2kit.model.PatchModule;

/** A module of a patch, in all voices. */
public final class BuiltModule {
    private final PatchModule source;
    private final List<Instance> voices;
    private final List<Unit[]> units = new ArrayList<>();

    /** What its code has asked about the values that params can take, by their numbers. */
    private final Map<Integer, BitSet> reachable;

    BuiltModule(PatchModule source, List<Instance> voices, Map<Integer, BitSet> reachable) {
        this.source = source;
        this.reachable = reachable;
        this.voices = List.copyOf(voices);
        for (Instance instance : voices) {
            List<Unit> parts = Units.of(instance);
            for (int part = 0; part < parts.size(); part++) {
                if (part == units.size()) {
                    units.add(new Unit[voices.size()]);
                }
                units.get(part)[instance.voice().number()] = parts.get(part);
            }
        }
    }

    /** Whether it differs from a module at most in its values, its rate and its looks. */
    boolean isKindOf(PatchModule module) {
        return source.typeId() == module.typeId() && source.modes().equals(module.modes());
    }

    /** Whether it can go on playing as this module, whose params can take these values. */
    boolean serves(PatchModule module, IntFunction<BitSet> reachableNow) {
        return isKindOf(module)
                && source.uprated() == module.uprated()
                && reachable.entrySet().stream()
                        .allMatch(asked -> asked.getValue().equals(reachableNow.apply(asked.getKey())));
    }

    /** As it was when this was built. */
    public PatchModule source() {
        return source;
    }

    public ModuleType type() {
        return voices.get(0).type();
    }

    public List<Instance> voices() {
        return voices;
    }

    List<Unit[]> units() {
        return units;
    }

    /** The unit that has the module's lights. */
    public Unit mainUnit(int voice) {
        return units.get(0)[voice];
    }

    /** Lets every voice take in its params, its cables and the tempo. */
    public void update() {
        for (int voice = 0; voice < voices.size(); voice++) {
            update(voice);
        }
    }

    /** Lets a voice take in its params. */
    public void update(int voice) {
        for (int part = 0; part < units.size(); part++) {
            units.get(part)[voice].update();
        }
    }
}

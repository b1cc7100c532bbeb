package org.g2kit.engine.compile;

import java.util.ArrayList;
import java.util.List;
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

    /** The instances have their cables. */
    BuiltModule(PatchModule source, List<Instance> voices) {
        this.source = source;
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

    /** Lets a voice take in its params. */
    public void update(int voice) {
        for (int part = 0; part < units.size(); part++) {
            units.get(part)[voice].update();
        }
    }
}

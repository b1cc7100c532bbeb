package org.g2kit.engine.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.g2kit.catalog.ModuleType;
import org.g2kit.engine.compile.BuiltModule;
import org.g2kit.engine.compile.Program;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Param;
import org.g2kit.model.Area;
import org.g2kit.model.Controller;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;

/** Gathers a patch's dials, with their morphs and controllers. */
final class DialTable {
    private final Patch patch;
    private final Map<ParamRef, Dial> dials = new TreeMap<>();
    private final List<String> outOfRange = new ArrayList<>();

    DialTable(Patch patch) {
        this.patch = patch;
    }

    void add(Area area, Program program) {
        for (BuiltModule module : program.modules()) {
            add(
                    area,
                    module.source(),
                    module.voices().stream().map(Instance::params).toList(),
                    module::update);
        }
    }

    void add(Area area, PatchModule module, List<List<Param>> paramsOfVoices, IntConsumer update) {
        ModuleType type = module.type().orElseThrow();
        ModuleParams params = new ModuleParams(paramsOfVoices, update);
        for (int number = 0; number < type.params().size(); number++) {
            int[] values = new int[Variation.LIVE];
            for (int variation = 0; variation < values.length; variation++) {
                values[variation] = module.value(number, new Variation(variation));
            }
            Dial dial = new Dial(area, type, number, values, params);
            dials.put(new ParamRef(area, module.index(), number), dial);
            if (dial.isOutOfRange()) {
                outOfRange.add(module.title() + " " + type.params().get(number).name());
            }
        }
    }

    /** To be called once, after all modules are added. An assignment to a param that is not there does nothing. */
    Dial[] finish(Consumer<String> warnings) {
        for (Variation variation : Variation.first(Variation.LIVE)) {
            for (Morph morph : patch.morphs().in(variation)) {
                Dial dial = dials.get(morph.param());
                if (dial != null && morph.group() >= 0 && morph.group() < Morph.GROUPS) {
                    dial.addMorph(variation.index(), morph.group(), morph.range());
                }
            }
        }
        if (!outOfRange.isEmpty()) {
            warnings.accept("These have values beyond their range, which play as the highest within it: "
                    + String.join(", ", outOfRange) + ".");
        }
        return dials.values().toArray(new Dial[0]);
    }

    /** The dials that each controller number sets. */
    Dial[][] byController() {
        Dial[][] assigned = new Dial[128][0];
        for (Controller controller : patch.controllers()) {
            Dial dial = dials.get(controller.param());
            int cc = controller.cc();
            if (dial != null && cc >= 0 && cc <= Controller.MAX_CC) {
                assigned[cc] = Arrays.copyOf(assigned[cc], assigned[cc].length + 1);
                assigned[cc][assigned[cc].length - 1] = dial;
            }
        }
        return assigned;
    }
}

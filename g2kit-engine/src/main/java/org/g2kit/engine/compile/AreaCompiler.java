package org.g2kit.engine.compile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.g2kit.catalog.JackType;
import org.g2kit.catalog.ModuleType;
import org.g2kit.catalog.ParamType;
import org.g2kit.edit.Net;
import org.g2kit.edit.Signals;
import org.g2kit.engine.dsp.Randomness;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Surroundings;
import org.g2kit.engine.unit.Voice;
import org.g2kit.model.Area;
import org.g2kit.model.Jack;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchArea;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;

/** Builds the modules of an area for each voice, and wires them. What is wrong with the area is said, and worked round. */
public final class AreaCompiler {
    private final Patch patch;
    private final Area area;
    private final PatchArea content;
    private final Consumer<String> warnings;
    private final Map<Integer, BuiltModule> modules = new LinkedHashMap<>();
    private final Map<Input, Output> cables = new HashMap<>();

    public AreaCompiler(Patch patch, Area area, Consumer<String> warnings) {
        this.patch = patch;
        this.area = area;
        this.warnings = warnings;
        content = patch.area(area);
    }

    /**
     * Takes over the modules of an earlier circuit that can go on playing, and returns that circuit itself if nothing but
     * values has changed. Every param of a new module is 0 until the caller sets it and updates the module.
     */
    public Circuit compile(Circuit earlier, List<Voice> voices, Surroundings slot, long seed) {
        List<PatchModule> playable = new ArrayList<>();
        for (PatchModule module : content.modulesByIndex()) {
            if (module.type().isEmpty()) {
                warn(module, "is of the unknown " + module.typeName() + ", and stays silent.");
            } else if (modules.containsKey(module.index())) {
                warn(module, "has the index of another module, and stays silent.");
            } else {
                playable.add(module);
                BuiltModule old = earlier.module(module.index());
                modules.put(
                        module.index(),
                        old != null && old.serves(module, param -> reachable(module, param))
                                ? old
                                : build(module, voices, slot, Randomness.derive(seed, module.index())));
            }
        }
        List<BuiltModule> built = List.copyOf(modules.values());
        if (earlier.isMadeOf(built, content.cables())) {
            return earlier;
        }
        Net.all(content).forEach(this::wire);
        warnOfUprate(playable);
        return new Circuit(built, content.cables(), cables);
    }

    private List<Instance> instancesOf(int index) {
        BuiltModule module = modules.get(index);
        return module == null ? List.of() : module.voices();
    }

    private BuiltModule build(PatchModule module, List<Voice> voices, Surroundings slot, long seed) {
        Map<Integer, BitSet> asked = new HashMap<>();
        ModuleType type = module.type().orElseThrow();
        if (type.fxOnly() && area != Area.FX) {
            warn(module, "belongs in the FX area, and stays silent.");
        }
        List<Integer> modes = modesOf(module, type);
        List<Instance> built = new ArrayList<>();
        for (Voice voice : voices) {
            List<Input> inputs = new ArrayList<>();
            List<Output> outputs = new ArrayList<>();
            List<Param> params = new ArrayList<>();
            type.inputs().forEach(jack -> inputs.add(new Input(jack.signal() == JackType.Signal.AUDIO)));
            type.params().forEach(param -> params.add(new Param(0)));
            for (JackType jack : type.outputs()) {
                boolean isFast = jack.signal() == JackType.Signal.AUDIO || (jack.dynamic() && module.uprated());
                outputs.add(new Output(!isFast));
            }
            built.add(new Instance(
                    type,
                    inputs,
                    outputs,
                    params,
                    param -> asked.computeIfAbsent(param, any -> reachable(module, param)),
                    modes,
                    module.uprated(),
                    area == Area.FX,
                    voice,
                    slot,
                    Randomness.derive(seed, voice.number())));
        }
        return new BuiltModule(module, built, asked);
    }

    private BitSet reachable(PatchModule module, int number) {
        ParamRef param = new ParamRef(area, module.index(), number);
        int highest = module.paramType(number).orElseThrow().acceptedMax();
        boolean moves = patch.controllers().stream()
                .anyMatch(controller -> controller.param().equals(param));
        BitSet values = new BitSet();
        for (Variation variation : Variation.first(Variation.LIVE)) {
            // Of the two variations without a button, one can play only by being the selected one.
            if (variation.index() < Variation.INIT.index()
                    || variation.equals(patch.description().variation())) {
                values.set(Math.min(highest, module.value(number, variation)));
                moves |= patch.morphs().in(variation).stream()
                        .anyMatch(morph -> morph.param().equals(param));
            }
        }
        values.set(0, moves ? highest + 1 : 0);
        return values;
    }

    private List<Integer> modesOf(PatchModule module, ModuleType type) {
        List<Integer> modes = new ArrayList<>();
        for (ParamType mode : type.modes()) {
            int stored = module.mode(modes.size());
            if (stored > mode.acceptedMax()) {
                warn(
                        module,
                        "has " + mode.name() + " at raw " + stored + ", which plays as " + mode.acceptedMax() + ".");
            }
            modes.add(Math.min(stored, mode.acceptedMax()));
        }
        return modes;
    }

    private void wire(Net net) {
        if (!net.jacks().stream().allMatch(this::mayExist)) {
            warnings.accept("A cable in the " + area.title() + " ends at a jack that does not exist.");
        }
        List<Jack> sources = net.outputs().stream().filter(this::mayExist).toList();
        if (sources.isEmpty()) {
            return;
        }
        Jack source = sources.get(0);
        if (sources.size() > 1) {
            warn(
                    content.module(source.module()).orElseThrow(),
                    "shares a cable with another output, which is not heard.");
        }
        List<Instance> writers = instancesOf(source.module());
        for (Jack jack : net.jacks()) {
            if (!jack.isOutput() && mayExist(jack)) {
                List<Instance> readers = instancesOf(jack.module());
                for (int voice = 0; voice < readers.size(); voice++) {
                    cables.put(
                            readers.get(voice).inputs().get(jack.number()),
                            writers.isEmpty()
                                    ? new Output(false)
                                    : writers.get(voice).outputs().get(source.number()));
                }
            }
        }
    }

    /** Any jack may exist on a module of an unknown type. */
    private boolean mayExist(Jack jack) {
        List<Instance> voices = instancesOf(jack.module());
        if (voices.isEmpty()) {
            return content.module(jack.module()).isPresent();
        }
        Instance first = voices.get(0);
        return jack.number()
                < (jack.isOutput() ? first.outputs().size() : first.inputs().size());
    }

    /** A needless flag only costs time. A missing one makes audio pass at the control rate, as it would on the G2. */
    private void warnOfUprate(List<PatchModule> modules) {
        Set<Integer> needed = Signals.uprated(content);
        List<String> slow = modules.stream()
                .filter(module -> !module.uprated() && needed.contains(module.index()))
                .map(PatchModule::title)
                .toList();
        if (!slow.isEmpty()) {
            warnings.accept(
                    "In the " + area.title() + ", audio reaches modules that the file leaves at the control rate: "
                            + String.join(", ", slow) + ". They play at that rate.");
        }
    }

    private void warn(PatchModule module, String predicate) {
        warnings.accept(module.title() + " in the " + area.title() + " " + predicate);
    }
}

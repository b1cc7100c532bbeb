package org.g2kit.engine.compile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Unit;

/** An area that is ready to play. */
public final class Program {
    private final List<BuiltModule> modules;
    private final Stage[] stages;

    /** The modules are wired, and in the order of their indexes. */
    Program(List<BuiltModule> modules) {
        this.modules = List.copyOf(modules);
        List<Unit[]> nodes = new ArrayList<>();
        modules.forEach(module -> nodes.addAll(module.units()));
        Order order = new Order(writersOf(nodes));
        List<Stage> ordered = new ArrayList<>();
        Set<Output> readPerSample = readPerSample(nodes);
        for (List<Integer> group : order.groups()) {
            if (order.isLoop(group)) {
                ordered.add(new Loop(group.stream().map(nodes::get).toList(), readPerSample));
            } else {
                ordered.add(Stages.of(nodes.get(group.get(0))));
                Staircase.after(nodes.get(group.get(0)), readPerSample).ifPresent(ordered::add);
            }
        }
        stages = ordered.toArray(new Stage[0]);
    }

    private static Set<Output> readPerSample(List<Unit[]> nodes) {
        Set<Output> read = new HashSet<>();
        for (Unit[] node : nodes) {
            for (Unit unit : Stages.runsEachSample(node[0]) ? node : new Unit[0]) {
                for (Input input : unit.inputs()) {
                    if (input.isAudio() || unit.isUprated()) {
                        read.add(input.source());
                    }
                }
            }
        }
        return read;
    }

    /** All voices are wired alike, so the first stands for them. */
    private static List<BitSet> writersOf(List<Unit[]> nodes) {
        Map<Output, Integer> owners = new HashMap<>();
        for (int node = 0; node < nodes.size(); node++) {
            for (Output output : nodes.get(node)[0].outputs()) {
                owners.put(output, node);
            }
        }
        List<BitSet> writers = new ArrayList<>();
        for (Unit[] node : nodes) {
            BitSet read = new BitSet();
            for (Input input : node[0].inputs()) {
                Integer owner = owners.get(input.source());
                if (owner != null) {
                    read.set(owner);
                }
            }
            writers.add(read);
        }
        return writers;
    }

    public List<BuiltModule> modules() {
        return modules;
    }

    /** Empty if there is none at this index, or its type is unknown. */
    public Optional<BuiltModule> module(int index) {
        return modules.stream()
                .filter(module -> module.source().index() == index)
                .findFirst();
    }

    public void run(int frames) {
        for (Stage stage : stages) {
            stage.run(frames);
        }
    }
}

package org.g2kit.engine.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Unit;
import org.jspecify.annotations.Nullable;

/** Units in the order in which they run. Making one changes nothing in them, so they may be playing in another meanwhile. */
public final class Program {
    private final Stage[] stages;
    private final Input[] inputs;
    private final @Nullable Output[] sources;
    private final Output[] outputs;
    private final Output[] outputsInLoops;

    /** Each node is a unit in all voices. The cables lead to each jack from its source. */
    Program(List<Unit[]> nodes, Map<Input, Output> cables) {
        inputs = unitsOf(nodes).flatMap(unit -> unit.inputs().stream()).toArray(Input[]::new);
        outputs = outputsOf(nodes).toArray(Output[]::new);
        Map<Input, Output> connections = new HashMap<>();
        for (Input input : inputs) {
            Output source = input.ownSource() != null ? input.ownSource() : cables.get(input.jack());
            if (source != null) {
                connections.put(input, source);
            }
        }
        Order order = new Order(writersOf(nodes, connections));
        Set<Output> readPerSample = readPerSample(nodes, connections);
        List<Stage> ordered = new ArrayList<>();
        List<Unit[]> inLoops = new ArrayList<>();
        for (List<Integer> group : order.groups()) {
            List<Unit[]> members = group.stream().map(nodes::get).toList();
            if (order.isLoop(group)) {
                ordered.add(new Loop(members, readPerSample, connections));
                inLoops.addAll(members);
            } else {
                ordered.add(Stages.of(members.get(0)));
                Staircase.after(members.get(0), readPerSample).ifPresent(ordered::add);
            }
        }
        stages = ordered.toArray(new Stage[0]);
        outputsInLoops = outputsOf(inLoops).toArray(Output[]::new);
        sources = new Output[inputs.length];
        for (int i = 0; i < inputs.length; i++) {
            sources[i] = connections.get(inputs[i]);
        }
    }

    private static Stream<Unit> unitsOf(List<Unit[]> nodes) {
        return nodes.stream().flatMap(Arrays::stream);
    }

    private static Stream<Output> outputsOf(List<Unit[]> nodes) {
        return unitsOf(nodes).flatMap(unit -> unit.outputs().stream());
    }

    private static Set<Output> readPerSample(List<Unit[]> nodes, Map<Input, Output> connections) {
        Set<Output> read = new HashSet<>();
        for (Unit[] node : nodes) {
            for (Unit unit : Stages.runsEachSample(node[0]) ? node : new Unit[0]) {
                for (Input input : unit.inputs()) {
                    if (input.isAudio() || unit.isUprated()) {
                        read.add(connections.get(input));
                    }
                }
            }
        }
        return read;
    }

    /** All voices are wired alike, so the first stands for them. */
    private static List<BitSet> writersOf(List<Unit[]> nodes, Map<Input, Output> connections) {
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
                Integer owner = owners.get(connections.get(input));
                if (owner != null) {
                    read.set(owner);
                }
            }
            writers.add(read);
        }
        return writers;
    }

    /**
     * Plugs in its cables, between two blocks. Its modules have to be updated afterwards.
     *
     * @param lastFrames the length of the block before, or 0
     */
    public void start(int lastFrames) {
        for (int i = 0; i < inputs.length; i++) {
            inputs[i].connect(sources[i]);
        }
        for (Output output : outputs) {
            output.setInLoop(false);
        }
        for (Output output : outputsInLoops) {
            output.setInLoop(true);
        }
        for (Stage stage : stages) {
            stage.resume(lastFrames);
        }
    }

    /** Runs the first so many voices. */
    public void run(int frames, int voices) {
        for (Stage stage : stages) {
            stage.run(frames, voices);
        }
    }
}

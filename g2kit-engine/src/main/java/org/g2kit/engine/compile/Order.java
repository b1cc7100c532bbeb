package org.g2kit.engine.compile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * Puts the nodes of a graph in order, writers before readers. A loop starts at its lowest node, whose inputs from within
 * the loop are then the ones that are read before they are written. What is left of the loop is ordered in the same way.
 */
final class Order {
    private final List<BitSet> writers;

    /** For each node, the nodes that it reads. */
    Order(List<BitSet> writers) {
        this.writers = writers;
    }

    /** Each group is a node that is in no loop, or all the nodes of loops that touch each other. */
    List<List<Integer>> groups() {
        BitSet all = new BitSet();
        all.set(0, writers.size());
        return groups(all);
    }

    boolean isLoop(List<Integer> group) {
        return group.size() > 1 || writers.get(group.get(0)).get(group.get(0));
    }

    private List<List<Integer>> groups(BitSet nodes) {
        List<List<Integer>> groups = new ArrayList<>();
        for (BitSet component : new Components(nodes).find()) {
            int start = component.nextSetBit(0);
            component.clear(start);
            List<Integer> group = new ArrayList<>(List.of(start));
            if (!component.isEmpty()) {
                groups(component).forEach(group::addAll);
            }
            groups.add(group);
        }
        return groups;
    }

    /** Tarjan's search for strongly connected components. It follows cables upstream, so it finds writers first. */
    private final class Components {
        private final BitSet unplaced;
        private final int[] visited = new int[writers.size()];
        private final Deque<Integer> path = new ArrayDeque<>();
        private final List<BitSet> found = new ArrayList<>();
        private int visits;

        Components(BitSet nodes) {
            unplaced = (BitSet) nodes.clone();
        }

        List<BitSet> find() {
            while (!unplaced.isEmpty()) {
                visit(unplaced.nextSetBit(0));
            }
            return found;
        }

        /** Returns the earliest visit that the node leads back to. */
        private int visit(int node) {
            visited[node] = ++visits;
            path.push(node);
            int earliest = visited[node];
            BitSet upstream = writers.get(node);
            for (int writer = upstream.nextSetBit(0); writer >= 0; writer = upstream.nextSetBit(writer + 1)) {
                if (unplaced.get(writer)) {
                    earliest = Math.min(earliest, visited[writer] == 0 ? visit(writer) : visited[writer]);
                }
            }
            if (earliest == visited[node]) {
                BitSet component = new BitSet();
                while (!component.get(node)) {
                    component.set(path.pop());
                }
                unplaced.andNot(component);
                found.add(component);
            }
            return earliest;
        }
    }
}

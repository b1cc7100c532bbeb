package org.g2kit.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.g2kit.model.Cable;
import org.g2kit.model.Jack;
import org.g2kit.model.PatchArea;

/**
 * Jacks that are joined by cables, and so carry one signal.
 *
 * @param jacks nearest first, from the jack where the search began
 */
public record Net(List<Jack> jacks, List<Cable> cables) {
    public Net {
        jacks = List.copyOf(jacks);
        cables = List.copyOf(cables);
    }

    /** The net of a jack; without cables it is that jack alone. */
    public static Net at(PatchArea area, Jack jack) {
        return reach(byJack(area.cables()), jack);
    }

    /** Every net that has a cable. */
    public static List<Net> all(PatchArea area) {
        Map<Jack, List<Cable>> byJack = byJack(area.cables());
        Set<Jack> seen = new HashSet<>();
        List<Net> nets = new ArrayList<>();
        for (Cable cable : area.cables()) {
            if (!seen.contains(cable.from())) {
                Net net = reach(byJack, cable.from());
                seen.addAll(net.jacks);
                nets.add(net);
            }
        }
        return nets;
    }

    private static Map<Jack, List<Cable>> byJack(List<Cable> cables) {
        Map<Jack, List<Cable>> byJack = new HashMap<>();
        for (Cable cable : cables) {
            byJack.computeIfAbsent(cable.from(), jack -> new ArrayList<>()).add(cable);
            byJack.computeIfAbsent(cable.to(), jack -> new ArrayList<>()).add(cable);
        }
        return byJack;
    }

    private static Net reach(Map<Jack, List<Cable>> byJack, Jack start) {
        List<Jack> jacks = new ArrayList<>(List.of(start));
        Set<Jack> seen = new HashSet<>(jacks);
        Set<Cable> cables = new LinkedHashSet<>();
        for (int next = 0; next < jacks.size(); next++) {
            Jack jack = jacks.get(next);
            for (Cable cable : byJack.getOrDefault(jack, List.of())) {
                cables.add(cable);
                if (seen.add(cable.otherEnd(jack))) {
                    jacks.add(cable.otherEnd(jack));
                }
            }
        }
        return new Net(jacks, List.copyOf(cables));
    }

    /** At most one in a sound patch. */
    public List<Jack> outputs() {
        return jacks.stream().filter(Jack::isOutput).toList();
    }

    public Optional<Jack> source() {
        return jacks.stream().filter(Jack::isOutput).findFirst();
    }

    /** The cable by which the signal reaches a jack. Without a source, the direction of the cables decides. */
    Optional<Cable> feeding(Jack jack) {
        Optional<Jack> source = source();
        if (source.isEmpty()) {
            return cables.stream().filter(cable -> cable.to().equals(jack)).findFirst();
        }
        return jack.equals(source.get())
                ? Optional.empty()
                : reach(byJack(cables), source.get()).cables.stream()
                        .filter(cable -> cable.touches(jack))
                        .findFirst();
    }
}

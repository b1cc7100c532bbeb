package org.g2kit.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.g2kit.model.Area;
import org.g2kit.model.Cable;
import org.g2kit.model.Document;
import org.g2kit.model.Jack;
import org.g2kit.model.ParamRef;
import org.g2kit.model.ParamValues;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchArea;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;

/** Finds which module of one patch has become which of another, whatever their indexes. */
final class Pairing {
    /** How many cables far a module's surroundings are compared. */
    private static final int DEPTH = 3;

    /** What speaks for a pair. An index, a place or a name such as OscA2 says little, since adding a module can change all three. */
    private static final int SAME_BY_CHANCE = 1;

    private static final int SAME_NAME = 8;
    private static final int SAME_VALUES = 6;
    private static final int SAME_SIGNATURE = 4;
    private static final int SIMILAR_CABLE = 3;
    private static final int SAME_CABLE = 5;

    private final PatchArea from;
    private final PatchArea to;

    private record Pair(int from, int to) {}

    private final Map<Pair, Integer> scores = new LinkedHashMap<>();

    private Pairing(PatchArea from, PatchArea to) {
        this.from = from;
        this.to = to;
    }

    /** The second document, with its modules under the indexes that they have in the first. Both are of one kind. */
    static Document aligned(Document from, Document to) {
        return Renumbering.of(to, slot -> {
            Map<Area, Map<Integer, Integer>> indexes = new EnumMap<>(Area.class);
            Area.PATCHABLE.forEach(area -> indexes.put(
                    area,
                    indexes(from.patches().get(slot.ordinal()), to.patches().get(slot.ordinal()), area)));
            return new Renumbering(indexes);
        });
    }

    private static Map<Integer, Integer> indexes(Patch from, Patch to, Area area) {
        if (from.area(area).equals(to.area(area))) {
            return Map.of();
        }
        Pairing pairing = new Pairing(from.area(area), to.area(area));
        pairing.score(Signatures.own(from, area), Signatures.own(to, area));
        Map<Integer, Integer> indexes = pairing.best();
        Set<Integer> taken = new HashSet<>(indexes.values());
        from.area(area).modules().forEach(module -> taken.add(module.index()));
        List<Integer> inTheWay = new ArrayList<>();
        for (int index : mentioned(to, area)) {
            if (!indexes.containsKey(index) && !taken.add(index)) {
                inTheWay.add(index);
            }
        }
        inTheWay.forEach(index -> indexes.put(
                index,
                IntStream.iterate(1, next -> next + 1)
                        .filter(taken::add)
                        .findFirst()
                        .orElseThrow()));
        return indexes;
    }

    /** The indexes of the modules, and those that cables and assignments name although there is no such module. */
    static SortedSet<Integer> mentioned(Patch patch, Area area) {
        SortedSet<Integer> indexes = new TreeSet<>();
        patch.area(area).modules().forEach(module -> indexes.add(module.index()));
        for (Cable cable : patch.area(area).cables()) {
            indexes.add(cable.from().module());
            indexes.add(cable.to().module());
        }
        Consumer<ParamRef> add = param -> {
            if (param.area() == area) {
                indexes.add(param.module());
            }
        };
        patch.knobs().forEach(knob -> add.accept(knob.param()));
        patch.controllers().forEach(each -> add.accept(each.param()));
        patch.morphs().variations().forEach(each -> each.morphs().forEach(morph -> add.accept(morph.param())));
        return indexes;
    }

    private void score(Map<Integer, Long> ownFrom, Map<Integer, Long> ownTo) {
        Map<Integer, Set<List<Integer>>> cablesTo = new HashMap<>();
        to.modules().forEach(module -> cablesTo.put(module.index(), cableKinds(to, module.index())));
        for (PatchModule one : from.modules()) {
            Set<List<Integer>> cables = cableKinds(from, one.index());
            boolean isSet = !one.values()
                    .equals(one.withValues(ParamValues.NONE)
                            .completed(Variation.IN_FILES)
                            .values());
            for (PatchModule other : to.modules()) {
                if (one.typeId() == other.typeId()) {
                    scores.put(
                            new Pair(one.index(), other.index()),
                            (!one.name().equals(other.name()) ? 0 : hasDefaultName(one) ? SAME_BY_CHANCE : SAME_NAME)
                                    + (one.column() == other.column() && one.row() == other.row() ? SAME_BY_CHANCE : 0)
                                    + (one.index() == other.index() ? SAME_BY_CHANCE : 0)
                                    + (isSet && one.values().equals(other.values()) ? SAME_VALUES : 0)
                                    + SIMILAR_CABLE
                                            * (int) cablesTo.getOrDefault(other.index(), Set.of()).stream()
                                                    .filter(cables::contains)
                                                    .count());
                }
            }
        }

        Map<Integer, Long> before = ownFrom;
        Map<Integer, Long> after = ownTo;
        for (int depth = 1; depth <= DEPTH; depth++) {
            before = Signatures.refined(before, from.cables());
            after = Signatures.refined(after, to.cables());
            for (Map.Entry<Pair, Integer> pair : scores.entrySet()) {
                if (Objects.equals(
                        before.get(pair.getKey().from()),
                        after.get(pair.getKey().to()))) {
                    pair.setValue(pair.getValue() + SAME_SIGNATURE);
                }
            }
        }
    }

    /** Its type's name, with or without a number, or none. */
    static boolean hasDefaultName(PatchModule module) {
        return module.title().startsWith(module.typeName())
                && module.title().substring(module.typeName().length()).chars().allMatch(Character::isDigit);
    }

    /** For each cable of a module: its own jack, the far one, and the type of the module there. */
    private static Set<List<Integer>> cableKinds(PatchArea area, int module) {
        return ends(area, module).stream()
                .map(ends -> List.of(
                        Signatures.code(ends.get(0)),
                        Signatures.code(ends.get(1)),
                        area.module(ends.get(1).module())
                                .map(PatchModule::typeId)
                                .orElse(-1)))
                .collect(Collectors.toSet());
    }

    /** The likeliest pair first. Each speaks for the pairs at the other ends of its cables. */
    private Map<Integer, Integer> best() {
        Map<Integer, Integer> indexes = new HashMap<>();
        while (!scores.isEmpty()) {
            Map.Entry<Pair, Integer> best = Collections.max(scores.entrySet(), Map.Entry.comparingByValue());
            Pair pair = best.getKey();
            if (best.getValue() == 0) {
                break;
            }
            indexes.put(pair.to(), pair.from());
            scores.keySet().removeIf(other -> other.from() == pair.from() || other.to() == pair.to());
            for (List<Jack> one : ends(from, pair.from())) {
                for (List<Jack> other : ends(to, pair.to())) {
                    if (Signatures.code(one.get(0)) == Signatures.code(other.get(0))
                            && Signatures.code(one.get(1)) == Signatures.code(other.get(1))) {
                        scores.computeIfPresent(
                                new Pair(one.get(1).module(), other.get(1).module()),
                                (key, score) -> score + SAME_CABLE);
                    }
                }
            }
        }
        return indexes;
    }

    /** For each cable of a module, its own jack and the far one. */
    private static List<List<Jack>> ends(PatchArea area, int module) {
        return area.cables().stream()
                .filter(cable -> cable.touches(module))
                .map(cable -> cable.from().module() == module
                        ? List.of(cable.from(), cable.to())
                        : List.of(cable.to(), cable.from()))
                .toList();
    }
}

package org.g2kit.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.g2kit.catalog.EditorRules;
import org.g2kit.catalog.JackType;
import org.g2kit.catalog.ModuleType;
import org.g2kit.catalog.ParamType;
import org.g2kit.catalog.ReplaceGroup;
import org.g2kit.catalog.ReplaceGroup.Peers;
import org.g2kit.model.Jack;
import org.g2kit.model.PatchArea;
import org.g2kit.model.PatchModule;

/** Which jacks and params of a new type stand for those of a module that it replaces, from old number to new. */
record Counterparts(Map<Integer, Integer> inputs, Map<Integer, Integer> outputs, Map<Integer, Integer> params) {
    private static final int LEVEL = 0;
    private static final int SWITCH = 1;

    private Counterparts() {
        this(new HashMap<>(), new HashMap<>(), new HashMap<>());
    }

    Map<Integer, Integer> jacks(boolean output) {
        return output ? outputs : inputs;
    }

    /** By the tables of Clavia's editor. */
    static Counterparts inGroup(ReplaceGroup group, PatchArea area, PatchModule old, ModuleType to) {
        ModuleType from = old.type().orElseThrow();
        Counterparts found = new Counterparts();
        for (int input : connected(area, old, false)) {
            give(found.inputs, group.inputs(), from, input, to);
            Integer counterpart = found.inputs.get(input);
            List<Integer> theirs = counterpart == null ? List.of() : EditorRules.inputParams(to, counterpart);
            List<Integer> ours = EditorRules.inputParams(from, input);
            for (int i = 0; i < Math.min(ours.size(), theirs.size()); i++) {
                // The two inputs of a stereo channel share their level and their switch.
                if (!found.params.containsValue(theirs.get(i))) {
                    found.params.putIfAbsent(ours.get(i), theirs.get(i));
                }
            }
        }
        connected(area, old, true).forEach(output -> give(found.outputs, group.outputs(), from, output, to));
        List<Peers> sets = new ArrayList<>(group.params());
        for (int kind : List.of(LEVEL, SWITCH)) {
            for (Peers set : group.inputs()) {
                sets.add(new Peers(Map.of(
                        from.name(),
                        following(from, set.of(from).stream().filter(input -> !found.inputs.containsKey(input)), kind),
                        to.name(),
                        following(to, set.of(to).stream().filter(input -> !found.inputs.containsValue(input)), kind))));
            }
        }
        IntStream.range(0, from.params().size()).forEach(param -> give(found.params, sets, from, param, to));
        return found;
    }

    private static List<Integer> following(ModuleType type, Stream<Integer> inputs, int kind) {
        return inputs.flatMap(input ->
                        EditorRules.inputParams(type, input).stream().skip(kind).limit(1))
                .toList();
    }

    /** Gives a thing the first entry of the new type that is still free, in the first set that holds the thing. */
    private static void give(Map<Integer, Integer> given, List<Peers> sets, ModuleType from, int thing, ModuleType to) {
        sets.stream()
                .filter(set -> set.of(from).contains(thing))
                .limit(1)
                .flatMap(set -> set.of(to).stream())
                .filter(entry -> !given.containsValue(entry))
                .findFirst()
                .ifPresent(entry -> given.putIfAbsent(thing, entry));
    }

    /** For any two types: params by name, and jacks by name first and then by their signal. */
    static Counterparts byName(PatchArea area, PatchModule old, ModuleType to) {
        Counterparts found = new Counterparts();
        old.type().ifPresent(from -> {
            match(found.inputs, connected(area, old, false), from.inputs(), to.inputs());
            match(found.outputs, connected(area, old, true), from.outputs(), to.outputs());
            for (ParamType was : from.params()) {
                to.params().stream()
                        .filter(now ->
                                now.name().equals(was.name()) && now.valueType().equals(was.valueType()))
                        .findFirst()
                        .ifPresent(now -> found.params.put(
                                from.params().indexOf(was), to.params().indexOf(now)));
            }
        });
        return found;
    }

    private static void match(Map<Integer, Integer> given, List<Integer> used, List<JackType> from, List<JackType> to) {
        List<BiPredicate<JackType, JackType>> rules = List.of(
                (one, other) -> one.name().equals(other.name()), (one, other) -> one.signal() == other.signal());
        for (BiPredicate<JackType, JackType> fits : rules) {
            for (int jack : used) {
                IntStream.range(0, to.size())
                        .filter(other -> fits.test(from.get(jack), to.get(other)) && !given.containsValue(other))
                        .findFirst()
                        .ifPresent(other -> given.putIfAbsent(jack, other));
            }
        }
    }

    /** The numbers of the inputs or outputs that have a cable, rising. */
    static List<Integer> connected(PatchArea area, PatchModule module, boolean output) {
        return area.cables().stream()
                .flatMap(cable -> Stream.of(cable.from(), cable.to()))
                .filter(jack -> jack.module() == module.index() && jack.isOutput() == output)
                .filter(jack -> area.jackType(jack).isPresent())
                .map(Jack::number)
                .distinct()
                .sorted()
                .toList();
    }
}

package org.g2kit.edit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.g2kit.model.Area;
import org.g2kit.model.Cable;
import org.g2kit.model.Jack;
import org.g2kit.model.Morphs;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;

/**
 * Numbers that tell the modules of an area apart by what they are and how they are wired, never by index or position.
 * This is colour refinement, as used to compare graphs.
 */
final class Signatures {
    private Signatures() {}

    /** By each module's own content and assignments. */
    static Map<Integer, Long> own(Patch patch, Area area) {
        Map<Integer, Long> signatures = new HashMap<>();
        for (PatchModule module : patch.area(area).modules()) {
            signatures.put(
                    module.index(),
                    mix(
                            module.typeId(),
                            module.name().hashCode(),
                            module.values().hashCode(),
                            module.modes().hashCode(),
                            module.labels().hashCode(),
                            module.color()));
        }
        BiConsumer<ParamRef, Long> add = (param, what) -> {
            if (param.area() == area) {
                signatures.computeIfPresent(param.module(), (index, old) -> old + mix(param.param(), what));
            }
        };
        patch.knobs()
                .forEach(knob -> add.accept(knob.param(), mix(1, knob.knob().index())));
        patch.controllers().forEach(each -> add.accept(each.param(), mix(2, each.cc())));
        for (Morphs.InVariation each : patch.morphs().variations()) {
            each.morphs()
                    .forEach(morph ->
                            add.accept(morph.param(), mix(3, each.variation().index(), morph.group(), morph.range())));
        }
        return signatures;
    }

    /** With what is one cable further away taken in. */
    static Map<Integer, Long> refined(Map<Integer, Long> signatures, List<Cable> cables) {
        Map<Integer, Long> refined = new HashMap<>(signatures);
        for (Cable cable : cables) {
            for (Jack end : List.of(cable.from(), cable.to())) {
                Jack other = cable.otherEnd(end);
                long seen = mix(code(end), code(other), signatures.getOrDefault(other.module(), 0L));
                refined.computeIfPresent(end.module(), (index, old) -> old + seen);
            }
        }
        return refined;
    }

    static int code(Jack jack) {
        return jack.number() * 2 + (jack.isOutput() ? 1 : 0);
    }

    /** The indexes of an area, in an order that does not depend on how they were given out. */
    static List<Integer> order(Patch patch, Area area) {
        Map<Integer, Long> signatures = own(patch, area);
        int kinds = kinds(signatures);
        while (kinds < signatures.size()) {
            signatures = refined(signatures, patch.area(area).cables());
            if (kinds(signatures) <= kinds) {
                // What is still alike is interchangeable, so any one of it may be singled out.
                List<Map.Entry<Integer, Long>> sorted = sorted(signatures);
                Map.Entry<Integer, Long> twin = IntStream.range(1, sorted.size())
                        .filter(i -> sorted.get(i)
                                .getValue()
                                .equals(sorted.get(i - 1).getValue()))
                        .mapToObj(sorted::get)
                        .findFirst()
                        .orElseThrow();
                twin.setValue(mix(twin.getValue(), kinds));
            }
            kinds = Math.max(kinds + 1, kinds(signatures));
        }
        return sorted(signatures).stream().map(Map.Entry::getKey).toList();
    }

    private static List<Map.Entry<Integer, Long>> sorted(Map<Integer, Long> signatures) {
        return signatures.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .toList();
    }

    private static int kinds(Map<Integer, Long> signatures) {
        return new HashSet<>(signatures.values()).size();
    }

    private static long mix(long... parts) {
        long mixed = 0;
        for (long part : parts) {
            mixed = (mixed + part + 1) * 0x9E3779B97F4A7C15L;
            mixed ^= mixed >>> 29;
        }
        return mixed;
    }
}

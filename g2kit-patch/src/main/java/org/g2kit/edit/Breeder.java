package org.g2kit.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.g2kit.catalog.EditorRules;
import org.g2kit.catalog.EditorRules.Bias;
import org.g2kit.catalog.EditorRules.Lock;
import org.g2kit.catalog.ModuleType;
import org.g2kit.catalog.ParamType;
import org.g2kit.model.Area;
import org.g2kit.model.Internal;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;

/** The four commands of the Mutator, by the rules of Clavia's editor. The same seed gives the same children. */
@Internal
public final class Breeder {
    private static final int PARTIAL_TUNE_MODE = 3;

    /** While any group is soloed, only those change, and the locks count for nothing. */
    public record Locks(Set<Lock> locked, Set<Lock> soloed) {
        public static final Locks NONE = new Locks(Set.of(), Set.of());
        public static final Locks AT_FIRST = new Locks(Set.of(Lock.OSC_FREQ), Set.of());

        public Locks {
            locked = Set.copyOf(locked);
            soloed = Set.copyOf(soloed);
        }

        boolean free(Optional<Lock> group) {
            return soloed.isEmpty()
                    ? group.filter(locked::contains).isEmpty()
                    : group.filter(soloed::contains).isPresent();
        }
    }

    /** Six children, and a sentence for the user if they are not all that was asked for. */
    public record Brood(List<Genome> children, Optional<String> notice) {
        public Brood {
            children = List.copyOf(children);
        }
    }

    private final Patch patch;
    private final Locks locks;
    private final SplittableRandom random;

    public Breeder(Patch patch, Locks locks, long seed) {
        this.patch = patch;
        this.locks = locks;
        // Split, because the parents' fractions may have been drawn from the same seed.
        this.random = new SplittableRandom(seed).split();
    }

    /** Whether Mutate and Randomize may change a param. */
    public boolean isFree(ParamRef param) {
        return patch.module(param)
                .filter(module -> !module.locked())
                .flatMap(PatchModule::type)
                .filter(type -> EditorRules.mutates(type, param.param()))
                .filter(type -> locks.free(EditorRules.lock(type, param.param())))
                .isPresent();
    }

    /** Children that differ from the mother in some free params. */
    public Brood mutate(Genome mother, MutationRate rate) {
        return mutate(mother, rate.probability(), rate.range());
    }

    Brood mutate(Genome mother, double probability, double range) {
        return varied(mother, param -> {
            double value = mother.exact(patch, param);
            if (range == 0 || !(random.nextDouble() < probability)) {
                return value;
            }
            double share = Math.min(1, value / (max(param) + 1));
            return valueOf(param, Curves.near(bias(param), share, range, random.nextDouble()));
        });
    }

    /** Children whose free params are all drawn afresh. */
    public Brood randomize(Genome start) {
        return varied(
                start,
                param -> valueOf(
                        param,
                        isPartial(start, param)
                                ? Curves.freshPartial(random.nextDouble())
                                : Curves.fresh(bias(param), random.nextDouble())));
    }

    private Brood varied(Genome parent, ToDoubleFunction<ParamRef> drawn) {
        Set<ParamRef> free = patch.params().filter(this::isFree).collect(Collectors.toSet());
        List<Morph> morphs = parent.morphs(patch);
        return new Brood(
                children(child -> Genome.of(
                        patch,
                        param -> free.contains(param) ? drawn.applyAsDouble(param) : parent.exact(patch, param),
                        morphs)),
                free.isEmpty()
                        ? Optional.of("No param is free to change. Open a lock, or let a module mutate.")
                        : Optional.empty());
    }

    /** Even steps from the mother to the father, both left out. Locks and exclusions do not count. */
    public Brood interpolate(Genome mother, Genome father) {
        return withinMorphLimit(mother, father, child -> {
            double way = (child + 1.0) / (Mutator.CHILDREN + 1);
            Map<Morph, Double> ranges = new TreeMap<>();
            mother.morphs(patch).forEach(morph -> ranges.merge(morph, morph.range() * (1 - way), Double::sum));
            father.morphs(patch).forEach(morph -> ranges.merge(morph, morph.range() * way, Double::sum));
            return Genome.of(
                    patch,
                    param -> {
                        double from = mother.exact(patch, param);
                        return from + (father.exact(patch, param) - from) * way;
                    },
                    ranges.entrySet().stream()
                            .map(each -> new Morph(
                                    each.getKey().param(), each.getKey().group(), (int) Math.round(each.getValue())))
                            .filter(morph -> morph.range() != 0)
                            .toList());
        });
    }

    /** Children with runs of params from each parent in turn. Locks and exclusions do not count. */
    public Brood cross(Genome mother, Genome father, double probability) {
        EditException.require(probability >= 0 && probability <= 1, "Crossing goes from 0 to 100 %.");
        return withinMorphLimit(mother, father, child -> {
            Set<ParamRef> fathers = fathersShare(probability);
            List<Morph> morphs = new ArrayList<>();
            mother.morphs(patch).stream()
                    .filter(morph -> !fathers.contains(morph.param()))
                    .forEach(morphs::add);
            father.morphs(patch).stream()
                    .filter(morph -> fathers.contains(morph.param()))
                    .forEach(morphs::add);
            return Genome.of(patch, param -> (fathers.contains(param) ? father : mother).exact(patch, param), morphs);
        });
    }

    private Set<ParamRef> fathersShare(double probability) {
        Map<Area, Boolean> isFathersTurn = new EnumMap<>(Area.class);
        Set<ParamRef> share = new HashSet<>();
        for (ParamRef param : patch.params().toList()) {
            boolean isFathers = isFathersTurn.computeIfAbsent(param.area(), area -> random.nextBoolean());
            if (isFathers) {
                share.add(param);
            }
            isFathersTurn.put(param.area(), isFathers ^ (random.nextDouble() < probability));
        }
        return share;
    }

    /** Two parents can have more morphs between them than a variation takes. The narrowest are left out. */
    private Brood withinMorphLimit(Genome mother, Genome father, IntFunction<Genome> child) {
        int limit = Math.max(
                Morph.MAX_PER_VARIATION,
                Math.max(widestFirst(mother).size(), widestFirst(father).size()));
        List<Genome> whole = children(child);
        List<Genome> fitted = whole.stream()
                .map(each -> {
                    List<ParamRef> kept =
                            widestFirst(each).stream().limit(limit).toList();
                    return Genome.of(
                            patch,
                            param -> each.exact(patch, param),
                            each.morphs().stream()
                                    .filter(morph -> kept.contains(morph.param()))
                                    .toList());
                })
                .toList();
        return new Brood(
                fitted,
                fitted.equals(whole)
                        ? Optional.empty()
                        : Optional.of("The parents have morphs on more than " + limit
                                + " params between them, so the narrowest were left out."));
    }

    private List<ParamRef> widestFirst(Genome sound) {
        return sound.morphs(patch).stream()
                .sorted(Comparator.comparingInt(morph -> -Math.abs(morph.range())))
                .map(Morph::param)
                .distinct()
                .toList();
    }

    private static List<Genome> children(IntFunction<Genome> child) {
        return IntStream.range(0, Mutator.CHILDREN).mapToObj(child).toList();
    }

    private boolean isPartial(Genome sound, ParamRef param) {
        return paramType(param).valueType().equals("osc-coarse")
                && sound.value(
                                patch,
                                new ParamRef(
                                        param.area(),
                                        param.module(),
                                        type(param).param("TuneMode")))
                        == PARTIAL_TUNE_MODE;
    }

    private double valueOf(ParamRef param, double share) {
        return Genome.within(share * (max(param) + 1), max(param));
    }

    private Bias bias(ParamRef param) {
        return EditorRules.bias(type(param), param.param());
    }

    private int max(ParamRef param) {
        return paramType(param).max();
    }

    private ParamType paramType(ParamRef param) {
        return patch.paramType(param).orElseThrow();
    }

    private ModuleType type(ParamRef param) {
        return patch.module(param).flatMap(PatchModule::type).orElseThrow();
    }
}

package org.g2kit.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.g2kit.catalog.ModuleType;
import org.g2kit.catalog.ParamType;
import org.g2kit.edit.Edit.CopyVariation;
import org.g2kit.edit.Edit.SelectVariation;
import org.g2kit.edit.Edit.SetMorph;
import org.g2kit.edit.Edit.SetParam;
import org.g2kit.model.Area;
import org.g2kit.model.Internal;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;
import org.jspecify.annotations.Nullable;

/**
 * A sound as the Mutator breeds it: the module values, patch settings and morphs of one variation. Each value carries a
 * fraction, so that small steps add up over generations. The patch gets the whole part.
 */
@Internal
public final class Genome {
    /** The fraction of a value that has no history. */
    static final double MIDDLE = 0.5;

    private static final int MAX_RAW = 127;

    /** The values of one module or group of settings, by param. */
    public record Part(Area area, int module, int typeId, List<Double> values) {
        public Part {
            values = List.copyOf(values);
        }
    }

    /** With the type, so that another kind of module with the same index is not mistaken for it. */
    private record Key(Area area, int module, int typeId) {
        static Key of(Area area, PatchModule module) {
            return new Key(area, module.index(), module.typeId());
        }
    }

    private final Map<Key, double[]> values;
    private final List<Morph> morphs;

    private Genome(Map<Key, double[]> values, List<Morph> morphs) {
        this.values = values;
        this.morphs = morphs.stream().sorted().toList();
    }

    /** The sound of a variation, with random fractions. */
    public static Genome of(Patch patch, Variation variation, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        // A float leaves room for the whole part, so the sum never rounds up to the next value.
        return of(
                patch,
                param -> patch.value(param, variation) + (double) random.nextFloat(),
                morphsIn(patch, variation));
    }

    /** The reverse of {@link #parts} and {@link #morphs}. Numbers that no sound can have are refused. */
    public static Genome of(List<Part> parts, List<Morph> morphs) {
        Map<Key, double[]> values = new LinkedHashMap<>();
        for (Part part : parts) {
            EditException.require(
                    part.values().stream().allMatch(value -> value >= 0 && value < MAX_RAW + 1),
                    "A sound of the Mutator has a value outside 0 to 127.");
            values.put(
                    new Key(part.area(), part.module(), part.typeId()),
                    part.values().stream().mapToDouble(Double::doubleValue).toArray());
        }
        for (Morph morph : morphs) {
            EditException.requireRange("A morph group's number", morph.group(), 0, Morph.GROUPS - 1);
            EditException.requireRange("A morph range", morph.range(), -MAX_RAW, MAX_RAW);
        }
        return new Genome(values, morphs);
    }

    /** Asks for the values in the order of {@link Patch#params}. */
    static Genome of(Patch patch, ToDoubleFunction<ParamRef> value, List<Morph> morphs) {
        Map<Key, double[]> values = new LinkedHashMap<>();
        for (Area area : Area.ALL) {
            for (PatchModule module : patch.area(area).modulesByIndex()) {
                double[] row = new double[module.paramCount()];
                Arrays.setAll(row, param -> value.applyAsDouble(new ParamRef(area, module.index(), param)));
                values.put(Key.of(area, module), row);
            }
        }
        return new Genome(values, morphs);
    }

    public List<Part> parts() {
        List<Part> parts = new ArrayList<>();
        values.forEach((key, row) -> parts.add(new Part(
                key.area(),
                key.module(),
                key.typeId(),
                Arrays.stream(row).boxed().toList())));
        return parts;
    }

    public List<Morph> morphs() {
        return morphs;
    }

    /** The morphs on those modules that the patch still has. */
    List<Morph> morphs(Patch patch) {
        return morphs.stream()
                .filter(morph -> patch.has(morph.param()) && row(patch, morph.param()) != null)
                .toList();
    }

    /** The raw value of a param of the patch. A module that was added since has its defaults. */
    public int value(Patch patch, ParamRef param) {
        return (int) exact(patch, param);
    }

    double exact(Patch patch, ParamRef param) {
        double[] row = row(patch, param);
        return row != null && param.param() < row.length
                ? row[param.param()]
                : patch.paramType(param).map(ParamType::defaultValue).orElse(0) + MIDDLE;
    }

    private double @Nullable [] row(Patch patch, ParamRef param) {
        return values.get(Key.of(param.area(), patch.module(param).orElseThrow()));
    }

    /** The raw values of the patch's modules, without its settings, in the order of {@link Patch#params}. */
    public List<Integer> moduleValues(Patch patch) {
        return patch.params()
                .filter(param -> param.area() != Area.SETTINGS)
                .map(param -> value(patch, param))
                .toList();
    }

    /** With the values and morphs of a variation in which it was tweaked. Each param keeps its fraction. */
    public Genome updatedFrom(Patch patch, Variation variation) {
        return of(
                patch,
                param -> {
                    double old = exact(patch, param);
                    int now = patch.value(param, variation);
                    return now == (int) old ? old : within(now + old % 1, now);
                },
                morphsIn(patch, variation));
    }

    /** A value that is held below {@code max + 1}. */
    static double within(double value, int max) {
        return Math.min(value, Math.nextDown(max + 1.0));
    }

    /** Without a module that was deleted, so that the next one with its index enters at its defaults. */
    public Genome without(Area area, int module) {
        Map<Key, double[]> kept = new LinkedHashMap<>(values);
        kept.keySet().removeIf(key -> key.area() == area && key.module() == module);
        return kept.size() == values.size()
                ? this
                : new Genome(
                        kept,
                        morphs.stream()
                                .filter(morph -> !morph.param().isOn(area, module))
                                .toList());
    }

    /** With the values and morphs of a module that is replaced on their counterparts in the new one. */
    Genome after(Replacement replacement, Patch before, Area area, int module, ModuleType type) {
        double[] row = type.params().stream()
                .mapToDouble(param -> param.defaultValue() + MIDDLE)
                .toArray();
        before.params()
                .filter(param -> param.isOn(area, module))
                .forEach(param ->
                        replacement.valueTarget(param).ifPresent(to -> row[to.param()] = exact(before, param)));
        Genome rest = without(area, module);
        Map<Key, double[]> all = new LinkedHashMap<>(rest.values);
        all.put(new Key(area, module, type.id()), row);
        List<Morph> moved = new ArrayList<>(rest.morphs);
        morphs(before).forEach(morph -> replacement.moved(morph).ifPresent(moved::add));
        return new Genome(all, moved);
    }

    /** Whether a variation has just these values and morphs. */
    public boolean isIn(Patch patch, Variation variation) {
        return patch.params().allMatch(param -> value(patch, param) == patch.value(param, variation))
                && morphs(patch).equals(morphsIn(patch, variation));
    }

    /** The edits that make a variation sound like this. */
    public List<Edit> into(Patch patch, Variation variation) {
        Draft draft = new Draft(patch);
        copyOddValues(draft, variation);
        Patch start = draft.patch();
        List<Edit> edits = new ArrayList<>(draft.edits());
        start.params()
                .filter(param -> value(start, param) != start.value(param, variation))
                .forEach(param -> edits.add(
                        new SetParam(param, Math.min(value(start, param), acceptedMax(start, param)), variation)));
        List<Morph> wanted = morphs(start);
        List<Morph> present = morphsIn(start, variation);
        present.stream()
                .filter(old -> wanted.stream().noneMatch(morph -> morph.compareTo(old) == 0))
                .forEach(old -> edits.add(new SetMorph(new Morph(old.param(), old.group(), 0), variation)));
        wanted.stream()
                .filter(morph -> !present.contains(morph))
                .forEach(morph -> edits.add(new SetMorph(morph, variation)));
        return edits;
    }

    /** A file may hold values that no edit can set. They can only come with a copy of a variation that has them. */
    private void copyOddValues(Draft draft, Variation target) {
        Patch patch = draft.patch();
        List<ParamRef> odd = patch.params()
                .filter(param -> value(patch, param) > acceptedMax(patch, param))
                .toList();
        Comparator<Variation> byMatches = Comparator.comparingLong(variation -> odd.stream()
                .filter(param -> patch.value(param, variation) == value(patch, param))
                .count());
        Variation.first(Variation.LIVE).stream()
                .max(byMatches)
                .filter(best -> byMatches.compare(best, target) > 0)
                .ifPresent(best -> draft.add(new CopyVariation(best, target)));
    }

    /** The edits that play it in the scratch variation. */
    public List<Edit> audition(Patch patch) {
        Draft draft = new Draft(patch);
        Variation selected = patch.description().variation();
        if (!selected.equals(Variation.SCRATCH)) {
            // What the synth has in its scratch variation is not known, and a relative needs fewer edits.
            draft.add(new CopyVariation(selected, Variation.SCRATCH));
        }
        List<Edit> edits = new ArrayList<>(draft.edits());
        edits.addAll(into(draft.patch(), Variation.SCRATCH));
        edits.add(new SelectVariation(Variation.SCRATCH));
        return edits;
    }

    private static int acceptedMax(Patch patch, ParamRef param) {
        return patch.paramType(param).map(ParamType::acceptedMax).orElse(MAX_RAW);
    }

    /** Those that act: the first for each param and group, on a param that exists. */
    private static List<Morph> morphsIn(Patch patch, Variation variation) {
        Set<Morph> seen = new HashSet<>();
        return patch.morphs().in(variation).stream()
                .filter(morph -> seen.add(new Morph(morph.param(), morph.group(), 0)))
                .filter(morph -> patch.has(morph.param()) && morph.range() != 0 && morph.group() < Morph.GROUPS)
                .map(morph -> new Morph(morph.param(), morph.group(), Math.max(-MAX_RAW, morph.range())))
                .sorted()
                .toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Genome that
                && morphs.equals(that.morphs)
                && values.size() == that.values.size()
                && values.entrySet().stream()
                        .allMatch(entry -> Arrays.equals(entry.getValue(), that.values.get(entry.getKey())));
    }

    @Override
    public int hashCode() {
        return 31 * morphs.hashCode()
                + values.values().stream().mapToInt(Arrays::hashCode).sum();
    }
}

package org.g2kit.edit;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.g2kit.catalog.EditorRules;
import org.g2kit.edit.Edit.SetParam;
import org.g2kit.model.Area;
import org.g2kit.model.Internal;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;

/**
 * Where the Adjuster's knobs stand, and what their params were before. A knob works in proportion, so params keep their
 * order and none reaches an end before the knob does. It is immutable.
 */
@Internal
public final class Adjustment {
    /** How far a knob goes either way from its centre. */
    public static final int REACH = 50;

    /** Keeps a base that was worked out from a value from giving the one below it. */
    private static final double ROUNDING = 1e-9;

    /** A param under a knob: its value with the knob at the centre, and its value now. */
    private record Moved(Adjuster knob, double base, int value) {}

    private record Member(Area area, int index, int typeId) {}

    private final Variation variation;
    private final List<Member> modules;
    private final Map<Adjuster, Integer> amounts;
    private final Map<ParamRef, Moved> params;

    private Adjustment(
            Variation variation, List<Member> modules, Map<Adjuster, Integer> amounts, Map<ParamRef, Moved> params) {
        this.variation = variation;
        this.modules = modules;
        this.amounts = amounts;
        this.params = params;
    }

    /** With all knobs at their centres, on the selected variation. */
    public static Adjustment of(Patch patch) {
        return new Adjustment(patch.description().variation(), modules(patch), Map.of(), Map.of());
    }

    /** False once another variation is selected or a module has come or gone, which makes the adjustment permanent. */
    public boolean appliesTo(Patch patch) {
        return patch.description().variation().equals(variation)
                && modules(patch).equals(modules);
    }

    /** Where the knobs stand. Those that are left out are at their centres. */
    public Map<Adjuster, Integer> amounts() {
        return Collections.unmodifiableMap(amounts);
    }

    /**
     * With one knob at another place. A param that was edited by hand since the last turn first gets the base which
     * gives its new value.
     */
    public Adjustment turned(Patch patch, Adjuster knob, int amount) {
        EditException.requireRange("An Adjuster knob", amount, -REACH, REACH);
        if (!appliesTo(patch)) {
            return of(patch).turned(patch, knob, amount);
        }
        Map<ParamRef, Moved> moved = new TreeMap<>();
        patch.params()
                .forEach(param -> knobOf(patch, param).ifPresent(own -> {
                    Moved now = asItStands(patch, param, own);
                    boolean moves = own == knob && amount != amounts.getOrDefault(knob, 0);
                    moved.put(
                            param,
                            moves ? new Moved(own, now.base(), value(now.base(), amount, max(patch, param))) : now);
                }));
        Map<Adjuster, Integer> places = new EnumMap<>(Adjuster.class);
        places.putAll(amounts);
        places.put(knob, amount);
        return new Adjustment(variation, modules, places, moved);
    }

    /** The edits that carry out the last turn, on the patch that it was given. */
    public List<Edit> edits(Patch patch) {
        return params.entrySet().stream()
                .filter(each -> each.getValue().value() != patch.value(each.getKey(), variation))
                .<Edit>map(each -> new SetParam(each.getKey(), each.getValue().value(), variation))
                .toList();
    }

    /** EnvADR's second stage is a decay or a release, as its switch says. */
    private Optional<Adjuster> knobOf(Patch patch, ParamRef param) {
        PatchModule module = patch.module(param).orElseThrow();
        return module.type()
                .flatMap(type -> EditorRules.adjusterKnob(type, param.param())
                        .map(listed -> Adjuster.valueOf(listed.name()))
                        .map(knob -> knob == Adjuster.RELEASE
                                        && type.name().equals("EnvADR")
                                        && module.value(type.param("DecayRelease"), variation) == 0
                                ? Adjuster.DECAY
                                : knob));
    }

    private Moved asItStands(Patch patch, ParamRef param, Adjuster knob) {
        int value = patch.value(param, variation);
        Moved old = params.get(param);
        return old != null && old.knob() == knob && old.value() == value
                ? old
                : new Moved(knob, base(value, amounts.getOrDefault(knob, 0), max(patch, param)), value);
    }

    private static int value(double base, int amount, int max) {
        double k = amount / (double) REACH;
        double value = k > 0 ? base + k * (max - base) : base * (1 + k);
        return Math.max(0, Math.min(max, (int) (value + ROUNDING)));
    }

    /** It may lie outside the param's range. At a knob's ends no base gives the value, so that is taken as it is. */
    private static double base(int value, int amount, int max) {
        double k = amount / (double) REACH;
        if (Math.abs(amount) == REACH) {
            return value;
        }
        return k > 0 ? (value - k * max) / (1 - k) : value / (1 + k);
    }

    private static int max(Patch patch, ParamRef param) {
        return patch.paramType(param).orElseThrow().max();
    }

    private static List<Member> modules(Patch patch) {
        return Area.PATCHABLE.stream()
                .flatMap(area -> patch.area(area).modulesByIndex().stream()
                        .map(module -> new Member(area, module.index(), module.typeId())))
                .toList();
    }
}

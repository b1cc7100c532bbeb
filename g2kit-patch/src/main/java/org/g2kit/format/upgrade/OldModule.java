package org.g2kit.format.upgrade;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.g2kit.model.Area;
import org.g2kit.model.Cable;
import org.g2kit.model.Jack;
import org.g2kit.model.Label;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.ParamValues;
import org.g2kit.model.PatchArea;
import org.g2kit.model.PatchModule;
import org.jspecify.annotations.Nullable;

/** The operations of the upgrade steps, on one module. A param's number is its position at that moment. */
final class OldModule {
    private final OldPatch owner;
    private final Area area;
    private final int index;

    OldModule(OldPatch owner, Area area, int index) {
        this.owner = owner;
        this.area = area;
        this.index = index;
    }

    private PatchModule module() {
        return owner.patch().module(area, index).orElseThrow();
    }

    private void set(PatchModule changed) {
        owner.set(owner.patch().withModule(area, changed));
    }

    private ParamValues values() {
        return module().values();
    }

    private boolean has(int param) {
        return check(param < values().paramCount(), "param " + (param + 1));
    }

    private boolean check(boolean present, String what) {
        if (!present) {
            owner.warn(module().title() + " in the " + area.title() + " has no " + what + ", so a change for version "
                    + owner.step() + " was skipped.");
        }
        return present;
    }

    /** Removes params with their labels and assignments; those of higher params follow them down. */
    OldModule drop(int... params) {
        for (int param : params) {
            if (has(param)) {
                ParamValues old = values();
                Function<ParamRef, Optional<ParamRef>> move = closingGapAt(param);
                set(module().withValues(ParamValues.of(
                        old.variationCount(), old.paramCount() - 1, (v, p) -> old.get(v, p < param ? p : p + 1))));
                set(module().withLabels(module().labels().stream()
                        .flatMap(label -> moved(label, move).stream())
                        .toList()));
                owner.moveMorphs(move);
                owner.moveKnobs(move);
                owner.moveControllers(move);
                if (owner.step() == 21) {
                    owner.moveGlobalKnobs(move);
                }
            }
        }
        return this;
    }

    private Optional<Label> moved(Label label, Function<ParamRef, Optional<ParamRef>> move) {
        return label instanceof Label.Text text
                ? move.apply(new ParamRef(area, index, text.param()))
                        .map(param -> new Label.Text(param.param(), text.texts()))
                : Optional.of(label);
    }

    private Function<ParamRef, Optional<ParamRef>> closingGapAt(int gap) {
        return param -> !param.isOn(area, index) || param.param() < gap
                ? Optional.of(param)
                : param.param() == gap ? Optional.empty() : Optional.of(new ParamRef(area, index, param.param() - 1));
    }

    /** Puts in a param. No assignment is renumbered. */
    OldModule insert(int param, int value) {
        ParamValues old = values();
        if (has(Math.max(0, param - 1)) && check(old.paramCount() < 127, "room for a param")) {
            set(module().withValues(ParamValues.of(
                    old.variationCount(),
                    old.paramCount() + 1,
                    (v, p) -> p == param ? value : old.get(v, p < param ? p : p - 1))));
        }
        return this;
    }

    void flip(int param) {
        change(param, value -> value == 0 ? 1 : 0);
    }

    void cap(int param, int max) {
        change(param, value -> Math.min(value, max));
    }

    void lower(int param) {
        change(param, value -> value <= 100 ? Math.max(0, value - 5) : value <= 110 ? value - 3 : value);
    }

    /** Changes a param in all variations and leaves its morphs. */
    void change(int param, IntUnaryOperator change) {
        if (has(param)) {
            changeValues(param, variation -> change);
        }
    }

    private void changeValues(int param, IntFunction<@Nullable IntUnaryOperator> rule) {
        ParamValues old = values();
        set(module().withValues(ParamValues.of(old.variationCount(), old.paramCount(), (v, p) -> {
            IntUnaryOperator change = p == param ? rule.apply(v) : null;
            return change == null ? old.get(v, p) : change.applyAsInt(old.get(v, p));
        })));
    }

    /** Changes the morph ranges of a param by a function of the variation's index and the range. */
    void changeRanges(int param, IntBinaryOperator change) {
        ParamRef target = new ParamRef(area, index, param);
        owner.set(owner.patch()
                .withMorphs(owner.patch()
                        .morphs()
                        .map((variation, morphs) -> morphs.stream()
                                .map(morph -> morph.param().equals(target) && values().has(variation.index(), param)
                                        ? new Morph(
                                                target,
                                                morph.group(),
                                                change.applyAsInt(variation.index(), morph.range()))
                                        : morph)
                                .toList())));
    }

    /** Caps a param at 1, and clamps its morph ranges in the variations where that changed it. */
    void capWithMorphs(int param) {
        changeRanges(
                param,
                (variation, range) -> values().get(variation, param) > 1 ? Math.max(-1, Math.min(1, range)) : range);
        cap(param, 1);
    }

    void curve(int... params) {
        for (int param : params) {
            remap(param, variation -> UpgradeCurves::level);
        }
    }

    /** Like {@link #curve}, leaving out the variations in which the param {@code unless} is 1. */
    void curveUnless(int unless, int... params) {
        for (int param : params) {
            remapBy(param, unless, (variation, value) -> value == 1 ? null : UpgradeCurves::level);
        }
    }

    /** Remaps by a rule that depends on the variation's index and on the value that another param has in it. */
    void remapBy(int param, int other, BiFunction<Integer, Integer, @Nullable IntUnaryOperator> rule) {
        if (has(other)) {
            ParamValues old = values();
            remap(param, variation -> rule.apply(variation, old.get(variation, other)));
        }
    }

    /** Changes values so that both ends of each morph land where the function puts them. */
    private void remap(int param, IntFunction<@Nullable IntUnaryOperator> rule) {
        if (!has(param)) {
            return;
        }
        changeRanges(param, (variation, range) -> {
            IntUnaryOperator f = rule.apply(variation);
            if (f == null) {
                return range;
            }
            int value = values().get(variation, param);
            int remapped = f.applyAsInt(Math.max(0, Math.min(127, value + range))) - f.applyAsInt(value);
            return remapped != 0 || owner.step() != 22 ? remapped : range > 0 ? 1 : -1;
        });
        changeValues(param, rule);
    }

    int value(int variation, int param) {
        return values().get(variation, param);
    }

    /** The first mode, or -1 with a warning if there is none. */
    int firstMode() {
        return check(!module().modes().isEmpty(), "mode") ? module().modes().get(0) : -1;
    }

    void changeFirstMode(IntUnaryOperator change) {
        int mode = firstMode();
        if (mode >= 0) {
            set(module().withMode(0, change.applyAsInt(mode)));
        }
    }

    void addMode() {
        if (check(module().modes().size() < 15, "room for a mode")) {
            set(module().withMode(module().modes().size(), 0));
        }
    }

    /** Morphs on higher params move down although the params do not. It looks like a slip, but the editor does it. */
    void unmorph(int... params) {
        Arrays.stream(params).forEach(param -> owner.moveMorphs(closingGapAt(param)));
    }

    /** The same for MIDI controllers. */
    OldModule unassign(int... params) {
        Arrays.stream(params).forEach(param -> owner.moveControllers(closingGapAt(param)));
        return this;
    }

    OldModule cutInput(int jack) {
        return cut(Jack.input(index, jack));
    }

    OldModule cutOutput(int jack) {
        return cut(Jack.output(index, jack));
    }

    private OldModule cut(Jack gone) {
        UnaryOperator<Jack> move =
                jack -> jack.module() == index && jack.isOutput() == gone.isOutput() && jack.number() > gone.number()
                        ? new Jack(index, jack.isOutput(), jack.number() - 1)
                        : jack;
        PatchArea content = owner.patch().area(area);
        owner.set(owner.patch()
                .withArea(
                        area,
                        content.withCables(content.cables().stream()
                                .filter(cable -> !cable.touches(gone))
                                .map(cable ->
                                        new Cable(move.apply(cable.from()), move.apply(cable.to()), cable.color()))
                                .toList())));
        return this;
    }

    /** Exchanges two params with their knobs and controllers. Their labels stay. */
    OldModule exchange(int one, int other) {
        if (has(Math.max(one, other))) {
            IntUnaryOperator swap = param -> param == one ? other : param == other ? one : param;
            ParamValues old = values();
            set(module().withValues(ParamValues.of(
                    old.variationCount(), old.paramCount(), (v, p) -> old.get(v, swap.applyAsInt(p)))));
            moveAssignments(param -> Optional.of(
                    param.isOn(area, index) ? new ParamRef(area, index, swap.applyAsInt(param.param())) : param));
        }
        return this;
    }

    void delete() {
        owner.warn(module().title() + " in the " + area.title() + " was removed: its type no longer exists.");
        PatchArea content = owner.patch().area(area);
        owner.set(owner.patch()
                .withArea(
                        area,
                        new PatchArea(
                                content.modules().stream()
                                        .filter(module -> module.index() != index)
                                        .toList(),
                                content.cables().stream()
                                        .filter(cable -> !cable.touches(index))
                                        .toList())));
        Function<ParamRef, Optional<ParamRef>> remove =
                param -> Optional.of(param).filter(kept -> !kept.isOn(area, index));
        owner.moveMorphs(remove);
        moveAssignments(remove);
    }

    private void moveAssignments(Function<ParamRef, Optional<ParamRef>> move) {
        owner.moveKnobs(move);
        owner.moveControllers(move);
        owner.moveGlobalKnobs(move);
    }
}

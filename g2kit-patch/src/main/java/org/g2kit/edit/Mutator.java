package org.g2kit.edit;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.g2kit.catalog.ModuleType;
import org.g2kit.catalog.ParamType;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;

/** Breeds sounds for one patch. It changes values, never structure, and the same seed gives the same sounds. */
public final class Mutator {
    public static final int CHILDREN = 6;

    /** Switches that would silence the patch or change what kind of signal flows. */
    private static final Pattern NEVER = Pattern.compile(
            "muted-active|bypass-active|polarity|bip-pos-neg|out-type-.*|tune-mode.*|out\\d-dest|(in\\d|fx)-source|vocoder-monitor");

    /** Kinds of params that can be locked together. */
    public enum Group {
        OSC_FREQ,
        OSC_FINE,
        ENVELOPE,
        SEQ_VALUE,
        SEQ_EVENT,
        DELAYS,
        EFFECTS,
        /** Whatever is in no other group. */
        OTHER;

        static Group of(ModuleType module, ParamType param) {
            return switch (module.page()) {
                case "Osc" ->
                    param.name().matches("Coarse|MasterFreq|SlaveRatio")
                            ? OSC_FREQ
                            : param.name().matches("Fine|Detune") ? OSC_FINE : OTHER;
                case "Seq" ->
                    param.name().startsWith("Step")
                            ? SEQ_VALUE
                            : param.control() == ParamType.Control.TOGGLE ? SEQ_EVENT : OTHER;
                case "Env" -> ENVELOPE;
                case "Delay" -> DELAYS;
                case "FX" -> EFFECTS;
                default -> OTHER;
            };
        }
    }

    private final Patch patch;
    private final Set<Group> locked;
    private final Random random;

    public Mutator(Patch patch, Set<Group> locked, long seed) {
        this.patch = patch;
        this.locked = Set.copyOf(locked);
        this.random = new Random(seed);
    }

    /**
     * Children that differ from the mother.
     *
     * @param probability that a param changes, from 0 to 1
     * @param range the furthest that it moves, as a share of its whole range
     */
    public List<Sound> mutate(Sound mother, double probability, double range) {
        return children(mother, (child, param) -> {
            int value = mother.value(patch, param);
            int max = max(param);
            int reach = Math.max(1, (int) Math.round(Math.min(1, range) * max));
            int low = Math.min(max, Math.max(0, value - reach));
            return random.nextDouble() < probability
                    ? low + random.nextInt(Math.min(max, value + reach) - low + 1)
                    : value;
        });
    }

    /** Children that have only what is locked from the mother. */
    public List<Sound> randomize(Sound mother) {
        return children(mother, (child, param) -> random.nextInt(max(param) + 1));
    }

    /** Even steps from the mother to the father, both left out. */
    public List<Sound> interpolate(Sound mother, Sound father) {
        return children(mother, (child, param) -> {
            int from = mother.value(patch, param);
            return from + (int) Math.round((father.value(patch, param) - from) * (child + 1.0) / (CHILDREN + 1));
        });
    }

    /** Children that take runs of params from each parent in turn, changing over with this probability. */
    public List<Sound> cross(Sound mother, Sound father, double probability) {
        boolean[] fromFather = {random.nextBoolean()};
        return children(mother, (child, param) -> {
            fromFather[0] ^= random.nextDouble() < probability;
            return (fromFather[0] ? father : mother).value(patch, param);
        });
    }

    private List<Sound> children(Sound mother, BiFunction<Integer, ParamRef, Integer> value) {
        return IntStream.range(0, CHILDREN)
                .mapToObj(child -> Sound.of(
                        patch, param -> isFree(param) ? value.apply(child, param) : mother.value(patch, param)))
                .toList();
    }

    private int max(ParamRef param) {
        return patch.paramType(param).orElseThrow().max();
    }

    private boolean isFree(ParamRef param) {
        PatchModule module = patch.module(param).orElseThrow();
        return !module.locked()
                && module.paramType(param.param())
                        .filter(type -> type.control() != ParamType.Control.MOMENTARY
                                && !NEVER.matcher(type.valueType()).matches()
                                && !type.name().matches("On\\d?|Active"))
                        .filter(type -> !locked.contains(Group.of(module.type().orElseThrow(), type)))
                        .isPresent();
    }
}

package org.g2kit.catalog;

import java.util.List;
import java.util.Optional;
import org.g2kit.model.Internal;

/**
 * What Clavia's editor does with each type of module. Params and jacks go by their numbers. {@link ParamType} says what
 * takes a morph or a controller.
 */
@Internal
public final class EditorRules {
    private static final RuleTable TABLE = new RuleTable();

    /** The Mutator's locks. */
    public enum Lock {
        OSC_FREQ,
        OSC_FINE,
        ENVELOPE,
        SEQ_VALUE,
        SEQ_EVENT,
        DELAYS,
        EFFECTS
    }

    /** Where the random values of a param gather. */
    public enum Bias {
        EVEN,
        LOW,
        HIGH,
        CENTRE
    }

    /** The Adjuster's knobs. */
    public enum AdjusterKnob {
        ATTACK,
        DECAY,
        SUSTAIN,
        RELEASE,
        MOD_RATE,
        TIMBRE,
        RESONANCE,
        EFFECTS
    }

    /** A preset of DrumSynth, with the raw values of {@link #drumPresetParams}. */
    public record DrumPreset(String name, List<Integer> values) {
        public DrumPreset {
            values = List.copyOf(values);
        }
    }

    private EditorRules() {}

    /** Whether Mutate and Randomize may change a param. Never so for a patch setting or a hidden type. */
    public static boolean mutates(ModuleType type, int param) {
        return !RuleTable.isSetting(type)
                && !type.hidden()
                && !TABLE.of(type).fixed().contains(param);
    }

    public static Optional<Lock> lock(ModuleType type, int param) {
        return Optional.ofNullable(TABLE.of(type).locks().get(param));
    }

    public static Bias bias(ModuleType type, int param) {
        return TABLE.of(type).biases().getOrDefault(param, Bias.EVEN);
    }

    /** The knob that a param is listed under. */
    public static Optional<AdjusterKnob> adjusterKnob(ModuleType type, int param) {
        return Optional.ofNullable(TABLE.of(type).adjusterKnobs().get(param));
    }

    /** The params that the whole module puts on knobs, in order. Empty where the order is not known. */
    public static List<Integer> knobPage(ModuleType type) {
        return List.copyOf(TABLE.of(type).page());
    }

    /** The param that the button under this param's knob switches. */
    public static Optional<Integer> knobButton(ModuleType type, int param) {
        return Optional.ofNullable(TABLE.of(type).buttons().get(param));
    }

    /** The params that follow an input in a replacement: none, its level, or its level and its switch. */
    public static List<Integer> inputParams(ModuleType type, int input) {
        return TABLE.of(type).inputParams().getOrDefault(input, List.of());
    }

    public static List<ReplaceGroup> replaceGroups() {
        return TABLE.groups();
    }

    /** The group whose modules can take the place of this type. */
    public static Optional<ReplaceGroup> replaceGroup(ModuleType type) {
        return replaceGroups().stream()
                .filter(group -> group.modules().contains(type))
                .findFirst();
    }

    /** The params of DrumSynth that a preset sets. */
    public static List<Integer> drumPresetParams() {
        return TABLE.drumParams();
    }

    /** In the order of the panel's buttons. The first has the module's defaults. */
    public static List<DrumPreset> drumPresets() {
        return TABLE.drumPresets();
    }
}

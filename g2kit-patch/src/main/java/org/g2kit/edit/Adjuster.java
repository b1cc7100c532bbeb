package org.g2kit.edit;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.g2kit.catalog.ModuleType;
import org.g2kit.catalog.ParamType;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;

/** Knobs that each shift all params of one kind in a patch. */
public enum Adjuster {
    ATTACK("Env Attack|EnvMulti Time1|Operator R1"),
    DECAY("Env Decay\\d?|EnvMulti Time[23]|Osc (Master|Slave|NoiseFlt)?Decay"),
    SUSTAIN("Env Sustain|EnvADDSR Level\\d"),
    RELEASE("Env Release|EnvMulti Time4|Operator R4"),
    MOD_RATE("(LFO|Rnd|Phaser|Flanger) Rate"),
    TIMBRE("Flt\\w+ Freq|WahWah Sweep|Osc (FmAmount|Shape)|OscPM PhaseMod"),
    RESONANCE("Filter Res|DrumSynth NoiseFltRes"),
    EFFECTS("(FX|Delay) DryWet|StChorus Amount");

    /** How far a knob goes either way from its centre. */
    public static final int REACH = 64;

    /** The category or type of a module, and the name of a param. */
    private final String params;

    Adjuster(String params) {
        this.params = params;
    }

    /** The sound of a variation with each kind shifted by so many raw steps. The editor's knobs work in proportion instead. */
    public static Sound shift(Patch patch, Variation variation, Map<Adjuster, Integer> amounts) {
        Map<Pattern, Integer> shifts = new LinkedHashMap<>();
        amounts.forEach((knob, amount) -> {
            EditException.requireRange("An Adjuster knob", amount, -REACH, REACH);
            shifts.put(Pattern.compile(knob.params), amount);
        });
        return Sound.of(patch, param -> {
            int value = patch.value(param, variation);
            Optional<ParamType> type = patch.paramType(param).filter(each -> each.control() == ParamType.Control.KNOB);
            if (type.isEmpty()) {
                return value;
            }
            ModuleType module = patch.module(param).flatMap(PatchModule::type).orElseThrow();
            String name = " " + type.get().name();
            int amount = shifts.entrySet().stream()
                    .filter(shift -> shift.getKey()
                                    .matcher(module.page() + name)
                                    .matches()
                            || shift.getKey().matcher(module.name() + name).matches())
                    .mapToInt(Map.Entry::getValue)
                    .sum();
            // The Operator's envelope has rates, where more is shorter.
            int moved = value + (module.name().equals("Operator") ? -amount : amount);
            return amount == 0 ? value : Math.max(0, Math.min(type.get().max(), moved));
        });
    }
}

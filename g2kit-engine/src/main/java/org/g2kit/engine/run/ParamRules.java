package org.g2kit.engine.run;

import java.util.List;
import java.util.Set;
import org.g2kit.catalog.ModuleType;
import org.g2kit.catalog.ParamType;
import org.g2kit.model.Area;

/** Which params move smoothly, and how far they go. */
final class ParamRules {
    /** All of these modules' params jump. Those that pick a number are here because no value between makes sense. */
    private static final Set<String> JUMPING_TYPES = Set.of(
            "ModADSR",
            "ModAHD",
            "Operator",
            "ClkGen",
            "Reverb",
            "DXRouter",
            "NoteDet",
            "ClkDiv",
            "DlyClock",
            "ValSw1-2",
            "ValSw2-1");

    private static final Set<String> JUMPING_PARAMS = Set.of(
            "Glide Time",
            "PartQuant Range",
            "LevScaler BreakPoint",
            "OscPerc PitchMod",
            "RndPattern PatternA",
            "RndPattern PatternB",
            "RndPattern LoopCount",
            "NoteQuant Notes",
            "FltPhase NotchCount",
            "Digitizer Bits");

    private ParamRules() {}

    static boolean isContinuous(ParamType param) {
        return param.control() == ParamType.Control.KNOB || param.control() == ParamType.Control.SLIDER;
    }

    static boolean isSmoothed(Area area, ModuleType type, ParamType param) {
        if (!isContinuous(param)) {
            return false;
        } else if (area == Area.SETTINGS) {
            return type.name().equals("Volume");
        }
        return switch (type.page()) {
            case "Seq", "MIDI" -> false;
            case "Env" ->
                !JUMPING_TYPES.contains(type.name())
                        && (!param.valueType().equals("env-time")
                                || type.name().equals("EnvD")
                                || type.name().equals("EnvH"));
            default ->
                !JUMPING_TYPES.contains(type.name()) && !JUMPING_PARAMS.contains(type.name() + " " + param.name());
        };
    }

    /** The highest value that has a law of its own. A G2 obeys some that no editor offers. */
    static int highest(ModuleType type, ParamType param) {
        if (type.name().equals("Mix4-1C") && param.name().equals("Pad")) {
            return 2;
        } else if (type.name().equals("Operator")
                && List.of("L1", "L2", "L3", "L4", "OutLevel").contains(param.name())) {
            return 127;
        }
        return param.acceptedMax();
    }
}

package org.g2kit.engine.graph;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.g2kit.catalog.ModuleType;

/** The kinds of graph, each with the types of module that have it. */
public enum GraphKind {
    WAVE("OscA OscB OscC OscD OscPM OscShpA OscShpB OscDual LfoA LfoB LfoC LfoShpA"),
    ENV("EnvADSR EnvH EnvD EnvADR EnvAHD EnvADDSR EnvMulti ModAHD ModADSR Operator"),
    FILTER("FltLP FltHP FltNord FltClassic FltMulti FltStatic WahWah"),
    COMB("FltPhase FltComb"),
    EQ("EqPeak Eq2Band Eq3band"),
    CURVE("Clip Overdrive Saturate ShpExp WaveWrap ShpStatic Rect"),
    SCALER("LevScaler"),
    ALGORITHM("DXRouter");

    @SuppressWarnings("ImmutableEnumChecker")
    private final Set<String> types;

    GraphKind(String types) {
        this.types = Set.of(types.split(" ", -1));
    }

    public static Optional<GraphKind> of(ModuleType type) {
        return Stream.of(values())
                .filter(kind -> kind.types.contains(type.name()))
                .findFirst();
    }
}

package org.g2kit.edit;

import java.util.List;
import org.g2kit.model.Internal;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;

/** The row of values in a sequencer. */
@Internal
public final class Steps {
    public static final int COUNT = 16;

    private Steps() {}

    /** Whether the param is a Random or Clear button, at which the synth rewrites the row. */
    public static boolean isButton(Patch patch, ParamRef param) {
        return patch.module(param)
                        .flatMap(PatchModule::type)
                        .filter(type -> type.page().equals("Seq"))
                        .isPresent()
                && patch.paramType(param)
                        .filter(type -> List.of("Random", "Clear").contains(type.name()))
                        .isPresent();
    }
}

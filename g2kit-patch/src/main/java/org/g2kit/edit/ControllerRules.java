package org.g2kit.edit;

import java.util.List;
import java.util.Optional;
import org.g2kit.catalog.ParamType;
import org.g2kit.model.Internal;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;

/** The gestures on MIDI controllers that the editor offers. Unlike {@link Assignments}, they pass some params over. */
@Internal
public final class ControllerRules {
    private ControllerRules() {}

    /** What a controller number is kept for, if a user may not assign it. */
    public static Optional<String> reservedFor(int cc) {
        return Assignments.reservedFor(cc);
    }

    public static List<Edit> assign(Patch patch, ParamRef param, int cc) {
        EditException.require(takesOne(patch, param), Words.param(patch, param) + " takes no MIDI controller.");
        return Assignments.controller(patch, param, cc);
    }

    /** Gives the lowest free numbers to those of these params that take a controller and have none. */
    public static Outcome<Edit> assignAll(Patch patch, List<ParamRef> params) {
        List<Edit> edits = Assignments.controllers(
                patch, params.stream().filter(param -> takesOne(patch, param)).toList());
        List<String> passed = params.stream()
                .filter(param -> !takesOne(patch, param))
                .map(param -> Words.param(patch, param))
                .toList();
        if (!passed.isEmpty()) {
            return Outcome.of(
                    edits,
                    List.of(Words.list(passed) + (passed.size() == 1 ? " takes" : " take") + " no MIDI controller."));
        }
        return Outcome.of(edits, edits.isEmpty() ? List.of("None of these params lacks a controller.") : List.of());
    }

    private static boolean takesOne(Patch patch, ParamRef param) {
        return patch.paramType(param).map(ParamType::takesController).orElse(true);
    }
}

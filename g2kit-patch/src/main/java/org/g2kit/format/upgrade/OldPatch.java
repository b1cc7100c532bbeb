package org.g2kit.format.upgrade;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.g2kit.model.Area;
import org.g2kit.model.Controller;
import org.g2kit.model.FileStamp;
import org.g2kit.model.KnobAssignment;
import org.g2kit.model.LastNotes;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;

/** A patch on its way through the upgrade steps, with the changes that reach beyond one module. */
final class OldPatch {
    private final int firstVersion;
    private final Set<String> warnings;
    private Patch patch;
    private List<KnobAssignment> globalKnobs;
    private int step;

    OldPatch(Patch patch, List<KnobAssignment> globalKnobs, Set<String> warnings) {
        this.patch = patch;
        this.globalKnobs = globalKnobs;
        this.warnings = warnings;
        firstVersion = patch.stamp().version();
    }

    /** Runs the step to a version, if the patch is older. */
    void to(int version, Consumer<OldPatch> changes) {
        if (firstVersion < version) {
            step = version;
            changes.accept(this);
        }
    }

    int step() {
        return step;
    }

    Patch patch() {
        return patch;
    }

    void set(Patch changed) {
        patch = changed;
    }

    List<KnobAssignment> globalKnobs() {
        return globalKnobs;
    }

    void warn(String text) {
        warnings.add(text);
    }

    /** Changes every module of these types. */
    void each(Consumer<OldModule> change, int... types) {
        for (Area area : Area.PATCHABLE) {
            for (PatchModule module : patch.area(area).modules()) {
                if (Arrays.stream(types).anyMatch(type -> type == module.typeId())) {
                    change.accept(new OldModule(this, area, module.index()));
                }
            }
        }
    }

    OldModule setting(int index) {
        return new OldModule(this, Area.SETTINGS, index);
    }

    // In these four, the function gives a param's new address, or nothing to remove its assignment.

    void moveMorphs(Function<ParamRef, Optional<ParamRef>> move) {
        patch =
                patch.withMorphs(patch.morphs()
                        .map((variation, morphs) -> morphs.stream()
                                .flatMap(morph -> move
                                        .apply(morph.param())
                                        .map(param -> new Morph(param, morph.group(), morph.range()))
                                        .stream())
                                .toList()));
    }

    void moveControllers(Function<ParamRef, Optional<ParamRef>> move) {
        patch = patch.withControllers(patch.controllers().stream()
                .flatMap(old -> move.apply(old.param()).map(param -> new Controller(old.cc(), param)).stream())
                .toList());
    }

    void moveKnobs(Function<ParamRef, Optional<ParamRef>> move) {
        patch = patch.withKnobs(moved(patch.knobs(), move));
    }

    void moveGlobalKnobs(Function<ParamRef, Optional<ParamRef>> move) {
        globalKnobs = moved(globalKnobs, move);
    }

    private static List<KnobAssignment> moved(List<KnobAssignment> knobs, Function<ParamRef, Optional<ParamRef>> move) {
        return knobs.stream()
                .flatMap(old ->
                        move
                                .apply(old.param())
                                .map(param -> new KnobAssignment(old.knob(), param, old.kind()))
                                .stream())
                .toList();
    }

    /** The result in the form in which Clavia's editor writes it. */
    Patch finished() {
        UnaryOperator<LastNotes.Note> oneVelocity =
                note -> new LastNotes.Note(note.note(), note.attack(), note.attack());
        LastNotes notes = patch.lastNotes();
        return patch.withoutJunk()
                .withMorphs(
                        patch.morphs().withVariationCount(Variation.IN_FILES).withoutJunk())
                .withLastNotes(new LastNotes(
                        oneVelocity.apply(notes.mono()),
                        notes.voices().stream().map(oneVelocity).toList()))
                .withStamp(FileStamp.CURRENT);
    }
}

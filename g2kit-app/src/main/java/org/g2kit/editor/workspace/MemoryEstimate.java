package org.g2kit.editor.workspace;

import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.stream.Stream;
import org.g2kit.edit.Genome;
import org.g2kit.editor.workspace.UndoHistory.Moment;
import org.g2kit.model.Area;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchArea;
import org.g2kit.model.Variation;

/** Estimates what undo keeps in memory. The sizes are rounded up from the heap, as {@code tools/bench undo} measures it. */
final class MemoryEstimate {
    private static final int MOMENT = 400;
    private static final int PATCH = 500;
    private static final int REFERENCE = 4;
    private static final int MODULE = 220;
    private static final int CABLE = 80;
    private static final int ASSIGNMENT = 70;
    private static final int MORPHS_OF_A_VARIATION = 100;
    private static final int MODULE_OF_A_SOUND = 90;

    private final IdentityHashMap<Object, Boolean> counted = new IdentityHashMap<>();
    private long bytes;

    private MemoryEstimate() {}

    /** The bytes that a moment holds beyond those that it shares with another. */
    static long added(Moment shared, Moment moment) {
        MemoryEstimate estimate = new MemoryEstimate();
        // Most patches are the same objects in both, and need not be looked into.
        IdentityHashMap<Patch, Boolean> before = patches(shared);
        IdentityHashMap<Patch, Boolean> after = patches(moment);
        before.keySet().stream().filter(patch -> !after.containsKey(patch)).forEach(estimate::count);
        sounds(shared).forEach(sound -> estimate.count(sound, 0));
        long sharedBytes = estimate.bytes;
        after.keySet().stream().filter(patch -> !before.containsKey(patch)).forEach(estimate::count);
        sounds(moment)
                .filter(sound -> !estimate.counted.containsKey(sound))
                .forEach(sound -> estimate.count(
                        sound,
                        sound.parts().stream()
                                .mapToInt(part -> MODULE_OF_A_SOUND
                                        + Double.BYTES * part.values().size())
                                .sum()));
        return MOMENT + estimate.bytes - sharedBytes;
    }

    private static IdentityHashMap<Patch, Boolean> patches(Moment moment) {
        IdentityHashMap<Patch, Boolean> all = new IdentityHashMap<>();
        Stream.concat(
                        Stream.of(moment.performance()),
                        moment.documents().origins().stream()
                                .flatMap(origin -> Stream.of(origin.opened(), origin.baseline())))
                .filter(Objects::nonNull)
                .forEach(document -> document.patches().forEach(patch -> all.put(patch, true)));
        return all;
    }

    private static Stream<Genome> sounds(Moment moment) {
        return moment.documents().sideWork().stream().flatMap(work -> work.boxes().sounds().values().stream());
    }

    private void count(Patch patch) {
        count(patch, PATCH);
        count(patch.notes(), patch.notes().length());
        for (Area area : Area.ALL) {
            PatchArea content = patch.area(area);
            count(
                    content,
                    REFERENCE * (content.modules().size() + content.cables().size()));
            content.modules().forEach(module -> count(module, MODULE + Variation.LIVE * module.paramCount()));
            content.cables().forEach(cable -> count(cable, CABLE));
        }
        patch.knobs().forEach(knob -> count(knob, ASSIGNMENT));
        patch.controllers().forEach(controller -> count(controller, ASSIGNMENT));
        patch.morphs()
                .variations()
                .forEach(morphs -> count(
                        morphs,
                        MORPHS_OF_A_VARIATION + ASSIGNMENT * morphs.morphs().size()));
    }

    private void count(Object piece, int size) {
        bytes += counted.put(piece, true) == null ? size : 0;
    }
}

package org.g2kit.editor.intents;

import java.util.List;
import java.util.function.Function;
import org.g2kit.edit.Edit;
import org.g2kit.model.Patch;
import org.g2kit.model.Variation;

/** The variations that a tab edits together. */
final class LinkedVariations {
    private LinkedVariations() {}

    /**
     * The edits of a gesture in the selected variation, and in all that are linked if it is one of them. The Mutator's
     * scratch variation is always edited alone.
     */
    static List<Edit> inEach(Patch patch, List<Variation> linked, Function<Variation, List<Edit>> gesture) {
        Variation selected = patch.description().variation();
        List<Variation> kept =
                linked.stream().filter(each -> !each.equals(Variation.SCRATCH)).toList();
        return (kept.contains(selected) ? kept : List.of(selected))
                .stream()
                        .distinct()
                        .flatMap(variation -> gesture.apply(variation).stream())
                        .toList();
    }
}

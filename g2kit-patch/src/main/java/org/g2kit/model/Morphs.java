package org.g2kit.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/**
 * The morph assignments of a patch.
 *
 * @param keyboardAssign a value for each group that has always been 0
 */
public record Morphs(Bytes keyboardAssign, List<InVariation> variations) {
    private static final Bytes UNUSED = Bytes.zeros(Morph.GROUPS);

    public static final Morphs NONE = new Morphs(UNUSED, List.of()).withVariationCount(Variation.IN_FILES);

    /**
     * Those of one variation.
     *
     * @param unusedDials a value for each group that has always been 0; the real dials are among the settings
     */
    public record InVariation(Variation variation, Bytes unusedDials, List<Morph> morphs) {
        public InVariation {
            morphs = List.copyOf(morphs);
        }
    }

    public Morphs {
        variations = List.copyOf(variations);
    }

    public List<Morph> in(Variation variation) {
        return find(variation).morphs();
    }

    private InVariation find(Variation variation) {
        return variations.stream()
                .filter(stored -> stored.variation().equals(variation))
                .findFirst()
                .orElseGet(() -> new InVariation(variation, Bytes.zeros(keyboardAssign.size()), List.of()));
    }

    /** With the assignments of a variation replaced. */
    public Morphs with(Variation variation, List<Morph> morphs) {
        List<InVariation> changed =
                new ArrayList<>(withVariationCount(Math.max(variations.size(), variation.index() + 1)).variations);
        changed.set(
                variation.index(), new InVariation(variation, find(variation).unusedDials(), morphs));
        return new Morphs(keyboardAssign, changed);
    }

    /** With the assignments of each variation replaced by a function of them. */
    public Morphs map(BiFunction<Variation, List<Morph>, List<Morph>> change) {
        return new Morphs(
                keyboardAssign,
                variations.stream()
                        .map(old -> new InVariation(
                                old.variation(), old.unusedDials(), change.apply(old.variation(), old.morphs())))
                        .toList());
    }

    /** With exactly the first {@code count} variations; new ones have no assignments. */
    public Morphs withVariationCount(int count) {
        return new Morphs(
                keyboardAssign, Variation.first(count).stream().map(this::find).toList());
    }

    /** Sorted, and with the unused values cleared. */
    public Morphs withoutJunk() {
        return new Morphs(
                UNUSED,
                variations.stream()
                        .map(old -> new InVariation(
                                old.variation(),
                                UNUSED,
                                old.morphs().stream().sorted().toList()))
                        .toList());
    }
}

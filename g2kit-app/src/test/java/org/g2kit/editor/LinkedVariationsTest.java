package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.g2kit.editor.api.PatchIntent.SelectVariation;
import org.g2kit.editor.api.ValueIntent.SetValue;
import org.g2kit.model.Variation;
import org.junit.jupiter.api.Test;

class LinkedVariationsTest extends OnARig {
    private List<Integer> cutoffs() {
        return List.of(rig.value("FltNord1.Freq", 0), rig.value("FltNord1.Freq", Variation.SCRATCH.index()));
    }

    @Test
    void theScratchVariationIsNeverEditedTogetherWithAnother() {
        List<Variation> linked = List.of(Variation.FIRST, Variation.SCRATCH);
        tab.ok(new SetValue(A, CUTOFF, 20, linked, null));
        assertThat(cutoffs()).containsExactly(20, 75);
        tab.ok(new SelectVariation(A, Variation.SCRATCH));
        tab.ok(new SetValue(A, CUTOFF, 30, linked, null));
        assertThat(cutoffs()).containsExactly(20, 30);
    }
}

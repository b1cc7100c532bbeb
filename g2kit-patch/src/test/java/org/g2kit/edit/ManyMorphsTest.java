package org.g2kit.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.g2kit.edit.Edit.SetMorph;
import org.g2kit.model.Area;
import org.g2kit.model.Controller;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.Variation;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ManyMorphsTest {
    private static final Variation FIRST = Variation.FIRST;

    /** Constants, each with its value in several morph groups. */
    private static Patch morphed(int params, int groups) {
        Sketch sketch = Sketch.named("Morphs");
        for (int module = 1; module <= params; module++) {
            sketch.add("Constant");
            for (int group = 0; group < groups; group++) {
                sketch.edit(new SetMorph(new Morph(value(module), group, 5), FIRST));
            }
        }
        return sketch.patch();
    }

    private static ParamRef value(int module) {
        return new ParamRef(Area.VOICE, module, 0);
    }

    private static List<Integer> upTo(int last) {
        return IntStream.rangeClosed(1, last).boxed().toList();
    }

    @Test
    void theLimitCountsParamsSoThatOneWithAMorphCanJoinAnotherGroup() {
        Patch patch = new Sketch(morphed(25, 2)).add("Constant").patch();
        assertThat(Checks.of(patch)).noneMatch(finding -> finding.text().contains("morph"));
        assertThat(Edits.apply(patch, Morphing.range(patch, value(25), 7, 9, FIRST))
                        .morphs()
                        .in(FIRST))
                .hasSize(51);
        assertThatThrownBy(() -> Morphing.range(patch, value(26), 0, 9, FIRST)).hasMessageContaining("25 params");
    }

    @Test
    void moreThanAnyRealPatchHasIsOnlyAWarning() {
        assertThat(Checks.of(morphed(26, 2)))
                .noneMatch(Finding::error)
                .anyMatch(finding -> finding.text().contains("52 morph"));
    }

    @ParameterizedTest
    @CsvSource({"25,2", "40,1"})
    void aPatchAboveTheLimitSurvivesCutPasteAndUndo(int params, int groups) {
        Patch patch = morphed(params, groups);
        Fragment all = Fragment.copy(patch, Area.VOICE, upTo(params));
        Patch cut = Edits.apply(patch, Modules.delete(patch, Area.VOICE, upTo(params)));
        assertThat(Edits.apply(cut, all.paste(cut, Area.VOICE, 0, 0)).morphs().in(FIRST))
                .isEqualTo(patch.morphs().in(FIRST));
        List<Edit> undo = Diff.between(cut, patch);
        assertThat(undo).noneMatch(Edit.Replace.class::isInstance);
        assertThat(Edits.apply(cut, undo).normalized()).isEqualTo(patch.normalized());
    }

    @Test
    void pastingLeavesOutOnlyTheMorphsForWhichThereIsNoRoom() {
        Patch patch = morphed(16, 2);
        Patch pasted =
                Edits.apply(patch, Fragment.copy(patch, Area.VOICE, upTo(16)).paste(patch, Area.VOICE, 3, 0));
        assertThat(pasted.voice().modules()).hasSize(32);
        assertThat(pasted.morphs().in(FIRST)).hasSize(50);
    }

    @ParameterizedTest
    @ValueSource(ints = {19, 80})
    void theseControllersAreFree(int cc) {
        Patch patch = morphed(1, 0);
        assertThat(Edits.apply(patch, Assignments.controller(patch, value(1), cc))
                        .controllers())
                .contains(new Controller(cc, value(1)));
    }
}

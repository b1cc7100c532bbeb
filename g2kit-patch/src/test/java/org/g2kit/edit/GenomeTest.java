package org.g2kit.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.g2kit.edit.Edit.SetMorph;
import org.g2kit.edit.Edit.SetParam;
import org.g2kit.model.Area;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.Variation;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;

class GenomeTest {
    private static final Variation FIRST = Variation.FIRST;
    private static final Variation SECOND = Variation.button(2);
    private final Sketch sketch = new Sketch(Sketch.voice());
    private final ParamRef freq = sketch.param("FltNord1.Freq");
    private final ParamRef res = sketch.param("FltNord1.Res");
    private final Genome sound = Genome.of(sketch.patch(), FIRST, 1);

    @Test
    void aSoundTakesItsValuesSettingsAndMorphsIntoAVariation() {
        ParamRef volume = sketch.param("Volume.Level");
        sketch.edit(new SetParam(volume, 3, SECOND), new SetMorph(new Morph(res, 4, 9), SECOND));
        assertThat(sound.isIn(sketch.patch(), SECOND)).isFalse();
        Patch patch = sketch.apply(now -> sound.into(now, SECOND)).patch();
        assertThat(List.of(patch.value(freq, SECOND), patch.value(volume, SECOND)))
                .containsExactly(64, patch.value(volume, FIRST));
        assertThat(patch.morphs().in(SECOND)).containsExactly(new Morph(freq, 0, 40));
        assertThat(sound.into(patch, SECOND)).isEmpty();
        assertThat(Genome.of(patch, FIRST, 2)).isNotEqualTo(sound);
    }

    @Test
    void tweaksOfAnAuditionJoinTheSoundAndTheRestKeepsItsFractions() {
        Patch before = sketch.patch();
        sketch.apply(sound::audition);
        assertThat(sound.updatedFrom(sketch.patch(), Variation.SCRATCH)).isEqualTo(sound);
        Patch patch = sketch.edit(
                        new SetParam(res, 99, Variation.SCRATCH),
                        new SetMorph(new Morph(freq, 0, 0), Variation.SCRATCH))
                .patch();
        Genome tweaked = sound.updatedFrom(patch, Variation.SCRATCH);
        assertThat(tweaked.value(patch, res)).isEqualTo(99);
        assertThat(tweaked.exact(patch, freq)).isEqualTo(sound.exact(patch, freq));
        assertThat(tweaked.morphs()).isEmpty();
        assertThat(Differences.between(before, patch)).containsExactly("selected variation: 1 -> scratch");
    }

    @Test
    void aModuleThatIsAddedLaterEntersAtItsDefaults() {
        Genome rest = sound.without(Area.VOICE, 2);
        Patch patch = sketch.apply(now -> Modules.delete(now, Area.VOICE, List.of(2)))
                .add("FltNord")
                .edit(new SetParam(freq, 5, FIRST))
                .patch();
        assertThat(rest.into(patch, FIRST)).containsExactly(new SetParam(freq, 75, FIRST));
        Patch other = sketch.apply(now -> Modules.delete(now, Area.VOICE, List.of(2)))
                .add("LfoC")
                .patch();
        assertThat(sound.into(other, FIRST)).isEmpty();
    }

    @Test
    void aSoundComesBackFromItsNumbers() {
        assertThat(Genome.of(sound.parts(), sound.morphs())).isEqualTo(sound).hasSameHashCodeAs(sound);
        assertThatThrownBy(() -> Genome.of(List.of(new Genome.Part(Area.VOICE, 1, 7, List.of(Double.NaN))), List.of()))
                .isInstanceOf(EditException.class);
    }

    @Test
    void aValueThatOnlyAFileCanHoldReachesAnotherVariation() {
        ParamRef level = sketch.add("Operator").param("Operator1.L1");
        Patch patch =
                sketch.patch().withModule(Area.VOICE, sketch.module("Operator1").withValue(level.param(), FIRST, 127));
        Patch after = Edits.apply(patch, Genome.of(patch, FIRST, 1).into(patch, SECOND));
        assertThat(after.value(level, SECOND)).isEqualTo(127);
    }
}

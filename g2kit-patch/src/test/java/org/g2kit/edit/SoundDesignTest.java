package org.g2kit.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.g2kit.catalog.Catalog;
import org.g2kit.catalog.ModuleType;
import org.g2kit.model.Area;
import org.g2kit.model.Controller;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.Variation;
import org.g2kit.testing.RandomGestures;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;

class SoundDesignTest {
    private static final Variation FIRST = Variation.FIRST;
    private final Sketch sketch = new Sketch(Sketch.voice());
    private final ParamRef freq = sketch.param("FltNord1.Freq");

    @Test
    void aMorphStopsAtTheLimitsAndMovesWithItsRange() {
        sketch.apply(patch -> Morphing.range(patch, freq, 0, -127, FIRST))
                .apply(patch -> Morphing.assign(patch, freq, 3, FIRST));
        assertThat(sketch.patch().morphs().in(FIRST)).containsExactly(new Morph(freq, 3, -64));
        sketch.apply(patch -> Morphing.copyGroup(patch, 3, 5, FIRST))
                .apply(patch -> Morphing.copyGroup(patch, 5, 5, FIRST));
        assertThat(sketch.patch().morphs().in(FIRST)).extracting(Morph::group).containsExactly(3, 5);
    }

    @Test
    void replacingKeepsWhatFits() {
        sketch.apply(patch -> Modules.replace(
                patch, Area.VOICE, 2, Catalog.moduleType("FltMulti").orElseThrow()));
        Patch patch = sketch.patch();
        assertThat(patch.voice().cables())
                .extracting(cable -> Words.cable(patch.voice(), cable.from(), cable.to()))
                .hasSize(4)
                .contains("OscB1 Out -> FltMulti1 In", "FltMulti1 LP -> EnvADSR1 In");
        assertThat(patch.value(sketch.param("FltMulti1.Freq"), FIRST)).isEqualTo(64);
        assertThat(List.of(patch.knobs(), patch.morphs().in(FIRST))).allMatch(list -> list.size() == 1);
        assertThat(Checks.of(patch)).isEmpty();
    }

    @Test
    void anyModuleCanBeReplacedByAnyOther() {
        RandomGestures random = new RandomGestures(new Random(3));
        for (int i = 0; i < 150; i++) {
            Patch patch = random.patch(40);
            if (!patch.voice().modules().isEmpty()) {
                ModuleType type = random.any(Catalog.moduleTypes().stream()
                        .filter(each -> !each.fxOnly())
                        .toList());
                int index = random.any(patch.voice().modules()).index();
                Patch after = Edits.apply(patch, Modules.replace(patch, Area.VOICE, index, type));
                assertThat(after.voice().module(index).orElseThrow().typeId()).isEqualTo(type.id());
                assertThat(Checks.of(after)).noneMatch(Finding::error);
            }
        }
    }

    @Test
    void theMutatorIsSeededAndMindsItsLocks() {
        Patch patch = sketch.edit(new Edit.SetLocked(Area.VOICE, 2, true)).patch();
        Sound mother = Sound.of(patch, FIRST);
        Set<Mutator.Group> locked = Set.of(Mutator.Group.OSC_FREQ);
        List<Sound> children = new Mutator(patch, locked, 5).randomize(mother);
        assertThat(children)
                .hasSize(6)
                .doesNotHaveDuplicates()
                .isEqualTo(new Mutator(patch, locked, 5).randomize(mother));
        for (String name :
                List.of("OscB1.Coarse", "OscB1.Active", "FltNord1.Res", "EnvADSR1.OutputType", "2-Out1.Destination")) {
            assertThat(children)
                    .as(name)
                    .allMatch(
                            child -> child.value(patch, sketch.param(name)) == mother.value(patch, sketch.param(name)));
        }
        ParamRef fine = sketch.param("OscB1.Fine");
        Mutator mutator = new Mutator(patch, locked, 6);
        assertThat(mutator.mutate(mother, 1, 0.1))
                .doesNotContain(mother)
                .allMatch(child -> Math.abs(child.value(patch, fine) - 64) <= 13);
        assertThat(mutator.mutate(mother, 0, 1)).containsOnly(mother);
        Sound father = Sound.of(sketch.edit(new Edit.SetParam(fine, 127, FIRST)).patch(), FIRST);
        assertThat(mutator.interpolate(mother, father))
                .extracting(child -> child.value(patch, fine))
                .containsExactly(73, 82, 91, 100, 109, 118);
        assertThat(mutator.cross(mother, father, 0.5)).containsOnly(mother, father);
    }

    @Test
    void auditioningAltersNoVariation() {
        Patch patch = sketch.patch();
        Sound sound = new Mutator(patch, Set.of(), 1)
                .randomize(Sound.of(patch, FIRST))
                .get(0);
        Patch heard = sketch.apply(sound::audition).patch();
        assertThat(Sound.of(heard, Variation.SCRATCH)).isEqualTo(sound);
        assertThat(Differences.between(patch, heard)).containsExactly("selected variation: 1 -> scratch");
    }

    @Test
    void theAdjusterShiftsOneKindAndComesBack() {
        Patch patch = sketch.patch();
        assertThat(Adjuster.shift(patch, FIRST, Map.of(Adjuster.TIMBRE, 64)).into(patch, FIRST))
                .extracting(edit ->
                        Words.param(patch, ((Edit.SetParam) edit).param()) + " " + ((Edit.SetParam) edit).value())
                .containsExactly("OscB1 FmAmount 64", "OscB1 Shape 64", "FltNord1 Freq 127");
        assertThat(Adjuster.shift(patch, FIRST, Map.of(Adjuster.TIMBRE, 0))).isEqualTo(Sound.of(patch, FIRST));
    }

    @Test
    void bulkControllersSkipReservedAndTakenNumbers() {
        sketch.apply(patch -> Assignments.controllers(
                patch, patch.params().filter(param -> param.isOn(Area.VOICE, 2)).toList()));
        assertThat(sketch.patch().controllers())
                .extracting(Controller::cc)
                .containsExactlyInAnyOrder(7, 17, 74, 2, 3, 4, 5, 6, 8, 9, 10, 12);
    }
}

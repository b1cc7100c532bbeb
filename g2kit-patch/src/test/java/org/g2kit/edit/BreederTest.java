package org.g2kit.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.g2kit.catalog.Catalog;
import org.g2kit.catalog.EditorRules.Bias;
import org.g2kit.catalog.EditorRules.Lock;
import org.g2kit.edit.Breeder.Brood;
import org.g2kit.edit.Breeder.Locks;
import org.g2kit.edit.Edit.SetLocked;
import org.g2kit.edit.Edit.SetMorph;
import org.g2kit.edit.Edit.SetParam;
import org.g2kit.model.Area;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.Variation;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;

class BreederTest {
    private static final Variation FIRST = Variation.FIRST;
    private static final Variation SECOND = Variation.button(2);
    private final Sketch sketch = new Sketch(Sketch.voice());
    private final ParamRef freq = sketch.param("FltNord1.Freq");

    private Genome sound(Variation variation) {
        return Genome.of(sketch.patch(), variation, 1);
    }

    private List<Genome> many(int broods, Locks locks, Function<Breeder, Brood> command) {
        Breeder breeder = new Breeder(sketch.patch(), locks, 7);
        return IntStream.range(0, broods)
                .boxed()
                .flatMap(each -> command.apply(breeder).children().stream())
                .toList();
    }

    private List<Genome> randomized(int broods, Locks locks) {
        Genome start = sound(FIRST);
        return many(broods, locks, breeder -> breeder.randomize(start));
    }

    private List<Integer> values(List<Genome> sounds, String name) {
        ParamRef param = sketch.param(name);
        return sounds.stream().map(sound -> sound.value(sketch.patch(), param)).toList();
    }

    private List<String> changed(List<Genome> sounds) {
        Patch patch = sketch.patch();
        return patch.params()
                .filter(param ->
                        sounds.stream().anyMatch(sound -> sound.value(patch, param) != patch.value(param, FIRST)))
                .map(param -> Words.param(patch, param))
                .toList();
    }

    @Test
    void theLinkGivesTheTableOfClaviasEditor() {
        assertThat(IntStream.of(0, 10, 25, 50, 75, 100)
                        .mapToObj(p -> Math.round(1000
                                        * MutationRate.ofProbability(p / 100.0).range())
                                / 10.0))
                .containsExactly(50.0, 40.3, 26.0, 13.6, 6.8, 2.9);
        assertThat(MutationRate.ofProbability(0.372).range()).isCloseTo(MutationRate.AT_FIRST.range(), within(0.0005));
        assertThat(MutationRate.ofRange(0.26).probability()).isCloseTo(0.25, within(0.001));
        assertThat(MutationRate.ofRange(0).probability()).isEqualTo(1);
        assertThatThrownBy(() -> MutationRate.ofRange(0.51)).hasMessage("The range goes from 0 to 50 %.");
        assertThatThrownBy(() -> MutationRate.ofProbability(-1)).hasMessage("The probability goes from 0 to 100 %.");
    }

    @Test
    void theCurvesHaveTheirMedians() {
        assertThat(List.of(Bias.EVEN, Bias.LOW, Bias.HIGH, Bias.CENTRE))
                .extracting(bias -> (int) (128 * Curves.fresh(bias, 0.5)))
                .containsExactly(64, 22, 97, 64);
        assertThat(List.of(128 * Curves.fresh(Bias.CENTRE, 0.25), 128 * Curves.fresh(Bias.CENTRE, 0.75)))
                .containsExactly(56.0, 72.0);
    }

    @Test
    void randomizeDrawsEachParamAlongItsCurve() {
        sketch.add("OscDual");
        List<Genome> children = randomized(1500, Locks.NONE);
        Function<String, Integer> median =
                name -> values(children, name).stream().sorted().toList().get(children.size() / 2);
        assertThat(median.apply("FltNord1.Freq")).isCloseTo(64, within(2));
        assertThat(median.apply("EnvADSR1.Attack")).isCloseTo(22, within(2));
        assertThat(median.apply("OscDual1.SubOctLevel")).isCloseTo(97, within(2));
        assertThat(median.apply("OscB1.Coarse")).isCloseTo(64, within(1));
        assertThat(values(children, "OscB1.Coarse").stream()
                                .filter(value -> value >= 56 && value < 72)
                                .count()
                        / (double) children.size())
                .isCloseTo(0.5, within(0.02));
        assertThat(values(children, "FltNord1.Freq")).contains(0, 127).allMatch(value -> value <= 127);
        assertThat(Set.copyOf(values(children, "OscB1.Waveform"))).containsExactlyInAnyOrder(0, 1, 2, 3, 4);
    }

    @Test
    void aRandomPartialIsNeverUnder49() {
        assertThat(values(randomized(20, Locks.NONE), "OscB1.Coarse")).anyMatch(value -> value < 30);
        sketch.edit(new SetParam(sketch.param("OscB1.TuneMode"), 3, FIRST));
        assertThat(values(randomized(300, Locks.NONE), "OscB1.Coarse"))
                .contains(49)
                .allMatch(value -> value >= 49)
                .anyMatch(value -> value > 120);
        assertThat(128 * Curves.freshPartial(0)).isCloseTo(49, within(1e-9));
        // A quarter of the way along the curve, the sixth power gives 63 where the third would give 56.
        assertThat(128 * Curves.freshPartial((0.25 - 0.1074) / (1 - 0.1074))).isCloseTo(63, within(0.01));
    }

    @Test
    void noRandomChildSwitchesOffAnEnvelopesGate() {
        List<String> envelopes = List.of("EnvADSR", "EnvADR", "EnvAHD", "EnvADDSR", "EnvMulti", "ModADSR", "ModAHD");
        envelopes.stream().skip(1).forEach(sketch::add);
        Patch patch = sketch.patch();
        Genome mother = sound(FIRST);
        List<Genome> mutated = many(30, Locks.NONE, breeder -> breeder.mutate(mother, new MutationRate(1, 0.5)));
        for (String envelope : envelopes) {
            ParamRef gate = sketch.param(envelope + "1.KB");
            int own = patch.value(gate, FIRST);
            assertThat(values(randomized(5, Locks.NONE), envelope + "1.KB")).containsOnly(own);
            assertThat(values(mutated, envelope + "1.KB")).containsOnly(own);
            assertThat(new Mutator(patch, Set.of(), 3).randomize(Sound.of(patch, FIRST)))
                    .allMatch(child -> child.value(patch, gate) == own);
        }
    }

    @Test
    void locksSolosAndExclusionsDecideWhatChanges() {
        assertThat(changed(randomized(5, Locks.AT_FIRST)))
                .contains("OscB1 Fine", "FltNord1 Freq", "EnvADSR1 Attack")
                .doesNotContain("OscB1 Coarse", "OscB1 PitchMod", "OscB1 Kbt", "2-Out1 Destination", "Volume Level");
        Locks solos = new Locks(Set.of(Lock.OSC_FREQ), Set.of(Lock.OSC_FREQ, Lock.OSC_FINE));
        assertThat(changed(randomized(5, solos))).containsExactly("OscB1 Coarse", "OscB1 Fine", "OscB1 PitchMod");
        sketch.edit(new SetLocked(Area.VOICE, 1, true));
        Brood none = new Breeder(sketch.patch(), solos, 1).randomize(sound(FIRST));
        assertThat(none.children()).containsOnly(sound(FIRST));
        assertThat(none.notice().orElseThrow()).startsWith("No param is free");
    }

    @Test
    void mutatePicksParamsByItsProbabilityAndStaysWithinItsRange() {
        Genome mother = sound(FIRST);
        List<Genome> children = many(500, Locks.NONE, breeder -> breeder.mutate(mother, new MutationRate(0.3, 0.125)));
        Patch patch = sketch.patch();
        assertThat(children.stream()
                                .filter(child -> child.exact(patch, freq) != mother.exact(patch, freq))
                                .count()
                        / 3000.0)
                .isCloseTo(0.3, within(0.03));
        assertThat(values(children, "FltNord1.Freq")).contains(49, 79).allMatch(value -> value >= 48 && value <= 80);
        assertThat(children).allMatch(child -> child.morphs().equals(List.of(new Morph(freq, 0, 40))));
    }

    @Test
    void aDrawFollowsTheCurveAndIsMirroredAtTheEnds() {
        assertThat(Curves.near(Bias.EVEN, 0.05, 0.2, 0)).isCloseTo(0.15, within(1e-12));
        assertThat(Curves.near(Bias.EVEN, 0.95, 0.2, 1)).isCloseTo(0.85, within(1e-12));
        assertThat(Curves.near(Bias.LOW, 0.05, 0.2, 0)).isCloseTo(0.15, within(1e-12));
        assertThat(Curves.near(Bias.LOW, 0.5, 0.5, 0.5)).isCloseTo(0.1768, within(1e-4));
        assertThat(Curves.near(Bias.CENTRE, 0.5, 0.5, 0.75)).isCloseTo(0.5625, within(1e-12));
    }

    @Test
    void stepsTooSmallToHearAddUpOverGenerations() {
        Breeder breeder = new Breeder(sketch.patch(), Locks.NONE, 2);
        Genome sound = sound(FIRST);
        int furthest = 0;
        for (int generation = 0; generation < 600; generation++) {
            sound = breeder.mutate(sound, new MutationRate(1, 0.4 / 128))
                    .children()
                    .get(0);
            furthest = Math.max(furthest, Math.abs(sound.value(sketch.patch(), freq) - 64));
        }
        assertThat(furthest).isGreaterThan(2);
    }

    @Test
    void interpolateCoversLockedParamsSettingsAndMorphs() {
        ParamRef res = sketch.param("FltNord1.Res");
        sketch.edit(
                new SetLocked(Area.VOICE, 2, true),
                new SetParam(freq, 127, SECOND),
                new SetParam(sketch.param("Volume.Level"), 30, FIRST),
                new SetParam(sketch.param("Volume.Level"), 100, SECOND),
                new SetMorph(new Morph(freq, 0, -30), SECOND),
                new SetMorph(new Morph(res, 2, 70), SECOND));
        List<Genome> children = many(1, Locks.AT_FIRST, breeder -> breeder.interpolate(sound(FIRST), sound(SECOND)));
        assertThat(values(children, "FltNord1.Freq")).containsExactly(73, 82, 91, 100, 109, 118);
        assertThat(values(children, "Volume.Level")).containsExactly(40, 50, 60, 70, 80, 90);
        assertThat(children.get(0).morphs()).containsExactly(new Morph(freq, 0, 30), new Morph(res, 2, 10));
        assertThat(children.get(3).morphs()).containsExactly(new Morph(res, 2, 40));
    }

    @Test
    void crossStartsEachAreaAnewAndTakesMorphsWithTheirValues() {
        sketch.add(Area.FX, "Reverb", 0, 0)
                .edit(new SetLocked(Area.VOICE, 2, true), new SetMorph(new Morph(freq, 5, -9), SECOND));
        Patch patch = sketch.patch();
        Genome mother = sound(FIRST);
        Genome father = Genome.of(patch, SECOND, 2);
        Function<Genome, String> parents = child -> String.join(
                "",
                patch.params()
                        .map(param -> child.exact(patch, param) == mother.exact(patch, param) ? "m" : "f")
                        .toList());
        List<Genome> whole = many(20, Locks.AT_FIRST, breeder -> breeder.cross(mother, father, 0));
        assertThat(whole.stream().map(parents).distinct()).hasSize(8);
        assertThat(whole)
                .allMatch(child -> child.morphs().equals((child.value(patch, freq) == 64 ? mother : father).morphs()));
        assertThat(many(1, Locks.NONE, breeder -> breeder.cross(mother, father, 1)))
                .extracting(child -> parents.apply(child).substring(0, 6))
                .isSubsetOf("mfmfmf", "fmfmfm");
    }

    @Test
    void childrenGetNoMoreMorphsThanAVariationTakes() {
        sketch.add("SeqVal").add("SeqLev");
        for (int step = 1; step <= 16; step++) {
            sketch.edit(
                    new SetMorph(new Morph(sketch.param("SeqVal1.Step" + step), 0, 10 + step), FIRST),
                    new SetMorph(new Morph(sketch.param("SeqLev1.Step" + step), 0, 60), SECOND));
        }
        Brood brood = new Breeder(sketch.patch(), Locks.NONE, 1).interpolate(sound(FIRST), sound(SECOND));
        assertThat(brood.children()).allMatch(child -> child.morphs().size() == 25);
        assertThat(brood.children().get(2).morphs())
                .extracting(Morph::param)
                .contains(freq)
                .doesNotContain(sketch.param("SeqVal1.Step1"));
        assertThat(brood.notice().orElseThrow()).contains("more than 25 params");
    }

    @Test
    void everyTypeBreedsValuesThatThePatchTakes() {
        Catalog.moduleTypes().forEach(type -> {
            Patch patch = Sketch.named("One")
                    .add(Area.FX, type.name(), 0, 0)
                    .edit(new SetLocked(Area.FX, 1, false))
                    .patch();
            Breeder breeder = new Breeder(patch, Locks.NONE, type.id());
            Genome child =
                    breeder.randomize(Genome.of(patch, FIRST, 1)).children().get(0);
            for (Genome each : breeder.mutate(child, new MutationRate(1, 0.5)).children()) {
                assertThat(each.isIn(Edits.apply(patch, each.into(patch, SECOND)), SECOND))
                        .as(type.name())
                        .isTrue();
            }
        });
    }
}

package org.g2kit.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.g2kit.catalog.Catalog;
import org.g2kit.catalog.JackType;
import org.g2kit.catalog.ModuleType;
import org.g2kit.edit.Signals;
import org.g2kit.model.Area;
import org.g2kit.model.Morphs;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.model.VoiceMode;
import org.junit.jupiter.api.Test;

class LiveEngineTest {
    private static final double E4 = 329.6276;

    private static Rack sine() {
        return new Rack().add("Osc", "OscC", "Waveform=0").add("Out", "2-Out");
    }

    private static Rack organ(int voices) {
        return sine().add("Env", "EnvADSR", "Attack=20 Sustain=127 Release=20")
                .cable("Osc.Out", "Env.In")
                .cable("Env.Out", "Out.InL")
                .voices(voices, VoiceMode.POLY);
    }

    private static double hertz(int note) {
        return 440 * Math.pow(2, (note - 69) / 12.0);
    }

    /** The sharpest bend, which a step or a corner makes hundreds of times that of a low sine. */
    private static double roughness(Signal... parts) {
        double[] all = Arrays.stream(parts)
                .flatMapToDouble(part -> IntStream.range(0, part.samples.length).mapToDouble(i -> part.samples[i]))
                .toArray();
        return IntStream.range(2, all.length)
                .mapToDouble(i -> Math.abs(all[i] - 2 * all[i - 1] + all[i - 2]))
                .max()
                .orElseThrow();
    }

    @Test
    void everyKindOfEditIsHeardWithinFiftyMillisecondsWithoutAClick() {
        Patch silent = sine().patch();
        Patch direct = sine().cable("Osc.Out", "Out.InL").patch();
        Patch inverted = sine().add("Mix", "Mix2-1B", "Lev1=127 Inv1=1")
                .cable("Osc.Out", "Mix.In1")
                .cable("Mix.Out", "Out.InL")
                .patch();
        Patch withoutOut = new Rack().add("Osc", "OscC", "Waveform=0").patch();
        Gig gig = new Gig(direct);
        Signal steady = gig.hear(0.2).from(0.1);
        Signal before = gig.hear(0.0107);
        for (Patch next : List.of(silent, direct, inverted, withoutOut, inverted, Patch.empty("None"), direct)) {
            Signal change = gig.edit(next).hear(0.05);
            assertThat(roughness(before, change)).isLessThan(2 * roughness(steady));
            before = gig.hear(0.0507);
            double expected = next.equals(direct) || next.equals(inverted) ? steady.tone(E4) : 0;
            assertThat(before.tone(E4)).isCloseTo(expected, within(steady.tone(E4) / 50));
        }
    }

    @Test
    void anotherPatchFadesInUnderTheKeysThatAreDown() {
        Gig gig = new Gig(organ(2).patch()).press(57);
        Signal steady = gig.hear(0.2).from(0.1);
        Signal change = gig.load(organ(3).set("Osc.Coarse", 57).patch()).hear(0.05);
        assertThat(roughness(steady, change)).isLessThan(10 * roughness(steady));
        Signal after = gig.hear(0.2);
        assertThat(after.tone(hertz(50))).isCloseTo(steady.tone(220), within(0.001));
        assertThat(after.tone(220)).isLessThan(0.0001);
    }

    @Test
    void aNewModuleLeavesEveryOtherTypeExactlyAsItWas() {
        Random random = new Random(14);
        for (ModuleType type : Catalog.moduleTypes()) {
            if (type.outputs().isEmpty()) {
                continue;
            }
            Rack rack = Situation.drawn(type, random).rack();
            Patch first = rack.patch();
            Probe probe = Probe.named(
                    first,
                    (type.fxOnly() ? "fx:" : "") + "It." + type.outputs().get(0).name());
            Gig left = new Gig(first).press(60);
            Gig edited = new Gig(first).press(60);
            left.hear(0.03);
            edited.hear(0.03);
            edited.edit(rack.add("New", "LfoA")
                    .add("Next", "FltLP")
                    .cable("New.Out", "Next.In")
                    .patch());
            assertThat(edited.see(0.04, probe).samples).as(type.name()).isEqualTo(left.see(0.04, probe).samples);
        }
    }

    @Test
    void everyTypeCanLoseItsCablesAndGetThemBack() {
        Random random = new Random(15);
        for (ModuleType type : Catalog.moduleTypes()) {
            Patch cabled = Situation.drawn(type, random).rack().patch();
            Gig gig = new Gig(cabled).press(60);
            for (Patch next : List.of(cabled.mapAreas(area -> Signals.resolved(area.withCables(List.of()))), cabled)) {
                gig.edit(next);
                for (JackType output : type.outputs()) {
                    Probe probe = Probe.named(cabled, (type.fxOnly() ? "fx:" : "") + "It." + output.name());
                    assertThat(gig.see(0.015, probe).peak()).as(type.name()).isBetween(0.0, 4.0);
                }
            }
        }
    }

    @Test
    void aStringInALoopRingsOnThroughAnEdit() {
        Rack rack = new Rack()
                .add("Pluck", "EnvD", "Decay=10")
                .add("Keys", "Keyboard")
                .add("Mix", "Mix2-1A", "Lev1=127 Lev2=126")
                .add("Line", "DlySingleA", "Time=100")
                .cable("Keys.Gate", "Pluck.Trig")
                .cable("Pluck.Env", "Mix.In1")
                .cable("Mix.Out", "Line.In")
                .cable("Line.Out", "Mix.In2");
        Probe line = Probe.named(rack.patch(), "Line.Out");
        Gig left = new Gig(rack.patch()).press(60);
        Gig edited = new Gig(rack.patch()).press(60);
        left.hear(0.013);
        edited.hear(0.013);
        Signal ringing = edited.edit(rack.add("New", "LfoA").patch()).see(0.05, line);
        assertThat(ringing.peak()).isGreaterThan(0.1);
        assertThat(ringing.samples).isEqualTo(left.see(0.05, line).samples);
    }

    @Test
    void anEnvelopeThatACableUpratesGoesOnWhereItWas() {
        Rack rack = new Rack().add("Osc", "OscC").add("Env", "EnvADSR", "Attack=70");
        Probe env = Probe.named(rack.patch(), "Env.Env");
        Gig left = new Gig(rack.patch()).press(60);
        Gig edited = new Gig(rack.patch()).press(60);
        left.hear(0.2);
        edited.hear(0.2);
        Patch uprated = rack.cable("Osc.Out", "Env.In").patch();
        assertThat(uprated.voice().module(2).orElseThrow().uprated()).isTrue();
        Signal rising = edited.edit(uprated).see(0.1, env);
        assertThat(rising.at(0)).isGreaterThan(0.05);
        assertThat(rising.samples).isEqualTo(left.see(0.1, env).samples);
    }

    @Test
    void aTurnedKnobMovesSmoothlyAndLeavesWhatAControllerHasSet() {
        Rack rack = new Rack()
                .add("One", "Constant", "Level=64")
                .add("Two", "Constant", "Level=64")
                .controller(20, "Two.Level");
        Gig gig = new Gig(rack.patch());
        gig.engine.play(new Event.ControlChange(20, 80));
        gig.hear(0.02);
        Signal one = gig.edit(rack.set("One.Level", 96).patch()).see(0.03, Probe.named(rack.patch(), "One.Out"));
        assertThat(one.unitsAt(0.0079, 0.02)).containsExactly(16., 32.);
        assertThat(gig.see(0.01, Probe.named(rack.patch(), "Two.Out")).unitsAt(0.005))
                .containsExactly(16.);
    }

    @Test
    void aPatchThatLagsBehindAControllerDoesNotPullItsKnobBack() {
        Rack rack = new Rack().add("It", "Constant", "Level=64").controller(20, "It.Level");
        Probe out = Probe.named(rack.patch(), "It.Out");
        Gig gig = new Gig(rack.patch());
        gig.engine.play(new Event.ControlChange(20, 70));
        gig.engine.play(new Event.ControlChange(20, 80));
        gig.hear(0.02);
        assertThat(gig.edit(rack.set("It.Level", 70).patch()).see(0.03, out).unitsAt(0.025))
                .containsExactly(16.);
        gig.edit(rack.set("It.Level", 80).patch()).hear(0.01);
        assertThat(gig.edit(rack.set("It.Level", 70).patch()).see(0.03, out).unitsAt(0.025))
                .as("an edit after the patch has caught up")
                .containsExactly(6.);
        gig.engine.play(new Event.ControlChange(20, 90));
        gig.hear(0.3);
        assertThat(gig.edit(rack.set("It.Level", 75).patch()).see(0.03, out).unitsAt(0.025))
                .as("an edit after the controller has come to rest")
                .containsExactly(11.);
    }

    @Test
    void aPatchThatLagsBehindAControllerDoesNotPullItsVariationBack() {
        Rack rack = new Rack().add("It", "Constant", "Level=64").set("It.Level", new Variation(2), 74);
        Patch patch = rack.patch();
        Gig gig = new Gig(patch);
        gig.engine.play(new Event.ControlChange(70, 16));
        gig.engine.play(new Event.ControlChange(70, 32));
        gig.hear(0.02);
        gig.edit(patch.withDescription(patch.description().withVariation(new Variation(1))));
        assertThat(gig.see(0.03, Probe.named(patch, "It.Out")).unitsAt(0.025)).containsExactly(10.);
    }

    @Test
    void variationsMorphsAndTheScratchVariationFollow() {
        Rack rack = new Rack().add("It", "Constant", "Level=64").set("It.Level", Variation.SCRATCH, 74);
        Probe out = Probe.named(rack.patch(), "It.Out");
        Gig gig = new Gig(rack.patch());
        gig.engine.play(new Event.ControlChange(1, 127));
        assertThat(gig.edit(rack.morph("It.Level", 0, 20).patch())
                        .see(0.03, out)
                        .unitsAt(0.025))
                .containsExactly(20.);
        Patch patch = rack.patch().completed(Variation.LIVE);
        patch = patch.withModule(Area.VOICE, patch.voice().modules().get(0).withValue(0, Variation.SCRATCH, 74))
                .withMorphs(Morphs.NONE)
                .withDescription(patch.description().withVariation(Variation.SCRATCH));
        assertThat(gig.edit(patch).see(0.03, out).unitsAt(0.025)).containsExactly(10.);
    }

    @Test
    void aDxRouterPlaysAnAlgorithmThatItWasNotBuiltFor() {
        Rack rack = new Rack()
                .add("Osc", "OscC")
                .add("Router", "DXRouter", "Algorithm=0")
                .cable("Osc.Out", "Router.In2");
        Probe main = Probe.named(rack.patch(), "Router.Main");
        Gig gig = new Gig(rack.patch());
        assertThat(gig.see(0.02, main).peak()).isZero();
        assertThat(gig.edit(rack.set("Router.Algorithm", 31).patch())
                        .see(0.03, main)
                        .peak())
                .isGreaterThan(0.05);
    }

    @Test
    void aButtonThatIsDownInOnlyOneVersionIsSeen() {
        Rack rack = new Rack().add("It", "SwOnOffM");
        Gig gig = new Gig(rack.patch());
        gig.edit(rack.set("It.On", 1).patch()).edit(rack.set("It.On", 0).patch());
        assertThat(gig.see(0.01, Probe.named(rack.patch(), "It.Out")).rises()).hasSize(1);
    }

    @Test
    void heldKeysFollowTheKeyboardFromSlotToSlot() {
        Performance both = Gig.with(organ(2).patch())
                .withPatch(Slot.B, organ(2).set("Osc.Coarse", 76).patch());
        Gig gig = new Gig(organ(2).patch()).edit(both).press(57);
        double level = gig.hear(0.3).from(0.1).tone(220);
        gig.edit(both.withSettings(both.settings().mapSlots((slot, own) -> own.withPlay(true, slot == Slot.B, false))));
        Signal moved = gig.hear(0.4).from(0.2);
        assertThat(moved.tone(440)).isCloseTo(level, within(level / 50));
        assertThat(moved.tone(220)).isLessThan(level / 100);
        gig.engine.play(new Event.NoteOff(57));
        assertThat(gig.hear(0.6).from(0.5).peak()).isLessThan(level / 100);
    }

    @Test
    void slotsListenOnTheirOwnChannelsAndAreTuned() {
        Performance patch = Gig.with(organ(2).patch());
        Gig gig = new Gig(organ(2).patch());
        gig.engine.change(
                patch.withSettings(patch.settings().withSlot(Slot.A, own -> own.withChannel(8))),
                Set.of(),
                0.25,
                any -> {});
        gig.engine.play(1, new Event.NoteOn(50, 100));
        gig.engine.play(9, new Event.NoteOn(69, 100));
        Signal heard = gig.hear(0.4).from(0.1);
        assertThat(heard.centsFrom(440)).isEqualTo(25);
        assertThat(heard.tone(hertz(50))).isLessThan(0.0001);
    }

    @Test
    void releasingAllEndsNotesOfEverySourceDespiteThePedal() {
        Gig gig = new Gig(organ(4).patch()).press(60);
        gig.engine.play(new Event.ControlChange(64, 127));
        gig.engine.play(1, new Event.NoteOn(67, 100));
        assertThat(gig.hear(0.1).peak()).isGreaterThan(0.05);
        gig.press(72).engine.releaseAll();
        assertThat(gig.load(organ(4).patch()).hear(0.6).from(0.5).peak()).isLessThan(0.0001);
    }

    @Test
    void voicesAreGivenUpWithoutLosingHeldKeysAndComeBackSilent() {
        Gig gig = new Gig(organ(8).patch()).press(40, 41, 42, 43, 44, 45);
        gig.engine.releaseAll();
        double level = gig.press(57, 64).hear(0.5).from(0.3).tone(220);
        Signal steady = gig.hear(0.05);

        assertThat(gig.engine.giveUpVoices(0.5)).isTrue();
        assertThat(gig.engine.voices(Slot.A)).isEqualTo(new LiveEngine.Voices(8, 2));
        // The keys are struck anew on the voices that are left. Cutting a voice off would make a step of about its
        // level.
        assertThat(roughness(steady, gig.hear(0.1))).isLessThan(level / 20);
        Signal after = gig.hear(0.2);
        assertThat(List.of(after.tone(220), after.tone(E4)))
                .allSatisfy(tone -> assertThat(tone).isCloseTo(level, within(level / 20)));

        gig.engine.releaseAll();
        gig.hear(0.6);
        while (gig.engine.takeBackVoice()) {
            assertThat(gig.hear(0.02).peak()).isLessThan(level / 100);
        }
        Signal chord = gig.press(45, 52, 57, 61, 64, 69, 73, 76).hear(0.5).from(0.1);
        assertThat(IntStream.of(45, 52, 57, 61, 64, 69, 73, 76))
                .allSatisfy(note -> assertThat(chord.tone(hertz(note))).isCloseTo(level, within(level / 20)));
    }

    @Test
    void slotsThatTheKeyboardDoesNotPlayLoseTheirVoicesFirst() {
        Gig gig = new Gig(organ(8).patch()).edit(Gig.with(organ(8).patch()).withPatch(Slot.B, organ(4).patch()));
        gig.hear(0.02);
        gig.engine.giveUpVoices(0.25);
        assertThat(Stream.of(Slot.A, Slot.B).map(slot -> gig.engine.voices(slot).playing()))
                .containsExactly(7, 1);
        assertThat(gig.engine.giveUpVoices(1)).isTrue();
        assertThat(gig.engine.giveUpVoices(1)).isFalse();
    }
}

package org.g2kit.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.g2kit.model.Variation;
import org.g2kit.model.VoiceMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DialsTest {
    /** Its output in units is half its raw value. */
    private static Rack constant(int level) {
        return new Rack().add("It", "Constant", "Polarity=1 Level=" + level);
    }

    @Test
    void aTurnedDialArrivesInSixtyFourEqualStepsOverSixteenMilliseconds() {
        Signal level = constant(0)
                .controller(20, "It.Level")
                .play()
                .control(0.01, 20, 64)
                .probe(0.04, "It.Out");
        assertThat(level.unitsAt(0.0099, 0.0101, 0.0179, 0.0256, 0.0259)).containsExactly(0., 0.5, 16., 31.5, 32.);
        assertThat(IntStream.range(1, level.samples.length).filter(i -> level.samples[i] != level.samples[i - 1]))
                .hasSize(64);
    }

    @Test
    void aSwitchJumpsAndItsControllerIsScaled() {
        Rack rack = new Rack().add("It", "Sw4-1").controller(20, "It.Sel");
        Signal position =
                rack.play().control(0.01, 20, 127).control(0.02, 20, 32).probe(0.03, "It.Ctrl");
        assertThat(position.unitsAt(0.0099, 0.01, 0.02)).containsExactly(0., 12., 4.);
    }

    @Test
    void morphsAreSummedAndThenClippedOnce() {
        Take take = constant(100)
                .morph("It.Level", 0, 100)
                .morph("It.Level", 3, -120)
                .play();
        take.control(0, 1, 127).at(0.05, new Event.Pressure(127));
        assertThat(take.probe(0.1, "It.Out").unitsAt(0.04, 0.09)).containsExactly(64., 40.);
    }

    @Test
    void eachVoiceHasItsOwnVelocityMorphAtOnce() {
        Rack rack =
                constant(0).morph("It.Level", 1, 127).voices(2, VoiceMode.POLY).set("Volume.Level", 127);
        Take take = rack.add("Out", "2-Out").cable("It.Out", "Out.InL").play();
        take.at(0.01, new Event.NoteOn(60, 20)).at(0.02, new Event.NoteOn(62, 100));
        assertThat(take.outputs(0.03).get(0).unitsAt(0.01, 0.02)).containsExactly(10., 60.);
    }

    @ParameterizedTest
    @CsvSource({"4, 64, 1", "4, 96, 2", "5, 11, 1", "7, 97, 1"})
    void eachGroupFollowsItsController(int group, int controller, int source) {
        Take take = constant(0)
                .morph("It.Level", group, 40)
                .set("Morph.Source" + (group + 1), source)
                .play();
        assertThat(take.control(0, controller, 127).probe(0.03, "It.Out").unitsAt(0.02))
                .containsExactly(20.);
    }

    @Test
    void aControllerOnAMorphDialMovesTheGroup() {
        Rack rack = constant(0).morph("It.Level", 2, 40).set("Morph.Source3", 0).controller(21, "Morph.Dial3");
        assertThat(rack.play().control(0, 21, 127).probe(0.03, "It.Out").unitsAt(0.02))
                .containsExactly(20.);
    }

    @Test
    void controllerSeventySelectsAVariationWhichKeepsWhatWasTurnedInIt() {
        Rack rack = constant(10)
                .set("It.Level", Variation.button(3), 80)
                .controller(20, "It.Level")
                .add("Status", "Status");
        Take take = rack.play().control(0, 20, 20).control(0.05, 70, 47).control(0.1, 70, 0);
        List<Signal> signals = take.probes(0.15, "It.Out", "Status.VarActive");
        assertThat(signals.get(0).unitsAt(0.04, 0.09, 0.14)).containsExactly(10., 40., 10.);
        assertThat(signals.get(1).rises()).containsExactly(0, 4804, 9604);
        Take third = new Take(rack.patch(), builder -> builder.variation(Variation.button(3)));
        assertThat(third.probe(0.01, "It.Out").unitsAt(0)).containsExactly(40.);
    }

    @Test
    void thePatchVolumeIsCubicAndCanBeMuted() {
        Rack rack = constant(127).add("Out", "2-Out").cable("It.Out", "Out.InL");
        Signal out = rack.play().control(0.01, 7, 64).outputs(0.05).get(0);
        assertThat(out.at(0)).isCloseTo(0.4912, within(1e-4));
        assertThat(out.at(0.04)).isCloseTo(0.1317, within(1e-4));
        assertThat(rack.set("Volume.Active", 0).play().outputs(0.01).get(0).peak())
                .isZero();
    }

    @Test
    void aMorphedSwitchRoundsDown() {
        Take take = new Rack()
                .add("It", "OscMaster", "Kbt=0")
                .morph("It.Kbt", 0, 1)
                .play()
                .note(96, 0, 1);
        assertThat(take.control(0, 1, 126)
                        .control(0.05, 1, 127)
                        .probe(0.1, "It.Out")
                        .unitsAt(0.04, 0.09))
                .containsExactly(0., 32.);
    }

    @Test
    void diceActsWhenItIsPressedAndNotAtLoad() {
        Rack rack = new Rack()
                .add("It", "RndClkA", "PolyMono=1 Dice=1")
                .add("Keys", "Keyboard")
                .controller(20, "It.Dice");
        rack.cable("Keys.Gate", "It.Clk");
        assertThat(rack.play().note(60, 0.02, 1).probe(0.03, "It.Out").at(0.025))
                .isCloseTo(0.8453, within(1e-4));
        Take pressed = rack.play().control(0, 20, 0).control(0.01, 20, 127).note(60, 0.02, 1);
        assertThat(pressed.probe(0.03, "It.Out").at(0.025)).isNotCloseTo(0.8453, within(0.01));
    }
}

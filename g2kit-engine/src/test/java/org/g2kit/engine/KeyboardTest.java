package org.g2kit.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.g2kit.model.VoiceMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyboardTest {
    private static Rack keys() {
        return new Rack().add("Keys", "Keyboard");
    }

    /** Out 1 has the sum of the notes that are held. */
    private static Rack heldNotes(int voices) {
        return keys().voices(voices, VoiceMode.POLY)
                .set("Volume.Level", 127)
                .add("Held", "LevMult")
                .add("Out", "2-Out")
                .cable("Keys.Note", "Held.In")
                .cable("Keys.Gate", "Held.Mod")
                .cable("Held.Out", "Out.InL");
    }

    @Test
    void separateNotesGoRoundTheVoices() {
        Take take = keys().voices(3, VoiceMode.POLY).play();
        IntStream.range(0, 4).forEach(i -> take.note(65 + i, 0.1 * i, 0.1 * i + 0.05));
        assertThat(take.probe(0.4, "Keys.Note").unitsAt(0.02, 0.12, 0.22, 0.32)).containsExactly(1., 1., 1., 4.);
    }

    @Test
    void theOldestVoiceIsStolenUnlessItHasTheBass() {
        Take oldest = heldNotes(2).play().note(68, 0, 1).note(66, 0.1, 1).note(72, 0.2, 1);
        assertThat(oldest.outputs(0.3).get(0).unitsAt(0.15, 0.25)).containsExactly(4. + 2, 2. + 8);
        Take bass = heldNotes(2)
                .play()
                .note(66, 0, 1)
                .note(68, 0.1, 1)
                .note(72, 0.2, 1)
                .note(65, 0.3, 1);
        assertThat(bass.outputs(0.4).get(0).unitsAt(0.25, 0.35)).containsExactly(2. + 8, 1. + 8);
    }

    @ParameterizedTest
    @CsvSource({"MONO, 4", "LEGATO, 1"})
    void oneVoiceReturnsToTheHighestKey(VoiceMode mode, int gates) {
        List<Signal> signals = keys().voices(8, mode)
                .play()
                .note(70, 0, 1)
                .note(66, 0.1, 1)
                .note(68, 0.2, 0.3)
                .probes(0.4, "Keys.Note", "Keys.Gate");
        assertThat(signals.get(0).unitsAt(0.05, 0.15, 0.25, 0.35)).containsExactly(6., 2., 4., 6.);
        assertThat(signals.get(1).rises()).hasSize(gates);
    }

    @Test
    void aNoteWithoutLengthAndOneWithoutAGapStillStrike() {
        Signal gate = keys().play()
                .note(60, 0.01, 0.01)
                .note(60, 0.02, 0.03)
                .note(60, 0.03, 0.04)
                .probe(0.05, "Keys.Gate");
        assertThat(gate.rises()).containsExactly(960, 1920, 2884);
        assertThat(gate.at(0.045)).isZero();
    }

    @Test
    void thePedalKeepsNotesAndARepeatedKeyIsNotDoubled() {
        Take take = heldNotes(4)
                .play()
                .control(0, 64, 127)
                .note(66, 0.01, 0.02)
                .note(68, 0.03, 0.04)
                .note(66, 0.05, 0.3);
        assertThat(take.control(0.2, 64, 0).outputs(0.4).get(0).unitsAt(0.1, 0.25, 0.35))
                .containsExactly(6., 2., 0.);
        Take off = heldNotes(4)
                .set("Misc.SustainPedal", 0)
                .play()
                .control(0, 64, 127)
                .note(66, 0.01, 0.02);
        assertThat(off.outputs(0.1).get(0).at(0.05)).isZero();
    }

    @Test
    void allNotesOffEndsEvenSustainedNotes() {
        Take take = heldNotes(4)
                .play()
                .control(0, 64, 127)
                .note(66, 0, 0.01)
                .note(68, 0, 1)
                .control(0.1, 123, 0);
        assertThat(take.outputs(0.2).get(0).unitsAt(0.05, 0.15)).containsExactly(6., 0.);
    }

    @Test
    void glideHasAConstantSpeedAndSparesTheFirstNote() {
        // That is 1.00 s for an octave.
        Take take = keys().set("Glide.Mode", 1)
                .set("Glide.Time", 87)
                .play()
                .note(76, 0, 0.05)
                .note(52, 0.1, 1);
        Signal pitch = take.probe(0.7, "Keys.Pitch");
        assertThat(pitch.unitsAt(0.01)).containsExactly(12.);
        assertThat(64 * pitch.at(0.6)).isCloseTo(6, within(0.02));
    }

    @Test
    void bendReachesItsRangeAtBothEnds() {
        Take take =
                keys().set("Bend.Range", 11).play().at(0, new Event.Bend(8191)).at(0.01, new Event.Bend(-8192));
        assertThat(take.probe(0.02, "Keys.Pitch").unitsAt(0.005, 0.015)).containsExactly(12., -12.);
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 0 4 7 0 4 7", "1, 0, 7 4 0 7 4 0", "2, 0, 0 4 7 4 0 4", "0, 1, 0 4 7 12 16 19"})
    void theArpeggiatorPlaysASixteenthForEachEntry(int direction, int octaves, String notes) {
        Rack rack = keys().set("Arpeggiator.On", 1).set("Arpeggiator.Rate", 2);
        Take take = rack.set("Arpeggiator.Direction", direction)
                .set("Arpeggiator.Octaves", octaves)
                .play();
        List<Signal> signals = take.note(71, 0, 1).note(64, 0, 1).note(68, 0, 1).probes(0.75, "Keys.Note", "Keys.Gate");
        assertThat(signals.get(0).unitsAt(0.1, 0.2, 0.3, 0.4, 0.6, 0.7))
                .isEqualTo(
                        Arrays.stream(notes.split(" ", -1)).map(Double::valueOf).toList());
        assertThat(signals.get(1).rises()).containsExactly(0, 12_004, 24_004, 36_004, 48_004, 60_004);
    }

    @Test
    void theArpeggiatorTakesItsPlaceFromTheClockEvenIfThatIsStopped() {
        Take take = keys().set("Arpeggiator.On", 1)
                .set("Arpeggiator.Rate", 0)
                .play()
                .at(0, new Event.Clock(60, false));
        List<Signal> signals = take.note(64, 0.2, 0.7).note(68, 0.2, 0.7).probes(1.2, "Keys.Note", "Keys.Gate");
        assertThat(signals.get(1).rises()).containsExactly(48_000);
        assertThat(signals.get(0).unitsAt(0.6)).containsExactly(4.);
        assertThat(signals.get(1).unitsAt(0.95, 1.05)).containsExactly(64., 0.);
    }

    @Test
    void theFxAreaSeesTheLatestNoteButDoesNotTrackIt() {
        Rack rack = new Rack()
                .voices(4, VoiceMode.POLY)
                .fx()
                .add("Keys", "Keyboard")
                .add("Master", "OscMaster");
        List<Signal> signals =
                rack.play().note(66, 0, 1).note(70, 0.1, 0.2).probes(0.3, "fx:Keys.Note", "fx:Master.Out");
        assertThat(signals.get(0).unitsAt(0.05, 0.15, 0.25)).containsExactly(2., 6., 2.);
        assertThat(signals.get(1).peak()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"64, 0", "123, 0", "121, 0", "20, 127"})
    void keysThatEndTogetherLeaveAMonoVoiceOnItsNote(int controller, int value) {
        Take take = keys().controller(20, "Arpeggiator.On")
                .set("Arpeggiator.Rate", 0)
                .play()
                .control(0, 64, 127);
        take.note(76, 0, 0.01).note(52, 0.02, 0.03).control(0.1, controller, value);
        List<Signal> signals = take.probes(0.2, "Keys.Note", "Keys.Gate");
        assertThat(signals.get(0).unitsAt(0.15)).containsExactly(-12.);
        assertThat(signals.get(1).from(0.1).peak()).isZero();
    }

    @Test
    void legatoDoesNotStrikeASustainedKeyAgain() {
        Take take = keys().voices(1, VoiceMode.LEGATO)
                .play()
                .control(0, 64, 127)
                .note(60, 0, 0.01)
                .note(60, 0.02, 0.03);
        assertThat(take.probe(0.05, "Keys.Gate").rises()).containsExactly(0);
    }

    @Test
    void aNoteThatTwoChannelsHoldLastsUntilBothLetGo() {
        Take take = heldNotes(4).play();
        take.engine.schedule(0, 1, new Event.NoteOn(69, 100));
        take.engine.schedule(0.01, 2, new Event.NoteOn(69, 100));
        take.engine.schedule(0.02, 2, new Event.NoteOff(69));
        take.engine.schedule(0.03, 2, new Event.ControlChange(123, 0));
        take.engine.schedule(0.05, 1, new Event.NoteOff(69));
        assertThat(take.outputs(0.1).get(0).unitsAt(0.015, 0.04, 0.06)).containsExactly(5., 5., 0.);
    }

    @Test
    void aZoneDoesNotFeedItselfThroughTheArpeggiator() {
        Rack rack = keys().set("Arpeggiator.On", 1).add("Zone", "NoteZone", "RcvCh=17 SendCh=16 SendTrans=71");
        List<Signal> signals = rack.play().note(64, 0, 0.2).probes(0.6, "Keys.Note", "Keys.Gate");
        assertThat(64 * signals.get(0).peak()).isEqualTo(7);
        assertThat(signals.get(1).from(0.3).peak()).isZero();
    }
}

package org.g2kit.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.model.SlotSettings;
import org.g2kit.model.VoiceMode;
import org.junit.jupiter.api.Test;

class PerformanceTest {
    private static final Patch KEYS = new Rack().add("Keys", "Keyboard").patch();

    private static Performance of(Patch a, Patch b) {
        return Performance.empty("Test").withPatch(Slot.A, a).withPatch(Slot.B, b);
    }

    private static Performance with(Performance performance, Slot slot, UnaryOperator<SlotSettings> change) {
        return performance.withSettings(performance.settings().withSlot(slot, change));
    }

    @Test
    void keyRangesSplitTheKeyboardOnlyWhileTheyAreOn() {
        Performance both = with(of(KEYS, KEYS), Slot.A, slot -> slot.withRange(0, 59));
        both = with(both, Slot.B, slot -> slot.withPlay(true, true, false).withRange(60, 127));
        Performance split = both.withSettings(both.settings().withKeyRanges(true));
        assertThat(gates(new Take(split).note(59, 0, 0.01).note(60, 0.02, 0.03)))
                .containsExactly(List.of(0), List.of(1920));
        assertThat(gates(new Take(both).note(59, 0, 0.01))).containsExactly(List.of(0), List.of(0));
    }

    private static List<List<Integer>> gates(Take take) {
        return take.probes(0.05, "A:Keys.Gate", "B:Keys.Gate").stream()
                .map(Signal::rises)
                .toList();
    }

    @Test
    void theSlotsListenOnTheFirstFourChannelsAndALonePatchOnAll() {
        Take take = new Take(of(KEYS, KEYS));
        take.engine.schedule(0.01, 2, new Event.NoteOn(60, 100));
        take.engine.schedule(0.02, 9, new Event.NoteOn(60, 100));
        assertThat(gates(take)).containsExactly(List.of(), List.of(960));
        Take lone = new Take(KEYS);
        lone.engine.schedule(0.02, 9, new Event.NoteOn(60, 100));
        assertThat(lone.probe(0.05, "Keys.Gate").rises()).containsExactly(1920);
    }

    @Test
    void aSlotThatIsNotEnabledIsSilent() {
        Patch drone = new Rack()
                .add("Osc", "OscA")
                .add("Out", "2-Out")
                .cable("Osc.Out", "Out.InL")
                .patch();
        assertThat(new Take(of(KEYS, drone)).outputs(0.01).get(0).peak()).isGreaterThan(0.4);
        Performance off = with(of(KEYS, drone), Slot.B, slot -> slot.withPlay(false, false, false));
        assertThat(new Take(off).outputs(0.01).get(0).peak()).isZero();
        assertThatThrownBy(() -> new Take(off).probe(0.01, "B:Osc.Out")).hasMessage("Slot B is not enabled.");
    }

    @Test
    void holdKeepsAChordUntilTheNext() {
        Take take = new Take(with(of(KEYS, KEYS), Slot.A, slot -> slot.withPlay(true, true, true)));
        List<Signal> signals = take.note(70, 0, 0.01).note(66, 0.03, 0.04).probes(0.06, "Keys.Gate", "Keys.Note");
        assertThat(signals.get(0).unitsAt(0.02, 0.05)).containsExactly(64., 64.);
        assertThat(signals.get(1).unitsAt(0.02, 0.05)).containsExactly(6., 2.);
    }

    @Test
    void aBusReachesAnEarlierSlotTwentyFourSamplesLater() {
        Patch reader = new Rack().add("In", "2-In", "Source=3").patch();
        Patch writer = new Rack()
                .add("Noise", "Noise")
                .add("Out", "4-Out", "Destination=2")
                .cable("Noise.Out", "Out.In4")
                .patch();
        List<Signal> signals =
                new Take(of(reader, writer)).control(0.0001, 2, 0).probes(0.02, "B:Noise.Out", "A:In.OutR");
        assertThat(Arrays.copyOfRange(signals.get(1).samples, 24, 1024))
                .isEqualTo(Arrays.copyOf(signals.get(0).samples, 1000));
    }

    @Test
    void voicesAddUpToTwiceTheRangeOfACable() {
        Rack rack = new Rack()
                .voices(12, VoiceMode.POLY)
                .add("One", "Constant", "Level=127")
                .add("Out", "2-Out", "Destination=2");
        rack.cable("One.Out", "Out.InL").fx().add("In", "Fx-In", "Pad=3");
        assertThat(rack.play().probe(0.01, "fx:In.OutL").at(0)).isEqualTo(8 / 4.0);
    }

    @Test
    void oneSlotPlaysAnotherAMillisecondLater() {
        Patch sender = new Rack()
                .add("Keys", "Keyboard")
                .add("Send", "NoteSend", "Channel=18 Note=70")
                .cable("Keys.Gate", "Send.Gate")
                .patch();
        List<Signal> signals =
                new Take(of(sender, KEYS)).note(60, 0.01, 0.02).probes(0.03, "B:Keys.Gate", "B:Keys.Note");
        assertThat(signals.get(0).rises()).containsExactly(960 + 96);
        assertThat(signals.get(0).at(0.025)).isZero();
        assertThat(signals.get(1).unitsAt(0.015)).containsExactly(6.);
    }

    @Test
    void numberedChannelsLeaveByMidiAndReachNoSlot() {
        List<List<Integer>> sent = new ArrayList<>();
        Patch sender =
                new Rack().add("Send", "CtrlSend", "Channel=1 Ctrl=20 Val=99").patch();
        Patch receiver = new Rack().add("In", "CtrlRcv", "Channel=1 Ctrl=20").patch();
        Take take = new Take(
                of(sender, receiver),
                builder -> builder.midiOut((seconds, status, a, b) -> sent.add(List.of(status, a, b))));
        assertThat(take.probe(0.01, "B:In.Val").peak()).isZero();
        assertThat(sent).containsExactly(List.of(0xB1, 20, 99));
    }

    @Test
    void zonesThatFeedEachOtherPassANoteOnOnce() {
        Rack a = new Rack().add("Keys", "Keyboard").add("Zone", "NoteZone", "RcvCh=16 SendCh=18 SendTrans=66");
        Rack b = new Rack().add("Keys", "Keyboard").add("Zone", "NoteZone", "RcvCh=16 SendCh=17 SendTrans=67");
        List<Signal> signals = new Take(of(a.patch(), b.patch()))
                .note(64, 0, 0.05)
                .probes(0.1, "A:Keys.Note", "B:Keys.Note", "A:Keys.Gate");
        assertThat(signals.get(0).unitsAt(0.04)).containsExactly(5.);
        assertThat(signals.get(1).unitsAt(0.04)).containsExactly(2.);
        assertThat(signals.get(2).at(0.09)).isZero();
    }

    @Test
    void theMasterClockRunsAtThePerformancesTempoAndStops() {
        Performance performance =
                of(new Rack().add("Clock", "ClkGen", "Source=1").patch(), KEYS);
        Take take = new Take(performance.withSettings(performance.settings().withClock(150, true)));
        List<Signal> signals = take.at(0.25, new Event.Clock(150, false)).probes(0.5, "Clock.1/16", "Clock.ClkActive");
        assertThat(signals.get(0).rises()).containsExactly(0, 9600, 19_200);
        assertThat(signals.get(1).unitsAt(0.2, 0.3)).containsExactly(64., 0.);
    }

    @Test
    void aClockedDelayFollowsAChangeOfTempo() {
        Rack rack = new Rack()
                .add("Keys", "Keyboard")
                .add("Delay", "DelayQuad", "Range=4 TimeClk=1 Time1=76")
                .cable("Keys.Gate", "Delay.In");
        Signal echo =
                rack.play().at(0, new Event.Clock(200, true)).note(60, 0, 0.01).probe(0.4, "Delay.Out1");
        assertThat(echo.rises()).containsExactly(28_800);
    }
}

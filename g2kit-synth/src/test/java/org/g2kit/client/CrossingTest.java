package org.g2kit.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import org.g2kit.client.SynthEvent.Cause;
import org.g2kit.client.SynthEvent.Connected;
import org.g2kit.client.SynthEvent.Discovered;
import org.g2kit.client.SynthEvent.Replaced;
import org.g2kit.device.SynthSettings;
import org.g2kit.edit.Edit;
import org.g2kit.edit.Edit.AssignKnob;
import org.g2kit.edit.Edit.FreeKnob;
import org.g2kit.edit.Edit.Rename;
import org.g2kit.edit.Edit.Replace;
import org.g2kit.edit.Edit.SelectVariation;
import org.g2kit.edit.Edit.SetDescription;
import org.g2kit.edit.Edit.SetNotes;
import org.g2kit.edit.Edit.SetParam;
import org.g2kit.edit.Modules;
import org.g2kit.edit.PerformanceEdit.SetSettings;
import org.g2kit.format.section.NotesSection;
import org.g2kit.format.section.Part;
import org.g2kit.format.section.Section;
import org.g2kit.model.Area;
import org.g2kit.model.Bytes;
import org.g2kit.model.Description;
import org.g2kit.model.GlobalKnob;
import org.g2kit.model.Knob;
import org.g2kit.model.KnobAssignment;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.PerformanceSettings;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.model.VoiceMode;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.ClockField;
import org.g2kit.protocol.Report.Counter;
import org.g2kit.protocol.Report.NewPerformance;
import org.g2kit.protocol.Report.Unfocused;
import org.g2kit.protocol.Report.Unreadable;
import org.g2kit.protocol.Request.BeginUpload;
import org.g2kit.protocol.Request.Change;
import org.g2kit.protocol.Request.Focus;
import org.g2kit.protocol.Request.GetCounter;
import org.g2kit.protocol.Request.Query;
import org.g2kit.protocol.Request.SendSection;
import org.g2kit.protocol.Request.SetStream;
import org.g2kit.protocol.Request.WriteSettings;
import org.g2kit.testing.Sketch;
import org.g2kit.virtual.Fault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The panel is used while a request is on its way, or does not say what it did. */
class CrossingTest extends OnAVirtualG2 {
    private static final KnobAssignment KNOB = new KnobAssignment(new Knob(5), PITCH);
    private static final GlobalKnob GLOBAL_KNOB = new GlobalKnob(Slot.A, new KnobAssignment(new Knob(6), PITCH));

    private void changeSettings(UnaryOperator<PerformanceSettings> change) throws IOException {
        Synth.await(synth.editPerformance(now -> List.of(new SetSettings(change.apply(now.settings())))));
    }

    private PerformanceSettings settings() {
        return g2.performance().settings();
    }

    private void assignKnobs() {
        panel.change(Slot.A, new AssignKnob(KNOB));
        panel.assignGlobalKnob(GLOBAL_KNOB);
    }

    @Test
    void knobsAssignedOnThePanelAreFoundByARefresh() throws IOException {
        assignKnobs();
        assertThat(settled().patch(Slot.A).knobs()).doesNotContain(KNOB);
        SynthState state = Synth.await(synth.refresh(List.of(Address.A, Address.SYSTEM)));
        assertThat(state.patch(Slot.A).knobs()).contains(KNOB);
        assertThat(state.performance().globalKnobs()).contains(GLOBAL_KNOB);
        settled();
        assertThat(heard.all(Discovered.class)).hasSize(2);
        assertThat(heard.all(Replaced.class)).isEmpty();
    }

    @Test
    void theySurviveEveryUploadThatIsBuiltFromTheMirror() throws IOException {
        assignKnobs();
        Synth.await(synth.edit(Slot.A, new SetNotes("New")));
        assertThat(patch().knobs()).contains(KNOB);
        assertThat(g2.performance().globalKnobs()).contains(GLOBAL_KNOB);
        panel.change(Slot.A, new FreeKnob(KNOB.knob()));
        Synth.await(synth.edit(Slot.A, patch -> List.of(new Replace(patch.withName("Other")))));
        assertThat(patch().knobs()).doesNotContain(KNOB);
        assertThat(List.of(patch().name(), patch().notes())).containsExactly("Other", "New");
    }

    @Test
    void theyAreFreedBeforeTheirModuleGoes() throws IOException {
        assignKnobs();
        Synth.await(synth.edit(Slot.A, patch -> Modules.delete(patch, Area.VOICE, List.of(1))));
        assertThat(patch().knobs()).isEqualTo(Sketch.voice().knobs());
        assertThat(g2.performance().globalKnobs())
                .isEqualTo(Sketch.performance().globalKnobs());
    }

    @Test
    void aTempoTurnedWhileASlotIsClickedStays() throws IOException {
        crossing(Focus.class, () -> panel.clock(ClockField.TEMPO, 77));
        changeSettings(old -> old.withFocus(Slot.C));
        assertThat(synth.state().performance().settings().tempo()).isEqualTo(77);
        changeSettings(old -> old.withKeyRanges(true));
        assertThat(settings())
                .isEqualTo(PerformanceSettings.DEFAULT
                        .withFocus(Slot.C)
                        .withClock(77, false)
                        .withKeyRanges(true));
    }

    @Test
    void theWholeSettingsUndoNeitherAnUnannouncedChangeNorOneThatCrossesThem() throws IOException {
        panel.changeSlot(Slot.B, slot -> slot.withRange(20, 30));
        crossing(SendSection.class, () -> {
            panel.clock(ClockField.TEMPO, 77);
            panel.changeSlot(Slot.D, slot -> slot.withPlay(false, false, false));
        });
        changeSettings(old -> old.withKeyRanges(true));
        assertThat(settings())
                .isEqualTo(PerformanceSettings.DEFAULT
                        .withKeyRanges(true)
                        .withClock(77, false)
                        .withSlot(Slot.B, slot -> slot.withRange(20, 30))
                        .withSlot(Slot.D, slot -> slot.withPlay(false, false, false)));
    }

    @Test
    void aSynthSettingThatCrossesOursStays() throws IOException {
        crossing(
                WriteSettings.class, () -> panel.changeSettings(old -> old.with(SynthSettings.Setting.TUNE_CENTS, -9)));
        Synth.await(synth.changeSettings(old -> old.withName("Ours")));
        assertThat(g2.settings().name()).isEqualTo("Ours");
        assertThat(g2.settings().get(SynthSettings.Setting.TUNE_CENTS)).isEqualTo(-9);
    }

    @Test
    void theSameKnobEndsWhereItWasTurnedLast() throws IOException {
        crossing(GetCounter.class, () -> panel.change(Slot.A, set(FREQ, 99)));
        assertThat(Synth.await(synth.turn(Slot.A, set(FREQ, 10))).patch(Slot.A).value(FREQ, Variation.FIRST))
                .isEqualTo(99);
        crossing(Change.class, () -> panel.change(Slot.A, set(FREQ, 50)));
        assertThat(Synth.await(synth.turn(Slot.A, set(FREQ, 11))).patch(Slot.A).value(FREQ, Variation.FIRST))
                .isEqualTo(11);
    }

    @Test
    void aSectionOfValuesDoesNotUndoItsModulesOtherKnob() throws IOException {
        ParamRef resonance = new Sketch(patch()).param("FltNord1.Res");
        crossing(SendSection.class, () -> panel.change(Slot.A, set(resonance, 99)));
        Synth.await(synth.edit(
                Slot.A,
                patch -> Variation.first(8).stream()
                        .<Edit>map(each -> new SetParam(FREQ, 3, each))
                        .toList()));
        assertThat(List.of(value(FREQ), value(resonance))).containsExactly(3, 99);
    }

    @Test
    void aNewVoiceCountDoesNotUndoTheChoiceOfAVariation() throws IOException {
        crossing(SendSection.class, () -> panel.change(Slot.A, new SelectVariation(Variation.button(4))));
        Synth.await(synth.edit(
                Slot.A, patch -> List.of(new SetDescription(patch.description().withVoices(6, VoiceMode.POLY)))));
        assertThat(patch().description())
                .isEqualTo(Description.DEFAULT.withVoices(6, VoiceMode.POLY).withVariation(Variation.button(4)));
    }

    @Test
    void choosingAVariationAgainDoesNotUndoANewerChoice() throws IOException {
        crossing(BeginUpload.class, () -> {
            panel.change(Slot.A, new SelectVariation(Variation.button(4)));
            crossing(Change.class, () -> panel.change(Slot.A, new SelectVariation(Variation.button(6))));
        });
        Synth.await(synth.edit(Slot.A, new SetNotes("New")));
        assertThat(patch().description().variation()).isEqualTo(Variation.button(6));
    }

    @Test
    void anUploadOfNotesDoesNotUndoATurn() throws IOException {
        crossing(BeginUpload.class, () -> panel.change(Slot.A, set(FREQ, 99)));
        Synth.await(synth.edit(Slot.A, new SetNotes("New")));
        assertThat(List.of(patch().notes(), value(FREQ))).containsExactly("New", 99);
    }

    @Test
    void aTurnInOneSlotWhileAnotherIsReadIsFound() throws IOException {
        crossing(request -> request.items().contains(Query.PATCH), () -> panel.change(Slot.A, set(FREQ, 99)));
        panel.load(Address.B, Sketch.voice());
        assertThat(settled().patch(Slot.A).value(FREQ, Variation.FIRST)).isEqualTo(99);
        assertThat(heard.all(Replaced.class)).containsExactly(new Replaced(Address.B, Cause.PANEL));
    }

    @Test
    void soIsOneWhileConnecting() throws Exception {
        heard.next(Connected.class);
        g2.plug(false);
        crossing(request -> request.address() == Address.D, () -> panel.change(Slot.A, set(FREQ, 99)));
        g2.plug(true);
        heard.next(Connected.class);
        heard.next(Discovered.class);
        assertThat(heard.state.patch(Slot.A).value(FREQ, Variation.FIRST)).isEqualTo(99);
    }

    @Test
    void slotsSwitchedOnThePanelAreFollowed() throws IOException {
        panel.changeSlot(Slot.B, slot -> slot.withPlay(false, false, true));
        assertThat(settled().performance().settings()).isEqualTo(settings());
        panel.changeSlot(Slot.C, slot -> slot.withPlay(true, true, true));
        assertThat(settled().performance().settings()).isEqualTo(settings());
        panel.changeSlot(Slot.D, slot -> slot.withRange(1, 2));
        panel.report(Address.SYSTEM, new Unfocused());
        assertThat(settled().performance().settings()).isEqualTo(settings());
    }

    @ParameterizedTest
    @EnumSource(names = {"A", "SYSTEM"})
    void anUnknownItemHasItsAddressReadAgain(Address address) throws IOException {
        panel.change(Slot.A, new AssignKnob(KNOB));
        panel.report(address, new Unreadable(Bytes.fromHex("ee01"), ""));
        assertThat(settled().patch(Slot.A).knobs()).contains(KNOB);
    }

    @Test
    void anUnknownItemAfterEveryRequestDoesNotKeepEditsWaitingForEver() throws IOException {
        g2.faults(request -> {
            panel.report(Address.A, new Unreadable(Bytes.fromHex("ee01"), ""));
            return Fault.NONE;
        });
        for (int value = 0; value < 30; value++) {
            Synth.await(synth.turn(Slot.A, set(FREQ, value)));
        }
        assertThat(value(FREQ)).isEqualTo(29);
    }

    private void loadUnannounced(Patch patch) throws IOException {
        Synth.await(synth.run(session -> session.channel().ask(Address.SYSTEM, new SetStream(false))));
        panel.load(Address.A, patch);
    }

    @Test
    void aPatchThatIsAnnouncedAsAPerformanceReplacesOnlyItsSlot() throws IOException {
        List<Integer> counters = synth.state().counters();
        loadUnannounced(Patch.empty("Other"));
        panel.report(
                Address.SYSTEM,
                new NewPerformance(counters.get(4)),
                new Counter(Address.A, counters.get(0) + 1),
                new Counter(Address.B, counters.get(1)),
                new Counter(Address.C, counters.get(2)),
                new Counter(Address.D, counters.get(3)));
        settled();
        assertThat(heard.all(Replaced.class)).containsExactly(new Replaced(Address.A, Cause.PANEL));
    }

    @Test
    void theOkForAStaleCounterIsNotTakenForSuccess() throws IOException {
        loadUnannounced(Patch.empty("Other"));
        assertThatThrownBy(() -> Synth.await(synth.edit(Slot.A, new Rename("Lost"))))
                .hasMessageContaining("another patch");
        assertThat(synth.state().patch(Slot.A).name()).isEqualTo("Other");
    }

    @Test
    void aQueryWithAStaleCounterIsPutAgain() throws IOException {
        loadUnannounced(Sketch.voice().withNotes("Other"));
        Section notes = Synth.await(synth.call(session -> session.readPart(Slot.A, Part.NOTES)));
        assertThat(notes).isEqualTo(new NotesSection("Other"));
    }

    @Test
    void eachModeHasItsOwnPatches() throws IOException {
        assertThat(Synth.await(synth.run(session -> session.switchMode(false, false)))
                        .patch(Slot.A)
                        .name())
                .isEqualTo("No name");
        Synth.await(synth.edit(Slot.A, new Rename("Patch mode")));
        assertThat(Synth.await(synth.run(session -> session.switchMode(true, false)))
                        .patch(Slot.A)
                        .name())
                .isEqualTo("Voice");
        panel.switchMode(false, false);
        assertThat(settled().patch(Slot.A).name()).isEqualTo("Patch mode");
        assertThat(Synth.await(synth.changeSettings(old -> old.with(SynthSettings.Setting.PERFORMANCE_MODE, true)))
                        .patch(Slot.A)
                        .name())
                .isEqualTo("Patch mode");
    }

    @Test
    void aPerformanceIsUploadedFromPatchMode() throws IOException {
        panel.switchMode(false, false);
        Synth.await(synth.upload(Address.SYSTEM, Sketch.performance().withName("New")));
        assertThat(settled().performance().name()).isEqualTo("New");
        assertThat(heard.all(Replaced.class)).last().isEqualTo(new Replaced(Address.SYSTEM, Cause.UPLOADED));
    }

    @Test
    void aPerformanceLoadedWhileTheStreamStoodStillIsSeenAsOne() throws IOException {
        crossing(
                request -> request.items().contains(new SetStream(true)),
                () -> panel.load(Address.SYSTEM, Performance.empty("Other")));
        panel.load(Address.B, Sketch.voice());
        settled();
        assertThat(heard.all(Replaced.class)).last().isEqualTo(new Replaced(Address.SYSTEM, Cause.PANEL));
    }
}

package org.g2kit.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.g2kit.backup.Bank;
import org.g2kit.backup.Snapshot;
import org.g2kit.catalog.Catalog;
import org.g2kit.client.SynthEvent.Cause;
import org.g2kit.client.SynthEvent.Connected;
import org.g2kit.client.SynthEvent.Disconnected;
import org.g2kit.client.SynthEvent.Edited;
import org.g2kit.client.SynthEvent.Lights;
import org.g2kit.client.SynthEvent.Replaced;
import org.g2kit.device.BankEntry;
import org.g2kit.device.Light;
import org.g2kit.device.SynthException;
import org.g2kit.device.SynthException.Reason;
import org.g2kit.device.SynthSettings;
import org.g2kit.device.SynthSettings.Setting;
import org.g2kit.edit.Edit.DeleteModule;
import org.g2kit.edit.Edit.Rename;
import org.g2kit.edit.Edit.SetDescription;
import org.g2kit.edit.Edit.SetNotes;
import org.g2kit.edit.Edit.SetParam;
import org.g2kit.edit.EditException;
import org.g2kit.edit.Modules;
import org.g2kit.model.Area;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Bytes;
import org.g2kit.model.Kind;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.model.VoiceMode;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Request;
import org.g2kit.protocol.Request.BeginUpload;
import org.g2kit.protocol.Request.Change;
import org.g2kit.protocol.Request.SendSection;
import org.g2kit.protocol.RequestMessage;
import org.g2kit.testing.Sketch;
import org.g2kit.virtual.Fault;
import org.g2kit.virtual.VirtualG2;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SynthTest {
    private static final ParamRef PITCH = new ParamRef(Area.VOICE, 1, 0);
    private static final ParamRef FREQ = new ParamRef(Area.VOICE, 2, 0);
    private static final BankLocation PLACE = new BankLocation(Kind.PATCH, 32, 128);

    private final VirtualG2 g2 = VirtualG2.inMemory();
    private final Heard heard = new Heard();
    private final List<RequestMessage> sent = new CopyOnWriteArrayList<>();
    private final Synth synth = new Synth(g2, Duration.ofMillis(400));
    private Subscription subscription;

    @BeforeEach
    void connect() throws IOException {
        g2.panel().load(Address.SYSTEM, Sketch.performance());
        subscription = synth.listen(heard);
        Synth.await(synth.connect().readNames(false));
        faultOnEdit(Fault.NONE);
    }

    @AfterEach
    void theMirrorIsTrueAndTheStreamIsStopped() throws IOException {
        assertThat(Synth.await(synth.run(Session::readTempo)).performance().normalized())
                .isEqualTo(g2.performance().normalized());
        assertThat(g2.isStreaming()).isTrue();
        synth.close();
        assertThat(g2.isStreaming()).isFalse();
        assertThat(g2.complaints()).isEmpty();
    }

    private void faultOnEdit(Fault fault) {
        AtomicReference<Fault> once = new AtomicReference<>(fault);
        g2.faults(request -> {
            Request first = request.items().get(0);
            return (first instanceof Change || first instanceof BeginUpload || first instanceof SendSection)
                            && sent.add(request)
                    ? once.getAndSet(Fault.NONE)
                    : Fault.NONE;
        });
    }

    /** Keeps the worker busy, so that what follows has to wait. */
    private CompletableFuture<Object> hold() {
        CompletableFuture<Object> started = new CompletableFuture<>();
        CompletableFuture<Object> gate = new CompletableFuture<>();
        var unused = synth.call(session -> started.complete("") ? gate.join() : "");
        started.join();
        return gate;
    }

    private static Reason reason(CompletableFuture<?> future) {
        return ((SynthException) catchThrowable(() -> Synth.await(future))).reason();
    }

    private CompletableFuture<SynthState> addNoise(Slot slot) {
        return synth.edit(
                slot,
                patch -> Modules.add(
                        patch, Area.VOICE, Catalog.moduleType("Noise").orElseThrow(), 0, 0));
    }

    @Test
    void aGestureIsOneFrameAndAForbiddenOneIsNone() throws IOException {
        Synth.await(synth.edit(Slot.A, patch -> Modules.delete(patch, Area.VOICE, List.of(2))));
        assertThatThrownBy(() -> Synth.await(synth.edit(Slot.A, new Rename("ok"), new DeleteModule(Area.VOICE, 99))))
                .isInstanceOf(EditException.class);
        assertThat(sent).hasSize(1);
        assertThat(g2.performance().globalKnobs()).isEmpty();
        assertThat(g2.performance().patch(Slot.A).voice().modules()).hasSize(3);
    }

    @Test
    void aTurnedKnobSendsOnlyItsLastValueEvenBesideABadOne() {
        CompletableFuture<Object> gate = hold();
        List<CompletableFuture<SynthState>> turns = IntStream.rangeClosed(0, 128)
                .mapToObj(value -> synth.turn(Slot.A, new SetParam(FREQ, value, Variation.FIRST)))
                .toList();
        gate.complete("");
        turns.subList(0, 128).forEach(CompletableFuture::join);
        assertThat(turns.get(128)).isCompletedExceptionally();
        assertThat(sent)
                .extracting(RequestMessage::items)
                .containsExactly(List.of(new Change(new SetParam(FREQ, 127, Variation.FIRST))));
    }

    private static SetParam set(ParamRef param, int value) {
        return new SetParam(param, value, Variation.FIRST);
    }

    @Test
    void knobsThatAreTurnedAtOnceAreMergedEachForItselfAndACancelledValueDoesNotCount() {
        CompletableFuture<Object> gate = hold();
        List<CompletableFuture<SynthState>> turns = Stream.of(set(FREQ, 1), set(PITCH, 2), set(FREQ, 3), set(PITCH, 4))
                .map(value -> synth.turn(Slot.A, value))
                .toList();
        assertThat(synth.turn(Slot.A, set(PITCH, 5)).cancel(false)).isTrue();
        gate.complete("");
        turns.forEach(CompletableFuture::join);
        assertThat(sent)
                .flatExtracting(RequestMessage::items)
                .containsExactly(new Change(set(FREQ, 3)), new Change(set(PITCH, 4)));
    }

    @Test
    void aJobInStepsLetsOtherCallsComeBetween() throws IOException {
        for (int place = 1; place <= 3; place++) {
            g2.panel().store(Address.A, new BankLocation(Kind.PATCH, 1, place));
        }
        List<Integer> seen = new ArrayList<>();
        Snapshot snapshot = Snapshot.readInSteps(synth.inSteps(), Bank.all(), false, (done, total, what) -> {
            synth.turn(Slot.A, set(FREQ, done)).join();
            seen.add(g2.performance().patch(Slot.A).value(FREQ, Variation.FIRST));
        });
        assertThat(snapshot.places()).hasSize(3);
        assertThat(seen).containsExactly(1, 2, 3);
    }

    @Test
    void aPushButtonSendsItsPressAndItsRelease() throws IOException {
        Sketch sketch = Sketch.named("").add("SeqVal");
        Synth.await(synth.upload(Address.B, sketch.patch()));
        CompletableFuture<Object> gate = hold();
        List<CompletableFuture<SynthState>> turns = Stream.of(1, 0)
                .map(value -> synth.turn(Slot.B, new SetParam(sketch.param("SeqVal1.Random"), value, Variation.FIRST)))
                .toList();
        gate.complete("");
        turns.forEach(CompletableFuture::join);
        assertThat(sent).hasSize(3);
    }

    @Test
    void notesGoByUploadAndTheGlobalKnobsStay() throws IOException {
        Synth.await(synth.edit(Slot.A, new SetNotes("")));
        assertThat(sent).singleElement().matches(request -> request.items().get(0) instanceof BeginUpload);
        assertThat(g2.performance().normalized())
                .isEqualTo(Sketch.performance()
                        .withPatch(Slot.A, Sketch.voice().withNotes(""))
                        .normalized());
    }

    @Test
    void aRefusedEditDropsWhatWaitsForItsSlotOnly() throws Exception {
        faultOnEdit(Fault.REFUSE_AND_WIPE);
        CompletableFuture<Object> gate = hold();
        List<CompletableFuture<SynthState>> edits = List.of(addNoise(Slot.A), addNoise(Slot.A), addNoise(Slot.B));
        gate.complete("");
        assertThat(List.of(reason(edits.get(0)), reason(edits.get(1)))).containsExactly(Reason.REFUSED, Reason.DROPPED);
        assertThat(Synth.await(edits.get(2)).patch(Slot.A).name()).isEqualTo("Error");
        assertThat(heard.next(Replaced.class)).isEqualTo(new Replaced(Address.A, Cause.REREAD));
        assertThat(sent).hasSize(2);
    }

    @ParameterizedTest
    @EnumSource(names = {"LATE_REPLY", "LOSE_REPLY"})
    void anEditIsNotRepeatedWhenItsReplyIsMissing(Fault fault) {
        faultOnEdit(fault);
        assertThat(reason(addNoise(Slot.B))).isEqualTo(Reason.TIMEOUT);
        assertThat(sent).hasSize(1);
        assertThat(synth.state().patch(Slot.B).voice().modules()).hasSize(1);
    }

    @Test
    void editsForAPatchThatThePanelReplacedAreDropped() throws Exception {
        CompletableFuture<Object> gate = hold();
        List<CompletableFuture<SynthState>> edits = List.of(
                synth.turn(Slot.A, new SetParam(FREQ, 1, Variation.FIRST)),
                synth.edit(Slot.A, new SetNotes("for the old one")));
        Patch other = Sketch.voice().withName("Other");
        g2.panel().load(Address.A, other);
        gate.complete("");
        assertThat(edits).extracting(SynthTest::reason).containsOnly(Reason.DROPPED);
        assertThat(heard.next(Replaced.class)).isEqualTo(new Replaced(Address.A, Cause.PANEL));
        assertThat(g2.performance().patch(Slot.A).normalized()).isEqualTo(other.normalized());
    }

    @Test
    void aNewVoiceCountIsNoNewPatch() throws Exception {
        CompletableFuture<Object> gate = hold();
        CompletableFuture<SynthState> voices = synth.edit(
                Slot.A, patch -> List.of(new SetDescription(patch.description().withVoices(6, VoiceMode.POLY))));
        CompletableFuture<SynthState> next = addNoise(Slot.A);
        gate.complete("");
        Synth.await(voices);
        assertThat(Synth.await(next).status(Slot.A).voices()).isEqualTo(6);
        assertThat(heard.next(Replaced.class).cause()).isEqualTo(Cause.REREAD);
    }

    @Test
    void anUnpluggedSynthIsReadAgainWhenItIsBack() throws Exception {
        heard.next(Connected.class);
        faultOnEdit(Fault.UNPLUG_AFTER);
        assertThat(reason(addNoise(Slot.B))).isEqualTo(Reason.DISCONNECTED);
        heard.next(Disconnected.class);
        assertThat(reason(addNoise(Slot.B))).isEqualTo(Reason.DISCONNECTED);
        g2.plug(true);
        heard.next(Connected.class);
        assertThat(heard.state.patch(Slot.B).voice().modules()).hasSize(1);
    }

    @Test
    void oneSettingChangesAlone() throws IOException {
        g2.panel()
                .changeSettings(old ->
                        new SynthSettings("Odd", old.data().with(19, 0x55).with(14, 0x9F)));
        SynthSettings before = g2.settings();
        assertThat(Synth.await(synth.changeSettings(old -> old.with(Setting.SEND_CLOCK, true)))
                        .settings())
                .isEqualTo(g2.settings())
                .isEqualTo(new SynthSettings("Odd", before.data().with(14, 0xDF)));
    }

    @Test
    void theNameListsFollowTheMemory() throws IOException {
        assertThat(Synth.await(synth.run(session -> session.memory().store(Address.A, PLACE)))
                        .names()
                        .values())
                .extracting(BankEntry::name)
                .containsExactly("Voice");
        assertThat(Synth.await(synth.run(session -> session.memory().load(Address.D, PLACE)))
                        .patch(Slot.D)
                        .normalized())
                .isEqualTo(Sketch.voice().normalized());
        Synth.await(synth.changeSettings(old -> old.with(Setting.MEMORY_PROTECT, true)));
        assertThat(reason(synth.run(session -> session.memory().clear(PLACE)))).isEqualTo(Reason.MEMORY_PROTECTED);
        Synth.await(synth.changeSettings(old -> old.with(Setting.MEMORY_PROTECT, false)));
        assertThat(Synth.await(synth.run(session -> session.memory().clear(PLACE)))
                        .names())
                .isEmpty();
        assertThat(reason(synth.run(session -> session.memory().load(Address.D, PLACE))))
                .isEqualTo(Reason.EMPTY_LOCATION);
    }

    @Test
    void aSlowListenerLosesLightsButNoEdit() throws IOException {
        CompletableFuture<Object> gate = new CompletableFuture<>();
        Heard slow = new Heard();
        Subscription slowly = synth.listen((event, state) -> {
            gate.join();
            slow.on(event, state);
        });
        for (int i = 0; i < 500; i++) {
            g2.panel().leds(Slot.A, Bytes.zeros(1).with(0, i == 499 ? 1 : 0));
            g2.panel().change(Slot.A, new SetParam(FREQ, i % 128, Variation.FIRST));
        }
        Synth.await(synth.run(Session::readTempo));
        subscription.flush().join();
        assertThat(heard.all(Edited.class)).hasSize(500);
        gate.complete("");
        slowly.flush().join();
        assertThat(slow.all(Edited.class)).hasSize(500);
        assertThat(slow.all(Lights.class))
                .hasSizeLessThan(3)
                .last()
                .isEqualTo(new Lights(Slot.A, false, List.of(new Light(Area.VOICE, 3, Light.Kind.LED, 0, 1))));
    }

    @ParameterizedTest
    @EnumSource(names = {"LOSE_REPLY", "UNPLUG_AFTER"})
    void globalKnobsOutlastAnUploadOfNotesThatIsInterrupted(Fault fault) throws Exception {
        heard.next(Connected.class);
        faultOnEdit(fault);
        assertThat(reason(synth.edit(Slot.A, new SetNotes("New")))).isIn(Reason.TIMEOUT, Reason.DISCONNECTED);
        if (fault == Fault.UNPLUG_AFTER) {
            g2.plug(true);
            heard.next(Connected.class);
        }
        Synth.await(synth.run(Session::readTempo));
        assertThat(g2.performance().normalized())
                .isEqualTo(Sketch.performance()
                        .withPatch(Slot.A, Sketch.voice().withNotes("New"))
                        .normalized());
    }
}

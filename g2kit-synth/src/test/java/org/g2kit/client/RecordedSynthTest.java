package org.g2kit.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.g2kit.client.SynthEvent.Cause;
import org.g2kit.client.SynthEvent.Connected;
import org.g2kit.client.SynthEvent.Edited;
import org.g2kit.client.SynthEvent.Lights;
import org.g2kit.client.SynthEvent.Replaced;
import org.g2kit.device.Light;
import org.g2kit.edit.Edit.SelectVariation;
import org.g2kit.edit.Edit.SetParam;
import org.g2kit.link.ReplayLink;
import org.g2kit.link.Transfer;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Kind;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.ClockField;
import org.g2kit.protocol.Recordings;
import org.g2kit.protocol.Report;
import org.g2kit.protocol.Report.Changed;
import org.g2kit.protocol.Report.ClockChanged;
import org.g2kit.protocol.Report.Focused;
import org.g2kit.protocol.Report.Names;
import org.g2kit.protocol.Report.PatchName;
import org.g2kit.protocol.Report.PerformanceName;
import org.g2kit.protocol.ReportMessage;
import org.g2kit.testing.Shared;
import org.g2kit.virtual.VirtualG2;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The client against what a real G2 said. */
class RecordedSynthTest {
    private static final BankLocation PLACE = new BankLocation(Kind.PATCH, 8, 1);
    private final Heard heard = new Heard();
    private ReplayLink link;
    private Synth synth;

    private SynthState connect(List<Transfer> recording) throws IOException {
        link = new ReplayLink(recording, false);
        synth = new Synth(() -> link);
        synth.listen(heard);
        return Synth.await(synth.connect().readNames(false));
    }

    @AfterEach
    void everyFrameWasOneThatClaviasEditorSent() {
        if (synth != null) {
            synth.close();
            assertThat(link.unanswered()).isEmpty();
        }
    }

    @Test
    void startupGivesThePatchesBeforeTheNames() throws Exception {
        SynthState state = connect(Recordings.startupThen());
        heard.next(Connected.class);
        assertThat(heard.state.names()).isEmpty();
        Performance file = (Performance) Shared.corpus("g2fx/perf-20240802.prf2");
        for (Slot slot : List.of(Slot.A, Slot.B, Slot.D)) {
            assertThat(heard.state.patch(slot).normalized().fx().cables())
                    .isEqualTo(file.patch(slot).normalized().fx().cables());
        }
        assertThat(state.names())
                .hasSize(Recordings.reports(Recordings.startupThen()).stream()
                        .flatMap(m -> m.all(Names.class).stream())
                        .mapToInt(n -> n.page().entries().size())
                        .sum())
                .hasSizeGreaterThan(250);
        SlotStatus a = state.status(Slot.A);
        assertThat(DoubleStream.of(
                                a.voiceLoad().cyclesPercent(),
                                a.voiceLoad().memoryPercent(),
                                a.fxLoad().cyclesPercent(),
                                a.fxLoad().memoryPercent())
                        .mapToLong(percent -> Math.round(percent * 10)))
                .containsExactly(146L, 117L, 801L, 875L);
    }

    @Test
    void followsALoadFromMemory() throws Exception {
        connect(Recordings.startupThen("patch-load"));
        SynthState state = Synth.await(synth.run(session -> session.memory().load(Address.A, PLACE)));
        assertThat(heard.next(Replaced.class)).isEqualTo(new Replaced(Address.A, Cause.LOADED));
        assertThat(state.patch(Slot.A).normalized())
                .isEqualTo(Shared.corpus("g2fx/g2fx-uprate-4mod.pch2").normalized());
    }

    @Test
    void followsAStore() throws Exception {
        connect(Recordings.startupThen("patch-store"));
        Synth.await(synth.run(session -> session.memory().store(Address.A, PLACE)));
        heard.next(Edited.class);
        assertThat(heard.state.names().get(PLACE).name()).isEqualTo("g2fx-uprate-4mod");
        while (heard.state.performance().settings().slot(Slot.A).bankIndex() != 7) {
            heard.next(Edited.class);
        }
        assertThat(heard.state.performance().settings().slot(Slot.A).locationIndex())
                .isZero();
    }

    @Test
    void followsAPerformanceLoadedOnThePanel() throws Exception {
        List<Transfer> panel = Recordings.read("performance-panel-load");
        List<Transfer> opening = panel.stream()
                .takeWhile(transfer -> transfer.pipe() != Transfer.Pipe.OUT)
                .toList();
        connect(Stream.of(opening, Recordings.startupThen(), panel.subList(opening.size(), panel.size()))
                .flatMap(List::stream)
                .toList());
        link.playOpening();
        assertThat(heard.next(Replaced.class)).isEqualTo(new Replaced(Address.SYSTEM, Cause.PANEL));
        List<ReportMessage> reports = Recordings.reports(panel);
        assertThat(heard.state.performance().patches())
                .extracting(Patch::name)
                .isEqualTo(reports.stream()
                        .flatMap(m -> m.all(PatchName.class).stream())
                        .map(PatchName::name)
                        .toList());
        assertThat(heard.state.patch(Slot.A).voice().modules()).hasSize(4);
        assertThat(heard.state.performance().name())
                .isEqualTo(reports.stream()
                        .flatMap(m -> m.all(PerformanceName.class).stream())
                        .findFirst()
                        .orElseThrow()
                        .name());
    }

    /** These recordings begin in the middle, so their counters are taken from their first messages. */
    private List<SynthEvent> follow(Performance start, String trace, Mirror mirror) throws IOException {
        PendingReads pending = new PendingReads();
        List<ReportMessage> messages = Recordings.reports(Recordings.read(trace));
        messages.stream()
                .filter(m -> m.address() != Address.SYSTEM)
                .forEach(m -> pending.readAt[m.address().ordinal()] = m.version());
        try (Session session = Session.open(VirtualG2.inMemory())) {
            mirror.connected(session, start);
        }
        Subscription subscription = mirror.subscribe(heard);
        Follower follower = new Follower(mirror, pending);
        for (ReportMessage message : messages) {
            follower.accept(message);
            subscription.flush().join();
        }
        assertThat(pending.stale).isEmpty();
        assertThat(pending.doubted).isEmpty();
        return heard.all(SynthEvent.class);
    }

    @Test
    void followsATurnedKnob() throws IOException {
        Mirror mirror = new Mirror();
        follow((Performance) Shared.corpus("g2fx/perf-20240802.prf2"), "stream-knob", mirror);
        Map<List<Object>, Integer> last = new HashMap<>();
        for (ReportMessage message : Recordings.reports(Recordings.read("stream-knob"))) {
            for (Report item : message.items()) {
                if (item instanceof Changed changed && changed.edit() instanceof SetParam set) {
                    last.put(List.of(message.address().slot(), set.param(), set.variation()), set.value());
                } else if (item instanceof Changed changed && changed.edit() instanceof SelectVariation select) {
                    assertThat(mirror.state()
                                    .patch(message.address().slot())
                                    .description()
                                    .variation())
                            .isEqualTo(select.variation());
                } else if (item instanceof Focused focused) {
                    assertThat(mirror.performance().settings().focus()).isEqualTo(focused.slot());
                }
            }
        }
        assertThat(heard.all(Edited.class)).hasSizeBetween(221, 222);
        assertThat(last)
                .isNotEmpty()
                .allSatisfy((key, value) -> assertThat(
                                mirror.state().patch((Slot) key.get(0)).value((ParamRef) key.get(1), (Variation)
                                        key.get(2)))
                        .isEqualTo(value));
    }

    @Test
    void followsTheClock() throws IOException {
        Mirror mirror = new Mirror();
        follow((Performance) Shared.corpus("g2fx/perf-20240802.prf2"), "stream-tempo", mirror);
        Map<ClockField, Integer> last = new EnumMap<>(ClockField.class);
        Recordings.reports(Recordings.read("stream-tempo"))
                .forEach(m -> m.all(ClockChanged.class).forEach(clock -> last.put(clock.field(), clock.value())));
        assertThat(last)
                .hasSize(2)
                .allSatisfy((field, value) ->
                        assertThat(field.of(mirror.performance().settings())).isEqualTo(value));
    }

    private Set<String> litTypes(Performance performance, Slot slot, Light.Kind kind) {
        return heard.all(Lights.class).stream()
                .filter(lights -> lights.slot() == slot)
                .flatMap(lights -> lights.lights().stream())
                .filter(light -> light.kind() == kind && light.raw() != 0)
                .map(light -> performance
                        .patch(slot)
                        .module(light.area(), light.module())
                        .orElseThrow()
                        .typeName())
                .collect(Collectors.toSet());
    }

    @Test
    void lightsLandOnTheModulesThatHaveThem() throws IOException {
        Performance performance = (Performance) Shared.corpus("g2fx/g2fx-perf-002.prf2");
        follow(performance, "leds", new Mirror());
        assertThat(Slot.ALL.stream().flatMap(slot -> litTypes(performance, slot, Light.Kind.LED).stream()))
                .contains("DrumSynth");
        assertThat(Slot.ALL.stream().flatMap(slot -> litTypes(performance, slot, Light.Kind.GROUP).stream()))
                .contains("SeqEvent");
        assertThat(heard.all(Lights.class).stream()
                        .flatMap(lights -> lights.lights().stream())
                        .filter(light -> light.kind() == Light.Kind.METER))
                .isNotEmpty()
                .allMatch(light -> light.level() <= 11 && light.raw() < 0x80);
    }

    @Test
    void aBinaryCounterIsFoundByItsMask() throws IOException {
        Performance performance;
        try (Session session = Session.open(() -> new ReplayLink(Recordings.startupThen(), false))) {
            performance = session.readPerformance();
        }
        follow(performance, "stream-counters", new Mirror());
        assertThat(heard.all(Lights.class).stream()
                        .filter(lights -> lights.slot() == Slot.C)
                        .flatMap(lights -> lights.lights().stream())
                        .filter(light -> (light.raw() & 0x3000) == 0x3000))
                .isNotEmpty()
                .allSatisfy(light -> assertThat(performance
                                .patch(Slot.C)
                                .module(light.area(), light.module())
                                .orElseThrow()
                                .typeName())
                        .isIn("BinCounter", "ADConv", "Compress"));
    }
}

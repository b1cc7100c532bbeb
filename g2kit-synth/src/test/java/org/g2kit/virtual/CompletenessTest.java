package org.g2kit.virtual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.g2kit.catalog.Catalog;
import org.g2kit.client.Synth;
import org.g2kit.device.Stored;
import org.g2kit.edit.Differences;
import org.g2kit.edit.Edit;
import org.g2kit.edit.Edit.AddCable;
import org.g2kit.edit.Edit.AddModule;
import org.g2kit.edit.Edit.AssignController;
import org.g2kit.edit.Edit.AssignKnob;
import org.g2kit.edit.Edit.ColorModule;
import org.g2kit.edit.Edit.CopyVariation;
import org.g2kit.edit.Edit.DeleteCable;
import org.g2kit.edit.Edit.DeleteModule;
import org.g2kit.edit.Edit.FreeController;
import org.g2kit.edit.Edit.FreeKnob;
import org.g2kit.edit.Edit.MoveModule;
import org.g2kit.edit.Edit.RecolorCable;
import org.g2kit.edit.Edit.Rename;
import org.g2kit.edit.Edit.RenameModule;
import org.g2kit.edit.Edit.Replace;
import org.g2kit.edit.Edit.SelectVariation;
import org.g2kit.edit.Edit.SetDescription;
import org.g2kit.edit.Edit.SetLocked;
import org.g2kit.edit.Edit.SetMode;
import org.g2kit.edit.Edit.SetMorph;
import org.g2kit.edit.Edit.SetNotes;
import org.g2kit.edit.Edit.SetParam;
import org.g2kit.edit.Edit.SetUprate;
import org.g2kit.edit.Modules;
import org.g2kit.edit.PerformanceEdit;
import org.g2kit.edit.PerformanceEdit.AssignGlobalKnob;
import org.g2kit.edit.PerformanceEdit.FreeGlobalKnob;
import org.g2kit.edit.PerformanceEdit.InSlot;
import org.g2kit.edit.PerformanceEdit.RenamePerformance;
import org.g2kit.edit.PerformanceEdit.SetSettings;
import org.g2kit.format.section.DescriptionSection;
import org.g2kit.format.section.Part;
import org.g2kit.link.Link;
import org.g2kit.model.Area;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Cable;
import org.g2kit.model.CableColor;
import org.g2kit.model.Category;
import org.g2kit.model.Controller;
import org.g2kit.model.GlobalKnob;
import org.g2kit.model.Jack;
import org.g2kit.model.Kind;
import org.g2kit.model.Knob;
import org.g2kit.model.KnobAssignment;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.ClockField;
import org.g2kit.protocol.Framing;
import org.g2kit.protocol.Report;
import org.g2kit.protocol.ReportMessage;
import org.g2kit.protocol.Request;
import org.g2kit.protocol.Request.Change;
import org.g2kit.protocol.Request.ChangePerformance;
import org.g2kit.protocol.Request.Clear;
import org.g2kit.protocol.Request.ClearRange;
import org.g2kit.protocol.Request.EnableSlots;
import org.g2kit.protocol.Request.Focus;
import org.g2kit.protocol.Request.GetCounter;
import org.g2kit.protocol.Request.GetLoad;
import org.g2kit.protocol.Request.GetName;
import org.g2kit.protocol.Request.GetPart;
import org.g2kit.protocol.Request.ListNames;
import org.g2kit.protocol.Request.Load;
import org.g2kit.protocol.Request.PlayNote;
import org.g2kit.protocol.Request.Query;
import org.g2kit.protocol.Request.ReadLocation;
import org.g2kit.protocol.Request.SelectParam;
import org.g2kit.protocol.Request.SendSection;
import org.g2kit.protocol.Request.SetClock;
import org.g2kit.protocol.Request.SetStream;
import org.g2kit.protocol.Request.ShowGlobalPage;
import org.g2kit.protocol.Request.ShowPage;
import org.g2kit.protocol.Request.Store;
import org.g2kit.protocol.Request.SwitchMode;
import org.g2kit.protocol.Request.Unplug;
import org.g2kit.protocol.Request.WriteLocation;
import org.g2kit.protocol.Request.WriteSettings;
import org.g2kit.protocol.RequestMessage;
import org.g2kit.protocol.Upload;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A new edit or request fails here until it has a sample, a layout, a reply and a handler in the virtual G2. */
class CompletenessTest {
    private static final Patch START =
            new Sketch(Sketch.voice()).add("Mix4-1C").add("OscC").patch();
    private static final ParamRef FREQ = new ParamRef(Area.VOICE, 2, 0);
    private static final ParamRef PITCH = new ParamRef(Area.VOICE, 1, 0);
    private static final BankLocation PLACE = new BankLocation(Kind.PATCH, 1, 1);
    private static final Performance STAGE = Sketch.performance().withPatch(Slot.A, START);

    private final VirtualG2 g2 = VirtualG2.inMemory();

    @BeforeEach
    void load() throws IOException {
        g2.panel().load(Address.SYSTEM, STAGE);
        g2.panel().store(Address.A, PLACE);
    }

    static List<Edit> edits() {
        Cable first = START.voice().cables().get(0);
        Sketch sketch = new Sketch(START);
        int button = sketch.param("Mix4-1C1.On2").param();
        return List.of(
                new AddModule(
                        Area.VOICE, PatchModule.of(Catalog.moduleType("LfoA").orElseThrow(), 9, "Lfo", 1, 0)),
                new DeleteModule(Area.VOICE, 5),
                new MoveModule(Area.VOICE, 5, 2, 0),
                new RenameModule(Area.VOICE, 1, "Lead"),
                new ColorModule(Area.VOICE, 1, 6),
                new SetMode(Area.VOICE, 6, 0, 2),
                new SetUprate(Area.VOICE, 5, true),
                new SetLocked(Area.VOICE, 1, true),
                Modules.label(START, new ParamRef(Area.VOICE, 5, button), List.of("Bass"))
                        .get(0),
                new AddCable(Area.VOICE, new Cable(Jack.output(6, 0), Jack.input(5, 0), CableColor.RED)),
                new DeleteCable(Area.VOICE, first.from(), first.to()),
                new RecolorCable(Area.VOICE, new Cable(first.from(), first.to(), CableColor.GREEN)),
                new SetParam(FREQ, 99, Variation.FIRST),
                new SetMorph(new Morph(PITCH, 1, -20), Variation.FIRST),
                new SelectVariation(Variation.button(3)),
                new CopyVariation(Variation.FIRST, Variation.button(2)),
                new AssignKnob(new KnobAssignment(new Knob(4), PITCH)),
                new FreeKnob(new Knob(0)),
                new AssignController(new Controller(20, PITCH)),
                new FreeController(74),
                new SetDescription(START.description().withCategory(new Category(3))),
                new Rename("Other"),
                new SetNotes("New notes"),
                new Replace(Sketch.voice().withName("Whole")));
    }

    static List<PerformanceEdit> performanceEdits() {
        return Stream.concat(
                        edits().stream().<PerformanceEdit>map(edit -> new InSlot(Slot.A, List.of(edit))),
                        Stream.of(
                                new SetSettings(STAGE.settings().withClock(99, true)),
                                new RenamePerformance("Encore"),
                                new AssignGlobalKnob(new GlobalKnob(Slot.A, new KnobAssignment(new Knob(1), PITCH))),
                                new FreeGlobalKnob(new Knob(9))))
                .toList();
    }

    private static RequestMessage to(Address address, Request request) {
        return RequestMessage.uncounted(address, List.of(request));
    }

    static List<RequestMessage> requests() {
        Cable first = START.voice().cables().get(0);
        List<RequestMessage> all = new ArrayList<>(List.of(
                RequestMessage.INIT,
                Upload.of(START, true).to(Address.A),
                Upload.of(STAGE, true).to(Address.SYSTEM)));
        Set<Query> toSlot = EnumSet.range(Query.NAME, Query.FLUSH_LIGHTS);
        Stream.of(Query.values())
                .forEach(query -> all.add(to(toSlot.contains(query) ? Address.A : Address.SYSTEM, query)));
        Part.ALL.forEach(part -> all.add(to(Address.A, new GetPart(part))));
        Stream.of(
                        new WriteSettings(VirtualG2.inMemory().settings().withName("Mine")),
                        new Load(Address.B, PLACE),
                        new Store(Address.C, PLACE),
                        new Clear(PLACE, 0),
                        new ClearRange(PLACE, PLACE),
                        new ListNames(Kind.PATCH, 0, 0),
                        new ReadLocation(PLACE),
                        new WriteLocation(Stored.of(PLACE, START)),
                        new GetName(Slot.A),
                        new GetCounter(Address.A),
                        new SwitchMode(false, true),
                        new PlayNote(60, true),
                        new SetStream(false),
                        new EnableSlots(12, 8),
                        new Focus(Slot.C),
                        new ShowGlobalPage(2),
                        new SetClock(ClockField.TEMPO, 90),
                        new ChangePerformance(new RenamePerformance("Encore")))
                .forEach(request -> all.add(to(Address.SYSTEM, request)));
        Stream.of(
                        new SendSection(new DescriptionSection(START.description())),
                        new GetLoad(Area.VOICE),
                        new Change(new Rename("Other")),
                        new Unplug(Area.VOICE, first.to(), first.from(), true),
                        new ShowPage(2),
                        new SelectParam(FREQ))
                .forEach(request -> all.add(to(Address.A, request)));
        return all;
    }

    private static void assertCovers(Class<?> family, Stream<?> samples) {
        assertThat(samples.<Class<?>>map(Object::getClass).distinct())
                .containsExactlyInAnyOrder(family.getPermittedSubclasses());
    }

    @Test
    void eachKindHasASample() {
        assertCovers(Edit.class, edits().stream());
        assertCovers(PerformanceEdit.class, performanceEdits().stream());
        assertCovers(Request.class, requests().stream().flatMap(message -> message.items().stream()));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("performanceEdits")
    void anEditArrivesAndIsAnswered(PerformanceEdit edit) throws IOException {
        Performance before = g2.performance();
        try (Synth synth = new Synth(g2).connect()) {
            Performance mirrored =
                    Synth.await(synth.editPerformance(now -> List.of(edit))).performance();
            assertThat(Differences.between(mirrored, g2.performance()))
                    .as("%s", edit)
                    .isEmpty();
        }
        assertThat(g2.performance().normalized()).as("%s", edit).isNotEqualTo(before.normalized());
        assertThat(g2.complaints()).isEmpty();
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("requests")
    void aRequestIsReadAsWrittenAndGetsItsOwnReply(RequestMessage sample) throws IOException {
        boolean counted =
                RequestMessage.isCounted(sample.address(), sample.items().get(0));
        RequestMessage request = counted ? new RequestMessage(sample.address(), true, 0, sample.items()) : sample;
        RequestMessage read = RequestMessage.fromFrame(request.toFrame());
        assertThat(read.items())
                .hasSameSizeAs(request.items())
                .startsWith(request.items().get(0));
        assertThat(read.toFrame()).isEqualTo(request.toFrame());

        try (Link link = g2.open()) {
            // The greeting sets all counters to 0.
            exchange(link, RequestMessage.INIT);
            ReportMessage reply = exchange(link, request);
            assertThat(reply.first(Report.Failure.class)).as("%s", request).isEmpty();
            assertThat(request.isAnsweredBy(reply))
                    .as("%s answers %s", reply, request)
                    .isTrue();
        }
        assertThat(g2.complaints()).isEmpty();
    }

    private static ReportMessage exchange(Link link, RequestMessage request) throws IOException {
        Duration patience = Duration.ofSeconds(5);
        link.write(request.toFrame(), 0, patience);
        byte[] packet = new byte[Framing.PACKET_SIZE];
        assertThat(link.readInterrupt(packet, patience))
                .as("a reply to %s", request)
                .isPositive();
        if (Framing.announced(packet) <= 0) {
            return ReportMessage.fromBytes(Framing.embedded(packet));
        }
        byte[] message = new byte[Framing.announced(packet)];
        int filled = 0;
        while (filled < message.length) {
            filled += link.readBulk(message, filled, patience);
        }
        return ReportMessage.fromBytes(message);
    }
}

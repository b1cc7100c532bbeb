package org.g2kit.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.g2kit.catalog.Catalog;
import org.g2kit.device.Stored;
import org.g2kit.device.SynthSettings;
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
import org.g2kit.edit.Edit.SetLabels;
import org.g2kit.edit.Edit.SetLocked;
import org.g2kit.edit.Edit.SetMode;
import org.g2kit.edit.Edit.SetMorph;
import org.g2kit.edit.Edit.SetNotes;
import org.g2kit.edit.Edit.SetParam;
import org.g2kit.edit.Edit.SetUprate;
import org.g2kit.edit.PerformanceEdit.AssignGlobalKnob;
import org.g2kit.edit.PerformanceEdit.FreeGlobalKnob;
import org.g2kit.edit.PerformanceEdit.RenamePerformance;
import org.g2kit.format.section.NotesSection;
import org.g2kit.format.section.Part;
import org.g2kit.format.section.PerformanceSection;
import org.g2kit.format.section.SectionType;
import org.g2kit.model.Area;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Bytes;
import org.g2kit.model.Cable;
import org.g2kit.model.CableColor;
import org.g2kit.model.Controller;
import org.g2kit.model.GlobalKnob;
import org.g2kit.model.Jack;
import org.g2kit.model.Kind;
import org.g2kit.model.Knob;
import org.g2kit.model.KnobAssignment;
import org.g2kit.model.Label;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Performance;
import org.g2kit.model.PerformanceSettings;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Request.BeginUpload;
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
import org.g2kit.protocol.Request.Init;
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
import org.g2kit.protocol.Request.WholePerformance;
import org.g2kit.protocol.Request.WriteLocation;
import org.g2kit.protocol.Request.WriteSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The client and the virtual G2 share a codec, so a wrong code would pass every other test. These bytes are worked out
 * from the protocol's description: target, version and items.
 */
class RequestBytesTest {
    private static final ParamRef PARAM = new ParamRef(Area.VOICE, 3, 2);
    private static final BankLocation PATCH = new BankLocation(Kind.PATCH, 8, 3);
    private static final BankLocation PERFORMANCE = new BankLocation(Kind.PERFORMANCE, 5, 128);
    private static final Cable CABLE = new Cable(Jack.output(1, 2), Jack.input(3, 4), CableColor.GREEN);
    private static final int COUNTER = 5;

    private record Pinned(Address address, Request request, String hex) {}

    private static Pinned system(Request request, String hex) {
        return new Pinned(Address.SYSTEM, request, "2c 41" + hex);
    }

    private static Pinned performance(Request request, String hex) {
        return new Pinned(Address.SYSTEM, request, "2c 05" + hex);
    }

    private static Pinned slot(Request request, String hex) {
        return new Pinned(Address.C, request, "2a 05" + hex);
    }

    private static Pinned edit(Edit edit, String hex) {
        return slot(new Change(edit), hex);
    }

    private static Pinned part(SectionType type, Area area, String hex) {
        return slot(new GetPart(Part.of(type, area).orElseThrow()), hex);
    }

    private static List<Pinned> toTheSystem() {
        return List.of(
                system(Query.SETTINGS, "02"),
                system(
                        new WriteSettings(
                                new SynthSettings("G2", Bytes.zeros(38).with(37, 9))),
                        "03 4732 00" + "00".repeat(37) + "09"),
                system(Query.VOICES, "04"),
                system(Query.ENABLED_SLOTS, "06"),
                system(new Load(Address.B, PATCH), "0a 01 07 02"),
                system(new Load(Address.SYSTEM, PERFORMANCE), "0a 04 04 7f"),
                system(new Store(Address.D, PATCH), "0b 03 07 02"),
                system(new Store(Address.SYSTEM, PERFORMANCE), "0b 04 04 7f"),
                system(new Clear(PATCH, 0), "0c 00 07 02 00"),
                system(new Clear(PERFORMANCE, 1), "0c 01 04 7f 01"),
                system(new ClearRange(new BankLocation(Kind.PERFORMANCE, 5, 2), PERFORMANCE), "0e 01 04 01 04 7f 00"),
                system(new ListNames(Kind.PERFORMANCE, 2, 9), "14 01 02 09"),
                system(new ReadLocation(PATCH), "17 00 07 02"),
                system(
                        new WriteLocation(new Stored(PERFORMANCE, "Ab", Bytes.fromHex("1701aabb"))),
                        "19 01 04 7f 4162 00 0005 1700 1701aabb"),
                system(new GetName(Slot.C), "28 02"),
                system(new GetCounter(Address.SYSTEM), "35 04"),
                system(new GetCounter(Address.B), "35 01"),
                system(Query.CLOCK, "3b"),
                system(Query.MIDI_DUMP, "3d"),
                system(new SwitchMode(true, false), "3e 01 00"),
                system(new SwitchMode(false, true), "3e 00 01"),
                system(new PlayNote(60, true), "56 00 3c"),
                system(new PlayNote(61, false), "56 01 3d"),
                system(new SetStream(true), "7d 00"),
                system(new SetStream(false), "7d 01"),
                system(Query.LAST_CONTROLLERS, "81"));
    }

    private static List<Pinned> toThePerformance() {
        return List.of(
                performance(new EnableSlots(0xC, 0x8), "07 0c 0f 08"),
                performance(new Focus(Slot.D), "09 03"),
                performance(Query.PERFORMANCE, "10"),
                performance(
                        new SendSection(new PerformanceSection(
                                PerformanceSettings.DEFAULT.withFocus(Slot.B).withClock(99, true),
                                List.of("A", "", "", ""))),
                        "11 0035 00 04 00 63 00 01 0000" + "4100 010100 0000 007f 00 0000"
                                + "00 010000 0000 007f 01 0000" + "00 010000 0000 007f 02 0000"
                                + "00 010000 0000 007f 03 0000"),
                performance(
                        new ChangePerformance(
                                new AssignGlobalKnob(new GlobalKnob(Slot.D, new KnobAssignment(new Knob(9), PARAM)))),
                        "1c 34 03 02 00 09"),
                performance(new ChangePerformance(new FreeGlobalKnob(new Knob(119))), "1d 00 77"),
                performance(new ShowGlobalPage(14), "1e 0e"),
                performance(new ChangePerformance(new RenamePerformance("Ab")), "29 4162 00"),
                performance(new SetClock(ClockField.RUNNING, 1), "3f ff 00 01"),
                performance(new SetClock(ClockField.TEMPO, 140), "3f ff 01 8c"),
                performance(new SetClock(ClockField.GLOBAL_PAGES, 1), "3f ff 02 01"),
                performance(Query.GLOBAL_PAGE, "59"),
                performance(Query.GLOBAL_KNOBS, "5e"));
    }

    private static List<Pinned> toASlot() {
        return List.of(
                slot(Query.NAME, "28"),
                slot(Query.SELECTED_PARAM, "2e"),
                slot(Query.PATCH, "3c"),
                slot(Query.CONTROLLER_SNAPSHOT, "55"),
                slot(Query.PAGE, "58"),
                slot(Query.FLUSH_LIGHTS, "70"),
                slot(new GetLoad(Area.VOICE), "71 01"),
                slot(new GetLoad(Area.FX), "71 00"),
                slot(new ShowPage(7), "2d 07"),
                slot(new SelectParam(PARAM), "2f 00 01 03 02"),
                slot(new Unplug(Area.VOICE, CABLE.to(), CABLE.from(), true), "51 03 03 04 01 42"),
                slot(new SendSection(new NotesSection("Hi")), "6f 0002 4869"),
                part(SectionType.DESCRIPTION, null, "20"),
                part(SectionType.MODULES, Area.VOICE, "4b 01"),
                part(SectionType.VALUES, Area.SETTINGS, "4c 02"),
                part(SectionType.NAMES, Area.FX, "4e 00"),
                part(SectionType.LABELS, Area.VOICE, "4f 01"),
                part(SectionType.CABLES, Area.FX, "53 00"),
                part(SectionType.CONTROLLERS, null, "61"),
                part(SectionType.KNOBS, null, "63"),
                part(SectionType.MORPHS, null, "66"),
                part(SectionType.LAST_NOTES, null, "68"),
                part(SectionType.NOTES, null, "6e"));
    }

    private static List<Pinned> edits() {
        PatchModule osc = PatchModule.of(Catalog.moduleType("OscC").orElseThrow(), 7, "O", 2, 9)
                .withColor(6)
                .withUprated(true)
                .withLocked(false)
                .withMode(0, 3);
        return List.of(
                edit(new AssignController(new Controller(74, PARAM)), "22 01 03 02 4a"),
                edit(new FreeController(74), "23 4a"),
                edit(new AssignKnob(new KnobAssignment(new Knob(119), PARAM)), "25 03 02 40 00 77"),
                edit(new FreeKnob(new Knob(8)), "26 00 08"),
                edit(new Rename("a".repeat(15)), "27" + "61".repeat(15) + "00"),
                edit(new Rename("a".repeat(16)), "27" + "61".repeat(16)),
                edit(new SetUprate(Area.VOICE, 2, true), "2a 01 02 01"),
                edit(new SetMode(Area.FX, 2, 1, 4), "2b 00 02 01 04"),
                edit(new AddModule(Area.VOICE, osc), "30 09 01 07 02 09 06 01 00 03 4f00"),
                edit(new ColorModule(Area.FX, 2, 24), "31 00 02 18"),
                edit(new DeleteModule(Area.VOICE, 127), "32 01 7f"),
                edit(new RenameModule(Area.VOICE, 2, "Ab"), "33 01 02 4162 00"),
                edit(new MoveModule(Area.FX, 2, 3, 4), "34 00 02 03 04"),
                edit(new SetParam(PARAM, 100, new Variation(7)), "40 01 03 02 64 07"),
                edit(
                        new SetLabels(Area.VOICE, 2, List.of(new Label.Text(1, List.of("On")))),
                        "42 01 02 0a 01 08 01 4f6e0000000000"),
                edit(new SetMorph(new Morph(PARAM, 4, -20), new Variation(2)), "43 01 03 02 04 14 01 02"),
                edit(new CopyVariation(Variation.FIRST, Variation.INIT), "44 00 08"),
                edit(new AddCable(Area.VOICE, CABLE), "50 1c 01 42 03 04"),
                edit(new RecolorCable(Area.VOICE, CABLE), "54 0c 01 42 03 04"),
                edit(new SelectVariation(new Variation(3)), "6a 03"),
                edit(new SetLocked(Area.FX, 2, true), "90 00 02 01"));
    }

    static Stream<Pinned> pinned() {
        return Stream.of(toTheSystem(), toThePerformance(), toASlot(), edits()).flatMap(List::stream);
    }

    private static String hex(RequestMessage message) throws IOException {
        byte[] frame = message.toFrame();
        return HexFormat.of().formatHex(frame, 3, frame.length - 2);
    }

    @ParameterizedTest
    @MethodSource("pinned")
    void aRequestHasItsDescribedBytes(Pinned pinned) throws IOException {
        RequestMessage message = RequestMessage.isCounted(pinned.address, pinned.request)
                ? new RequestMessage(pinned.address, true, COUNTER, List.of(pinned.request))
                : RequestMessage.uncounted(pinned.address, List.of(pinned.request));
        assertThat(hex(message)).isEqualTo(pinned.hex.replace(" ", ""));
        assertThat(RequestMessage.fromFrame(message.toFrame())).isEqualTo(message);
    }

    @Test
    void noKindOfRequestOrEditIsLeftOut() {
        Set<Object> covered = new HashSet<>();
        pinned().map(Pinned::request).forEach(request -> {
            covered.addAll(List.of(request, request.getClass()));
            covered.add(request instanceof Change change ? change.edit().getClass() : request);
        });
        // The tests below have these, and these edits have no item of their own.
        covered.addAll(List.of(Init.class, BeginUpload.class, WholePerformance.class));
        covered.addAll(List.of(DeleteCable.class, SetDescription.class, SetNotes.class, Replace.class));
        assertThat(covered)
                .contains((Object[]) Request.class.getPermittedSubclasses())
                .contains((Object[]) Edit.class.getPermittedSubclasses())
                .contains((Object[]) Query.values());
    }

    @Test
    void framesHaveTheirLengthTargetAndCrc() throws IOException {
        assertThat(RequestMessage.INIT.toFrame()).asHexString().isEqualTo("0005809188");
        assertThat(RequestMessage.uncounted(Address.SYSTEM, List.of(new SetStream(false)))
                        .toFrame())
                .asHexString()
                .isEqualTo("0009012C417D019694");
        assertThat(hex(new RequestMessage(Address.B, false, 2, List.of(new SelectParam(PARAM)))))
                .isEqualTo("39022f00010302");
    }

    /** The code of each section, which are those of the description for an upload. */
    private static String sectionCodes(String hex) {
        StringBuilder codes = new StringBuilder();
        for (int at = 0; at < hex.length(); at += 6 + 2 * Integer.parseInt(hex, at + 2, at + 6, 16)) {
            codes.append(hex, at, at + 2).append(' ');
        }
        return codes.toString();
    }

    @Test
    void uploadsHaveTheirHeadsAndTheirSectionsInOrder() throws IOException {
        String sections = "21 4a 4a 69 52 52 4d 4d 4d 65 62 60 5b 5b 5b 5a 5a 6f ";
        String patch = hex(Upload.of(Patch.empty("Ab"), false).to(Address.B));
        assertThat(patch).startsWith("2953" + "37000000416200");
        assertThat(sectionCodes(patch.substring(18))).isEqualTo(sections);
        String performance = hex(Upload.of(Performance.empty("Ab"), false).to(Address.SYSTEM));
        assertThat(performance).startsWith("2c42" + "37000000416200" + "1a29416200");
        assertThat(sectionCodes(performance.substring(28))).isEqualTo("11 " + sections.repeat(4) + "5f ");
    }
}

package org.g2kit.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.g2kit.edit.Edit;
import org.g2kit.edit.Edit.AssignController;
import org.g2kit.edit.Edit.AssignKnob;
import org.g2kit.edit.Edit.CopyVariation;
import org.g2kit.edit.Edit.FreeKnob;
import org.g2kit.edit.Edit.MoveModule;
import org.g2kit.edit.Edit.RecolorCable;
import org.g2kit.edit.Edit.Rename;
import org.g2kit.edit.Edit.SetLabels;
import org.g2kit.edit.Edit.SetLocked;
import org.g2kit.edit.Edit.SetMode;
import org.g2kit.edit.Edit.SetMorph;
import org.g2kit.edit.Edit.SetParam;
import org.g2kit.edit.Edits;
import org.g2kit.edit.PerformanceEdit.AssignGlobalKnob;
import org.g2kit.format.bits.Crc16;
import org.g2kit.model.Area;
import org.g2kit.model.BankLocation;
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
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Report.Focused;
import org.g2kit.protocol.Report.Unreadable;
import org.g2kit.protocol.Request.Change;
import org.g2kit.protocol.Request.ChangePerformance;
import org.g2kit.protocol.Request.ClearRange;
import org.g2kit.protocol.Request.PlayNote;
import org.g2kit.protocol.Request.SendSection;
import org.g2kit.protocol.Request.SetClock;
import org.g2kit.protocol.Request.SwitchMode;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;

class MessagesTest {
    private static final ParamRef PARAM = new ParamRef(Area.VOICE, 3, 2);

    private static void check(Address address, Request request, String hex) throws IOException {
        RequestMessage message = new RequestMessage(address, true, 5, List.of(request));
        byte[] frame = message.toFrame();
        assertThat(HexFormat.of().formatHex(frame, 5, frame.length - 2)).isEqualTo(hex.replace(" ", ""));
        assertThat(RequestMessage.fromFrame(frame)).isEqualTo(message);
    }

    /** No recording has these, so the bytes are worked out from the protocol's description. */
    @Test
    void unrecordedRequestsHaveTheirDescribedLayouts() throws IOException {
        check(Address.A, new Change(new SetParam(PARAM, 100, new Variation(7))), "40 01 03 02 64 07");
        check(
                Address.A,
                new Change(new SetMorph(new Morph(PARAM, 4, -20), new Variation(1))),
                "43 01 03 02 04 14 01 01");
        check(Address.A, new Change(new AssignKnob(new KnobAssignment(new Knob(119), PARAM))), "25 03 02 40 00 77");
        check(Address.A, new Change(new FreeKnob(new Knob(8))), "26 00 08");
        check(Address.A, new Change(new AssignController(new Controller(74, PARAM))), "22 01 03 02 4a");
        check(
                Address.A,
                new Change(
                        new RecolorCable(Area.VOICE, new Cable(Jack.output(1, 2), Jack.input(3, 4), CableColor.GREEN))),
                "54 0c 01 42 03 04");
        check(Address.A, new Change(new MoveModule(Area.FX, 2, 3, 4)), "34 00 02 03 04");
        check(Address.A, new Change(new SetMode(Area.FX, 2, 0, 4)), "2b 00 02 00 04");
        check(Address.A, new Change(new SetLocked(Area.FX, 2, true)), "90 00 02 01");
        check(Address.A, new Change(new CopyVariation(Variation.FIRST, Variation.INIT)), "44 00 08");
        check(
                Address.A,
                new Change(new SetLabels(Area.VOICE, 2, List.of(new Label.Text(1, List.of("On"))))),
                "42 01 02 0a 01 08 01 4f6e0000000000");
        check(Address.A, new Change(new Rename("a".repeat(15))), "27" + "61".repeat(15) + "00");
        check(Address.A, new Change(new Rename("a".repeat(16))), "27" + "61".repeat(16));
        check(
                Address.SYSTEM,
                new ChangePerformance(
                        new AssignGlobalKnob(new GlobalKnob(Slot.D, new KnobAssignment(new Knob(9), PARAM)))),
                "1c 34 03 02 00 09");
        check(Address.SYSTEM, new PlayNote(60, true), "56 00 3c");
        check(Address.SYSTEM, new SetClock(ClockField.TEMPO, 140), "3f ff 01 8c");
        check(Address.SYSTEM, new SwitchMode(true, false), "3e 01 00");
        check(
                Address.SYSTEM,
                new ClearRange(new BankLocation(Kind.PERFORMANCE, 2, 1), new BankLocation(Kind.PERFORMANCE, 2, 128)),
                "0e 01 01 00 01 7f 00");
    }

    @Test
    void initIsTheKnownFrame() throws IOException {
        assertThat(RequestMessage.INIT.toFrame()).asHexString().isEqualTo("0005809188");
    }

    @Test
    void anUnknownItemEndsAMessageButKeepsWhatCameBefore() throws IOException {
        assertThat(ReportMessage.fromBytes(Crc16.append(HexFormat.of().parseHex("0104000902ee01")))
                        .items())
                .hasSize(2)
                .startsWith(new Focused(Slot.C))
                .last()
                .isInstanceOf(Unreadable.class);
    }

    @Test
    void manyValuesGoAsOneSection() {
        Patch patch = Sketch.voice();
        List<Edit> edits = IntStream.range(0, 8)
                .<Edit>mapToObj(v -> new SetParam(PARAM, v, new Variation(v)))
                .toList();
        assertThat(EditItems.goSingly(edits)).isFalse();
        assertThat(EditItems.of(patch, edits)).singleElement().isInstanceOf(SendSection.class);
        assertThat(EditItems.apply(patch, EditItems.of(patch, edits)).normalized())
                .isEqualTo(Edits.apply(patch, edits).normalized());
    }
}

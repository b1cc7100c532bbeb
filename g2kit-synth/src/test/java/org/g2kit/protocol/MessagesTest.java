package org.g2kit.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.g2kit.device.Stored;
import org.g2kit.edit.Edit;
import org.g2kit.edit.Edit.SetParam;
import org.g2kit.edit.Edits;
import org.g2kit.format.bits.Crc16;
import org.g2kit.model.Area;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Bytes;
import org.g2kit.model.Kind;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Report.Content;
import org.g2kit.protocol.Report.EnabledSlots;
import org.g2kit.protocol.Report.Focused;
import org.g2kit.protocol.Report.KeyboardSlots;
import org.g2kit.protocol.Report.Unfocused;
import org.g2kit.protocol.Report.Unreadable;
import org.g2kit.protocol.Request.SendSection;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;

class MessagesTest {
    private static final ParamRef PARAM = new ParamRef(Area.VOICE, 3, 2);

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

    private static List<Report> items(String hex) throws IOException {
        return ReportMessage.fromBytes(Crc16.append(HexFormat.of().parseHex(hex.replace(" ", ""))))
                .items();
    }

    @Test
    void slotNotificationsAreRead() throws IOException {
        assertThat(items("010400 070c 0f08 0904 0903"))
                .containsExactly(new EnabledSlots(12), new KeyboardSlots(8), new Unfocused(), new Focused(Slot.D));
    }

    @Test
    void aPlaceMayHoldAnyVersionOrSendNoData() throws IOException {
        BankLocation place = new BankLocation(Kind.PATCH, 8, 1);
        assertThat(items("010c00 19000700 4100 0003 1600 1600"))
                .containsExactly(new Content(new Stored(place, "A", Bytes.fromHex("1600"))));
        for (String end : List.of("", "1700")) {
            assertThat(items("010c00 19000700 4100 ffff" + end))
                    .containsExactly(new Content(new Stored(place, "A", Bytes.EMPTY)));
        }
    }
}

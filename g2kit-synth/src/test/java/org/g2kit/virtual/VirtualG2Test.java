package org.g2kit.virtual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.g2kit.client.Session;
import org.g2kit.device.BankEntry;
import org.g2kit.device.Stored;
import org.g2kit.device.SynthSettings.Setting;
import org.g2kit.edit.Edit.DeleteModule;
import org.g2kit.edit.Edit.Rename;
import org.g2kit.format.G2Files;
import org.g2kit.format.bits.BitWriter;
import org.g2kit.format.bits.Crc16;
import org.g2kit.link.Link;
import org.g2kit.model.Area;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Kind;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Framing;
import org.g2kit.protocol.Report.Failure;
import org.g2kit.protocol.Report.Ok;
import org.g2kit.protocol.ReportMessage;
import org.g2kit.protocol.Request;
import org.g2kit.protocol.Request.Change;
import org.g2kit.protocol.Request.Query;
import org.g2kit.protocol.RequestMessage;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VirtualG2Test {
    @TempDir
    Path folder;

    /** Sends a frame, and returns all that comes back. */
    static List<ReportMessage> exchange(Link link, byte[] frame) throws IOException {
        link.write(frame, 0, Duration.ZERO);
        List<ReportMessage> messages = new ArrayList<>();
        byte[] packet = new byte[16];
        while (link.readInterrupt(packet, Duration.ZERO) > 0) {
            byte[] message =
                    Framing.announced(packet) > 0 ? new byte[Framing.announced(packet)] : Framing.embedded(packet);
            for (int have = 0; have < Framing.announced(packet); ) {
                have += link.readBulk(message, have, Duration.ZERO);
            }
            messages.add(ReportMessage.fromBytes(message));
        }
        return messages;
    }

    @Test
    void aMalformedFrameAndAMorphLeftBehindGetError3() throws IOException {
        VirtualG2 g2 = VirtualG2.inMemory();
        g2.panel().load(Address.A, Sketch.voice());
        Link link = g2.open();
        byte[] sixByteRecolour = new BitWriter()
                .u16(14)
                .bytes(Crc16.append(HexFormat.of().parseHex("012801540c0140020004")))
                .toArray();
        byte[] delete =
                new RequestMessage(Address.A, true, 1, List.of(new Change(new DeleteModule(Area.VOICE, 2)))).toFrame();
        for (byte[] frame : List.of(sixByteRecolour, delete)) {
            assertThat(exchange(link, frame).get(0).items()).containsExactly(new Failure(3));
        }
        assertThat(g2.complaints()).hasSize(2).last().asString().contains("morph");
        assertThat(g2.performance().patch(Slot.A).normalized())
                .isEqualTo(Sketch.voice().normalized());
    }

    @Test
    void everythingIsThereAgainFromItsFolder() throws IOException {
        List<String> names = List.of("", "a/b:c%41", "PAD", "..", "é\"\u0001");
        try (VirtualG2 g2 = VirtualG2.at(folder);
                Session session = Session.open(g2)) {
            session.upload(Address.SYSTEM, Sketch.performance().withName(" Stage=é"));
            session.changeSettings(settings -> settings.with(Setting.TUNE_CENTS, -7));
            for (int i = 0; i < names.size(); i++) {
                session.memory().write(Stored.of(new BankLocation(Kind.PATCH, 8, i + 1), Patch.empty("pad")));
                session.memory()
                        .write(Stored.of(
                                new BankLocation(Kind.PATCH, 8, i + 1),
                                Sketch.voice().withName(names.get(i))));
            }
            assertThatThrownBy(() -> VirtualG2.at(folder)).hasMessageContaining("busy");
        }
        assertThat(folder.resolve("patches/8/003 PAD.pch2")).hasBinaryContent(G2Files.toBytes(Sketch.voice()));
        try (VirtualG2 g2 = VirtualG2.at(folder);
                Session session = Session.open(g2)) {
            assertThat(session.readPerformance().normalized())
                    .isEqualTo(Sketch.performance().withName(" Stage=é").normalized());
            assertThat(session.readSettings().get(Setting.TUNE_CENTS)).isEqualTo(-7);
            assertThat(session.memory().list(Kind.PATCH))
                    .extracting(BankEntry::name)
                    .isEqualTo(names);
        }
    }

    @Test
    void aFolderThatCannotBeReadIsLeftAlone() throws IOException {
        Path current = Files.writeString(folder.resolve("current.prf2"), "damaged");
        assertThatThrownBy(() -> VirtualG2.at(folder)).hasMessageContaining("current.prf2");
        assertThat(current).hasContent("damaged");
        Files.writeString(folder.resolve("virtual-g2.properties"), "format=2");
        assertThatThrownBy(() -> VirtualG2.at(folder)).hasMessageContaining("later");
    }

    @Test
    void aStaleCounterGetsAPlainOkAndHasNoEffect() throws IOException {
        VirtualG2 g2 = VirtualG2.inMemory();
        Link link = g2.open();
        for (Request request : List.of(Query.PATCH, new Change(new Rename("New")))) {
            assertThat(exchange(link, new RequestMessage(Address.A, true, 9, List.of(request)).toFrame())
                            .get(0)
                            .items())
                    .containsExactly(new Ok());
        }
        assertThat(g2.performance().patch(Slot.A).name()).isEqualTo("No name");
    }

    @Test
    void theOtherModesPatchesAreKeptInTheFolderToo() throws IOException {
        try (VirtualG2 g2 = VirtualG2.at(folder)) {
            g2.panel().load(Address.SYSTEM, Sketch.performance());
            g2.panel().switchMode(false, false);
        }
        try (VirtualG2 g2 = VirtualG2.at(folder)) {
            assertThat(g2.performance().patch(Slot.A).name()).isEqualTo("No name");
            g2.panel().switchMode(true, false);
            assertThat(g2.performance().normalized())
                    .isEqualTo(Sketch.performance().normalized());
        }
    }
}

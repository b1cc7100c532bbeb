package org.g2kit.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.g2kit.device.BankEntry;
import org.g2kit.device.Stored;
import org.g2kit.device.SynthSettings.Setting;
import org.g2kit.link.Link;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Bytes;
import org.g2kit.model.Kind;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Request.Query;
import org.g2kit.protocol.Request.ReadLocation;
import org.g2kit.protocol.Request.SetStream;
import org.g2kit.protocol.RequestMessage;
import org.g2kit.testing.Sketch;
import org.g2kit.virtual.Fault;
import org.g2kit.virtual.VirtualG2;
import org.junit.jupiter.api.Test;

class SessionTest {
    private final VirtualG2 g2 = VirtualG2.inMemory();

    @Test
    void aFrameThatGoesOutInPiecesIsContinued() throws IOException {
        Link whole = g2.open();
        Link trickle = new Link() {
            @Override
            public int write(byte[] frame, int offset, Duration timeout) throws IOException {
                return whole.write(Arrays.copyOf(frame, Math.min(frame.length, offset + 7)), offset, timeout);
            }

            @Override
            public int readInterrupt(byte[] packet, Duration timeout) throws IOException {
                return whole.readInterrupt(packet, timeout);
            }

            @Override
            public int readBulk(byte[] buffer, int offset, Duration timeout) throws IOException {
                byte[] piece = new byte[Math.min(64, buffer.length - offset)];
                int count = whole.readBulk(piece, 0, timeout);
                System.arraycopy(piece, 0, buffer, offset, count);
                return count;
            }

            @Override
            public void close() {}
        };
        try (Session session = Session.open(() -> trickle)) {
            session.upload(Address.SYSTEM, Sketch.performance());
            assertThat(session.readPerformance().normalized())
                    .isEqualTo(Sketch.performance().normalized());
        }
    }

    @Test
    void connectsAfterAKilledProgramLeftTheStreamRunningAndAMessageUnfetched() throws IOException {
        try (Link killed = g2.open()) {
            killed.write(
                    RequestMessage.uncounted(Address.SYSTEM, List.of(Query.SETTINGS))
                            .toFrame(),
                    0,
                    Duration.ZERO);
            assertThat(killed.readInterrupt(new byte[16], Duration.ZERO)).isEqualTo(16);
            killed.write(
                    RequestMessage.uncounted(Address.SYSTEM, List.of(new SetStream(true)))
                            .toFrame(),
                    0,
                    Duration.ZERO);
        }
        g2.panel().meters(Slot.A, Bytes.EMPTY);
        try (Session session = Session.open(g2)) {
            assertThat(session.readSettings()).isEqualTo(g2.settings());
            assertThat(g2.isStreaming()).isFalse();
        }
    }

    @Test
    void aLateBankReplyIsNotTakenForTheNextPlace() throws IOException {
        BankLocation first = new BankLocation(Kind.PATCH, 1, 1);
        try (Session session = Session.open(g2, Duration.ofMillis(400), () -> {})) {
            session.memory().write(Stored.of(first, Sketch.voice()));
            g2.faults(request -> request.items().contains(new ReadLocation(first)) ? Fault.LATE_REPLY : Fault.NONE);
            assertThatThrownBy(() -> session.memory().read(first)).hasMessageContaining("does not answer");
            assertThat(session.memory().read(new BankLocation(Kind.PATCH, 1, 2)))
                    .isEmpty();
        }
    }

    @Test
    void aPerformanceOver32KilobytesChangesNothing() throws IOException {
        Sketch big = Sketch.named("Big");
        IntStream.range(0, 30).forEach(i -> big.add("SeqVal"));
        try (Session session = Session.open(g2)) {
            session.switchMode(false, true);
            assertThatThrownBy(() -> session.upload(
                            Address.SYSTEM, Performance.empty("Big").withPatches(Collections.nCopies(4, big.patch()))))
                    .hasMessageContaining("32768");
            assertThat(g2.settings().isOn(Setting.PERFORMANCE_MODE)).isFalse();
            session.upload(Address.SYSTEM, Sketch.performance());
            assertThat(g2.settings().isOn(Setting.PERFORMANCE_MODE)).isTrue();
        }
        assertThat(g2.complaints()).isEmpty();
    }

    @Test
    void namesAreListedAcrossPagesGapsAndBanks() throws IOException {
        Random random = new Random(4);
        SortedSet<BankLocation> places = new TreeSet<>(List.of(new BankLocation(Kind.PATCH, 32, 128)));
        IntStream.range(0, 300)
                .forEach(i -> places.add(new BankLocation(Kind.PATCH, random.nextInt(1, 4), random.nextInt(1, 129))));
        try (Session session = Session.open(g2)) {
            for (BankLocation place : places) {
                session.memory().write(Stored.of(place, Patch.empty("x".repeat(place.location() % 17))));
            }
            assertThat(session.memory().list(Kind.PATCH))
                    .extracting(BankEntry::location)
                    .containsExactlyElementsOf(places);
            assertThat(session.memory().list(Kind.PATCH, 2))
                    .extracting(BankEntry::location)
                    .containsExactlyElementsOf(
                            places.stream().filter(place -> place.bank() == 2).toList());
        }
    }
}

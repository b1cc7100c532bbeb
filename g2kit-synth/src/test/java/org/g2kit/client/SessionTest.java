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
import java.util.stream.Stream;
import org.g2kit.device.BankEntry;
import org.g2kit.device.Stored;
import org.g2kit.device.SynthException;
import org.g2kit.device.SynthException.Reason;
import org.g2kit.device.SynthSettings.Setting;
import org.g2kit.link.Link;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Bytes;
import org.g2kit.model.Kind;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Request;
import org.g2kit.protocol.Request.BeginUpload;
import org.g2kit.protocol.Request.Clear;
import org.g2kit.protocol.Request.ClearRange;
import org.g2kit.protocol.Request.Load;
import org.g2kit.protocol.Request.Query;
import org.g2kit.protocol.Request.ReadLocation;
import org.g2kit.protocol.Request.SetStream;
import org.g2kit.protocol.Request.Store;
import org.g2kit.protocol.Request.WriteLocation;
import org.g2kit.protocol.RequestMessage;
import org.g2kit.testing.Sketch;
import org.g2kit.virtual.Fault;
import org.g2kit.virtual.VirtualG2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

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

    private void faultOn(Class<? extends Request> kind, Fault fault) {
        g2.faults(request -> kind.isInstance(request.items().get(0)) ? fault : Fault.NONE);
    }

    @Test
    void requestsWaitTenSecondsAndTheFlashMemoryForty() {
        BankLocation place = new BankLocation(Kind.PATCH, 1, 1);
        assertThat(Stream.of(
                                Query.SETTINGS,
                                new Load(Address.A, place),
                                new BeginUpload(""),
                                new Store(Address.A, place),
                                new Clear(place, 0),
                                new ClearRange(place, place),
                                new WriteLocation(Stored.of(place, Sketch.voice())))
                        .map(request -> new Patience(Session.PATIENCE)
                                .of(RequestMessage.uncounted(Address.SYSTEM, List.of(request)))
                                .toSeconds()))
                .containsExactly(10L, 10L, 10L, 40L, 40L, 40L, 40L);
    }

    @Test
    void nobodyIsToldToSwitchOffASynthThatMayBeWritingItsMemory() throws IOException {
        try (Session session = Session.open(g2, Duration.ofMillis(300), () -> {})) {
            g2.faults(request -> Fault.LOSE_REPLY);
            assertThatThrownBy(() -> session.memory().store(Address.A, new BankLocation(Kind.PATCH, 1, 1)))
                    .hasMessageContaining("leave it switched on")
                    .hasMessageNotContaining("off");
            assertThatThrownBy(session::readTempo)
                    .hasMessageContaining("leave it switched on")
                    .hasMessageNotContaining("off");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"DAMAGE_REPLY", "UNKNOWN_REPLY"})
    void aReplyThatCannotBeReadIsNotSilence(Fault fault) throws IOException {
        try (Session session = Session.open(g2, Duration.ofSeconds(2), () -> {})) {
            faultOn(Query.class, fault);
            assertThatThrownBy(session::readTempo)
                    .isInstanceOfSatisfying(
                            SynthException.class, e -> assertThat(e.reason()).isEqualTo(Reason.UNREADABLE));
            faultOn(Query.class, Fault.NONE);
            assertThat(session.readTempo()).isEqualTo(120);
        }
    }

    @Test
    void aWriteMayBeAnsweredAsAStoreIs() throws IOException {
        Stored voice = Stored.of(new BankLocation(Kind.PATCH, 1, 1), Sketch.voice());
        faultOn(WriteLocation.class, Fault.ANSWER_WRITE_AS_STORE);
        try (Session session = Session.open(g2)) {
            session.memory().write(voice);
            assertThat(g2.stored(voice.location())).contains(voice);
            g2.memoryFull(true);
            assertThatThrownBy(() -> session.memory().write(voice)).hasMessageContaining("full");
            g2.panel().changeSettings(old -> old.with(Setting.MEMORY_PROTECT, true));
            assertThatThrownBy(() -> session.memory().write(voice)).hasMessageContaining("protected");
        }
    }

    @Test
    void longNotesAreCutWithAWord() throws IOException {
        try (Session session = Session.open(g2)) {
            assertThat(session.upload(Address.A, Sketch.voice().withNotes("x".repeat(1024) + "more"))
                            .notes())
                    .singleElement()
                    .asString()
                    .contains("1028", "1,024");
            assertThat(session.readPatch(Slot.A).notes()).isEqualTo("x".repeat(1024));
        }
    }
}

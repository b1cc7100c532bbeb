package org.g2kit.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.g2kit.link.StagedBus.BULK;
import static org.g2kit.link.StagedBus.INTERRUPT;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.FutureTask;
import org.g2kit.client.Session;
import org.g2kit.format.bits.Crc16;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Framing;
import org.g2kit.testing.Sketch;
import org.g2kit.virtual.VirtualG2;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsbLinkTest {
    /** Longer than a test may take. */
    private static final Duration LONG = Duration.ofHours(1);

    private static final Duration BRIEF = Duration.ofMillis(1);

    private final StagedBus bus = new StagedBus();
    private final byte[] packet = new byte[16];
    private Link link;

    @BeforeEach
    void open() throws Exception {
        link = UsbLink.open(new UsbThread(bus), bus.attached.get(0));
        bus.awaitRead(INTERRUPT);
    }

    @AfterEach
    void oneThreadDidEverythingAndEnds() throws Exception {
        link.close();
        assertThat(bus.calls).endsWith("close").containsOnlyOnce("close").doesNotContain("wrong transfer");
        assertThat(bus.threads).hasSize(1).doesNotContain(Thread.currentThread());
        bus.threads.iterator().next().join();
    }

    private byte[] send(int size) {
        byte[] message = new byte[size];
        new Random(size).nextBytes(message);
        bus.send(INTERRUPT, Framing.packet(message));
        if (Framing.isLong(message)) {
            bus.send(BULK, message);
        }
        return message;
    }

    private static byte[] fetch(Link from, int size) throws IOException {
        byte[] message = new byte[size];
        for (int have = 0; have < size; ) {
            have += from.readBulk(message, have, LONG);
        }
        return message;
    }

    private byte[] receive() throws IOException {
        assertThat(link.readInterrupt(packet, LONG)).isEqualTo(16);
        int size = Framing.announced(packet);
        return size == 0 ? Framing.embedded(packet) : fetch(link, size);
    }

    @Test
    void waitingInVainCancelsNothingAndLosesNothing() throws IOException {
        for (int i = 0; i < 10; i++) {
            assertThat(link.readInterrupt(packet, BRIEF)).isZero();
        }
        assertThat(send(6)).isEqualTo(receive());
        assertThat(bus.calls).isEmpty();
        link.close();
        assertThat(bus.calls).containsExactly("cancel 81", "close");
        assertThatThrownBy(() -> link.readInterrupt(packet, LONG)).hasMessageContaining("lost");
        assertThatThrownBy(() -> link.write(packet, 0, LONG)).hasMessageContaining("lost");
    }

    @Test
    void aLongMessageIsAskedForByItsExactSizeUntilItComes() throws IOException {
        assertThat(send(192)).isEqualTo(receive());
        assertThat(bus.bulkSizes).containsExactly(192, 192, 192);
    }

    @ParameterizedTest
    @ValueSource(ints = {17, 64, 192, 13_001})
    void aBulkReadThatWasGivenUpServesTheNextMessage(int size) throws Exception {
        while (bus.bulkSizes.isEmpty()) {
            assertThat(link.readBulk(new byte[1 << 14], 0, BRIEF)).isZero();
        }
        assertThat(send(size)).isEqualTo(receive());
        assertThat(send(100)).isEqualTo(receive());
        assertThat(bus.calls).isEmpty();
    }

    @Test
    void aReadThatOverflowsCountsAsFullAndFailsItsCrc() throws IOException {
        bus.send(INTERRUPT, Framing.packet(new byte[20]));
        bus.send(BULK, new byte[60]);
        byte[] got = receive();
        assertThat(got).isNotEqualTo(Crc16.append(Arrays.copyOf(got, 18)));
    }

    @Test
    void wakingAndClosingEndAWaitingRead() throws Exception {
        link.wake();
        assertThat(link.readInterrupt(packet, LONG)).isZero();
        FutureTask<Integer> reader = new FutureTask<>(() -> link.readBulk(packet, 0, LONG));
        new Thread(reader).start();
        bus.awaitRead(BULK);
        link.close();
        assertThatThrownBy(reader::get).hasMessageContaining("lost");
        assertThat(bus.calls).containsExactly("cancel 81", "cancel 82", "close");
    }

    @Test
    void closingFetchesWhatWasAnnouncedEvenInTheLastMoment() throws Exception {
        send(192);
        send(700);
        link.readInterrupt(packet, LONG);
        bus.await(() -> !bus.hasUnsent(INTERRUPT));
        bus.awaitRead(INTERRUPT);
        bus.beforeCancel = () -> send(128);
        Thread.currentThread().interrupt();
        link.close();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(bus.hasUnsent(BULK)).isFalse();
        assertThat(bus.calls).containsExactly("cancel 81", "close");
    }

    @Test
    void closingGivesUpOnAMessageThatNeverComes() throws IOException {
        bus.send(INTERRUPT, Framing.packet(new byte[100]));
        link.close();
        assertThat(bus.calls).endsWith("cancel 82", "close");
    }

    @Test
    void aStalledReadIsClearedButNotForEver() throws Exception {
        bus.failRead(INTERRUPT, UsbBus.PIPE);
        assertThat(send(6)).isEqualTo(receive());
        assertThat(bus.calls).containsExactly("clear 81");
        for (int i = 0; i < 4; i++) {
            bus.failRead(INTERRUPT, UsbBus.PIPE);
        }
        assertThatThrownBy(this::receive).hasMessageContaining("lost");
    }

    @Test
    void whatCameBeforeTheCableWasPulledIsStillRead() throws Exception {
        byte[] last = send(6);
        bus.failRead(INTERRUPT, UsbBus.NO_DEVICE);
        assertThatThrownBy(() -> link.readBulk(new byte[20], 0, LONG)).hasMessageContaining("lost");
        assertThat(receive()).isEqualTo(last);
        assertThatThrownBy(this::receive).hasMessageContaining("lost");
        assertThat(bus.calls).isEmpty();
    }

    @Test
    void aTransferThatCannotBeStartedLosesTheLink() {
        bus.submitStatus = UsbBus.NO_DEVICE;
        assertThatThrownBy(() -> link.write(packet, 0, LONG)).hasMessageContaining("lost");
    }

    @Test
    void aWriteThatTimesOutOrStallsBeforeItsOnlyPacketCanGoOn() throws IOException {
        bus.nextWrite(UsbBus.TIMEOUT, 64);
        assertThat(link.write(new byte[200], 0, Duration.ZERO)).isEqualTo(64);
        assertThat(link.write(new byte[200], 64, LONG)).isEqualTo(136);
        bus.nextWrite(UsbBus.PIPE, 0);
        assertThat(link.write(new byte[9], 0, LONG)).isZero();
        assertThat(link.write(new byte[9], 0, LONG)).isEqualTo(9);
        assertThat(bus.calls).containsExactly("clear 3");
    }

    @ParameterizedTest
    @CsvSource({"0,64", "0,0", "192,0"})
    void aStallInTheMiddleOfAFrameLosesTheLink(int offset, int counted) {
        bus.nextWrite(UsbBus.PIPE, counted);
        assertThatThrownBy(() -> link.write(new byte[200], offset, LONG)).hasMessageContaining("lost");
        assertThatThrownBy(() -> link.write(new byte[9], 0, LONG)).hasMessageContaining("lost");
        assertThatThrownBy(this::receive).hasMessageContaining("lost");
    }

    @ParameterizedTest
    @ValueSource(ints = {17, 128, 653})
    void aSessionGetsPastWhatAKilledProgramLeftWithoutACancel(int left) throws IOException {
        VirtualG2 g2 = VirtualG2.inMemory();
        g2.panel().load(Address.A, Sketch.voice());
        Link device = g2.open();
        bus.onWrite = frame -> {
            try {
                device.write(frame, 0, LONG);
                for (byte[] next = new byte[16]; device.readInterrupt(next, BRIEF) > 0; ) {
                    bus.send(INTERRUPT, next);
                    if (Framing.announced(next) > 0) {
                        bus.send(BULK, fetch(device, Framing.announced(next)));
                    }
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        byte[] rubbish = new byte[left];
        new Random(left).nextBytes(rubbish);
        bus.send(BULK, rubbish);
        try (Session session = Session.open(() -> link)) {
            assertThat(session.readPatch(Slot.A).normalized())
                    .isEqualTo(Sketch.voice().normalized());
            assertThat(bus.calls).isEmpty();
        }
    }
}

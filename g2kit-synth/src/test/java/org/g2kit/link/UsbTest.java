package org.g2kit.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.g2kit.device.SynthException.Reason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsbTest {
    private final List<UsbDevice> attached = new ArrayList<>(List.of(g2(7, "2")));
    private final Deque<UsbBus.Result> results = new ArrayDeque<>();
    private final List<Integer> clearedHalts = new ArrayList<>();
    private final UsbBus bus = new UsbBus() {
        @Override
        public List<UsbDevice> devices() {
            return attached;
        }

        @Override
        public Handle claim(UsbDevice device) {
            return new Handle() {
                @Override
                public Result transfer(int endpoint, byte[] data, int offset, long timeoutMillis) {
                    assertThat(timeoutMillis).isPositive();
                    return results.remove();
                }

                @Override
                public int clearHalt(int endpoint) {
                    clearedHalts.add(endpoint);
                    return 0;
                }

                @Override
                public void close() {}
            };
        }
    };

    private static UsbDevice g2(int address, String port) {
        return new UsbDevice(0x0FFC, 2, 1, address, port);
    }

    private int read(int status, int count) throws IOException {
        results.add(new UsbBus.Result(status, count));
        return new Usb(bus, all -> all.stream().findFirst(), null).open().readInterrupt(new byte[16], Duration.ZERO);
    }

    @Test
    void aReadThatTimesOutKeepsItsDataAndClearsNoHalt() throws IOException {
        assertThat(read(UsbBus.TIMEOUT, 16)).isEqualTo(16);
        assertThat(read(UsbBus.TIMEOUT, 0)).isZero();
        assertThat(clearedHalts).isEmpty();
    }

    @Test
    void onlyAStallClearsAHalt() throws IOException {
        read(UsbBus.PIPE, 0);
        assertThatThrownBy(() -> read(UsbBus.NO_DEVICE, 0)).hasMessageContaining("lost");
        assertThat(clearedHalts).containsExactly(0x81);
    }

    @Test
    void aChosenSynthIsFoundAgainAtItsPortAndNeverSwappedForAnother() throws IOException {
        attached.add(g2(8, "3"));
        Usb second = new Usb(bus, all -> all.stream().skip(1).findFirst(), "number 1");
        second.open();
        attached.remove(1);
        assertThatThrownBy(second::open).hasMessageContaining("no G2 number 1");
        attached.add(0, g2(12, "3"));
        second.open();
        assertThat(second.device()).contains(g2(12, "3"));
    }

    @ParameterizedTest
    @CsvSource({
        "-4,Linux,NOT_FOUND,switched on",
        "-3,Linux,NO_PERMISSION,uaccess",
        "-6,Linux,BUSY,another program",
        "-3,Mac OS X,BUSY,another program",
        "-12,Windows 11,WRONG_DRIVER,WinUSB"
    })
    void eachReasonNotToConnectHasItsOwnAdvice(int status, String system, Reason reason, String advice) {
        assertThat(UsbProblems.opening(status, system).reason()).isEqualTo(reason);
        assertThat(UsbProblems.opening(status, system)).hasMessageContaining(advice);
    }
}

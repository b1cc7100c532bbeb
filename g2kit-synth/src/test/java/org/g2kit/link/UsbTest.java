package org.g2kit.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.g2kit.device.SynthException;
import org.g2kit.device.SynthException.Reason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsbTest {
    private final StagedBus bus = new StagedBus();
    private final UsbThread thread = new UsbThread(bus);
    private final Usb first = new Usb(thread, all -> all.stream().findFirst(), null);

    private static UsbDevice g2(int address, String port) {
        return new UsbDevice(0x0FFC, 2, 1, address, port);
    }

    @Test
    void aListingThatFailsGivesItsCodeUnlessThereIsNoUsbAtAll() {
        bus.listingStatus = UsbBus.IO;
        assertThatThrownBy(first::open).hasMessageContaining("cannot be listed (libusb error -1, IO)");
        bus.listingStatus = -99;
        assertThatThrownBy(first::open).hasMessageContaining("-99, OTHER");
        bus.exists = false;
        assertThatThrownBy(first::open).hasMessageStartingWith("No G2 is attached");
    }

    @Test
    void aRefusedClaimIsReportedAndTheNextOneWorks() throws IOException {
        bus.claimStatus = UsbBus.BUSY;
        assertThatThrownBy(first::open).isInstanceOf(SynthException.class).hasMessageContaining("busy");
        bus.claimStatus = UsbBus.SUCCESS;
        first.open().close();
        assertThat(bus.calls).endsWith("close");
    }

    @Test
    void aMissingLibraryIsToldFromOneThatDoesNotLoad() {
        Throwable missing = new ExceptionInInitializerError(
                new RuntimeException("Native library not found in classpath: /org/usb4java/win32-aarch64"));
        assertThat(UsbProblems.loading(missing, "Windows 11", "aarch64"))
                .hasMessageContainingAll("no USB library for Windows 11 on aarch64", "Java for x64", "--midi");
        assertThat(UsbProblems.loading(new UnsatisfiedLinkError("libudev.so.1: no such file"), "Linux", "arm"))
                .hasMessageContainingAll("libudev.so.1", "Install libudev");
    }

    @Test
    void aChosenSynthIsFoundAgainAtItsPortAndNeverSwappedForAnother() throws IOException {
        bus.attached.add(g2(8, "3"));
        Usb second = new Usb(thread, all -> all.stream().skip(1).findFirst(), "number 1");
        second.open().close();
        bus.attached.remove(1);
        assertThatThrownBy(second::open).hasMessageContaining("no G2 number 1");
        bus.attached.add(0, g2(12, "3"));
        second.open().close();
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

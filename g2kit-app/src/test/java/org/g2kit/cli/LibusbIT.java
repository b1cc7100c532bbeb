package org.g2kit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.g2kit.support.Json;
import org.g2kit.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** How the program uses the real libusb, and what it says where there is none. */
@EnabledOnOs(OS.LINUX)
class LibusbIT {
    @TempDir
    Path dir;

    /** The threads on which libusb's own log shows a function, once for each call. */
    private static List<String> callers(String log, String function) {
        return log.lines()
                .filter(line -> line.contains("debug [" + function + "]"))
                .map(line -> line.replaceFirst(".*\\[(\\p{XDigit}{8})] libusb.*", "$1"))
                .toList();
    }

    @Test
    void oneThreadDoesAllTransfersAndOnlyClosingCancelsOne() throws Exception {
        Launcher.need("umockdev-run");
        Shell.Result result = Launcher.run(
                dir,
                Shared.path("tools/usb-replay"),
                Shared.path("captures/startup.trace"),
                "--",
                "env",
                "LIBUSB_DEBUG=4",
                Launcher.G2,
                "get",
                "perf",
                "p.prf2");
        assertThat(result.status()).isZero();
        List<String> submitters = callers(result.err(), "libusb_submit_transfer");
        assertThat(submitters).hasSizeGreaterThan(50);
        assertThat(submitters.stream().distinct()).hasSize(1);
        assertThat(callers(result.err(), "handle_events").stream().distinct()).containsExactly(submitters.get(0));
        assertThat(callers(result.err(), "libusb_cancel_transfer")).containsExactly(submitters.get(0));
    }

    @Test
    void aComputerWithoutUsbListsNothing() throws Exception {
        Launcher.need("umockdev-run");
        Shell.Result result =
                Launcher.run(dir, "umockdev-run", "--", Launcher.ROOT.resolve("g2-cli"), "--json", "list-devices");
        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.err()).isEmpty();
        assertThat(Json.parse(result.out()).orElseThrow().findValues("bus")).isEmpty();
    }

    @Test
    void aProcessorWithoutANativeLibraryIsNamed() throws Exception {
        Shell.Result result = Launcher.run(dir, "env", "G2KIT_JAVA_OPTS=-Dos.arch=riscv64", Launcher.G2, "status");
        assertThat(result.status()).isOne();
        assertThat(result.err())
                .contains("no USB library for Linux on riscv64", "--midi")
                .doesNotContain("libudev");
    }
}

package org.g2kit.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.concurrent.CompletableFuture;
import org.g2kit.device.SynthException;
import org.junit.jupiter.api.Test;

/** The real libusb, with no device open. Under a replayed device it never sleeps, so waking it is only seen here. */
class LibusbTest {
    /** Each interrupt that is missed costs libusb's own time-out of a minute. */
    @Test
    void anInterruptEndsTheWaitForEventsWhetherItComesBeforeOrDuringIt() throws Exception {
        UsbBus bus = Libusb.THREAD.bus();
        try {
            assumeTrue(bus.list().status() == UsbBus.SUCCESS, "libusb does not start here");
        } catch (SynthException e) {
            abort(e.getMessage());
        }
        for (int i = 0; i < 200; i++) {
            bus.interruptEvents();
            assertThat(CompletableFuture.supplyAsync(bus::handleEvents).get()).isZero();
            CompletableFuture<Integer> waiting = CompletableFuture.supplyAsync(bus::handleEvents);
            bus.interruptEvents();
            assertThat(waiting.get()).isZero();
        }
    }
}

package org.g2kit.link;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.g2kit.device.SynthException;
import org.jspecify.annotations.Nullable;

/**
 * Finds one G2 on USB. G2s have no serial number, so once one has been opened it is looked for at the same port,
 * whatever address it has there by now.
 */
public final class Usb implements Connector {
    static {
        // As a named module, this one has to be allowed to read usb4java, which stays on the class path.
        Usb.class.getModule().addReads(Usb.class.getClassLoader().getUnnamedModule());
    }

    private final UsbThread thread;
    private final Function<List<UsbDevice>, Optional<UsbDevice>> choice;
    private final @Nullable String which;
    private volatile @Nullable UsbDevice opened;
    private volatile boolean wasAlone;

    Usb(UsbThread thread, Function<List<UsbDevice>, Optional<UsbDevice>> choice, @Nullable String which) {
        this.thread = thread;
        this.choice = choice;
        this.which = which;
    }

    /** The first G2. If it was the only one, it may come back at any port. */
    public static Usb first() {
        return new Usb(Libusb.THREAD, g2s -> g2s.stream().findFirst(), null);
    }

    /** One of {@link #g2s}, counted from 0. */
    public static Usb number(int index) {
        return new Usb(Libusb.THREAD, g2s -> g2s.stream().skip(index).findFirst(), "number " + index);
    }

    public static Usb at(int bus, int address) {
        return new Usb(
                Libusb.THREAD,
                g2s -> g2s.stream()
                        .filter(g2 -> g2.bus() == bus && g2.address() == address)
                        .findFirst(),
                "at bus " + bus + ", address " + address);
    }

    /**
     * Everything on USB, by bus and port; nothing where the system has no USB, as in a container.
     *
     * @throws SynthException if libusb cannot be loaded or cannot list the devices
     */
    public static List<UsbDevice> devices() throws SynthException {
        return sorted(Libusb.THREAD.bus());
    }

    public static List<UsbDevice> g2s() throws SynthException {
        return devices().stream().filter(UsbDevice::isG2).toList();
    }

    private static List<UsbDevice> sorted(UsbBus bus) throws SynthException {
        UsbBus.Listing listing = bus.list();
        if (listing.status() != UsbBus.SUCCESS && bus.exists()) {
            throw UsbProblems.listing(listing.status());
        }
        return listing.devices().stream()
                .sorted(Comparator.comparingInt(UsbDevice::bus).thenComparing(UsbDevice::port))
                .toList();
    }

    /** Where it was when it was last opened. */
    public Optional<UsbDevice> device() {
        return Optional.ofNullable(opened);
    }

    @Override
    public Link open() throws SynthException {
        List<UsbDevice> g2s =
                sorted(thread.bus()).stream().filter(UsbDevice::isG2).toList();
        UsbDevice before = opened;
        Optional<UsbDevice> found = before == null
                ? choice.apply(g2s)
                : g2s.stream()
                        .filter(g2 -> g2.isAtPortOf(before) || (which == null && wasAlone && g2s.size() == 1))
                        .findFirst();
        if (found.isEmpty()) {
            throw which == null || g2s.isEmpty()
                    ? UsbProblems.opening(UsbBus.NO_DEVICE)
                    : new SynthException(
                            SynthException.Reason.NOT_FOUND,
                            "There is no G2 " + which + ". 'g2 devices' lists those that are attached.");
        }
        Link link = UsbLink.open(thread, found.get());
        opened = found.get();
        wasAlone = g2s.size() == 1;
        return link;
    }
}

package org.g2kit.link;

import java.lang.System.Logger.Level;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.g2kit.device.SynthException;
import org.jspecify.annotations.Nullable;
import org.usb4java.BufferUtils;
import org.usb4java.Context;
import org.usb4java.Device;
import org.usb4java.DeviceDescriptor;
import org.usb4java.DeviceHandle;
import org.usb4java.DeviceList;
import org.usb4java.LibUsb;
import org.usb4java.LoaderException;
import org.usb4java.Transfer;

/** The only class that touches libusb. */
final class Libusb implements UsbBus {
    /** There is one context, and one thread for it. */
    static final UsbThread THREAD = new UsbThread(new Libusb());

    private static final System.Logger LOG = System.getLogger(Libusb.class.getName());
    private static final int INTERFACE = 0;
    private static final int CONFIGURATION = 1;
    private static final int MAX_HUB_DEPTH = 7;

    /** Results wait here until libusb has returned, as it must not be asked to clear a halt from a callback. */
    private final Queue<Runnable> finished = new ArrayDeque<>();

    private volatile @Nullable Context context;

    /** Only the first attempt to load the library tells why it cannot be loaded. */
    private @Nullable Throwable unloadable;

    private Libusb() {}

    @Override
    public boolean exists() {
        return !System.getProperty("os.name", "").startsWith("Linux") || Files.exists(Path.of("/dev/bus/usb"));
    }

    /** Returns a libusb status. The list has to be freed if that is a success. */
    private synchronized int fill(DeviceList list) throws SynthException {
        if (unloadable == null) {
            try {
                int status = context == null ? start() : SUCCESS;
                return status == SUCCESS ? Math.min(SUCCESS, LibUsb.getDeviceList(context, list)) : status;
            } catch (LinkageError | LoaderException e) {
                LOG.log(Level.DEBUG, "libusb cannot be loaded.", e);
                unloadable = e;
            }
        }
        throw UsbProblems.loading(unloadable, System.getProperty("os.name", ""), System.getProperty("os.arch", ""));
    }

    private int start() {
        Context fresh = new Context();
        int status = LibUsb.init(fresh);
        if (status == SUCCESS) {
            context = fresh;
            LOG.log(Level.DEBUG, "Started libusb " + LibUsb.getVersion() + ".");
        }
        return status;
    }

    @Override
    public Listing list() throws SynthException {
        DeviceList list = new DeviceList();
        List<UsbDevice> devices = new ArrayList<>();
        int status = fill(list);
        if (status == SUCCESS) {
            list.forEach(device -> devices.add(describe(device)));
            LibUsb.freeDeviceList(list, true);
        }
        return new Listing(status, devices);
    }

    private static UsbDevice describe(Device device) {
        DeviceDescriptor descriptor = new DeviceDescriptor();
        boolean known = LibUsb.getDeviceDescriptor(device, descriptor) == LibUsb.SUCCESS;
        ByteBuffer ports = BufferUtils.allocateByteBuffer(MAX_HUB_DEPTH);
        String port = IntStream.range(0, LibUsb.getPortNumbers(device, ports))
                .mapToObj(i -> Integer.toString(ports.get(i) & 0xFF))
                .collect(Collectors.joining("."));
        return new UsbDevice(
                known ? descriptor.idVendor() & 0xFFFF : 0,
                known ? descriptor.idProduct() & 0xFFFF : 0,
                LibUsb.getBusNumber(device),
                LibUsb.getDeviceAddress(device),
                port);
    }

    @Override
    public Handle claim(UsbDevice wanted) throws SynthException {
        DeviceHandle handle = new DeviceHandle();
        DeviceList list = new DeviceList();
        int listed = fill(list);
        if (listed != SUCCESS) {
            throw UsbProblems.listing(listed);
        }
        int status = NO_DEVICE;
        for (Device device : list) {
            if (describe(device).equals(wanted)) {
                status = LibUsb.open(device, handle);
                break;
            }
        }
        LibUsb.freeDeviceList(list, true);
        if (status != LibUsb.SUCCESS) {
            throw UsbProblems.opening(status);
        }
        // macOS leaves a vendor-specific device unconfigured. Elsewhere, setting it again would act like a reset.
        IntBuffer configuration = BufferUtils.allocateIntBuffer();
        if (LibUsb.getConfiguration(handle, configuration) == LibUsb.SUCCESS && configuration.get(0) != CONFIGURATION) {
            status = LibUsb.setConfiguration(handle, CONFIGURATION);
        }
        status = status == LibUsb.SUCCESS ? LibUsb.claimInterface(handle, INTERFACE) : status;
        if (status != LibUsb.SUCCESS) {
            LibUsb.close(handle);
            throw UsbProblems.opening(status);
        }
        return new Claimed(handle);
    }

    @Override
    public int handleEvents() {
        int status = finished.isEmpty() ? LibUsb.handleEvents(context) : SUCCESS;
        for (Runnable result = finished.poll(); result != null; result = finished.poll()) {
            result.run();
        }
        return status;
    }

    @Override
    public void interruptEvents() {
        LibUsb.interruptEventHandler(context);
    }

    private static int status(Transfer transfer) {
        return switch (transfer.status()) {
            case LibUsb.TRANSFER_COMPLETED -> SUCCESS;
            case LibUsb.TRANSFER_TIMED_OUT -> TIMEOUT;
            case LibUsb.TRANSFER_CANCELLED -> INTERRUPTED;
            case LibUsb.TRANSFER_STALL -> PIPE;
            case LibUsb.TRANSFER_NO_DEVICE -> NO_DEVICE;
            case LibUsb.TRANSFER_OVERFLOW -> OVERFLOW;
            default -> IO;
        };
    }

    private final class Claimed implements Handle {
        private final DeviceHandle handle;
        private final Map<Integer, ByteBuffer> buffers = new HashMap<>();
        private final Map<Integer, Transfer> pending = new HashMap<>();

        Claimed(DeviceHandle handle) {
            this.handle = handle;
        }

        @Override
        public int submit(int endpoint, byte[] data, long timeoutMillis, Consumer<Result> done) {
            // The binding takes a buffer's capacity as the length to move.
            ByteBuffer buffer = buffers.computeIfAbsent(endpoint, key -> ByteBuffer.allocateDirect(1 << 16))
                    .slice(0, data.length);
            boolean reading = (endpoint & LibUsb.ENDPOINT_IN) != 0;
            if (!reading) {
                buffer.put(0, data);
            }
            Transfer transfer = Objects.requireNonNull(LibUsb.allocTransfer());
            Runnable finish = () -> {
                Result result = new Result(status(transfer), Math.min(transfer.actualLength(), data.length));
                if (reading) {
                    buffer.get(0, data, 0, result.count());
                }
                LibUsb.freeTransfer(pending.remove(endpoint));
                done.accept(result);
            };
            // The bulk kind serves the interrupt pipe too, as it does for other editors.
            LibUsb.fillBulkTransfer(
                    transfer, handle, (byte) endpoint, buffer, ended -> finished.add(finish), null, timeoutMillis);
            int status = LibUsb.submitTransfer(transfer);
            if (status == SUCCESS) {
                pending.put(endpoint, transfer);
            } else {
                LibUsb.freeTransfer(transfer);
            }
            return status;
        }

        @Override
        public void cancel(int endpoint) {
            Transfer transfer = pending.get(endpoint);
            if (transfer != null) {
                // This fails if the transfer has just ended, and its result comes all the same.
                LibUsb.cancelTransfer(transfer);
            }
        }

        @Override
        public int clearHalt(int endpoint) {
            return LibUsb.clearHalt(handle, (byte) endpoint);
        }

        @Override
        public void close() {
            LibUsb.releaseInterface(handle, INTERFACE);
            LibUsb.close(handle);
        }
    }
}

package org.g2kit.link;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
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

/** The only class that touches libusb. */
final class Libusb implements UsbBus {
    static final Libusb INSTANCE = new Libusb();
    private static final int INTERFACE = 0;
    private static final int CONFIGURATION = 1;
    private static final int MAX_HUB_DEPTH = 7;

    private @Nullable Context context;

    private Libusb() {}

    /** Empty where the system has no USB at all, as in a container. */
    private synchronized Optional<DeviceList> list() throws SynthException {
        try {
            if (context == null) {
                Context fresh = new Context();
                if (LibUsb.init(fresh) != LibUsb.SUCCESS) {
                    return Optional.empty();
                }
                context = fresh;
            }
            DeviceList list = new DeviceList();
            return LibUsb.getDeviceList(context, list) < 0 ? Optional.empty() : Optional.of(list);
        } catch (LinkageError | LoaderException e) {
            throw new SynthException(
                    SynthException.Reason.UNSUPPORTED,
                    "The USB library cannot be loaded on this computer (" + e.getMessage()
                            + "). On Linux, install libudev and check that the temporary folder allows programs.");
        }
    }

    @Override
    public List<UsbDevice> devices() throws SynthException {
        List<UsbDevice> devices = new ArrayList<>();
        list().ifPresent(list -> {
            list.forEach(device -> devices.add(describe(device)));
            LibUsb.freeDeviceList(list, true);
        });
        return devices;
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
        int status = NO_DEVICE;
        DeviceList list = list().orElseThrow(() -> UsbProblems.opening(NO_DEVICE));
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

    private static final class Claimed implements Handle {
        private final DeviceHandle handle;
        private final Map<Integer, ByteBuffer> buffers = new ConcurrentHashMap<>();

        Claimed(DeviceHandle handle) {
            this.handle = handle;
        }

        @Override
        public Result transfer(int endpoint, byte[] data, int offset, long timeoutMillis) {
            int length = data.length - offset;
            // The binding takes a buffer's capacity as the length to move.
            ByteBuffer buffer = buffers.computeIfAbsent(endpoint, key -> ByteBuffer.allocateDirect(1 << 16))
                    .slice(0, length);
            boolean reading = (endpoint & LibUsb.ENDPOINT_IN) != 0;
            if (!reading) {
                buffer.put(0, data, offset, length);
            }
            IntBuffer moved = BufferUtils.allocateIntBuffer();
            // The bulk call serves the interrupt pipe too; on macOS the interrupt call can overrun its timeout.
            int status = LibUsb.bulkTransfer(handle, (byte) endpoint, buffer, moved, timeoutMillis);
            if (reading) {
                buffer.get(0, data, offset, moved.get(0));
            }
            return new Result(status, moved.get(0));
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

package org.g2kit.link;

/**
 * Something on the computer's USB.
 *
 * @param address changes when it is plugged in again or restarts
 * @param port the path of ports from the bus, such as {@code 2.1}, which stays
 */
public record UsbDevice(int vendor, int product, int bus, int address, String port) {
    public boolean isG2() {
        return vendor == 0x0FFC && product == 0x0002;
    }

    boolean isAtPortOf(UsbDevice other) {
        return bus == other.bus && port.equals(other.port);
    }
}

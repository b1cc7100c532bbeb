package org.g2kit.protocol;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.g2kit.model.Internal;
import org.g2kit.protocol.Report.Failure;

/** The 16-byte packets of the interrupt pipe: a short message, or the announcement of a long one. */
@Internal
public final class Framing {
    public static final int PACKET_SIZE = 16;

    /** The bit of a version byte that says that it is no counter. */
    public static final int NO_COUNTER = 0x40;

    static final int START = 0x01;
    static final int INIT = 0x80;
    private static final int LONG = 1;
    private static final int SHORT = 2;

    private Framing() {}

    /** Whether a message with its CRC has to follow its packet on the bulk pipe. Only size decides. */
    public static boolean isLong(byte[] message) {
        return message.length >= PACKET_SIZE;
    }

    /** The packet that holds or announces a message. */
    public static byte[] packet(byte[] message) {
        ByteBuffer packet = ByteBuffer.allocate(PACKET_SIZE);
        return (isLong(message)
                        ? packet.put((byte) LONG).putShort((short) message.length)
                        : packet.put((byte) (message.length << 4 | SHORT)).put(message))
                .array();
    }

    /** The size of the long message that a packet announces, or 0. */
    public static int announced(byte[] packet) {
        return packet.length >= 3 && packet[0] == LONG ? (packet[1] & 0xFF) << 8 | (packet[2] & 0xFF) : 0;
    }

    /** The short message in a packet, with its CRC. */
    public static byte[] embedded(byte[] packet) throws MessageException {
        if (packet.length != PACKET_SIZE || (packet[0] & 0x0F) != SHORT) {
            throw new MessageException(Failure.UNUSABLE, "the packet is neither a message nor an announcement");
        }
        return Arrays.copyOfRange(packet, 1, 1 + ((packet[0] & 0xFF) >> 4));
    }
}

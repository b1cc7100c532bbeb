package org.g2kit.protocol;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.g2kit.device.SynthInfo;
import org.g2kit.format.bits.BitReader;
import org.g2kit.format.bits.BitWriter;
import org.g2kit.format.bits.Crc16;
import org.g2kit.format.bits.LayoutException;
import org.g2kit.model.Bytes;
import org.g2kit.protocol.Report.Failure;
import org.g2kit.protocol.Report.Hello;
import org.g2kit.protocol.Report.Unreadable;

/**
 * A message from the synth.
 *
 * @param isReply false for a notification, which can look just like a reply otherwise
 * @param version the counter of the address, or {@link Framing#NO_COUNTER}
 */
public record ReportMessage(Address address, boolean isReply, int version, List<Report> items) {
    private static final int REPLY = 0x08;

    public ReportMessage {
        items = List.copyOf(items);
    }

    public static ReportMessage hello(SynthInfo info) {
        return new ReportMessage(Address.SYSTEM, true, 0, List.of(new Hello(info)));
    }

    /** The items of one type. */
    public <T extends Report> List<T> all(Class<T> type) {
        return items.stream().filter(type::isInstance).map(type::cast).toList();
    }

    public <T extends Report> Optional<T> first(Class<T> type) {
        return all(type).stream().findFirst();
    }

    /** The message and its CRC. */
    public byte[] toBytes() {
        BitWriter out = new BitWriter();
        if (items.get(0) instanceof Hello hello) {
            return Crc16.append(hello.info().data().toArray());
        }
        out.u8(Framing.START).u8((isReply ? REPLY : 0) | address.ordinal()).u8(version);
        for (Report item : items) {
            if (item instanceof Unreadable unreadable) {
                out.bytes(unreadable.rest());
            } else {
                ReportLayouts.ALL.write(item, out);
            }
        }
        return Crc16.append(out.toArray());
    }

    /** Reads a message and its CRC. An item that cannot be read ends it as {@link Report.Unreadable}. */
    public static ReportMessage fromBytes(byte[] data) throws MessageException {
        int end = data.length - 2;
        if (end < 4 || Crc16.of(data, 0, data.length) != 0) {
            throw new MessageException(Failure.WRONG_CRC, "the message is too short, or its CRC is wrong");
        }
        if (data[0] == (byte) Framing.INIT && end >= SynthInfo.SIZE) {
            return hello(new SynthInfo(Bytes.of(Arrays.copyOf(data, end))));
        }
        int address = data[1] & 0xFF & ~REPLY;
        if (data[0] != Framing.START || address >= Address.ALL.size()) {
            throw new MessageException(
                    Failure.UNUSABLE, "no message starts with " + HexFormat.of().formatHex(data, 0, 2));
        }
        BitReader in = new BitReader(data, 3, end);
        List<Report> items = new ArrayList<>();
        while (!in.atEnd()) {
            int start = in.offset();
            try {
                items.add(ReportLayouts.ALL.read(in));
            } catch (LayoutException e) {
                items.add(new Unreadable(
                        Bytes.of(Arrays.copyOfRange(data, start, end)),
                        "at byte " + e.offset() + ", " + e.getMessage()));
                break;
            }
        }
        return new ReportMessage(Address.ALL.get(address), (data[1] & REPLY) != 0, data[2] & 0xFF, items);
    }
}

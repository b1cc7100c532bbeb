package org.g2kit.protocol;

import java.util.ArrayList;
import java.util.List;
import org.g2kit.device.SynthException;
import org.g2kit.format.bits.BitReader;
import org.g2kit.format.bits.BitWriter;
import org.g2kit.format.bits.Crc16;
import org.g2kit.format.bits.LayoutException;
import org.g2kit.protocol.Report.Failure;
import org.g2kit.protocol.Request.BeginUpload;
import org.g2kit.protocol.Request.ChangePerformance;
import org.g2kit.protocol.Request.EnableSlots;
import org.g2kit.protocol.Request.Focus;
import org.g2kit.protocol.Request.Init;
import org.g2kit.protocol.Request.Query;
import org.g2kit.protocol.Request.SendSection;
import org.g2kit.protocol.Request.SetClock;
import org.g2kit.protocol.Request.ShowGlobalPage;

/**
 * A message to the synth.
 *
 * @param answered whether the synth is to reply
 * @param version the counter of the address, or {@link #uncounted}
 */
public record RequestMessage(Address address, boolean answered, int version, List<Request> items) {
    public static final RequestMessage INIT = new RequestMessage(Address.SYSTEM, true, 0, List.of(new Init()));

    /** A larger frame can hang the synth. */
    public static final int MAX_FRAME = 32_768;

    private static final int FIRST_AND_LAST = 0x28;
    private static final int NO_REPLY = 0x10;
    private static final int OVERHEAD = 4;

    public RequestMessage {
        items = List.copyOf(items);
    }

    /** A message that holds whatever the counters say. In place of one, it gives the number of its items. */
    public static RequestMessage uncounted(Address address, List<Request> items) {
        return new RequestMessage(address, true, Framing.NO_COUNTER | items.size(), items);
    }

    /** Whether a request carries the counter of its address, so that the synth drops it once that has changed. */
    public static boolean isCounted(Address address, Request request) {
        return address != Address.SYSTEM
                ? !(request instanceof BeginUpload)
                : request == Query.PERFORMANCE
                        || request == Query.GLOBAL_PAGE
                        || request == Query.GLOBAL_KNOBS
                        || request instanceof EnableSlots
                        || request instanceof Focus
                        || request instanceof ShowGlobalPage
                        || request instanceof SetClock
                        || request instanceof ChangePerformance
                        || request instanceof SendSection;
    }

    /** Whether a message is the reply to this one. Order proves nothing: notifications and late replies come between. */
    public boolean isAnsweredBy(ReportMessage message) {
        // An error may name the wrong slot.
        return message.isReply()
                && (message.first(Failure.class).isPresent()
                        || (message.address() == address
                                && message.items().stream().anyMatch(item -> Replies.answers(items.get(0), item))));
    }

    /**
     * Length, message and CRC.
     *
     * @throws SynthException if the frame is too large to send
     */
    public byte[] toFrame() throws SynthException {
        BitWriter out = new BitWriter();
        if (equals(INIT)) {
            out.u8(Framing.INIT);
        } else {
            out.u8(Framing.START)
                    .u8(FIRST_AND_LAST | (answered ? 0 : NO_REPLY) | address.ordinal())
                    .u8(version);
            items.forEach(item -> RequestLayouts.of(address).write(item, out));
        }
        byte[] message = out.toArray();
        int size = message.length + OVERHEAD;
        if (size > MAX_FRAME) {
            throw new SynthException(
                    SynthException.Reason.TOO_LARGE,
                    "That takes " + size + " bytes, and more than " + MAX_FRAME
                            + " at once can hang a G2, so nothing was sent. Remove some modules, or send the slots one by one.");
        }
        return new BitWriter().u16(size).bytes(Crc16.append(message)).toArray();
    }

    public static RequestMessage fromFrame(byte[] frame) throws MessageException {
        if (frame.length <= OVERHEAD || new BitReader(frame).u16() != frame.length) {
            throw new MessageException(Failure.UNUSABLE, "the frame is empty, or not of the length that it gives");
        }
        if (Crc16.of(frame, 2, frame.length) != 0) {
            throw new MessageException(Failure.WRONG_CRC, "the CRC is wrong");
        }
        if (frame.length > MAX_FRAME) {
            throw new MessageException(Failure.NOT_CARRIED_OUT, "the frame is too large");
        }
        try {
            return read(new BitReader(frame, 2, frame.length - 2));
        } catch (LayoutException e) {
            throw new MessageException(Failure.NOT_CARRIED_OUT, "at byte " + e.offset() + ", " + e.getMessage());
        }
    }

    private static RequestMessage read(BitReader in) throws MessageException {
        if (in.remainingBits() == 8 && in.peek() == Framing.INIT) {
            return INIT;
        }
        in.expect(8, Framing.START);
        int target = in.u8();
        int address = (target & ~NO_REPLY) - FIRST_AND_LAST;
        if (address < 0 || address >= Address.ALL.size()) {
            throw new MessageException(Failure.UNUSABLE, "there is no target " + BitReader.hex(target));
        }
        int version = in.u8();
        List<Request> items = new ArrayList<>();
        do {
            items.add(RequestLayouts.of(Address.ALL.get(address)).read(in));
        } while (!in.atEnd());
        return new RequestMessage(Address.ALL.get(address), (target & NO_REPLY) == 0, version, items);
    }
}

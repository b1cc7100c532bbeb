package org.g2kit.virtual;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.g2kit.edit.EditException;
import org.g2kit.link.Pipes;
import org.g2kit.model.Bytes;
import org.g2kit.model.Patch;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Framing;
import org.g2kit.protocol.MessageException;
import org.g2kit.protocol.Report;
import org.g2kit.protocol.Report.Failure;
import org.g2kit.protocol.Report.LocationStatus;
import org.g2kit.protocol.Report.MemoryDone;
import org.g2kit.protocol.Report.Ok;
import org.g2kit.protocol.Report.Unreadable;
import org.g2kit.protocol.ReportMessage;
import org.g2kit.protocol.RequestMessage;

/** The virtual G2's USB socket: bytes in, frames answered, and the faults that a test has asked for. */
final class Port {
    final Pipes pipes = new Pipes();
    private final Instrument g2;
    private final SystemHandler system;
    private final SlotHandler slots;
    private final ByteArrayOutputStream input = new ByteArrayOutputStream();
    private final List<byte[]> heldBack = new ArrayList<>();
    private Function<RequestMessage, Fault> faults = request -> Fault.NONE;

    Port(Instrument g2) {
        this.g2 = g2;
        system = new SystemHandler(g2);
        slots = new SlotHandler(g2, system);
    }

    void faults(Function<RequestMessage, Fault> newFaults) {
        faults = newFaults;
    }

    /** Takes bytes as a stream; returns false if the cable was pulled. */
    boolean receive(byte[] data, int offset) throws IOException {
        input.write(data, offset, data.length - offset);
        while (input.size() >= 2) {
            byte[] waiting = input.toByteArray();
            int size = Math.max(2, (waiting[0] & 0xFF) << 8 | (waiting[1] & 0xFF));
            if (waiting.length < size) {
                break;
            }
            input.reset();
            input.write(waiting, size, waiting.length - size);
            if (!frame(Arrays.copyOf(waiting, size))) {
                return false;
            }
        }
        return true;
    }

    private boolean frame(byte[] frame) throws IOException {
        heldBack.forEach(pipes::send);
        heldBack.clear();
        RequestMessage request;
        try {
            request = RequestMessage.fromFrame(frame);
        } catch (MessageException e) {
            g2.complaints.add("A malformed frame: " + e.getMessage());
            pipes.send(g2.message(Address.SYSTEM, true, List.of(e.failure())).toBytes());
            return true;
        }
        Fault fault = faults.apply(request);
        if (fault == Fault.UNPLUG_BEFORE) {
            return false;
        }
        ReportMessage reply = fault == Fault.REFUSE || fault == Fault.REFUSE_AND_WIPE
                ? refuse(request.address(), fault)
                : answer(request);
        if (request.answered() && fault == Fault.LATE_REPLY) {
            heldBack.add(reply.toBytes());
        } else if (request.answered() && fault != Fault.LOSE_REPLY && fault != Fault.UNPLUG_AFTER) {
            pipes.send(spoilt(reply, fault));
        }
        flush();
        return fault != Fault.UNPLUG_AFTER;
    }

    private byte[] spoilt(ReportMessage reply, Fault fault) {
        List<Report> items = new ArrayList<>(reply.items());
        if (fault == Fault.UNKNOWN_REPLY) {
            items = List.of(new Unreadable(Bytes.fromHex("ee01"), ""));
        } else if (fault == Fault.ANSWER_WRITE_AS_STORE && items.get(0) instanceof LocationStatus status) {
            items.remove(0);
            items.add(new MemoryDone(
                    status.location(),
                    0,
                    switch (status.status()) {
                        case LocationStatus.WRITTEN -> MemoryDone.STORED;
                        case LocationStatus.FULL -> MemoryDone.FULL;
                        case LocationStatus.DAMAGED -> MemoryDone.CANNOT_LOAD;
                        default -> MemoryDone.PROTECTED;
                    }));
        }
        byte[] bytes = new ReportMessage(reply.address(), true, reply.version(), items).toBytes();
        if (fault == Fault.DAMAGE_REPLY) {
            bytes[bytes.length - 1] ^= 1;
        }
        return bytes;
    }

    private ReportMessage refuse(Address address, Fault fault) {
        if (fault == Fault.REFUSE_AND_WIPE && address != Address.SYSTEM) {
            g2.setPatch(address.slot(), Patch.empty("Error"));
        }
        return g2.message(address, true, List.of(new Failure(Failure.NOT_CARRIED_OUT)));
    }

    private ReportMessage answer(RequestMessage request) throws IOException {
        Address address = request.address();
        if (request.equals(RequestMessage.INIT)) {
            return system.hello();
        } else if ((request.version() & Framing.NO_COUNTER) == 0 && request.version() != g2.counter(address)) {
            // A real one does nothing and says OK, even to a query.
            return g2.message(address, true, List.of(new Ok()));
        }
        try {
            return g2.message(
                    address,
                    true,
                    address == Address.SYSTEM
                            ? system.answer(request.items())
                            : slots.answer(address.slot(), request.items()));
        } catch (EditException e) {
            g2.complaints.add(String.valueOf(e.getMessage()));
            return refuse(address, Fault.REFUSE);
        }
    }

    /** Sends the notifications that are waiting. */
    void flush() {
        for (ReportMessage message : g2.outbox) {
            if (heldBack.isEmpty()) {
                pipes.send(message.toBytes());
            } else {
                heldBack.add(message.toBytes());
            }
        }
        g2.outbox.clear();
    }

    void reset() {
        input.reset();
        heldBack.clear();
        pipes.clear();
    }
}

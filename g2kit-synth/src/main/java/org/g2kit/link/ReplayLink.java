package org.g2kit.link;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.g2kit.model.Bytes;
import org.g2kit.protocol.MessageException;
import org.g2kit.protocol.RequestMessage;
import org.jspecify.annotations.Nullable;

/**
 * A recorded synth. A frame is looked up in the recording, and answered with what followed it there up to the next
 * frame. If it was recorded several times, each is used in turn and the last one again and again.
 */
public final class ReplayLink implements Link {
    private record Message(long delayMicros, Bytes bytes) {}

    private final Pipes pipes = new Pipes();
    private final Map<Bytes, Deque<List<Message>>> answers = new HashMap<>();
    private final List<Message> opening = new ArrayList<>();
    private final List<Bytes> unanswered = new CopyOnWriteArrayList<>();
    private final @Nullable ScheduledExecutorService clock;

    /** With {@code inTime}, each message comes as long after its request as it did in the recording. */
    public ReplayLink(List<Transfer> recording, boolean inTime) throws MessageException {
        List<Message> current = opening;
        List<Message> announcedIn = opening;
        boolean announced = false;
        long askedAt = 0;
        for (Transfer transfer : recording) {
            Optional<byte[]> report = transfer.report();
            if (transfer.pipe() == Transfer.Pipe.OUT) {
                current = new ArrayList<>();
                askedAt = transfer.micros();
                answers.computeIfAbsent(transfer.data(), frame -> new ArrayDeque<>())
                        .add(current);
            } else if (report.isEmpty()) {
                announcedIn = current;
                announced = true;
            } else {
                boolean isLong = transfer.pipe() == Transfer.Pipe.BULK;
                (isLong && announced ? announcedIn : current)
                        .add(new Message(transfer.micros() - askedAt, Bytes.of(report.get())));
                announced &= !isLong;
            }
        }
        clock = inTime ? Executors.newSingleThreadScheduledExecutor() : null;
    }

    /** Sends what the synth sent before the recording's first frame. */
    public void playOpening() {
        opening.forEach(this::send);
    }

    /** The frames that wanted a reply and are not in the recording. */
    public List<Bytes> unanswered() {
        return List.copyOf(unanswered);
    }

    @Override
    public int write(byte[] frame, int offset, Duration timeout) throws IOException {
        Deque<List<Message>> recorded = answers.get(Bytes.of(frame));
        if (recorded != null) {
            (recorded.size() > 1 ? recorded.remove() : recorded.element()).forEach(this::send);
        } else if (RequestMessage.fromFrame(frame).answered()) {
            unanswered.add(Bytes.of(frame));
        }
        return frame.length - offset;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Queueing a message cannot fail.
    private void send(Message message) {
        if (clock == null) {
            pipes.send(message.bytes().toArray());
        } else {
            clock.schedule(() -> pipes.send(message.bytes().toArray()), message.delayMicros(), TimeUnit.MICROSECONDS);
        }
    }

    @Override
    public int readInterrupt(byte[] packet, Duration timeout) throws IOException {
        return pipes.readInterrupt(packet, timeout);
    }

    @Override
    public int readBulk(byte[] buffer, int offset, Duration timeout) throws IOException {
        return pipes.readBulk(buffer, offset, timeout);
    }

    @Override
    public void wake() {
        pipes.wake();
    }

    @Override
    public void close() {
        if (clock != null) {
            clock.shutdownNow();
        }
    }
}

package org.g2kit.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.g2kit.backup.BackupFolder;
import org.g2kit.backup.BankFolder;
import org.g2kit.backup.Progress;
import org.g2kit.backup.Restore;
import org.g2kit.client.Session;
import org.g2kit.client.Synth;
import org.g2kit.client.SynthEvent;
import org.g2kit.device.BankEntry;
import org.g2kit.device.Stored;
import org.g2kit.link.Connector;
import org.g2kit.link.Recorder;
import org.g2kit.link.ReplayLink;
import org.g2kit.link.Transfer;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Kind;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Recordings;
import org.g2kit.protocol.ReportMessage;
import org.g2kit.protocol.Request;
import org.g2kit.protocol.RequestMessage;
import org.g2kit.virtual.Fault;
import org.g2kit.virtual.VirtualG2;

/** Against recordings, with the delays that the real synth took. */
final class Replays {
    private Replays() {}

    /** One run, in a fresh JVM, as a user has it. */
    static void connect() throws IOException {
        ReplayLink link = new ReplayLink(Recordings.startupThen(), true);
        AtomicLong initReply = new AtomicLong();
        AtomicLong patches = new AtomicLong();
        CompletableFuture<Long> names = new CompletableFuture<>();
        Connector timed = new Recorder(transfer -> {
                    if (transfer.pipe() == Transfer.Pipe.BULK) {
                        initReply.compareAndSet(0, System.nanoTime());
                    }
                })
                .around(() -> link);
        try (Synth synth = new Synth(timed)) {
            synth.listen((event, state) -> {
                if (event instanceof SynthEvent.Connected) {
                    patches.set(System.nanoTime());
                } else if (state.namesComplete()) {
                    names.complete(System.nanoTime());
                }
            });
            synth.connect();
            double all = (names.join() - initReply.get()) / 1e6;
            assertThat(link.unanswered()).isEmpty();
            Benchmarks.report(
                    "From the init reply to the four patches",
                    (patches.get() - initReply.get()) / 1e6,
                    "ms",
                    "before the names");
            Benchmarks.report("From the init reply to the last name list", all, "ms", "850");
        }
    }

    /**
     * No recording has the reads by which a restore saves and checks its work together with the writes. So the
     * virtual G2 answers, taking for each kind of request the mean of what the real one took.
     */
    static void restore(Path dir) throws Exception {
        List<Stored> bank = Recordings.requests(Recordings.read("bank-write-patch")).stream()
                .map(request -> request.items().get(0))
                .filter(Request.WriteLocation.class::isInstance)
                .map(write -> ((Request.WriteLocation) write).content())
                .toList();
        Path list = dir.resolve("Bank.pchList");
        BankFolder.write(bank, list, true, false);
        Map<Class<?>, Double> delays = meanDelays("bank-write-patch", "bank-read-patch");
        delays.put(Request.ListNames.class, meanDelays("startup").get(Request.ListNames.class));
        VirtualG2 g2 = VirtualG2.inMemory();
        for (int location = 1; location <= 4; location++) {
            g2.panel().store(Address.of(Slot.A), new BankLocation(Kind.PATCH, 8, location));
        }
        try (Session session = Session.open(g2)) {
            g2.faults(request -> {
                java.util.concurrent.locks.LockSupport.parkNanos(
                        (long) (1000 * delays.get(request.items().get(0).getClass())));
                return Fault.NONE;
            });
            Progress unseen = (done, total, what) -> {};
            double time = Benchmarks.millis(() ->
                    Restore.plan(session, BackupFolder.read(list), unseen).run(session, dir.resolve("saved"), unseen));
            g2.faults(request -> Fault.NONE);
            assertThat(session.memory().list(Kind.PATCH, 8))
                    .extracting(BankEntry::name)
                    .isEqualTo(bank.stream().map(Stored::name).toList());
            Benchmarks.report(
                    "Bank 8 (" + bank.size() + " stored) restored over four other patches", time, "ms", "1,000");
        }
    }

    /** In microseconds, from a request to the end of its reply. */
    private static Map<Class<?>, Double> meanDelays(String... traces) throws IOException {
        Map<Class<?>, List<Long>> all = new HashMap<>();
        for (String trace : traces) {
            RequestMessage request = null;
            long askedAt = 0;
            for (Transfer transfer : Recordings.read(trace)) {
                if (transfer.pipe() == Transfer.Pipe.OUT) {
                    request = RequestMessage.fromFrame(transfer.data().toArray());
                    askedAt = transfer.micros();
                } else if (request != null
                        && transfer.report().isPresent()
                        && request.isAnsweredBy(
                                ReportMessage.fromBytes(transfer.report().get()))) {
                    all.computeIfAbsent(request.items().get(0).getClass(), any -> new ArrayList<>())
                            .add(transfer.micros() - askedAt);
                    request = null;
                }
            }
        }
        Map<Class<?>, Double> means = new HashMap<>();
        all.forEach((kind, times) ->
                means.put(kind, times.stream().mapToLong(time -> time).average().orElseThrow()));
        return means;
    }
}

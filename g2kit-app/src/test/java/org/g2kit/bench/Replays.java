package org.g2kit.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.g2kit.backup.Bank;
import org.g2kit.backup.BankFolder;
import org.g2kit.backup.Snapshot;
import org.g2kit.client.Session;
import org.g2kit.client.Synth;
import org.g2kit.client.SynthEvent;
import org.g2kit.device.BankEntry;
import org.g2kit.link.Connector;
import org.g2kit.link.Recorder;
import org.g2kit.link.ReplayLink;
import org.g2kit.link.Transfer;
import org.g2kit.model.BankLocation;
import org.g2kit.protocol.Recordings;
import org.g2kit.protocol.Request;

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

    /** The recording has only the writes and clears, so that is all that can be timed against it. */
    static void restore(Path dir) throws Exception {
        Path list = dir.resolve("Bank.pchList");
        BankFolder.write(
                Recordings.requests(Recordings.read("bank-write-patch")).stream()
                        .map(request -> request.items().get(0))
                        .filter(Request.WriteLocation.class::isInstance)
                        .map(write -> ((Request.WriteLocation) write).content())
                        .toList(),
                list,
                true,
                false);
        List<Transfer> recording = Recordings.startupThen("bank-write-patch");
        for (boolean clearAll : List.of(false, true)) {
            try (Session session = Session.open(() -> new ReplayLink(recording, true))) {
                double time = Benchmarks.millis(() -> {
                    Snapshot backup = BankFolder.read(list);
                    Bank bank = backup.banks().first();
                    Set<BankLocation> used = session.memory().list(bank.kind()).stream()
                            .map(BankEntry::location)
                            .collect(Collectors.toSet());
                    for (BankLocation place : IntStream.rangeClosed(1, BankLocation.PER_BANK)
                            .mapToObj(bank::at)
                            .toList()) {
                        if (backup.places().containsKey(place)) {
                            session.memory().write(backup.places().get(place));
                        } else if (clearAll || used.contains(place)) {
                            session.memory().clearForRestore(place);
                        }
                    }
                    return backup;
                });
                Benchmarks.report(
                        clearAll
                                ? "The same, had every place of the bank been in use"
                                : "Bank 8 listed, written and cleared",
                        time,
                        "ms",
                        "1,000");
            }
        }
    }
}

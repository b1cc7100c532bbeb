package org.g2kit.collection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Runs jobs on every core, a batch at a time, and hands on their results in the order of the jobs. */
final class InOrder<R> {
    private static final int BATCH = 2048;
    /** What the waiting jobs may hold between them, so that a small heap will do. */
    private static final int BATCH_BYTES = 8 << 20;

    private final Consumer<R> sink;
    private final List<Supplier<List<R>>> jobs = new ArrayList<>();
    private long bytes;

    InOrder(Consumer<R> sink) {
        this.sink = sink;
    }

    void add(Supplier<List<R>> job, int heldBytes) {
        jobs.add(job);
        bytes += heldBytes;
        if (jobs.size() >= BATCH || bytes >= BATCH_BYTES) {
            finish();
        }
    }

    void finish() {
        List<List<R>> results = new ArrayList<>(Collections.nCopies(jobs.size(), List.of()));
        // Each core takes the next job when it is free, since one job may take far longer than another.
        AtomicInteger next = new AtomicInteger();
        IntStream.range(0, Math.min(jobs.size(), Runtime.getRuntime().availableProcessors()))
                .parallel()
                .forEach(core -> {
                    for (int job = next.getAndIncrement(); job < jobs.size(); job = next.getAndIncrement()) {
                        results.set(job, jobs.get(job).get());
                    }
                });
        jobs.clear();
        bytes = 0;
        for (List<R> some : results) {
            some.forEach(sink);
        }
    }
}

package org.g2kit.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.g2kit.link.Connector;
import org.g2kit.link.Recorder;
import org.g2kit.link.Transfer;

/** The last minutes of USB traffic. They stay in memory, to spare an SD card the stream of LEDs, until they are saved. */
final class Traffic {
    static final int KEPT_FILES = 10;
    private static final long KEPT_MICROS = TimeUnit.MINUTES.toMicros(5);
    private static final int KEPT_BYTES = 2 << 20;

    /** What a transfer costs beside its data. */
    private static final int OVERHEAD = 80;

    private final Path folder;
    private final Deque<Transfer> transfers = new ArrayDeque<>();
    private final Recorder recorder = new Recorder(this::add);
    private final Instant started = Instant.now();
    private int bytes;

    Traffic(Path folder) {
        this.folder = folder;
    }

    Connector around(Connector connector) {
        return recorder.around(connector);
    }

    void add(Transfer transfer) {
        synchronized (transfers) {
            transfers.add(transfer);
            bytes += transfer.data().size() + OVERHEAD;
            while (bytes > KEPT_BYTES || transfer.micros() - transfers.element().micros() > KEPT_MICROS) {
                bytes -= transfers.remove().data().size() + OVERHEAD;
            }
        }
    }

    /** As a trace with a file for each run, of which only the last few are kept. */
    synchronized void save() throws IOException {
        List<Transfer> all;
        synchronized (transfers) {
            all = List.copyOf(transfers);
        }
        if (all.isEmpty()) {
            return;
        }
        String name = "usb-" + started.toString().replaceAll("[-:Z]", "") + "-"
                + ProcessHandle.current().pid() + ".trace";
        Files.write(
                Files.createDirectories(folder).resolve(name),
                Stream.concat(
                                Stream.of("# The last USB traffic of a run of g2kit. Trace format 1."),
                                all.stream().map(Transfer::text))
                        .toList());
        List<Path> traces;
        try (Stream<Path> files = Files.list(folder)) {
            traces = files.filter(file -> String.valueOf(file.getFileName()).matches("usb-.*\\.trace"))
                    .sorted(Comparator.<Path>comparingLong(file -> file.toFile().lastModified())
                            .reversed())
                    .toList();
        }
        for (Path old : traces.subList(Math.min(KEPT_FILES, traces.size()), traces.size())) {
            Files.deleteIfExists(old);
        }
    }
}

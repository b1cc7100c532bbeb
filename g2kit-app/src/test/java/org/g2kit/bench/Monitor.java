package org.g2kit.bench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicLong;

/** Listens behind the sound card of {@code with-speaker}, so its figures owe nothing to the program that plays. */
final class Monitor implements AutoCloseable {
    private static final int RATE = 48_000;
    private static final int AUDIBLE = 30;

    /** The card fills a gap with zeros, and a held chord never has this many in a row on both channels. */
    private static final int GAP_FRAMES = 8;

    /** When sound began after silence, in milliseconds of the epoch. */
    final BlockingQueue<Double> onsets = new LinkedBlockingQueue<>();

    /** The same for the start of each gap. */
    final List<Double> gaps = new CopyOnWriteArrayList<>();

    final AtomicLong frames = new AtomicLong();

    private final Process process;
    private volatile long quietFrames;
    private int zeros;

    Monitor() throws IOException, InterruptedException {
        // The server stands in for hardware, which does not wait for its turn behind a browser.
        for (ProcessHandle other :
                ProcessHandle.current().parent().orElseThrow().children().toList()) {
            if (other.info().command().orElse("").endsWith("pulseaudio")) {
                int status = new ProcessBuilder("chrt", "--rr", "--pid", "5", String.valueOf(other.pid()))
                        .start()
                        .waitFor();
                System.out.println("Real-time priority is " + (status == 0 ? "allowed" : "not allowed"));
            }
        }
        process = new ProcessBuilder(
                        "parec -d out.monitor --raw --format=s16le --rate=48000 --channels=2 --latency-msec=5"
                                .split(" ", -1))
                .start();
        new Thread(this::listen).start();
    }

    double quietSeconds() {
        return (double) quietFrames / RATE;
    }

    double seconds() {
        return (double) frames.get() / RATE;
    }

    private void listen() {
        ByteBuffer bytes = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
        try (InputStream in = process.getInputStream()) {
            for (int count = in.read(bytes.array()); count > 0; count = in.read(bytes.array())) {
                double now = Duration.between(Instant.EPOCH, Instant.now()).toNanos() / 1e6;
                count += in.readNBytes(bytes.array(), count, -count & 3);
                for (int at = 0; at < count; at += 4) {
                    // A piece that has just come is played from now on.
                    hear(bytes.getInt(at), bytes.getShort(at), now + 250.0 * at / RATE);
                }
                frames.addAndGet(count / 4);
            }
        } catch (IOException closed) {
            process.destroy();
        }
    }

    private void hear(int both, int left, double time) {
        zeros = both == 0 ? zeros + 1 : 0;
        if (zeros == GAP_FRAMES) {
            gaps.add(time);
        }
        if (Math.abs(left) >= AUDIBLE && quietSeconds() > 0.05) {
            onsets.add(time);
        }
        quietFrames = Math.abs(left) >= AUDIBLE ? 0 : quietFrames + 1;
    }

    @Override
    public void close() {
        process.destroy();
    }
}

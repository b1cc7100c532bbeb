package org.g2kit.support;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;

/** A lock on a file that holds between threads as well as between processes. A process that dies gives it up. */
public final class SharedLock {
    /** A file lock belongs to the whole process, so its threads have to take turns first. */
    private static final Map<Path, ReentrantLock> IN_PROCESS = new ConcurrentHashMap<>();

    private SharedLock() {}

    /** Waits for the lock, and runs the work. */
    public static <T> T holding(Path file, Problems.FileWork<T> work) throws IOException {
        return run(file, true, work).orElseThrow();
    }

    /** Empty if someone else has the lock. */
    public static <T> Optional<T> ifFree(Path file, Problems.FileWork<T> work) throws IOException {
        return run(file, false, work);
    }

    private static <T> Optional<T> run(Path given, boolean wait, Problems.FileWork<T> work) throws IOException {
        Path file = Files.createDirectories(Objects.requireNonNull(given.getParent()))
                .toRealPath()
                .resolve(given.getFileName());
        ReentrantLock turn = IN_PROCESS.computeIfAbsent(file, key -> new ReentrantLock());
        if (turn.isHeldByCurrentThread()) {
            return Optional.of(work.run());
        } else if (wait) {
            turn.lock();
        } else if (!turn.tryLock()) {
            return Optional.empty();
        }
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                FileLock lock = wait ? channel.lock() : channel.tryLock()) {
            return lock == null ? Optional.empty() : Optional.of(work.run());
        } finally {
            turn.unlock();
        }
    }
}

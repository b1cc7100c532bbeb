package org.g2kit.format;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;

/** Renames as each system needs it. Tests stage a system by overriding the three steps at the end. */
class Renamer {
    private static final Duration PAUSE = Duration.ofMillis(50);
    private static final int RETRIES = 20;

    private final boolean windows;

    Renamer(String system) {
        windows = system.startsWith("Windows");
    }

    final void move(Path from, Path to, boolean replace) throws IOException {
        for (int retries = windows ? RETRIES : 0; ; retries--) {
            try {
                rename(from, to, replace);
                break;
            } catch (FileSystemException e) {
                // A virus scanner that has a file open causes one of these two. The other kinds do not pass.
                if (retries == 0
                        || !(e instanceof AccessDeniedException || e.getClass() == FileSystemException.class)) {
                    throw e;
                }
                pause(PAUSE);
            }
        }
        if (!windows) {
            // Until its folder is on the disk, a power cut can undo a rename.
            syncIfPossible(folder(to));
            if (!folder(from).equals(folder(to))) {
                syncIfPossible(folder(from));
            }
        }
    }

    private static Path folder(Path file) {
        return Objects.requireNonNull(file.toAbsolutePath().getParent());
    }

    /** Some file systems cannot sync a folder, and the file is in its place all the same. */
    private void syncIfPossible(Path folder) {
        try {
            sync(folder);
        } catch (IOException e) {
            System.getLogger(Renamer.class.getName()).log(Level.DEBUG, folder + " cannot be synced: " + e);
        }
    }

    void rename(Path from, Path to, boolean replace) throws IOException {
        if (replace) {
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        } else {
            Files.move(from, to);
        }
    }

    void sync(Path folder) throws IOException {
        try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
            channel.force(true);
        }
    }

    void pause(Duration time) {
        LockSupport.parkNanos(time.toNanos());
    }
}

package org.g2kit.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.g2kit.model.Internal;

/** Writes a file so that a crash or a full disk leaves either the old content or the new, never a part. */
@Internal
public final class WholeFile {
    private WholeFile() {}

    /**
     * Writes the content beside the file, flushes it to the disk, and moves it into place.
     *
     * @throws FileAlreadyExistsException if the file exists and {@code replace} is false
     */
    public static void write(Path file, byte[] content, boolean replace) throws IOException {
        write(file, new ByteArrayInputStream(content), replace);
    }

    /** The same for content that is too large to hold. */
    public static void write(Path file, InputStream content, boolean replace) throws IOException {
        checkTarget(file, replace);
        Path partial = partialFor(file);
        try {
            try (FileChannel channel =
                    FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                content.transferTo(Channels.newOutputStream(channel));
                channel.force(true);
            }
            finish(partial, file, replace);
        } catch (IOException | RuntimeException e) {
            try {
                Files.deleteIfExists(partial);
            } catch (IOException alsoFailed) {
                e.addSuppressed(alsoFailed);
            }
            throw e;
        }
    }

    /** A new name beside the file, under which to write what {@link #finish} then moves into place. */
    public static Path partialFor(Path file) throws IOException {
        return targetOf(file)
                .resolveSibling(
                        ".g2kit-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }

    /** A file that is replaced keeps its permissions. */
    public static void finish(Path partial, Path file, boolean replace) throws IOException {
        Path target = targetOf(file);
        if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(partial, Files.getPosixFilePermissions(target));
        }
        try {
            move(partial, target, replace);
        } catch (FileSystemException e) {
            // The user does not know the partial file, and it is the target's name that the system has refused.
            throw e.getReason() != null && partial.toString().equals(e.getFile())
                    ? new FileSystemException(file.toString(), null, e.getReason())
                    : e;
        }
    }

    /** Through a symbolic link it is the file behind it that the user means. */
    private static Path targetOf(Path file) throws IOException {
        return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    }

    /**
     * Renames a file or a folder. On Windows it keeps trying for a second while another program, such as a virus
     * scanner, has it open. Elsewhere it flushes the folders to the disk, where the file system can.
     *
     * @param replace whether to replace a file at {@code to} in one step, which needs both on one file system
     * @throws FileAlreadyExistsException if {@code to} exists and {@code replace} is false
     */
    public static void move(Path from, Path to, boolean replace) throws IOException {
        new Renamer(System.getProperty("os.name", "")).move(from, to, replace);
    }

    /** Fails as {@link #write} would for reasons that can be seen beforehand, so that slow work need not be started. */
    public static void checkTarget(Path file, boolean replace) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (Files.exists(file)) {
            if (!Files.isRegularFile(file)) {
                throw new FileSystemException(file.toString(), null, "It is a folder or a device, not a file");
            }
            if (!replace) {
                throw new FileAlreadyExistsException(file.toString());
            }
            if (!Files.isWritable(file)) {
                throw new AccessDeniedException(file.toString());
            }
        } else if (folder == null || !Files.isDirectory(folder)) {
            throw new FileSystemException(file.toString(), null, "Its folder does not exist");
        } else if (!Files.isWritable(folder)) {
            throw new AccessDeniedException(file.toString());
        }
    }
}

package org.g2kit.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import org.g2kit.device.SynthException;
import org.g2kit.format.FormatException;

/** Exceptions as sentences for the user. */
public final class Problems {
    private Problems() {}

    /** Work on one file. */
    @FunctionalInterface
    public interface FileWork<T> {
        T run() throws IOException;
    }

    /** Runs the work, and puts the file's name in front of whatever goes wrong with it. */
    public static <T> T with(Path file, FileWork<T> work) throws IOException {
        try {
            return work.run();
        } catch (SynthException e) {
            throw e;
        } catch (FormatException e) {
            throw new FormatException(file + ": " + cause(e));
        } catch (IOException e) {
            throw new FileSystemException(file.toString(), null, cause(e));
        }
    }

    public static String sentence(Throwable problem) {
        if (problem instanceof UncheckedIOException || problem instanceof CompletionException) {
            return sentence(Objects.requireNonNull(problem.getCause()));
        }
        return (problem instanceof FileSystemException file && file.getFile() != null ? file.getFile() + ": " : "")
                + cause(problem);
    }

    /** Without the name of the file. */
    public static String cause(Throwable problem) {
        if (problem instanceof NoSuchFileException) {
            return "There is no such file or folder.";
        } else if (problem instanceof AccessDeniedException) {
            return "You have no permission for it, or it is read-only.";
        } else if (problem instanceof FileAlreadyExistsException) {
            return "It already exists. Choose another name, or add --force.";
        } else if (problem instanceof NotDirectoryException) {
            return "It is not a folder.";
        } else if (!(problem instanceof IOException || problem instanceof IllegalArgumentException)) {
            return "g2kit has a bug (" + problem + "). Please report it, with the output of --debug.";
        }
        String text = Objects.requireNonNullElse(
                problem instanceof FileSystemException file ? file.getReason() : problem.getMessage(),
                problem.toString());
        return text.matches("(?s).*[.?]") ? text : text + ".";
    }
}

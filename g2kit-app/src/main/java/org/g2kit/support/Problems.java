package org.g2kit.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.System.Logger.Level;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import org.g2kit.device.SynthException;
import org.g2kit.edit.EditException;
import org.g2kit.format.FormatException;
import org.g2kit.model.Text;

/** Exceptions as sentences for the user. */
public final class Problems {
    private static final String OR_FORCE = ", or add --force";

    private Problems() {}

    /** Work on one file. */
    @FunctionalInterface
    public interface FileWork<T> {
        T run() throws IOException;
    }

    /** Runs the work, and puts the file's name in front of whatever goes wrong with it. */
    public static <T> T with(Object file, FileWork<T> work) throws IOException {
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
        return (unwrapped(problem) instanceof FileSystemException file
                                && file.getFile() != null
                                && !file.getFile().isEmpty()
                        ? file.getFile() + ": "
                        : "")
                + cause(problem);
    }

    /** The same for the editor, which has no flags. */
    public static String sentenceWithoutFlags(Throwable problem) {
        return sentence(problem).replace(OR_FORCE, "");
    }

    private static Throwable unwrapped(Throwable problem) {
        return problem instanceof UncheckedIOException || problem instanceof CompletionException
                ? unwrapped(Objects.requireNonNull(problem.getCause()))
                : problem;
    }

    /** Whether it is our mistake, so that its message is no advice to the user. */
    public static boolean isBug(Throwable given) {
        Throwable problem = unwrapped(given);
        return !(problem instanceof IOException
                || problem instanceof EditException
                || problem instanceof BadInput
                || problem instanceof InvalidPathException);
    }

    /** Without the name of the file. */
    public static String cause(Throwable given) {
        Throwable problem = unwrapped(given);
        if (problem instanceof NoSuchFileException) {
            return "There is no such file or folder.";
        } else if (problem instanceof AccessDeniedException) {
            return "You have no permission for it, or it is read-only.";
        } else if (problem instanceof FileAlreadyExistsException) {
            return "It already exists. Choose another name" + OR_FORCE + ".";
        } else if (problem instanceof NotDirectoryException) {
            return "It is not a folder.";
        } else if (problem instanceof InvalidPathException path) {
            return "'" + Text.printable(path.getInput()) + "' cannot be the name of a file on this system.";
        } else if (isBug(problem)) {
            System.getLogger(Problems.class.getName()).log(Level.ERROR, "A bug showed.", problem);
            return "g2kit has a bug (" + problem.getClass().getSimpleName()
                    + "). Please report it: 'g2 doctor --report FILE', or Help > Report a problem in the editor, gathers the details.";
        }

        String text = Objects.requireNonNullElse(
                problem instanceof FileSystemException file ? file.getReason() : problem.getMessage(),
                problem.toString());
        return text.matches("(?s).*[.?]") ? text : text + ".";
    }
}

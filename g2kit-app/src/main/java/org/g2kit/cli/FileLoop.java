package org.g2kit.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.g2kit.support.PatchFiles;
import org.g2kit.support.Problems;

/** Goes through the files of some paths, and on after one that cannot be read. */
final class FileLoop {
    private FileLoop() {}

    @FunctionalInterface
    interface Step {
        /** Returns whether the file is sound. */
        boolean run(Path given, Path file) throws IOException;
    }

    /** Returns the exit status. */
    static int run(List<Path> paths, Step step, BiConsumer<Path, String> onError) throws IOException {
        boolean sound = true;
        for (Path given : paths) {
            List<Path> files = PatchFiles.expand(given);
            if (files.isEmpty()) {
                onError.accept(given, "There are no patch or performance files in this folder.");
                sound = false;
            }
            for (Path file : files) {
                try {
                    sound &= step.run(given, file);
                } catch (IOException | RuntimeException e) {
                    onError.accept(
                            file,
                            e instanceof FileSystemException other
                                            && !file.toString().equals(other.getFile())
                                    ? Problems.sentence(e)
                                    : Problems.cause(e));
                    sound = false;
                }
            }
        }
        return sound ? 0 : 1;
    }
}

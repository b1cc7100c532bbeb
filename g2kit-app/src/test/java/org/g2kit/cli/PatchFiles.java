package org.g2kit.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.g2kit.collection.Folders;
import org.g2kit.format.G2Files;

/** The patch files in a folder and below it. */
public final class PatchFiles {
    private PatchFiles() {}

    public static List<Path> in(Path folder) throws IOException {
        return Folders.walk(folder).stream()
                .map(source -> source.path().file())
                .filter(file -> G2Files.kindOf(file).isPresent())
                .toList();
    }
}

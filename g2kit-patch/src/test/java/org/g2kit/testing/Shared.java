package org.g2kit.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.g2kit.format.G2Files;
import org.g2kit.model.Document;
import org.junit.jupiter.api.Assumptions;

/** Other people's files and recordings, read in place. A test that needs them is skipped without them, except in CI. */
public final class Shared {
    private Shared() {}

    public static Path path(String name) {
        Path folder = Path.of(System.getProperty("g2kit.shared", "../shared"))
                .toAbsolutePath()
                .normalize();
        if ("true".equals(System.getenv("CI"))) {
            assertThat(folder).as("CI needs the reference material").isDirectory();
        }
        Assumptions.assumeTrue(Files.isDirectory(folder), "the reference material is not at " + folder);
        return folder.resolve(name);
    }

    public static Document corpus(String name) throws IOException {
        return G2Files.read(path("corpus/" + name)).document();
    }

    /** Every patch and performance file that is not damaged. */
    public static List<Path> corpusFiles() throws IOException {
        try (Stream<Path> files = Files.walk(path("corpus"))) {
            return files.filter(file -> G2Files.kindOf(file).isPresent() && !file.endsWith("Corrupt.pch2"))
                    .sorted()
                    .toList();
        }
    }
}

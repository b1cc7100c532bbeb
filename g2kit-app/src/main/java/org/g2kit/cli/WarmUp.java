package org.g2kit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.g2kit.format.G2Files;
import org.g2kit.support.Cleanup;
import org.g2kit.support.Examples;
import org.g2kit.support.Terminal;

/** Runs the usual commands once, so that the launcher can archive the classes that they load. */
public final class WarmUp {
    private WarmUp() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("g2kit");
        String file = folder.resolve("a.pch2").toString();
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
        Terminal terminal = new Terminal(
                InputStream.nullInputStream(), nowhere, nowhere, Map.of("G2KIT_HOME", folder.toString()), false);
        try {
            G2Files.write(Examples.read(Examples.NAMES.get(0)), Path.of(file), false);
            Files.copy(Path.of(file), folder.resolve("b.pch2"));
            for (List<String> command : List.of(
                    List.of("show", file),
                    List.of("info", "--json", file),
                    List.of("info", folder.toString()),
                    List.of("check", file),
                    List.of("diff", file, file),
                    List.of("render", file, folder.resolve("a.wav").toString(), "--seconds", "0.01"),
                    List.of("--virtual", "put", "A", file),
                    List.of("--virtual", "get", "--force", "A", file),
                    List.of("--virtual", "status"),
                    List.of("--virtual", "daemon"))) {
                Main.run(command, terminal, new Cleanup());
            }
        } finally {
            try (Stream<Path> all = Files.walk(folder)) {
                for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}

package org.g2kit.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.g2kit.format.FileNames;
import org.g2kit.format.Formats;
import org.g2kit.format.G2Files;
import org.g2kit.format.Opened;
import org.g2kit.format.Upgrade;
import org.g2kit.model.FileStamp;
import org.g2kit.support.Problems;
import org.g2kit.support.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Convert between .pch2 or .prf2, .syx and .json, by extension.",
        customSynopsis = {
            "g2 convert [--upgrade] [--force] IN OUT",
            "       g2 convert [--upgrade] [--force] --to EXT --out DIR PATH..."
        })
final class ConvertCommand extends Subcommand {
    @Parameters(paramLabel = "PATH", arity = "1..*")
    List<Path> paths = List.of();

    @Option(
            names = "--to",
            paramLabel = "EXT",
            description = "syx, json, or either of pch2 and prf2 for each file's own kind.")
    @Nullable
    String to;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the files go. Folders within folders are kept.")
    @Nullable
    Path out;

    @Option(names = "--upgrade", description = "Bring old versions to 23.")
    boolean upgrade;

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {
        if (to == null && out == null && paths.size() == 2) {
            if (Formats.extension(paths.get(1).toString()).isEmpty()) {
                throw new UsageException(paths.get(1) + " has to end in .pch2, .prf2, .syx or .json.");
            }
            write(g2, paths.get(0), open(paths.get(0)), paths.get(1));
            return 0;
        } else if (to == null || out == null) {
            throw new UsageException("Give two files, or --to and --out with any number of files and folders.");
        }
        Path folder = out;
        String extension = Formats.extension("." + to)
                .orElseThrow(() -> new UsageException("--to takes pch2, prf2, syx or json."));
        Set<String> written = new HashSet<>();
        return FileLoop.run(
                paths,
                (given, file) -> {
                    List<Opened> all = Formats.readAll(file);
                    Path below = file.equals(given)
                            ? folder
                            : Objects.requireNonNull(
                                    folder.resolve(given.relativize(file)).getParent());
                    for (Opened opened : all) {
                        String stem = all.size() == 1
                                ? G2Files.nameOf(file)
                                : FileNames.safe(opened.document().name());
                        String end = extension.endsWith("2")
                                ? opened.document().kind().extension()
                                : extension;
                        Path target = below.resolve(stem + end);
                        // Even with --force, one result must not replace another.
                        for (int number = 2; !written.add(target.toString().toLowerCase(Locale.ROOT)); number++) {
                            target = below.resolve(stem + number + end);
                        }
                        Files.createDirectories(below);
                        write(g2, file, opened, target);
                        terminal.result(target.toString());
                    }
                    return true;
                },
                (file, error) -> terminal.message(file + ": " + error));
    }

    private void write(G2 g2, Path source, Opened opened, Path target) throws IOException {
        List<String> notes = new ArrayList<>(opened.remarks());
        Upgrade upgraded = upgrade ? Upgrade.of(opened.document()) : new Upgrade(opened.document(), List.of());
        notes.addAll(upgraded.warnings());
        FileStamp stamp = opened.document().stamp();
        if (stamp.isOld()) {
            notes.add(
                    upgrade
                            ? "Upgraded from version " + stamp.version() + " to 23."
                            : "It keeps its old version " + stamp.version()
                                    + ", which a G2 does not convert. --upgrade brings it to 23.");
        }
        Problems.with(target, () -> {
            Formats.write(upgraded.document(), target, g2.force);
            return true;
        });
        notes.forEach(note -> g2.terminal.message(source + ": " + note));
    }
}

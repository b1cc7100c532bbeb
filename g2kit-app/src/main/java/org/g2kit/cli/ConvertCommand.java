package org.g2kit.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.g2kit.collection.Item;
import org.g2kit.collection.PatchPath;
import org.g2kit.format.FileFormat;
import org.g2kit.format.FileNames;
import org.g2kit.format.Formats;
import org.g2kit.format.G2Files;
import org.g2kit.format.Upgrade;
import org.g2kit.model.Document;
import org.g2kit.protocol.Upload;
import org.g2kit.support.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Convert between .pch2 or .prf2, .syx and .json, by extension. It also takes the dumps out of MIDI files.",
        customSynopsis = {
            "g2 convert [--upgrade] [--force] [--to EXT] IN OUT",
            "       g2 convert [--upgrade] [--force] [--dry-run] --to EXT --out DIR PATH..."
        })
final class ConvertCommand extends Subcommand {
    @Parameters(
            paramLabel = "PATH",
            arity = "1..*",
            description =
                    "IN and OUT, where - is standard input or output. With --out: files, folders and zip archives.")
    List<String> paths = List.of();

    @Option(
            names = "--to",
            paramLabel = "EXT",
            description =
                    "syx, json, or either of pch2 and prf2 for each file's own kind. It goes with --out, or with - for OUT.")
    @Nullable
    String to;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the files go. Folders within folders are kept.")
    @Nullable
    Path out;

    @Option(names = "--upgrade", description = "Bring old versions to 23.")
    boolean upgrade;

    @Option(names = "--dry-run", description = "With --out, only show the plan.")
    boolean dryRun;

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {
        String extension = to == null
                ? ""
                : FileFormat.ofDocument("." + to)
                        .map(FileFormat::extension)
                        .orElseThrow(() -> new UsageException("--to takes pch2, prf2, syx or json."));
        if (to != null && out != null) {
            return new OutputPlan(g2, out, (item, notes) -> List.of(output(item, extension, notes))).run(paths, dryRun);
        } else if (out != null || paths.size() != 2) {
            throw new UsageException("Give two files, or --to and --out with any number of files and folders.");
        } else if (dryRun || (to != null && !paths.get(1).equals(PatchPath.STREAM))) {
            throw new UsageException((dryRun ? "--dry-run" : "--to")
                    + " goes with --out DIR. With two files, the second one's extension chooses the form.");
        }
        String target = paths.get(1);
        if (!target.equals(PatchPath.STREAM) && FileFormat.ofDocument(target).isEmpty()) {
            throw new UsageException(target + " has to end in .pch2, .prf2, .syx or .json.");
        }
        Item.Sound item = g2.inputs().one(paths.get(0));
        List<String> notes = new ArrayList<>(item.remarks());
        Document document = converted(item.document(), to == null ? target : extension, notes::add);
        if (to == null) {
            g2.write(document, target);
        } else {
            g2.write(Formats.toBytes(document, extensionFor(document, extension)), target);
        }
        g2.inputs().say(item.path(), notes);
        return 0;
    }

    private static String extensionFor(Document document, String asked) {
        return G2Files.kindOf(Path.of(asked)).isPresent() ? document.kind().extension() : asked;
    }

    private OutputPlan.Output output(Item.Sound item, String extension, Consumer<String> notes) {
        item.sentences().forEach(notes);
        Document document = converted(item.document(), extension, notes);
        return new OutputPlan.Output(List.of(), stem(item), extensionFor(document, extension), true, document);
    }

    /** A file keeps its name, and one of several dumps gets its own. */
    static String stem(Item.Sound item) {
        PatchPath path = item.path();
        return path.dump() > 0 || path.fileName().isEmpty()
                ? FileNames.safe(item.document().name())
                : path.isFile() ? Formats.nameOf(path.fileName()) : OutputFolder.safe(Formats.nameOf(path.fileName()));
    }

    private Document converted(Document given, String target, Consumer<String> notes) {
        if (FileFormat.SYSEX.matches(target)) {
            // A dump holds its name, and so the G2's limits apply.
            Upload.plainName(given.name(), notes);
        }
        int version = given.stamp().version();
        if (!given.stamp().isOld()) {
            return given;
        } else if (!upgrade) {
            notes.accept("It keeps its old version " + version
                    + ", which a G2 does not convert. --upgrade brings it to 23.");
            return given;
        }
        Upgrade upgraded = Upgrade.of(given);
        upgraded.warnings().forEach(notes);
        notes.accept("Upgraded from version " + version + " to 23.");
        return upgraded.document();
    }
}

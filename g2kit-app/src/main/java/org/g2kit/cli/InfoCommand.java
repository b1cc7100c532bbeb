package org.g2kit.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.g2kit.edit.Words;
import org.g2kit.format.Formats;
import org.g2kit.model.Area;
import org.g2kit.model.Document;
import org.g2kit.model.PatchArea;
import org.g2kit.support.Json;
import org.g2kit.support.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Print a line for each file. Folders are searched.")
final class InfoCommand extends Subcommand {
    @Parameters(paramLabel = "PATH", arity = "1..*")
    List<Path> paths = List.of();

    @Option(names = "--json", description = "Print each line as JSON.")
    boolean json;

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {
        return FileLoop.run(
                paths,
                (given, file) -> {
                    Formats.readAll(file).forEach(opened -> terminal.result(line(file, opened.document())));
                    return true;
                },
                (file, error) -> terminal.result(
                        json ? Json.text(Json.object("path", file.toString(), "error", error)) : file + ": " + error));
    }

    private String line(Path file, Document document) {
        Function<Function<PatchArea, List<?>>, List<Integer>> count = part -> Area.PATCHABLE.stream()
                .map(area -> document.patches().stream()
                        .mapToInt(patch -> part.apply(patch.area(area)).size())
                        .sum())
                .toList();
        List<Integer> modules = count.apply(PatchArea::modules);
        List<Integer> cables = count.apply(PatchArea::cables);
        return json
                ? Json.text(Json.object(
                        "path",
                        file.toString(),
                        "type",
                        document.kind().word(),
                        "version",
                        document.stamp().version(),
                        "name",
                        document.name(),
                        "modules",
                        Json.object("voice", modules.get(0), "fx", modules.get(1)),
                        "cables",
                        Json.object("voice", cables.get(0), "fx", cables.get(1))))
                : file + ": " + document.kind().word() + " '" + document.name() + "', version "
                        + document.stamp().version() + ", "
                        + Words.count(modules.get(0) + (long) modules.get(1), "module") + ", "
                        + Words.count(cables.get(0) + (long) cables.get(1), "cable");
    }
}

package org.g2kit.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.g2kit.collection.PatchPath;
import org.g2kit.edit.Words;
import org.g2kit.model.Document;
import org.g2kit.model.Patch;
import org.g2kit.support.Json;
import org.g2kit.support.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Print a line for each patch or performance. Folders and zip archives are searched.")
final class InfoCommand extends Subcommand {
    private static final int LINES_AT_ONCE = 128;

    @Parameters(
            paramLabel = "PATH",
            arity = "1..*",
            description = "Files, folders, zip archives, or - for standard input.")
    List<String> paths = List.of();

    @Option(names = "--json", description = "Print each line as JSON.")
    boolean json;

    private final List<String> waiting = new ArrayList<>();

    private record Line(String text, PatchPath path, List<String> warnings) {}

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {
        for (String given : paths) {
            g2.inputs()
                    .forEach(
                            Inputs.expand(given),
                            item -> new Line(line(item.path(), item.document()), item.path(), item.warnings()),
                            line -> {
                                waiting.add(line.text());
                                if (waiting.size() == LINES_AT_ONCE
                                        || !line.warnings().isEmpty()) {
                                    print(terminal);
                                    g2.inputs().say(line.path(), line.warnings());
                                }
                            },
                            unused -> {
                                if (unused.isError()) {
                                    waiting.add(
                                            json
                                                    ? Json.text(Json.join(
                                                            where(unused.path()),
                                                            Json.object("error", unused.reason())))
                                                    : unused.toString());
                                } else {
                                    print(terminal);
                                    terminal.message(unused.toString());
                                }
                            });
            print(terminal);
        }
        return 0;
    }

    private void print(Terminal terminal) {
        terminal.results(waiting);
        waiting.clear();
    }

    private static Map<String, Object> where(PatchPath path) {
        return Json.object("path", path.withDump(0).toString(), "dump", path.dump() == 0 ? null : path.dump());
    }

    private String line(PatchPath path, Document document) {
        int[] modules = new int[2];
        int[] cables = new int[2];
        for (Patch patch : document.patches()) {
            modules[0] += patch.voice().modules().size();
            modules[1] += patch.fx().modules().size();
            cables[0] += patch.voice().cables().size();
            cables[1] += patch.fx().cables().size();
        }
        return json
                ? Json.text(Json.join(
                        where(path),
                        Json.object(
                                "type",
                                document.kind().word(),
                                "version",
                                document.stamp().version(),
                                "name",
                                document.name(),
                                "modules",
                                Json.object("voice", modules[0], "fx", modules[1]),
                                "cables",
                                Json.object("voice", cables[0], "fx", cables[1]))))
                : path + ": " + document.kind().word() + " '" + document.name() + "', version "
                        + document.stamp().version() + ", " + Words.count(modules[0] + (long) modules[1], "module")
                        + ", " + Words.count(cables[0] + (long) cables[1], "cable");
    }
}

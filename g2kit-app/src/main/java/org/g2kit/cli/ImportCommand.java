package org.g2kit.cli;

import java.nio.file.Path;
import java.util.List;
import org.g2kit.support.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Make G2 patches of Yamaha DX7 voices: a .pch2 file for each, named by its number and name. It needs no synth.",
            "What was clamped or lost is said in one line for each file. The patches have been checked on g2kit's sound engine only; docs/dx7.md says what to try first on a G2."
        })
final class ImportCommand extends Subcommand {
    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description =
                    "DX7 banks or single voices, or one voice as bank.syx#11. With several, or a folder or zip archive, each gets a folder of its name.")
    List<String> paths = List.of();

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "Where the patches go.")
    Path out = Path.of("");

    @Option(
            names = "--variations",
            description =
                    "Put eight voices into each patch, as its variations. Voices that are named one by one share patches.")
    boolean variations;

    @Option(names = "--dry-run", description = "Only show the plan.")
    boolean dryRun;

    @Override
    int run(G2 g2, Terminal terminal) {
        Dx7Import all = new Dx7Import(g2, new OutputFolder(g2, out), variations);
        all.plan(paths);
        return all.run(dryRun);
    }
}

package org.g2kit.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.g2kit.backup.BankFolder;
import org.g2kit.format.BankList;
import org.g2kit.format.Formats;
import org.g2kit.format.Opened;
import org.g2kit.format.Upgrade;
import org.g2kit.model.FileStamp;
import org.g2kit.support.FrameSize;
import org.g2kit.support.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Look files and bank lists over for errors and doubtful things. Exit status 1 means errors; warnings give 0.")
final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "PATH", arity = "1..*")
    List<Path> paths = List.of();

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {
        return FileLoop.run(
                paths,
                (given, file) -> {
                    List<String> lines = new ArrayList<>();
                    if (BankList.isList(file)) {
                        BankFolder.read(file)
                                .places()
                                .values()
                                .forEach(stored -> lines.add("ok: " + stored.location() + " '" + stored.name() + "'"));
                    } else {
                        Formats.readAll(file).forEach(opened -> check(opened, lines));
                    }
                    (lines.isEmpty() ? List.of("ok") : lines).forEach(line -> terminal.result(file + ": " + line));
                    return lines.stream().noneMatch(line -> line.startsWith("error"));
                },
                (file, error) -> error.lines()
                        .forEach(line -> terminal.result(file + ": error: " + line.replace(file + ": ", ""))));
    }

    private static void check(Opened opened, List<String> lines) {
        opened.remarks().forEach(remark -> lines.add("warning: " + remark));
        FileStamp stamp = opened.document().stamp();
        if (stamp.isOld()) {
            lines.add("warning: It has the old version " + stamp.version()
                    + ". 'g2 put' upgrades it on the way; 'g2 convert --upgrade' does so for good.");
        }
        Upgrade upgrade = Upgrade.of(opened.document());
        upgrade.warnings().forEach(warning -> lines.add("warning: " + warning));
        FrameSize.withChecks(upgrade.document())
                .forEach(finding -> lines.add((finding.error() ? "error: " : "warning: ") + finding.text()));
    }
}

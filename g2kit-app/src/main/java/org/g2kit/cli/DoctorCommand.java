package org.g2kit.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.g2kit.client.Session;
import org.g2kit.format.WholeFile;
import org.g2kit.support.ProblemReport;
import org.g2kit.support.Problems;
import org.g2kit.support.Terminal;
import org.g2kit.support.Versions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Find out why the G2 does not connect.")
final class DoctorCommand extends Subcommand {
    @Option(
            names = "--report",
            paramLabel = "FILE",
            description =
                    "Also write a zip file with the versions, the log and the last USB traffic, to attach to a report.")
    @Nullable
    Path report;

    static String identity(Session session) {
        return session.isVirtual()
                ? "the virtual G2, which reports no DSP load"
                : "a " + session.info().model().orElse("") + " with OS "
                        + session.info().osVersion();
    }

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {
        if (report != null) {
            WholeFile.checkTarget(report, g2.force);
        }
        terminal.result(Versions.all());
        terminal.result("Data folder: " + g2.home().folder());
        String finding;
        boolean well = false;
        try {
            Session session = g2.session();
            finding = "All is well: '" + session.readSettings().name() + "' answers. It is " + identity(session) + ".";
            well = true;
        } catch (IOException e) {
            finding = Problems.sentence(e);
        }
        finding.lines().forEach(terminal::result);
        if (report == null) {
            return well ? 0 : 1;
        }
        terminal.message(ProblemReport.CONTENTS);
        Path file = report;
        byte[] zip = ProblemReport.zip(g2.home(), finding.lines().toList());
        g2.write(zip, file.toAbsolutePath().toString());
        terminal.result("Wrote the report to " + file + ".");
        return 0;
    }
}

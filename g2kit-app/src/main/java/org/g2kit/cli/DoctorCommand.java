package org.g2kit.cli;

import java.io.IOException;
import org.g2kit.client.Session;
import org.g2kit.device.SynthException;
import org.g2kit.support.Problems;
import org.g2kit.support.Terminal;
import picocli.CommandLine.Command;

@Command(description = "Find out why the G2 does not connect.")
final class DoctorCommand extends Subcommand {
    static String system() {
        return "g2kit " + G2.Version.number() + ", Java " + Runtime.version() + ", " + System.getProperty("os.name")
                + " on " + System.getProperty("os.arch");
    }

    static String identity(Session session) {
        return session.isVirtual()
                ? "the virtual G2, which makes no sound and reports no DSP load"
                : "a " + session.info().model().orElse("") + " with OS "
                        + session.info().osVersion();
    }

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {
        terminal.result(system());
        terminal.result("Data folder: " + g2.home().folder());
        try {
            Session session = g2.session();
            terminal.result(
                    "All is well: '" + session.readSettings().name() + "' answers. It is " + identity(session) + ".");
            return 0;
        } catch (SynthException e) {
            Problems.sentence(e).lines().forEach(terminal::result);
            return 1;
        }
    }
}

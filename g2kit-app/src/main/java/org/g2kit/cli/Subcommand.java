package org.g2kit.cli;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.g2kit.support.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParentCommand;

/** A command of {@code g2}. */
abstract class Subcommand implements Callable<Integer> {
    @ParentCommand
    private @Nullable G2 parent;

    /** Returns the exit status. */
    abstract int run(G2 g2, Terminal terminal) throws IOException;

    @Override
    public final Integer call() throws IOException {
        G2 g2 = Objects.requireNonNull(parent);
        if (g2.midiIn != null && g2.midi == null) {
            throw new UsageException("--midi-in goes with --midi, which names the output.");
        }
        if (g2.sound && g2.virtual == null && !(this instanceof OpenCommand || this instanceof PlayCommand)) {
            throw new UsageException("--sound goes with --virtual. A real G2 sounds by itself.");
        }
        g2.log();

        return runOn(g2);
    }

    /** A command that had to leave out a damaged piece has not done all that it was asked. */
    final int runOn(G2 g2) throws IOException {
        int status = run(g2, g2.terminal);
        return status == 0 && g2.inputs().hadErrors() ? failure() : status;
    }

    /** The exit status for trouble. */
    int failure() {
        return 1;
    }
}

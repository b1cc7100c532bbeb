package org.g2kit.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import org.g2kit.backup.Progress;
import org.g2kit.model.Text;

/** A command's streams and environment. Results go to {@code out}, messages to {@code err}. */
public record Terminal(
        InputStream in, PrintStream out, PrintStream err, Map<String, String> environment, boolean interactive) {
    private static final int LONG_RUN = 100;

    /** One line, with whatever could steer the terminal made visible. */
    public void result(String line) {
        out.println(Text.printable(line));
    }

    /** The same for many, with one write. */
    public void results(List<String> lines) {
        StringBuilder text = new StringBuilder();
        lines.forEach(line -> text.append(Text.printable(line)).append(System.lineSeparator()));
        out.print(text);
    }

    public void message(String text) {
        text.lines().forEach(line -> err.println(Text.printable(line)));
    }

    /** False unless the user types yes. */
    public boolean confirm(String question) throws IOException {
        err.print(Text.printable(question) + " [y/N] ");
        err.flush();
        String answer = new BufferedReader(new InputStreamReader(in, UTF_8)).readLine();
        if (!interactive) {
            err.println();
        }
        return answer != null && answer.strip().matches("(?i)y|yes");
    }

    /** As {@link #progress}, for work that is mostly over at once: off a terminal, only a long run prints anything. */
    public Progress briefProgress() {
        Progress shown = progress();
        return (done, total, what) -> {
            if (interactive || total >= LONG_RUN) {
                shown.at(done, total, what);
            }
        };
    }

    /** Rewrites one line on a terminal, and prints a line for every tenth elsewhere. */
    public Progress progress() {
        return (done, total, what) -> {
            String line = what + " (" + done + " of " + total + ")";
            if (interactive) {
                err.print("\r"
                        + (done == total ? " ".repeat(60) + "\r" : line + " ".repeat(Math.max(0, 60 - line.length()))));
            } else if (done * 10L / total != (done - 1) * 10L / total) {
                err.println(line);
            }
        };
    }
}

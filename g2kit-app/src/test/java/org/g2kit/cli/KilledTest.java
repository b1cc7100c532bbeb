package org.g2kit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.g2kit.support.Cleanup;
import org.g2kit.support.Terminal;
import org.junit.jupiter.api.Test;

/** A real process is halted, without any cleaning up, after each step of a reorganisation. */
class KilledTest extends InAShell {
    private static final int KILLED = 77;

    /** Runs {@code g2}, and halts at the given line of progress; at 0, once the way back has been announced. */
    public static void main(String[] args) {
        AtomicInteger left = new AtomicInteger(Integer.parseInt(args[1]));
        PrintStream err = new PrintStream(OutputStream.nullOutputStream(), true, UTF_8) {
            private boolean announced;

            @Override
            public void print(String text) {
                announced |= text.contains("history restore");
                if (announced && left.getAndDecrement() == 0) {
                    Runtime.getRuntime().halt(KILLED);
                }
            }
        };
        System.exit(Main.run(
                List.of("--virtual", "sort", "1"),
                new Terminal(System.in, System.out, err, Map.of("G2KIT_HOME", args[0]), true),
                new Cleanup()));
    }

    @Test
    void aSortLosesNoPatchAtAnyStep() throws Exception {
        // Two of them have to swap, and the others close a gap.
        String[] before = {"1:1 B", "1:2 A", "1:4 C", "1:5 D"};
        int step = 0;
        for (int status = KILLED; status == KILLED; step++) {
            Path home = dir.resolve("home " + step);
            g2 = new Shell(home);
            stock(before);
            status = Launcher.run(
                            dir,
                            ProcessHandle.current().info().command().orElseThrow(),
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            System.getProperty("java.class.path"),
                            KilledTest.class.getName(),
                            home,
                            step)
                    .status();
            assertThat(status).isIn(KILLED, 0);
            Set<String> survivors = new HashSet<>();
            for (String entry : banks()) {
                survivors.add(entry.split(" ", -1)[1]);
                ok("get", "--force", entry.split(" ", -1)[0], dir.resolve("read.pch2"));
                assertThat(notes(dir.resolve("read.pch2"))).isEqualTo("The " + entry.split(" ", -1)[1]);
            }
            assertThat(survivors).as("after step " + step).containsExactlyInAnyOrder("A", "B", "C", "D");
            ok("history", "restore", "1-4");
            assertThat(banks()).contains(before);
        }
        assertThat(step)
                .as("the announcement, seven changes, the last word, and a whole run")
                .isEqualTo(10);
    }
}

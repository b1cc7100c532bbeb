package org.g2kit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.g2kit.support.Cleanup;
import org.g2kit.support.Json;
import org.g2kit.support.Terminal;

/** Runs {@code g2} in this process, with a data folder of its own. */
public final class Shell {
    private final Path home;

    /** What a command did. */
    public record Result(int status, String out, String err) {
        public List<String> lines() {
            return out.lines().toList();
        }

        public List<JsonNode> json() {
            return out.lines().map(line -> Json.parse(line).orElseThrow()).toList();
        }
    }

    public Shell(Path home) {
        this.home = home;
    }

    public Result run(Object... args) {
        return withInput("", args);
    }

    public Result ok(Object... args) {
        Result result = run(args);
        assertThat(result.status()).as(result.err() + result.out()).isZero();
        return result;
    }

    public Result withInput(String input, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(
                Arrays.stream(args).map(String::valueOf).toList(),
                new Terminal(
                        new ByteArrayInputStream(input.getBytes(UTF_8)),
                        new PrintStream(out, true, UTF_8),
                        new PrintStream(err, true, UTF_8),
                        Map.of("G2KIT_HOME", home.toString()),
                        false),
                new Cleanup());
        return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
    }
}

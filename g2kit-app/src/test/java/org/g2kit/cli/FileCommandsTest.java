package org.g2kit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.g2kit.format.G2Files;
import org.g2kit.testing.Shared;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileCommandsTest {
    @TempDir
    Path dir;

    Shell g2;
    Path voice;

    @BeforeEach
    void setUp() throws IOException {
        g2 = new Shell(dir.resolve("home"));
        voice = dir.resolve("Voice.pch2");
        G2Files.write(Sketch.voice(), voice, false);
    }

    @Test
    void showsValuesInTheirUnits() {
        assertThat(g2.ok("show", voice).out())
                .contains("Freq 554.4Hz", "OscB1 Out -> FltNord1 In (red)", "CC 74  FltNord1 Freq", "A plain voice.");
        assertThat(g2.ok("show", "--variation", 2, voice).out()).doesNotContain("554.4Hz");
    }

    @Test
    void infoGoesOnAfterAFileThatItCannotRead() throws IOException {
        Files.writeString(dir.resolve("Page.pch2"), "<!DOCTYPE html><html></html>");
        Files.writeString(dir.resolve("package.json"), "{\"name\": \"other\"}");
        Shell.Result result = g2.run("info", "--json", dir);
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.json()).hasSize(2);
        assertThat(result.json().get(0).path("error").asText()).containsIgnoringCase("HTML");
        assertThat(result.json().get(1).path("modules").toString()).isEqualTo("{\"voice\":4,\"fx\":0}");
    }

    @Test
    void checkFailsOnlyForErrors() throws IOException {
        Path silent = dir.resolve("Silent.pch2");
        G2Files.write(Sketch.named("Silent").add("OscB").patch(), silent, false);
        assertThat(g2.ok("check", silent).out()).contains("warning: Nothing reaches an output");
        Files.write(silent, Arrays.copyOf(Files.readAllBytes(silent), 150));
        Shell.Result cut = g2.run("check", silent);
        assertThat(cut.status()).isEqualTo(1);
        assertThat(cut.out()).contains("error:");
    }

    @Test
    void convertsThroughEveryFormAndBack() {
        g2.ok("convert", voice, dir.resolve("a.json"));
        g2.ok("convert", dir.resolve("a.json"), dir.resolve("b.pch2"));
        assertThat(dir.resolve("b.pch2")).hasSameBinaryContentAs(voice);
        g2.ok("convert", voice, dir.resolve("c.syx"));
        assertThat(g2.ok("diff", voice, dir.resolve("c.syx")).out()).isEmpty();
    }

    @Test
    void replacesAFileOnlyWithForce() throws IOException {
        Path other = Files.writeString(dir.resolve("other.pch2"), "mine");
        assertThat(g2.run("convert", voice, other).err()).contains("other.pch2", "--force");
        assertThat(other).hasContent("mine");
        g2.ok("convert", "--force", voice, other);
        assertThat(other).hasSameBinaryContentAs(voice);
    }

    @Test
    void diffHasThreeExitStatuses() throws IOException {
        Path changed = dir.resolve("Changed.pch2");
        G2Files.write(new Sketch(Sketch.voice()).add("LfoA").patch(), changed, false);
        assertThat(g2.run("diff", voice, changed))
                .isEqualTo(new Shell.Result(1, "added LfoA1, a LfoA" + System.lineSeparator(), ""));
        assertThat(g2.run("diff", voice, dir.resolve("none.pch2")).status()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "shw",
                "show",
                "get E a.pch2",
                "get A a.txt",
                "get perf a.pch2",
                "store A 33:1",
                "status --nonsense",
                "convert a.pch2"
            })
    void wrongUsageGivesTwo(String command) {
        Shell.Result result = g2.run((Object[]) (command + " --virtual").split(" ", -1));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).isNotBlank().doesNotContain("Exception");
    }

    @Test
    void everyCommandHasHelp() {
        G2.COMMANDS.forEach(name -> assertThat(g2.ok(name, "--help").out()).contains("g2 " + name));
    }

    @Test
    void theExamplesAreSound() {
        assertThat(g2.ok("check", Path.of(System.getProperty("g2kit.root"), "examples"))
                        .lines())
                .hasSize(13)
                .allMatch(line -> line.endsWith(": ok"));
    }

    @Test
    void traceFailsForAByteThatItCannotExplain() throws IOException {
        Path trace = dir.resolve("status.trace");
        g2.ok("--virtual", "--record", trace, "status");
        assertThat(g2.ok("trace", trace).out()).contains("-> SYSTEM", "<- SYSTEM");
        Files.writeString(trace, "9999999 out 0005800000\n", StandardOpenOption.APPEND);
        assertThat(g2.run("trace", trace).status()).isEqualTo(1);
    }

    @Test
    void traceUnderstandsEveryCapture() throws IOException {
        try (Stream<Path> files = Files.list(Shared.path("captures"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".trace")))
                    .hasSize(20)
                    .allSatisfy(file -> g2.ok("trace", file));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void theLocaleChangesNothing(String tag) {
        g2.ok("--virtual", "put", "8:1", voice);
        Supplier<String> all = () -> g2.ok("show", voice).out()
                + g2.ok("show", "--json", voice).out()
                + g2.ok("info", "--json", voice).out()
                + g2.ok("--virtual", "banks").out()
                + g2.ok("--virtual", "status").out()
                + g2.ok("--virtual", "cli", "startup").out();
        String usual = all.get();
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertThat(all.get()).isEqualTo(usual);
        } finally {
            Locale.setDefault(before);
        }
    }
}

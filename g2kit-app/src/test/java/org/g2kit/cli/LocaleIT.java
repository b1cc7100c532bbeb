package org.g2kit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The real Java, with the locales that ssh brings from another computer. */
class LocaleIT {
    @TempDir
    Path dir;

    @ParameterizedTest
    @CsvSource({"LC_CTYPE,UTF-8", "LANG,xx_XX.UTF-8", "LC_ALL,xx_XX.UTF-8", "LC_TIME,xx_XX.UTF-8", "LC_ALL,C"})
    void aNameThatIsNotAsciiOpens(String variable, String locale) throws Exception {
        ProcessBuilder command = Launcher.command(dir, Launcher.G2, "info", "Flöjt.json");
        Files.copy(Launcher.ROOT.resolve("examples/Ten-lines.json"), dir.resolve("Flöjt.json"));
        command.environment().keySet().removeIf(name -> name.startsWith("LC_"));
        command.environment().put("LANG", "C.UTF-8");
        command.environment().put(variable, locale);
        Process process = command.redirectErrorStream(true).start();
        String said = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(said).isZero();
        assertThat(said).contains("Flöjt.json");
    }
}

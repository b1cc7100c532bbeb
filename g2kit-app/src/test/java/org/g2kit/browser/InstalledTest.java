package org.g2kit.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstalledTest {
    @TempDir
    Path dir;

    private Path program(String name) throws IOException {
        Files.createDirectories(dir.resolve(name).getParent());
        Path file = Files.createFile(dir.resolve(name));
        assertThat(file.toFile().setExecutable(true)).isTrue();
        return file;
    }

    @ParameterizedTest
    @CsvSource({
        "PATH,google-chrome",
        "Path,msedge.exe",
        "UNUSED,System/Google Chrome.app/Contents/MacOS/Google Chrome",
        "HOME,Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
        "PROGRAMFILES,Google/Chrome/Application/chrome.exe",
        "ProgramFiles(x86),Microsoft/Edge/Application/msedge.exe",
        "LOCALAPPDATA,Chromium/Application/chrome.exe"
    })
    void aBrowserIsFoundWhereItsSystemPutsIt(String variable, String place) throws IOException {
        Map<String, String> environment = Map.of(variable, dir.toString());
        assertThat(Installed.browser(environment, dir.resolve("System"))).isEmpty();
        Path browser = program(place);
        assertThat(Installed.browser(environment, dir.resolve("System"))).contains(browser);
    }

    @Test
    void theOneThatIsNamedIsTheOnlyOne() throws IOException {
        program("chromium");
        Map<String, String> environment =
                Map.of("PATH", dir.toString(), "CHROMIUM", dir.resolve("mine").toString());
        assertThat(Installed.browser(environment, dir)).isEmpty();
        Path mine = program("mine");
        assertThat(Installed.browser(environment, dir)).contains(mine);
    }
}

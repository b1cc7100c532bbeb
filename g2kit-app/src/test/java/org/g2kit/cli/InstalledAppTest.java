package org.g2kit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToIntFunction;
import org.g2kit.support.Cleanup;
import org.g2kit.support.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstalledAppTest {
    @TempDir
    Path dir;

    private final List<String> seen = new ArrayList<>();
    private final AtomicLong now = new AtomicLong();

    private int start(ToIntFunction<Terminal> command) {
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
        return InstalledApp.showingFailure(
                new Terminal(
                        InputStream.nullInputStream(), nowhere, nowhere, Map.of("G2KIT_HOME", dir.toString()), false),
                command,
                seen::add);
    }

    private DockEvents dock(DockEvents.Opener opener) {
        return new DockEvents(opener, () -> seen.add("page"), seen::add, Runnable::run, now::get);
    }

    private void aMinutePasses() {
        now.addAndGet(Duration.ofMinutes(1).toNanos());
    }

    @ParameterizedTest
    @CsvSource({
        "/Applications/g2kit.app/Contents/MacOS/g2kit,true",
        "C:\\Program Files\\g2kit\\g2kit.exe,true",
        "C:\\Program Files\\g2kit\\g2.exe,false",
        "/opt/g2kit/bin/g2,false",
        "'',false"
    })
    void onlyTheLauncherWithTheIconShowsDialogs(String path, boolean shows) {
        assertThat(InstalledApp.isLauncher(path)).isEqualTo(shows);
    }

    @Test
    void aFileThatDoesNotOpenIsNamedInADialog() {
        String file = dir.resolve("Flöte.pch2").toString();
        assertThat(start(terminal -> Main.run(List.of(file), terminal, new Cleanup())))
                .isOne();
        assertThat(seen).containsExactly(file + ": There is no such file or folder.");
    }

    @Test
    void aCrashIsShownAndASuccessIsNot() {
        assertThat(start(terminal -> {
                    terminal.message("The editor runs.");
                    return 0;
                }))
                .isZero();
        assertThat(start(terminal -> {
                    throw new NoClassDefFoundError("Missing");
                }))
                .isOne();
        assertThat(seen).singleElement().asString().contains("bug");
    }

    @Test
    void theFileThatStartedItBringsNoSecondTabButLaterEventsShowThePage() {
        DockEvents dock = dock(files -> seen.add(files.get(0).toString()));
        dock.filesOpened(List.of(Path.of("a.pch2")));
        aMinutePasses();
        dock.clicked();
        dock.clicked();
        aMinutePasses();
        dock.filesOpened(List.of(Path.of("b.pch2")));
        assertThat(seen).containsExactly("a.pch2", "page", "b.pch2", "page");
    }

    @Test
    void aFileFromTheFinderThatFailsIsReported() {
        dock(files -> {
                    throw new IOException("It is no G2 file.");
                })
                .filesOpened(List.of(Path.of("a.pch2")));
        assertThat(seen).containsExactly("It is no G2 file.");
    }
}

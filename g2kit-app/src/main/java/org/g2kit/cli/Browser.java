package org.g2kit.cli;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** Shows a page in the user's browser. */
final class Browser {
    /** What xdg-open exits with when it finds no browser, or the one that it finds fails. */
    private static final List<Integer> NO_BROWSER = List.of(3, 4);

    private Browser() {}

    /** A failure may be reported later, on another thread. */
    static void show(String url, Consumer<String> report) {
        Runnable failed = () -> report.accept("No browser could be started. Open " + url + " in one.");
        List<String> command = command(url);
        if (command.isEmpty()) {
            failed.run();
            return;
        }
        try {
            Process opener = new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            opener.getOutputStream().close();
            var unused = opener.onExit().thenRun(() -> {
                if (command.get(0).equals("open") ? opener.exitValue() != 0 : NO_BROWSER.contains(opener.exitValue())) {
                    failed.run();
                }
            });
        } catch (IOException e) {
            failed.run();
        }
    }

    /** Empty if there is none. */
    private static List<String> command(String url) {
        String system = System.getProperty("os.name");
        if (system.startsWith("Mac")) {
            return List.of("open", url);
        } else if (system.startsWith("Windows")) {
            return List.of("rundll32", "url.dll,FileProtocolHandler", url);
        } else if (!isOnPath("xdg-open")) {
            return List.of();
        }
        // Here the browser is our descendant, and Ctrl-C would reach it unless it has a session of its own.
        return isOnPath("setsid") ? List.of("setsid", "xdg-open", url) : List.of("xdg-open", url);
    }

    private static boolean isOnPath(String program) {
        return List.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1)).stream()
                .anyMatch(folder -> new File(folder, program).canExecute());
    }
}

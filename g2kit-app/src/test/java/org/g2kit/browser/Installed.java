package org.g2kit.browser;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Where a browser of Chromium's family is on Linux, macOS or Windows. */
final class Installed {
    private static final List<String> COMMANDS = List.of(
            "chromium",
            "chromium-browser",
            "google-chrome",
            "google-chrome-stable",
            "microsoft-edge",
            "chrome.exe",
            "msedge.exe");
    private static final List<String> ON_MAC = List.of("Chromium", "Google Chrome", "Microsoft Edge");
    private static final List<String> ON_WINDOWS = List.of(
            "Chromium/Application/chrome.exe",
            "Google/Chrome/Application/chrome.exe",
            "Microsoft/Edge/Application/msedge.exe");

    private Installed() {}

    /** A browser that is named in CHROMIUM is the only one that counts. */
    static Optional<Path> browser(Map<String, String> environment, Path applications) {
        Stream<Path> places = environment.getOrDefault("CHROMIUM", "").isEmpty()
                ? Stream.of(onPath(environment), onMac(environment, applications), onWindows(environment))
                        .flatMap(each -> each)
                : Stream.of(Path.of(environment.get("CHROMIUM")));
        return places.filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst();
    }

    private static Stream<Path> onPath(Map<String, String> environment) {
        // Through File, because a Windows PATH may hold entries that are no paths.
        return COMMANDS.stream()
                .flatMap(command -> values(environment, "PATH")
                        .flatMap(path -> Stream.of(path.split(File.pathSeparator, -1)))
                        .map(folder -> new File(folder, command)))
                .filter(File::isFile)
                .map(File::toPath);
    }

    private static Stream<Path> onMac(Map<String, String> environment, Path applications) {
        return Stream.concat(
                        Stream.of(applications), values(environment, "HOME").map(home -> Path.of(home, "Applications")))
                .flatMap(folder -> ON_MAC.stream().map(name -> folder.resolve(name + ".app/Contents/MacOS/" + name)));
    }

    private static Stream<Path> onWindows(Map<String, String> environment) {
        return ON_WINDOWS.stream()
                .flatMap(program -> Stream.of("ProgramFiles", "ProgramFiles(x86)", "LocalAppData")
                        .flatMap(name -> values(environment, name))
                        .map(folder -> Path.of(folder, program)));
    }

    /** Windows spells the names of its variables in any case. */
    private static Stream<String> values(Map<String, String> environment, String name) {
        return environment.entrySet().stream()
                .filter(each -> each.getKey().equalsIgnoreCase(name))
                .map(Map.Entry::getValue);
    }
}

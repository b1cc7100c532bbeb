package org.g2kit.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Where each system keeps a program's data. A relative path is never used: it would scatter safety copies. */
final class DataFolder {
    private DataFolder() {}

    static Path of(String system, String userHome, Map<String, String> environment) {
        boolean windows = system.startsWith("Windows");
        // Java's home is "?" for a user whom the system does not list.
        Optional<Path> home =
                absolute(userHome).or(() -> variable(environment, windows ? "USERPROFILE" : "HOME", windows));
        Optional<Path> folder;
        if (windows) {
            folder = variable(environment, "APPDATA", true)
                    .or(() -> home.map(path -> path.resolve("AppData/Roaming")))
                    .map(path -> path.resolve("g2kit/g2kit/data"));
        } else if (system.startsWith("Mac")) {
            folder = home.map(path -> path.resolve("Library/Application Support/org.g2kit.g2kit"));
        } else {
            folder = variable(environment, "XDG_DATA_HOME", false)
                    .or(() -> home.map(path -> path.resolve(".local/share")))
                    .map(path -> path.resolve("g2kit"));
        }
        return folder.orElseThrow(() -> new UncheckedIOException(new IOException(
                "g2kit cannot find your home folder. Set G2KIT_HOME to the folder in which it shall keep its data.")));
    }

    private static Optional<Path> variable(Map<String, String> environment, String name, boolean anyCase) {
        return environment.entrySet().stream()
                .filter(each -> anyCase
                        ? each.getKey().equalsIgnoreCase(name)
                        : each.getKey().equals(name))
                .findFirst()
                .flatMap(each -> absolute(each.getValue()));
    }

    /** One that Java cannot spell is an error, as another folder in its place would hide the user's data. */
    private static Optional<Path> absolute(String path) {
        try {
            return Optional.of(Path.of(path)).filter(Path::isAbsolute);
        } catch (InvalidPathException e) {
            throw new UncheckedIOException(new IOException(
                    "Java cannot use '" + path + "' for the data folder. Check your locale, or set G2KIT_HOME.", e));
        }
    }
}

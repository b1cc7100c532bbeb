package org.g2kit.support;

import java.nio.file.Path;
import java.util.Map;

/** The user's data folder. */
public record Home(Path folder) {
    public static Home of(Map<String, String> environment) {
        String given = environment.getOrDefault("G2KIT_HOME", "");
        return new Home(
                given.isEmpty()
                        ? DataFolder.of(System.getProperty("os.name"), System.getProperty("user.home", ""), environment)
                        : Path.of(given).toAbsolutePath());
    }

    public Path virtual() {
        return folder.resolve("virtual-g2");
    }

    public Path library() {
        return folder.resolve("library");
    }

    public Path editor() {
        return folder.resolve("editor");
    }

    public Path sound() {
        return folder.resolve("sound.json");
    }

    public Path recordings() {
        return folder.resolve("recordings");
    }

    public Path safetyCopies() {
        return folder.resolve("safety-copies");
    }
}

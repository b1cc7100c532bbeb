package org.g2kit.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.g2kit.backup.BackupFolder;
import org.g2kit.client.Session;
import org.g2kit.device.Stored;
import org.g2kit.device.SynthException;
import org.g2kit.device.SynthException.Reason;
import org.g2kit.format.FileNames;
import org.g2kit.format.G2Files;
import org.g2kit.format.WholeFile;
import org.g2kit.model.BankLocation;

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

    /** A new place for a copy of what is about to be overwritten on the synth. */
    public Path safetyCopy(String occasion) {
        return BackupFolder.datedFolder(folder.resolve("safety-copies").resolve(occasion));
    }

    /** Saves what places hold before they are overwritten or cleared; nothing if they are empty. */
    public Optional<Path> keep(Session session, List<BankLocation> places) throws IOException {
        Path copy = safetyCopy("Removed");
        for (BankLocation place : places) {
            try {
                Optional<Stored> stored = session.memory().read(place);
                if (stored.isPresent()) {
                    String name = place.bank() + "-" + place.location() + " "
                            + FileNames.safe(stored.get().name()) + place.kind().extension();
                    WholeFile.write(
                            Files.createDirectories(copy).resolve(name),
                            G2Files.withHeader(place.kind(), stored.get().body().toArray()),
                            false);
                }
            } catch (SynthException e) {
                if (e.reason() != Reason.DAMAGED_LOCATION) {
                    throw e;
                }
            }
        }
        return Optional.of(copy).filter(Files::exists);
    }
}

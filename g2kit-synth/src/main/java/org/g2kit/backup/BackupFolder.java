package org.g2kit.backup;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.g2kit.format.BankList;
import org.g2kit.format.G2Files;
import org.g2kit.format.WholeFile;
import org.g2kit.model.BankLocation;

/** A backup: a folder for each bank that is not empty, the current performance, and a manifest with the settings. */
public final class BackupFolder {
    static final String MANIFEST = "g2kit-backup.properties";
    static final String CURRENT = "Current performance.prf2";
    static final String STAGE = "INCOMPLETE-BACKUP";

    static final String EARLIER = "Earlier backup";

    private BackupFolder() {}

    /** Makes the folder, and fails if it holds anything but an interrupted backup while {@code replace} is false. */
    public static void prepare(Path folder, boolean replace) throws IOException {
        Files.createDirectories(folder);
        boolean interrupted = Files.exists(folder.resolve(STAGE)) && !Files.exists(folder.resolve(MANIFEST));
        if (!replace
                && !interrupted
                && children(folder).stream()
                        .anyMatch(child -> !String.valueOf(child.getFileName()).startsWith("."))) {
            throw new FileAlreadyExistsException(folder.toString());
        }
        Files.createDirectories(folder.resolve(STAGE));
    }

    /** Removes what {@link #prepare} made, for a backup that is given up before it is written. Fails unless that is all it holds. */
    public static void abandon(Path folder) throws IOException {
        Files.delete(folder.resolve(STAGE));
        Files.delete(folder);
    }

    /** Nothing is deleted: an earlier backup in the folder is moved to a folder within it. The manifest comes last. */
    public static void write(Snapshot snapshot, Path folder, boolean replace) throws IOException {
        prepare(folder, replace);
        Path stage = folder.resolve(STAGE);
        try (Stream<Path> left = Files.walk(stage)) {
            for (Path path : left.skip(1).sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
        Map<Boolean, List<Bank>> filled = snapshot.banks().stream()
                .collect(Collectors.partitioningBy(bank -> !snapshot.in(bank).isEmpty()));
        Map<String, String> manifest = new HashMap<>();
        filled.forEach((isFilled, banks) -> manifest.put(
                isFilled ? "banks" : "emptyBanks",
                banks.stream().map(Bank::listName).collect(Collectors.joining(" "))));
        for (Bank bank : filled.getOrDefault(true, List.of())) {
            manifest.put(linesKey(bank), Integer.toString(snapshot.in(bank).size()));
            BankFolder.write(
                    snapshot.in(bank),
                    Files.createDirectory(stage.resolve(bank.listName())).resolve(bank.listName() + BankList.EXTENSION),
                    true,
                    false);
        }
        if (!snapshot.damaged().isEmpty()) {
            manifest.put(
                    "unread",
                    snapshot.damaged().stream().map(BackupFolder::placeName).collect(Collectors.joining(" ")));
        }
        if (snapshot.performance().isPresent()) {
            G2Files.write(snapshot.performance().get(), stage.resolve(CURRENT), false);
            manifest.put("performance", snapshot.performance().get().name());
        }
        snapshot.settings()
                .ifPresent(settings -> manifest.putAll(Map.of(
                        "name", settings.name(), "settings", settings.data().toString())));
        moveAside(folder);
        for (Path child : children(stage)) {
            WholeFile.move(child, folder.resolve(child.getFileName()), false);
        }
        Sidecar.write(folder.resolve(MANIFEST), "A whole backup of a Nord Modular G2, made by g2kit", manifest, false);
        Files.delete(stage);
    }

    private static void moveAside(Path folder) throws IOException {
        List<Path> old = Stream.concat(
                        Stream.of(MANIFEST, CURRENT), Bank.all().stream().map(Bank::listName))
                .map(folder::resolve)
                .filter(Files::exists)
                .toList();
        if (!old.isEmpty()) {
            Path aside = Files.createDirectory(datedFolder(folder.resolve(EARLIER)));
            for (Path path : old) {
                WholeFile.move(path, aside.resolve(path.getFileName()), false);
            }
        }
    }

    /** A path that does not exist yet: this one with the date and time. */
    public static Path datedFolder(Path stem) {
        String name = stem.getFileName() + " "
                + LocalDateTime.now(ZoneId.systemDefault())
                        .format(DateTimeFormatter.ofPattern("uuuu-MM-dd HH.mm.ss", Locale.ROOT));
        return Stream.iterate(1, number -> number + 1)
                .map(number -> stem.resolveSibling(number == 1 ? name : name + " " + number))
                .filter(path -> !Files.exists(path))
                .findFirst()
                .orElseThrow();
    }

    private static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted().toList();
        }
    }

    /** Reads a backup as {@link BackupContents#read} does, and throws with all that cannot be used, if there is any. */
    public static Snapshot read(Path source) throws IOException {
        return BackupContents.read(source, List.of(), false).whole();
    }

    /** Whether a folder is the top of a backup of ours, whole or not. */
    public static boolean isOne(Path folder) {
        return Stream.of(MANIFEST, STAGE, CURRENT).map(folder::resolve).anyMatch(Files::exists);
    }

    /** The manifest's key for the length of a bank's list, by which a list that was cut short is known. */
    static String linesKey(Bank bank) {
        return bank.listName() + ".lines";
    }

    /** The places of a bank that could not be read when the backup was made. */
    static List<BankLocation> unread(Properties manifest, Bank bank) {
        List<String> names = List.of(manifest.getProperty("unread", "").strip().split("\\s+"));
        return bank.places().stream()
                .filter(place -> names.contains(placeName(place)))
                .toList();
    }

    private static String placeName(BankLocation place) {
        return Bank.of(place).listName() + ":" + place.location();
    }
}

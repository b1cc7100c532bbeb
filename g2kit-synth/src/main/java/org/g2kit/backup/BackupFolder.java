package org.g2kit.backup;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.g2kit.device.Stored;
import org.g2kit.device.SynthSettings;
import org.g2kit.format.BankList;
import org.g2kit.format.FormatException;
import org.g2kit.format.G2Files;
import org.g2kit.format.WholeFile;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Bytes;
import org.g2kit.model.Performance;

/** A backup: a folder for each bank that is not empty, the current performance, and a manifest with the settings. */
public final class BackupFolder {
    private static final String MANIFEST = "g2kit-backup.properties";
    private static final String CURRENT = "Current performance.prf2";
    private static final String STAGE = "INCOMPLETE-BACKUP";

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
            Path aside = Files.createDirectory(datedFolder(folder.resolve("Earlier backup")));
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

    /** Reads and checks a backup of ours, a folder with lists of Clavia's editor in it or below it, or one list. */
    public static Snapshot read(Path source) throws IOException {
        if (!Files.isDirectory(source)) {
            return merge(source, List.of(source));
        }
        Properties manifest = Sidecar.read(source.resolve(MANIFEST));
        if (!manifest.isEmpty()) {
            return read(source, manifest);
        }
        List<Path> all;
        try (Stream<Path> found = Files.walk(source, 2)) {
            all = found.sorted().toList();
        }
        if (source.toRealPath().endsWith(STAGE) || all.stream().anyMatch(path -> path.endsWith(STAGE))) {
            throw new FormatException(
                    source + " is a backup that was interrupted, so it is not whole. Use another one.");
        }
        Snapshot snapshot = merge(
                source,
                all.stream()
                        .filter(file -> BankList.isList(file)
                                && !String.valueOf(file.getFileName()).startsWith("._"))
                        .toList());
        if (snapshot.banks().isEmpty()) {
            throw new FormatException(source + " holds no backup: there is no bank list (.pchList) in it.");
        }
        return snapshot;
    }

    private static Snapshot read(Path folder, Properties manifest) throws IOException {
        List<Bank> filled = banks(manifest.getProperty("banks", ""));
        Snapshot lists = merge(
                folder,
                filled.stream()
                        .map(bank -> folder.resolve(bank.listName()).resolve(bank.listName() + BankList.EXTENSION))
                        .toList());
        SortedSet<Bank> banks = new TreeSet<>(banks(manifest.getProperty("emptyBanks", "")));
        banks.addAll(lists.banks());
        try {
            Optional<SynthSettings> settings = Optional.ofNullable(manifest.getProperty("settings"))
                    .map(hex -> new SynthSettings("", Bytes.fromHex(hex.strip()))
                            .withName(manifest.getProperty("name", "")));
            Optional<Performance> performance = Optional.empty();
            if (manifest.containsKey("performance")) {
                if (!(G2Files.read(folder.resolve(CURRENT)).document().withName(manifest.getProperty("performance"))
                        instanceof Performance read)) {
                    throw new FormatException("It is not a performance.");
                }
                performance = Optional.of(read);
            }
            List<String> unread =
                    List.of(manifest.getProperty("unread", "").strip().split("\\s+"));
            return new Snapshot(
                    banks,
                    lists.places(),
                    performance,
                    settings,
                    banks.stream()
                            .flatMap(bank -> IntStream.rangeClosed(1, BankLocation.PER_BANK)
                                    .mapToObj(bank::at))
                            .filter(place -> unread.contains(placeName(place)))
                            .toList());
        } catch (IllegalArgumentException e) {
            throw new FormatException(folder.resolve(MANIFEST) + " is damaged. " + e.getMessage());
        } catch (FormatException e) {
            throw new FormatException(folder.resolve(CURRENT) + ": " + e.getMessage());
        }
    }

    private static String placeName(BankLocation place) {
        return Bank.of(place).listName() + ":" + place.location();
    }

    private static List<Bank> banks(String listNames) {
        List<String> names = List.of(listNames.strip().split("\\s+"));
        return Bank.all().stream()
                .filter(bank -> names.contains(bank.listName()))
                .toList();
    }

    private static Snapshot merge(Path source, List<Path> lists) throws IOException {
        Set<Bank> banks = new HashSet<>();
        List<Stored> content = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        for (Path list : lists) {
            try {
                Snapshot one = BankFolder.read(list);
                one.banks().stream()
                        .filter(bank -> !banks.add(bank))
                        .forEach(bank -> problems.add(
                                source + " has several lists for " + bank + ". Name the one that you mean."));
                content.addAll(one.places().values());
            } catch (FormatException e) {
                problems.add(String.valueOf(e.getMessage()));
            }
        }
        if (!problems.isEmpty()) {
            throw new FormatException(String.join("\n", problems));
        }
        return Snapshot.of(banks, content);
    }
}

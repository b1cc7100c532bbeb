package org.g2kit.backup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.g2kit.device.SynthSettings;
import org.g2kit.format.BankList;
import org.g2kit.format.FileFormat;
import org.g2kit.format.FormatException;
import org.g2kit.format.Formats;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Bytes;
import org.g2kit.model.Document;
import org.g2kit.model.Kind;
import org.g2kit.model.Performance;

/** Reads a folder of bank lists, with its manifest if it is a backup of ours, and accounts for all that lies in it. */
final class BackupReader {
    /** A list lies in the folder or in one just below it. */
    private static final int LIST_DEPTH = 2;

    private final Path source;
    private final Set<Kind> asked;
    private final boolean despiteChecksum;
    private final List<Remark> remarks = new ArrayList<>();
    private final List<Path> files = new ArrayList<>();
    private final Set<Path> used = new HashSet<>();
    private final Map<Bank, List<Snapshot>> lists = new TreeMap<>();
    private final Map<Path, Optional<Bank>> bankOfFolder = new HashMap<>();

    BackupReader(Path source, Set<Kind> asked, boolean despiteChecksum) {
        this.source = source;
        this.asked = asked;
        this.despiteChecksum = despiteChecksum;
    }

    BackupContents read() throws IOException {
        if (!Files.isDirectory(source)) {
            if (!Files.exists(source)) {
                throw new NoSuchFileException(source.toString());
            }
            return new ListReader(source, despiteChecksum).read(asked);
        }
        Path manifestFile = source.resolve(BackupFolder.MANIFEST);
        boolean ours = Files.exists(manifestFile);
        if (!ours
                && (source.toRealPath().endsWith(BackupFolder.STAGE)
                        || Files.exists(source.resolve(BackupFolder.STAGE)))) {
            throw new FormatException(
                    source + " is a backup that was interrupted, so it is not whole. Use another one.");
        }
        collect(source, 1);
        List<Path> found = files.stream()
                .filter(file -> BankList.isList(file) && source.relativize(file).getNameCount() <= LIST_DEPTH)
                .toList();
        Set<Path> own =
                Bank.all().stream().filter(bank -> ours).map(this::ownList).collect(Collectors.toSet());
        for (Path list : found.stream().filter(own::contains).toList()) {
            readList(list, Set.of());
        }
        Set<Bank> settled = Set.copyOf(lists.keySet());
        for (Path list : found.stream().filter(list -> !own.contains(list)).toList()) {
            readList(list, settled);
        }
        if (!ours && Files.exists(source.resolve(BackupFolder.CURRENT))) {
            remarks.add(
                    Remark.note(
                            manifestFile,
                            "It is missing, so only the banks that have a list are restored, and neither the slots nor the settings."));
        }
        if (!ours && lists.isEmpty() && remarks.stream().noneMatch(Remark::problem)) {
            throw new FormatException(
                    source + " holds no backup: there is no bank list (.pchList) in it or just below it."
                            + remarks.stream().map(remark -> "\n" + remark).collect(Collectors.joining()));
        }
        Snapshot snapshot = ours ? withManifest(manifestFile, merged()) : merged();
        nameUnused();
        return new BackupContents(snapshot, remarks);
    }

    private void collect(Path folder, int depth) {
        try (Stream<Path> children = Files.list(folder)) {
            for (Path child : children.sorted().toList()) {
                String name = String.valueOf(child.getFileName());
                if (!Files.isDirectory(child)) {
                    if (!name.startsWith("._")) {
                        files.add(child);
                    }
                } else if (BackupFolder.isOne(child)
                        || name.equals(BackupFolder.STAGE)
                        || name.startsWith(BackupFolder.EARLIER)) {
                    remarks.add(Remark.note(child, "It is another backup, or part of one, and is not used."));
                } else if (depth <= LIST_DEPTH && !name.startsWith(".")) {
                    collect(child, depth + 1);
                } else if (!name.startsWith(".")) {
                    remarks.add(Remark.note(child, "It lies too deep to be part of this backup, and is not searched."));
                }
            }
        } catch (IOException e) {
            remarks.add(Remark.problem(folder, ListReader.reason(e))
                    .in(Bank.withListName(String.valueOf(folder.getFileName()))));
        }
    }

    private Path ownList(Bank bank) {
        return source.resolve(bank.listName()).resolve(bank.listName() + BankList.EXTENSION);
    }

    /** For a bank among {@code settled}, the backup's own list counts. */
    private void readList(Path list, Set<Bank> settled) throws IOException {
        ListReader reader = new ListReader(list, despiteChecksum);
        BackupContents one = reader.read(asked);
        used.add(list.toAbsolutePath().normalize());
        used.addAll(reader.used());
        Optional<Bank> twice =
                one.snapshot().banks().stream().filter(settled::contains).findFirst();
        if (twice.isPresent()) {
            remarks.add(Remark.note(list, "It is not used, as the backup has its own list for " + twice.get() + ".")
                    .in(twice));
            return;
        }
        remarks.addAll(one.remarks());
        one.snapshot()
                .banks()
                .forEach(bank ->
                        lists.computeIfAbsent(bank, key -> new ArrayList<>()).add(one.snapshot()));
        bankOfFolder.merge(
                BankFolder.folderOf(list),
                one.snapshot().banks().stream().findFirst(),
                (first, second) -> Optional.empty());
    }

    private Snapshot merged() {
        Map<Bank, Snapshot> sure = new TreeMap<>();
        lists.forEach((bank, all) -> {
            if (all.stream().distinct().count() == 1) {
                sure.put(bank, all.get(0));
            } else {
                remarks.add(Remark.problem(source, "It has several lists for " + bank + ". Name the one that you mean.")
                        .in(Optional.of(bank)));
            }
        });
        return Snapshot.of(
                        sure.keySet(),
                        sure.values().stream()
                                .flatMap(one -> one.places().values().stream())
                                .toList())
                .leaving(sure.values().stream()
                        .flatMap(one -> one.damaged().stream())
                        .toList());
    }

    private Snapshot withManifest(Path file, Snapshot listed) throws IOException {
        Properties manifest;
        try {
            manifest = Sidecar.read(file);
        } catch (IOException e) {
            if (Sidecar.isLater(file)) {
                throw e;
            }
            remarks.add(Remark.problem(
                    file, "It cannot be read, so the slots and settings are not restored, and no place is cleared."));
            // Only the manifest knows which places could not be read when the backup was made.
            return listed.leaving(placesOf(listed.banks())
                    .filter(place -> !listed.places().containsKey(place))
                    .toList());
        }
        Set<Bank> complainedOf = remarks.stream()
                .filter(Remark::problem)
                .flatMap(remark -> remark.bank().stream())
                .collect(Collectors.toSet());
        List<Bank> filled = banks(file, manifest, "banks");
        for (Bank bank : filled) {
            if (!lists.containsKey(bank) && !complainedOf.contains(bank)) {
                remarks.add(Remark.problem(
                                ownList(bank),
                                (Files.exists(ownList(bank)) ? "Its lines name another bank" : "It is missing")
                                        + ", so " + bank + " is left alone.")
                        .in(Optional.of(bank)));
            }
        }
        listed.banks().stream()
                .filter(bank -> !filled.contains(bank))
                .forEach(bank -> remarks.add(
                        Remark.note(source, "A list for " + bank + " was added after the backup was made, and is used.")
                                .in(Optional.of(bank))));
        SortedSet<Bank> banks = new TreeSet<>(banks(file, manifest, "emptyBanks"));
        banks.removeIf(bank ->
                filled.contains(bank) || complainedOf.contains(bank) || Files.exists(source.resolve(bank.listName())));
        banks.addAll(listed.banks());
        // A list tells of its own bank's.
        List<BankLocation> unread = banks.stream()
                .filter(bank -> !listed.banks().contains(bank) || !filled.contains(bank))
                .flatMap(bank -> BackupFolder.unread(manifest, bank).stream())
                .toList();
        unread.forEach(place -> remarks.add(Remark.unread(source, place)));
        return new Snapshot(banks, listed.places(), performance(manifest), settings(file, manifest), listed.damaged())
                .leaving(unread);
    }

    private static Stream<BankLocation> placesOf(Collection<Bank> banks) {
        return banks.stream().flatMap(bank -> bank.places().stream());
    }

    private static List<String> words(Properties manifest, String key) {
        return Pattern.compile("\\s+")
                .splitAsStream(manifest.getProperty(key, ""))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private List<Bank> banks(Path file, Properties manifest, String key) {
        List<Bank> banks = new ArrayList<>();
        for (String name : words(manifest, key)) {
            Bank.withListName(name)
                    .ifPresentOrElse(
                            banks::add,
                            () -> remarks.add(Remark.problem(file, "It names '" + name + "', which is no bank.")));
        }
        return banks;
    }

    private Optional<SynthSettings> settings(Path file, Properties manifest) {
        try {
            return Optional.ofNullable(manifest.getProperty("settings"))
                    .map(hex -> new SynthSettings("", Bytes.fromHex(hex.strip()))
                            .withName(manifest.getProperty("name", "")));
        } catch (IllegalArgumentException e) {
            remarks.add(Remark.problem(file, "Its synth settings are damaged. " + e.getMessage()));
            return Optional.empty();
        }
    }

    private Optional<Performance> performance(Properties manifest) {
        if (!manifest.containsKey("performance")) {
            return Optional.empty();
        }
        Path file = source.resolve(BackupFolder.CURRENT);
        used.add(file.toAbsolutePath().normalize());
        try {
            Document document = Formats.pieces(file)
                    .get(0)
                    .open(despiteChecksum, text -> remarks.add(Remark.note(file, text)))
                    .document();
            if (document.withName(manifest.getProperty("performance")) instanceof Performance performance) {
                return Optional.of(performance);
            }
            remarks.add(Remark.problem(file, "It is not a performance."));
        } catch (IOException e) {
            remarks.add(Remark.problem(file, ListReader.reason(e)));
        }
        return Optional.empty();
    }

    private void nameUnused() {
        files.removeIf(file -> used.contains(file.toAbsolutePath().normalize()));
        for (Path file : files) {
            String name = String.valueOf(file.getFileName());
            if (BankList.isList(file)) {
                remarks.add(
                        Remark.note(file, "This list lies too deep to be part of the backup. Name it to restore it."));
            } else if (FileFormat.ofDocument(name).isPresent()) {
                remarks.add(Remark.note(file, "No usable line of a bank list names it, so it is not restored.")
                        .in(bankOfFolder.getOrDefault(BankFolder.folderOf(file), Optional.empty())));
            }
        }
    }
}

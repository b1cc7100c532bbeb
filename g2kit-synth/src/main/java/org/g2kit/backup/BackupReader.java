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
        for (Path list : files) {
            if (BankList.isList(list) && source.relativize(list).getNameCount() <= LIST_DEPTH) {
                readList(list);
            }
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

    private void readList(Path list) throws IOException {
        ListReader reader = new ListReader(list, despiteChecksum);
        BackupContents one = reader.read(asked);
        remarks.addAll(one.remarks());
        used.add(list.toAbsolutePath().normalize());
        used.addAll(reader.used());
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
                                source.resolve(bank.listName()).resolve(bank.listName() + BankList.EXTENSION),
                                "It is missing, so " + bank + " is left alone.")
                        .in(Optional.of(bank)));
            }
        }
        listed.banks().stream()
                .filter(bank -> !filled.contains(bank))
                .forEach(bank -> remarks.add(
                        Remark.note(source, "A list for " + bank + " was added after the backup was made, and is used.")
                                .in(Optional.of(bank))));
        SortedSet<Bank> banks = new TreeSet<>(banks(file, manifest, "emptyBanks"));
        banks.removeIf(bank -> complainedOf.contains(bank) || Files.exists(source.resolve(bank.listName())));
        banks.addAll(listed.banks());
        Set<String> unread = Set.copyOf(words(manifest, "unread"));
        return new Snapshot(banks, listed.places(), performance(manifest), settings(file, manifest), listed.damaged())
                .leaving(placesOf(banks)
                        .filter(place -> unread.contains(BackupFolder.placeName(place)))
                        .toList());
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
        for (Path file : files) {
            String name = String.valueOf(file.getFileName());
            if (used.contains(file.toAbsolutePath().normalize())) {
                continue;
            } else if (BankList.isList(file)) {
                remarks.add(
                        Remark.note(file, "This list lies too deep to be part of the backup. Name it to restore it."));
            } else if (Formats.extension(name).isPresent()) {
                remarks.add(Remark.note(file, "No bank list that is used names it, so it is not restored.")
                        .in(bankOfFolder.getOrDefault(BankFolder.folderOf(file), Optional.empty())));
            }
        }
    }
}

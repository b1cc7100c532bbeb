package org.g2kit.daemon;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.g2kit.backup.Bank;
import org.g2kit.backup.BankFolder;
import org.g2kit.backup.Progress;
import org.g2kit.backup.Snapshot;
import org.g2kit.client.Memory;
import org.g2kit.client.Session;
import org.g2kit.device.BankEntry;
import org.g2kit.device.Stored;
import org.g2kit.device.SynthException;
import org.g2kit.format.BankList;
import org.g2kit.format.FileNames;
import org.g2kit.format.FormatException;
import org.g2kit.format.G2Files;
import org.g2kit.format.WholeFile;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Kind;
import org.g2kit.support.Home;
import org.g2kit.support.Json;
import org.g2kit.support.PatchFiles;
import org.g2kit.support.Problems;
import org.jspecify.annotations.Nullable;

/** One run of {@code get-bank} or {@code send-bank}. */
final class BankTransfer {
    private final Session session;
    private final Lines lines;
    private final Home home;
    private final SortedMap<Integer, Map<String, Object>> failures = new TreeMap<>();
    private int written;
    private int cleared;

    BankTransfer(Session session, Lines lines, Home home) {
        this.session = session;
        this.lines = lines;
        this.home = home;
    }

    Object get(Args args) throws IOException {
        Bank bank = args.bank(args.kind());
        Path folder = args.path();
        Path list = folder.resolve(
                (args.hasMore() ? FileNames.safe(args.text("list name")) : "PatchBank") + BankList.EXTENSION);
        Refusal.writing(list, () -> {
            WholeFile.checkTarget(list, true);
            return true;
        });
        Snapshot read = Snapshot.read(session, List.of(bank), false, Progress.NONE);
        Refusal.writing(folder, () -> {
            BankFolder.write(read.in(bank), list, false, true);
            return true;
        });
        int corrupt = 0;
        for (int location = 1; location <= BankLocation.PER_BANK; location++) {
            Stored stored = read.places().get(bank.at(location));
            written += stored == null ? 0 : 1;
            corrupt += read.damaged().contains(bank.at(location)) ? 1 : 0;
            lines.event(
                    "bank_upload_progress",
                    "location",
                    location,
                    "total",
                    BankLocation.PER_BANK,
                    "written",
                    written,
                    "empty",
                    location - written - corrupt,
                    "corrupt",
                    corrupt,
                    "name",
                    stored == null ? "" : stored.name());
        }
        return Json.object(
                "written",
                written,
                "empty",
                BankLocation.PER_BANK - written - corrupt,
                "corrupt",
                corrupt,
                "folder",
                folder.toString());
    }

    Object send(Args args) throws IOException {
        Kind kind = args.kind();
        boolean fromList = args.word("source", "pchlist", "folder") == 0;
        Path source = args.path();
        Bank bank = args.bank(kind);
        Map<Integer, Stored> wanted = new HashMap<>();
        for (BankList.Line line :
                Problems.with(source, () -> fromList ? BankList.read(source).lines() : inFolder(source, kind))) {
            try {
                Stored stored = Stored.of(
                        bank.at(line.location()),
                        BankFolder.readFile(BankList.find(
                                fromList
                                        ? Objects.requireNonNull(
                                                source.toAbsolutePath().getParent())
                                        : source,
                                line)));
                Stored fitted = Memory.withNotesCut(stored, lines::warn);
                Memory.check(fitted);
                wanted.put(line.location(), fitted);
            } catch (IOException e) {
                fail(line.location(), line.file(), e);
            }
        }
        List<BankLocation> occupied = session.memory().list(kind, bank.number()).stream()
                .map(BankEntry::location)
                .toList();
        home.keep(session, occupied);
        String abortReason = null;
        for (int location = 1; location <= BankLocation.PER_BANK && abortReason == null; location++) {
            Stored stored = wanted.get(location);
            try {
                put(bank.at(location), stored, occupied);
            } catch (SynthException e) {
                fail(location, stored == null ? "" : stored.name(), e);
                abortReason = e.getMessage();
            }
            lines.event(
                    "bank_download_progress",
                    "location",
                    location,
                    "total",
                    BankLocation.PER_BANK,
                    "written",
                    written,
                    "cleared",
                    cleared,
                    "failed",
                    failures.size(),
                    "name",
                    stored == null ? "" : stored.name());
        }
        return Json.object(
                "written",
                written,
                "cleared",
                cleared,
                "failed",
                failures.size(),
                "failures",
                failures.values(),
                "aborted",
                abortReason != null,
                "abortReason",
                abortReason);
    }

    /** A place whose file is bad keeps what it has. */
    private void put(BankLocation place, @Nullable Stored stored, List<BankLocation> occupied) throws IOException {
        if (stored != null) {
            session.memory().write(stored);
            written++;
        } else if (!failures.containsKey(place.location())) {
            if (occupied.contains(place)) {
                session.memory().clearForRestore(place);
            }
            cleared++;
        }
    }

    private void fail(int location, String name, IOException problem) {
        failures.put(location, Json.object("location", location, "name", name, "reason", Problems.cause(problem)));
    }

    private static List<BankList.Line> inFolder(Path folder, Kind kind) throws IOException {
        List<String> names;
        try (Stream<Path> files = Files.list(folder)) {
            names = files.filter(file -> G2Files.kindOf(file).equals(Optional.of(kind)))
                    .map(file -> String.valueOf(file.getFileName()))
                    .filter(PatchFiles::looksLikeOne)
                    .sorted()
                    .toList();
        }
        if (names.isEmpty() || names.size() > BankLocation.PER_BANK) {
            throw new FormatException(
                    "It has " + names.size() + " " + kind.extension() + " files, and a bank takes 1 to 128.");
        }
        return IntStream.range(0, names.size())
                .mapToObj(i -> new BankList.Line(1, i + 1, names.get(i)))
                .toList();
    }
}

package org.g2kit.daemon;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.g2kit.backup.BackupContents;
import org.g2kit.backup.Bank;
import org.g2kit.backup.Progress;
import org.g2kit.backup.Remark;
import org.g2kit.backup.Restore;
import org.g2kit.backup.Snapshot;
import org.g2kit.client.Session;
import org.g2kit.collection.FileTypes;
import org.g2kit.device.Stored;
import org.g2kit.device.SynthException;
import org.g2kit.edit.Words;
import org.g2kit.format.BankList;
import org.g2kit.format.FileFormat;
import org.g2kit.format.FileNames;
import org.g2kit.format.FormatException;
import org.g2kit.format.G2Files;
import org.g2kit.format.WholeFile;
import org.g2kit.librarian.Librarian;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Kind;
import org.g2kit.support.Json;
import org.g2kit.support.Problems;

/** One run of {@code get-bank} or {@code send-bank}. */
final class BankTransfer {
    private final Session session;
    private final Lines lines;
    private final Librarian librarian;
    private final List<Remark> failures = new ArrayList<>();
    private int written;
    private int cleared;
    private int failed;
    private int reported;

    BankTransfer(Session session, Lines lines, Librarian librarian) {
        this.session = session;
        this.lines = lines;
        this.librarian = librarian;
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
            librarian.writeBank(read.in(bank), list);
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
        BackupContents contents = Problems.with(
                source,
                () -> fromList
                        ? BackupContents.ofList(source, bank)
                        : BackupContents.ofFiles(source, inFolder(source, kind), bank));
        contents.remarks().stream().filter(remark -> !remark.problem()).forEach(note -> lines.warn(note.toString()));
        failures.addAll(contents.problems());
        Snapshot wanted = contents.snapshot();
        Restore restore = Restore.plan(session, wanted, Progress.NONE, failures::add);
        if (!failures.isEmpty() && wanted.places().keySet().stream().allMatch(place -> hasFailed(place.location()))) {
            throw new FormatException(
                    "Nothing in " + source + " can be sent, so " + bank + " is left as it is. " + failures.get(0));
        }
        List<Restore.Step> steps = restore.steps();
        AtomicInteger done = new AtomicInteger();
        String abortReason = null;
        try {
            librarian
                    .carryOut(session, restore, (count, total, what) -> {
                        done.set(count);
                        report(
                                wanted,
                                bank,
                                steps.stream()
                                        .skip(count)
                                        .mapToInt(step -> step.location().location() - 1)
                                        .min()
                                        .orElse(0));
                    })
                    .forEach(lines::warn);
            report(wanted, bank, BankLocation.PER_BANK);
        } catch (SynthException e) {
            if (done.get() == steps.size()) {
                throw e;
            }
            Restore.Step step = steps.get(done.get());
            failures.add(
                    new Remark(true, Optional.of(bank), step.location().location(), step.newName(), Problems.cause(e)));
            report(
                    wanted,
                    bank,
                    steps.stream()
                            .skip(done.get())
                            .mapToInt(left -> left.location().location() - (left.equals(step) ? 0 : 1))
                            .min()
                            .orElseThrow());
            abortReason = e.getMessage();
        }
        return Json.object(
                "written",
                written,
                "cleared",
                cleared,
                "failed",
                failures.size(),
                "failures",
                failures.stream()
                        .sorted(Comparator.comparingInt(Remark::location))
                        .map(failure -> Json.object(
                                "location",
                                failure.location(),
                                "name",
                                failure.subject().substring(failure.subject().lastIndexOf(File.separatorChar) + 1),
                                "reason",
                                failure.text()))
                        .toList(),
                "aborted",
                abortReason != null,
                "abortReason",
                abortReason);
    }

    private boolean hasFailed(int location) {
        return failures.stream().anyMatch(failure -> failure.location() == location);
    }

    /** The contract has an event for each place in turn, whatever the order of the steps, and also where nothing had to be done. */
    private void report(Snapshot wanted, Bank bank, int upTo) {
        while (reported < upTo) {
            BankLocation place = bank.at(++reported);
            Stored stored = wanted.places().get(place);
            if (hasFailed(reported)) {
                failed++;
            } else if (stored != null) {
                written++;
            } else if (!wanted.damaged().contains(place)) {
                cleared++;
            }
            lines.event(
                    "bank_download_progress",
                    "location",
                    reported,
                    "total",
                    BankLocation.PER_BANK,
                    "written",
                    written,
                    "cleared",
                    cleared,
                    "failed",
                    failed,
                    "name",
                    stored == null ? "" : stored.name());
        }
    }

    /** In the contract's order, which is that of the bytes. */
    private List<String> inFolder(Path folder, Kind kind) throws IOException {
        List<String> ours;
        try (Stream<Path> files = Files.list(folder)) {
            ours = files.map(file -> String.valueOf(file.getFileName()))
                    .filter(FileTypes::isOurs)
                    .sorted()
                    .toList();
        }
        List<String> names = ours.stream()
                .filter(name -> !name.startsWith(".") && FileFormat.of(kind).matches(name))
                .toList();
        if (names.isEmpty() || names.size() > BankLocation.PER_BANK) {
            throw new FormatException(
                    "It has " + Words.count(names.size(), kind.extension() + " file") + ", and a bank takes 1 to 128.");
        }
        List<String> others = ours.stream()
                .filter(name ->
                        name.startsWith(".") || G2Files.kindOf(Path.of(name)).isEmpty())
                .toList();
        if (!others.isEmpty()) {
            lines.warn("Only visible " + kind.extension() + " files are sent from a folder, so these are left out: "
                    + String.join(", ", others) + ". 'g2 put' takes them.");
        }
        return names;
    }
}

package org.g2kit.backup;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.g2kit.format.BankList;
import org.g2kit.format.FormatException;

/**
 * All that can be read of a backup or a bank list, and what there is to say about the rest.
 *
 * @param snapshot leaves alone each place whose file cannot be used, and speaks for no bank whose list cannot
 */
public record BackupContents(Snapshot snapshot, List<Remark> remarks) {
    public BackupContents {
        remarks = List.copyOf(remarks);
    }

    /**
     * Reads a backup of ours, a folder with lists of Clavia's editor in it or below it, or one list.
     *
     * @param chosen the banks that are wanted; with none, all is, the slots and settings included
     * @param despiteChecksum as for {@link org.g2kit.format.Piece#open(boolean, java.util.function.Consumer)}
     * @throws FormatException if it is no backup at all, or one that was interrupted
     */
    public static BackupContents read(Path source, Collection<Bank> chosen, boolean despiteChecksum)
            throws IOException {
        BackupContents all = new BackupReader(
                        source, chosen.stream().map(Bank::kind).collect(Collectors.toSet()), despiteChecksum)
                .read();
        if (chosen.isEmpty()) {
            return all;
        }
        List<Bank> found = chosen.stream()
                .filter(Set.copyOf(all.snapshot.banks())::contains)
                .toList();
        List<Remark> remarks = new ArrayList<>(all.remarks.stream()
                .filter(remark -> remark.bank().map(chosen::contains).orElse(found.size() < chosen.size()))
                .toList());
        chosen.stream()
                .filter(bank -> !found.contains(bank))
                .forEach(bank -> remarks.add(Remark.problem(source, "It has no " + bank + " that can be used.")
                        .in(Optional.of(bank))));
        return new BackupContents(all.snapshot.only(found), remarks);
    }

    /** Reads a list for this bank, whichever one its lines name. */
    public static BackupContents ofList(Path list, Bank bank) throws IOException {
        return new ListReader(list, false).readInto(bank);
    }

    /** Reads up to 128 files of a folder for the first places of a bank. */
    public static BackupContents ofFiles(Path folder, List<String> files, Bank bank) {
        return new ListReader(folder.resolve(bank.listName()), false)
                .fill(
                        bank,
                        IntStream.range(0, files.size())
                                .mapToObj(i -> new BankList.Line(bank.number(), i + 1, files.get(i)))
                                .toList());
    }

    public List<Remark> problems() {
        return remarks.stream().filter(Remark::problem).toList();
    }

    /** Throws unless there is no problem. */
    Snapshot whole() throws FormatException {
        if (!problems().isEmpty()) {
            throw new FormatException(problems().stream().map(Remark::toString).collect(Collectors.joining("\n")));
        }
        return snapshot;
    }
}

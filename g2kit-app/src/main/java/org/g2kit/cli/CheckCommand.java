package org.g2kit.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.g2kit.backup.BackupContents;
import org.g2kit.backup.BackupFolder;
import org.g2kit.client.Memory;
import org.g2kit.collection.Item;
import org.g2kit.collection.PatchPath;
import org.g2kit.collection.Source;
import org.g2kit.device.Stored;
import org.g2kit.edit.Checks;
import org.g2kit.edit.EditException;
import org.g2kit.format.BankList;
import org.g2kit.format.Upgrade;
import org.g2kit.model.FileStamp;
import org.g2kit.protocol.Upload;
import org.g2kit.support.FrameSize;
import org.g2kit.support.Problems;
import org.g2kit.support.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Look files, bank lists and backups over for errors and doubtful things. Exit status 1 means errors; warnings give 0.")
final class CheckCommand extends Subcommand {
    @Parameters(
            paramLabel = "PATH",
            arity = "1..*",
            description = "Files, folders, zip archives, bank lists, backups, or - for standard input.")
    List<String> paths = List.of();

    private final Set<String> shown = new HashSet<>();
    private boolean errors;

    private record Line(String subject, String verdict, String text) {}

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {
        Consumer<Line> show = line -> {
            errors |= line.verdict().equals("error");
            String text = line.subject() + ": " + line.verdict() + (line.text().isEmpty() ? "" : ": " + line.text());
            // A damaged file of a backup is met twice: by itself, and through its list.
            if (line.verdict().equals("ok") || shown.add(text)) {
                terminal.result(text);
            }
        };
        for (String given : paths) {
            Inputs.Expanded all = Inputs.expand(given);
            Map<Boolean, List<Source>> isList =
                    all.sources().stream().collect(Collectors.partitioningBy(CheckCommand::isList));
            Path named = PatchPath.parse(given).file();
            List<Path> backups = backups(named, all.sources());
            List<Path> lists = isList.getOrDefault(true, List.of()).stream()
                    .map(source -> source.path().file())
                    .toList();
            boolean hasOthers = !backups.isEmpty() || !lists.isEmpty();
            g2.inputs()
                    .forEach(
                            new Inputs.Expanded(given, isList.getOrDefault(false, List.of()), hasOthers),
                            CheckCommand::check,
                            lines -> lines.forEach(show),
                            unused -> show.accept(new Line(
                                    unused.path().toString(),
                                    unused.isError() ? "error" : "warning",
                                    unused.reason())));
            for (Path backup : backups) {
                restorable(backup, g2.force, false).forEach(show);
            }
            List<Path> loose = lists.stream()
                    .filter(list -> backups.stream().noneMatch(backup -> isPartOf(list, backup)))
                    .toList();
            for (Path list : loose) {
                restorable(list, g2.force, list.equals(named)).forEach(show);
            }
        }

        return errors ? 1 : 0;
    }

    private static boolean isList(Source source) {
        return source.path().isFile()
                && source.unused().isEmpty()
                && BankList.isList(source.path().file());
    }

    private static boolean isPartOf(Path list, Path backup) {
        return list.startsWith(backup) && list.getNameCount() - backup.getNameCount() <= 2;
    }

    private static List<Path> backups(Path named, List<Source> sources) {
        return Stream.concat(
                        Stream.of(named),
                        sources.stream()
                                .filter(source -> !source.named())
                                .map(source -> source.path().file().getParent()))
                .filter(Objects::nonNull)
                .distinct()
                .filter(BackupFolder::isOne)
                .toList();
    }

    /** What {@code g2 restore} would say of a backup or a list, as far as it can without a synth. */
    private static List<Line> restorable(Path source, boolean despiteChecksum, boolean eachPlace) {
        List<Line> lines = new ArrayList<>();
        try {
            BackupContents contents = BackupContents.read(source, List.of(), despiteChecksum);
            // Each file has had its own warnings.
            contents.remarks().stream()
                    .filter(remark -> remark.problem() || remark.location() == 0 || eachPlace)
                    .forEach(remark -> lines.add(
                            new Line(remark.subject(), remark.problem() ? "error" : "warning", remark.text())));
            for (Stored stored : contents.snapshot().places().values()) {
                String what = stored.location() + " '" + stored.name() + "'";
                try {
                    Memory.check(Memory.withNotesCut(stored, cut -> {}));
                    lines.addAll(eachPlace ? List.of(new Line(source.toString(), "ok", what)) : List.of());
                } catch (IOException e) {
                    lines.add(new Line(source.toString(), "error", what + " cannot be restored. " + Problems.cause(e)));
                }
            }
            contents.snapshot().performance().ifPresent(performance -> Upload.of(performance, true));
        } catch (IOException | EditException e) {
            lines.add(new Line(source.toString(), "error", Problems.cause(e)));
        }
        return lines.isEmpty() ? List.of(new Line(source.toString(), "ok", "")) : lines;
    }

    private static List<Line> check(Item.Sound item) {
        List<String> warnings = new ArrayList<>(item.sentences());
        FileStamp stamp = item.document().stamp();
        if (stamp.isOld()) {
            warnings.add("It has the old version " + stamp.version()
                    + ". 'g2 put' upgrades it on the way; 'g2 convert --upgrade' does so for good.");
        }
        Upgrade upgrade = Upgrade.of(item.document());
        warnings.addAll(upgrade.warnings());
        String path = item.path().toString();
        List<Line> lines = Stream.concat(
                        warnings.stream().map(warning -> new Line(path, "warning", warning)),
                        FrameSize.addedTo(Checks.summary(upgrade.document()), upgrade.document()).stream()
                                .map(finding -> new Line(path, finding.error() ? "error" : "warning", finding.text())))
                .toList();
        return lines.isEmpty() ? List.of(new Line(path, "ok", "")) : lines;
    }
}

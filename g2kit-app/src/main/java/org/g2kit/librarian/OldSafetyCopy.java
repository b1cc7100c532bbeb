package org.g2kit.librarian;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.g2kit.backup.BackupContents;
import org.g2kit.backup.BackupFolder;
import org.g2kit.backup.Snapshot;
import org.g2kit.collection.FileTypes;
import org.g2kit.device.SynthSettings.Setting;
import org.g2kit.format.FileNames;
import org.g2kit.format.G2Files;
import org.g2kit.model.Kind;
import org.g2kit.model.Text;
import org.g2kit.support.Problems;

/** A folder in which an earlier release saved what it overwrote. Its name has the occasion and the time. */
record OldSafetyCopy(Path folder, String occasion, Instant time) {
    private static final String REMOVED = "Removed";
    private static final Pattern FOLDER = Pattern.compile(
            "(Removed|Set aside|Before restore|Before selftest) (\\d{4}-\\d\\d-\\d\\d) (\\d\\d\\.\\d\\d\\.\\d\\d)( \\d+)?");
    private static final Pattern FROM_PLACE = Pattern.compile("(\\d{1,2})-(\\d{1,3}) (.*)");

    static Optional<OldSafetyCopy> at(Path folder) {
        Matcher name = FOLDER.matcher(String.valueOf(folder.getFileName()));
        try {
            return !name.matches()
                    ? Optional.empty()
                    : Optional.of(new OldSafetyCopy(
                            folder,
                            name.group(1),
                            LocalDateTime.parse(
                                            name.group(2) + "T" + name.group(3).replace('.', ':'))
                                    .atZone(ZoneId.systemDefault())
                                    .toInstant()));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** Oldest first. */
    static List<OldSafetyCopy> allIn(Path safetyCopies) throws IOException {
        try (Stream<Path> folders = Files.list(safetyCopies)) {
            return folders.filter(Files::isDirectory)
                    .flatMap(folder -> at(folder).stream())
                    .sorted(Comparator.comparing(OldSafetyCopy::time)
                            .thenComparing(OldSafetyCopy::name, Text::compareNaturally))
                    .toList();
        }
    }

    String name() {
        return String.valueOf(folder.getFileName());
    }

    /** What the synth called a file of this folder, where that is not the file's name. */
    Optional<String> trueName(String stem) {
        Matcher parts = FROM_PLACE.matcher(stem);
        return occasion.equals(REMOVED) && parts.matches() ? Optional.of(parts.group(3)) : Optional.empty();
    }

    /** These copies do not say whether the synth was a virtual one. */
    List<Copy> copies(Consumer<String> problems) {
        List<Copy> copies = new ArrayList<>();
        try (Stream<Path> children = Files.list(folder)) {
            if (BackupFolder.isOne(folder)) {
                backup(folder, copies, problems);
            }
            for (Path child : children.sorted((one, other) -> Text.compareNaturally(one.toString(), other.toString()))
                    .toList()) {
                if (Files.isDirectory(child) && BackupFolder.isOne(child)) {
                    backup(child, copies, problems);
                } else if (!BackupFolder.isOne(folder)
                        && G2Files.kindOf(child).isPresent()
                        && FileTypes.isOurs(String.valueOf(child.getFileName()))) {
                    copies.add(file(child));
                }
            }
        } catch (IOException e) {
            problems.accept("The safety copy " + folder + " cannot be listed whole. " + Problems.cause(e));
        }
        return copies.stream().map(copy -> copy.at(time)).toList();
    }

    private Copy file(Path file) throws IOException {
        Kind kind = G2Files.kindOf(file).orElseThrow();
        String stem = G2Files.nameOf(file);
        Matcher parts = FROM_PLACE.matcher(stem);
        boolean fromBank = occasion.equals(REMOVED) && parts.matches();
        Site site = fromBank
                ? new Site(
                        kind == Kind.PATCH ? Site.Type.PATCH_BANK : Site.Type.PERFORMANCE_BANK,
                        parts.group(1) + ":" + parts.group(2),
                        false)
                : kind == Kind.PATCH ? new Site(Site.Type.EDITOR, "", false) : Site.ofMode(true, false);
        String name = trueName(stem).orElse(stem);
        byte[] content = Files.readAllBytes(file);
        return new Copy(
                time,
                fromBank ? Entry.Fate.REMOVED : Entry.Fate.SET_ASIDE,
                site,
                name,
                FileNames.safe(name) + kind.extension(),
                () -> new ByteArrayInputStream(content));
    }

    private static void backup(Path folder, List<Copy> copies, Consumer<String> problems) throws IOException {
        BackupContents contents = BackupContents.read(folder, List.of(), false);
        contents.problems().forEach(problem -> problems.accept(problem.toString()));
        Snapshot snapshot = contents.snapshot();
        snapshot.places().values().forEach(stored -> copies.add(Copy.of(Entry.Fate.SET_ASIDE, stored, false)));
        boolean performanceMode = snapshot.settings()
                .map(settings -> settings.isOn(Setting.PERFORMANCE_MODE))
                .orElse(true);
        snapshot.performance()
                .ifPresent(
                        slots -> copies.add(Copy.of(Entry.Fate.SET_ASIDE, Site.ofMode(performanceMode, false), slots)));
        snapshot.settings().ifPresent(settings -> copies.add(Copy.of(settings, false)));
    }
}

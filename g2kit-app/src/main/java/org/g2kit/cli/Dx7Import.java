package org.g2kit.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.g2kit.backup.Progress;
import org.g2kit.collection.Item;
import org.g2kit.collection.PatchPath;
import org.g2kit.collection.PatchReader;
import org.g2kit.collection.Source;
import org.g2kit.format.Dx7Voice;
import org.g2kit.format.FileNames;
import org.g2kit.format.Formats;
import org.g2kit.model.Kind;
import org.g2kit.model.Patch;
import org.g2kit.model.Text;
import org.g2kit.support.Problems;

/**
 * Makes patches of many DX7 files. It reads them twice: first to give each a folder, and then on every core to write its
 * patches. So it holds no more than a few files at once.
 */
final class Dx7Import {
    private final G2 g2;
    private final OutputFolder out;
    private final boolean variations;
    private final PatchReader reader;
    private final List<Source> sources = new ArrayList<>();

    /** What is still to be imported. */
    private final Set<PatchPath> waiting = ConcurrentHashMap.newKeySet();

    /** The voices of one file share a folder, however often it is named. */
    private final Map<PatchPath, Path> folders = new HashMap<>();

    private final Set<String> claimed = new HashSet<>();
    private final Map<String, Integer> lastNumbers = new HashMap<>();
    private int written;
    private boolean failed;

    private record Target(Path file, PatchPath from, Supplier<Patch> patch) {}

    Dx7Import(G2 g2, OutputFolder out, boolean variations) {
        this.g2 = g2;
        this.out = out;
        this.variations = variations;
        reader = new PatchReader(g2.terminal.in(), false, PatchReader.Wanted.DX7);
    }

    void plan(List<String> paths) {
        boolean oneFile = paths.stream()
                        .map(given -> PatchPath.parse(given).withDump(0))
                        .distinct()
                        .count()
                == 1;
        for (String given : paths) {
            PatchPath top = PatchPath.parse(given);
            Inputs.Expanded argument = out.inputsOf(given);
            Set<Path> files = new HashSet<>();
            g2.inputs()
                    .forEach(
                            reader,
                            Item.Dx7.class,
                            argument,
                            Item.Dx7::path,
                            path -> {
                                waiting.add(path);
                                files.add(path.file());
                                folders.computeIfAbsent(
                                        path.withDump(0),
                                        file -> oneFile && path.equals(top)
                                                ? out.folderFor(top, file, List.of())
                                                : claim(out.folderFor(top, file, List.of(stem(file)))));
                            },
                            unused -> g2.terminal.message(unused.toString()));
            argument.sources().stream()
                    .filter(source -> files.contains(source.path().file()))
                    .forEach(sources::add);
        }
    }

    /** Windows takes no folder whose name ends in a dot or a space. */
    private static String stem(PatchPath file) {
        String stem = Formats.nameOf(file.fileName()).replaceFirst("[. ]+$", "");
        return stem.isEmpty() ? "DX7" : stem;
    }

    /** Collections are full of banks of one name, and a bank without an extension has the name of its own folder. */
    private Path claim(Path wanted) {
        Path folder = wanted;
        while ((Files.exists(folder) && !Files.isDirectory(folder)) || !claimed.add(out.key(folder))) {
            folder = wanted.resolveSibling(
                    wanted.getFileName() + " (" + (lastNumbers.merge(out.key(wanted), 1, Integer::sum) + 1) + ")");
        }
        return folder;
    }

    /** Returns the exit status. */
    int run(boolean dryRun) {
        int total = waiting.size();
        Progress progress = g2.terminal.briefProgress();
        AtomicInteger done = new AtomicInteger();
        reader.<Runnable>forEach(
                sources,
                item -> {
                    if (!(item instanceof Item.Dx7 file) || !waiting.remove(file.path())) {
                        return () -> {};
                    } else if (dryRun) {
                        return () -> show(file);
                    }
                    Runnable report = write(file);
                    synchronized (done) {
                        progress.at(done.incrementAndGet(), total, "Importing");
                    }
                    return report;
                },
                Runnable::run);
        waiting.forEach(path -> g2.terminal.message(path + ": It has gone since it was read."));
        if (dryRun) {
            out.showPlannedCounts();
        }
        out.sayWhatWasKept(written);
        return failed || !waiting.isEmpty() ? 1 : 0;
    }

    private Path folderOf(Item.Dx7 file) {
        return Objects.requireNonNull(folders.get(file.path().withDump(0)));
    }

    private List<Target> targets(Item.Dx7 file) {
        List<Dx7Voice> voices = file.voices();
        int digits = Math.max(2, Integer.toString(file.file().voices().size()).length());
        int step = variations ? Dx7Voice.PER_PATCH : 1;
        List<Target> targets = new ArrayList<>();
        for (int from = 0; from < voices.size(); from += step) {
            List<Dx7Voice> some = voices.subList(from, Math.min(voices.size(), from + step));
            Dx7Voice first = some.get(0);
            String name = some.size() == 1
                    ? padded(first, digits) + " " + first.name().strip()
                    : rangeName(
                            stem(file.path()), padded(first, digits) + "-" + padded(some.get(some.size() - 1), digits));
            targets.add(new Target(
                    folderOf(file).resolve(FileNames.safe(name) + Kind.PATCH.extension()),
                    file.pathOf(first),
                    () -> Dx7Voice.asVariations(name, some)));
        }
        return targets;
    }

    private static String padded(Dx7Voice voice, int digits) {
        return String.format(Locale.ROOT, "%0" + digits + "d", voice.number());
    }

    /** A patch has the name of its file, and a G2 must still show the range. */
    private static String rangeName(String stem, String range) {
        return Text.fit(stem, Text.MAX_NAME - range.length() - 1).strip() + " " + range;
    }

    private void show(Item.Dx7 file) {
        targets(file).forEach(target -> out.showPlanned(target.file(), target.from()));
        say(file.path(), file.remarks());
    }

    private void say(PatchPath path, List<String> sentences) {
        if (!sentences.isEmpty()) {
            g2.terminal.message(path + ": " + String.join(" ", sentences));
        }
    }

    /** Runs on any thread, and returns what is then to be done in order. */
    private Runnable write(Item.Dx7 file) {
        Path folder = folderOf(file);
        List<String> files = new ArrayList<>();
        // A full disk fails each patch of a bank alike, so each cause is said once.
        Map<String, List<Path>> failures = new LinkedHashMap<>();
        for (Target target : targets(file)) {
            try {
                if (files.isEmpty()) {
                    Files.createDirectories(folder);
                }
                out.write(target.patch().get(), target.file());
                files.add(target.file().toString());
            } catch (IOException | RuntimeException e) {
                failures.computeIfAbsent(Problems.cause(e), cause -> new ArrayList<>())
                        .add(target.file());
            }
        }
        List<String> sentences = new ArrayList<>(file.remarks());
        failures.forEach((cause, some) -> sentences.add("Not written: " + some.get(0)
                + (some.size() == 1 ? "" : " and " + (some.size() - 1) + " more") + ". " + cause));
        PatchPath path = file.path();
        return () -> {
            g2.terminal.results(files);
            say(path, sentences);
            written += files.size();
            failed |= !failures.isEmpty();
        };
    }
}

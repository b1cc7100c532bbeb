package org.g2kit.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.g2kit.backup.Progress;
import org.g2kit.collection.Item;
import org.g2kit.collection.PatchPath;
import org.g2kit.collection.PatchReader;
import org.g2kit.collection.Source;
import org.g2kit.format.Dx7File;
import org.g2kit.format.Dx7Voice;
import org.g2kit.format.FileNames;
import org.g2kit.format.G2Files;
import org.g2kit.model.Kind;
import org.g2kit.model.Patch;
import org.g2kit.support.Problems;
import org.g2kit.support.Threads;

/**
 * Makes patches of many DX7 files. It reads them twice: first to give each a folder, and then on every core to write its
 * patches. So it holds no more than a few files at once.
 */
final class Dx7Import {
    /** Each file is flushed to the disk, and files that wait for that together share the wait. */
    private static final int WRITERS = 16;

    /** It is shut down early only on Ctrl-C, and what comes after that is no error. */
    private final ExecutorService writers = new ThreadPoolExecutor(
            WRITERS,
            WRITERS,
            0,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            Threads.named("g2kit-import"),
            new ThreadPoolExecutor.DiscardPolicy());

    private final G2 g2;
    private final OutputFolder out;
    private final boolean variations;
    private final PatchReader reader;
    private final List<Source> sources = new ArrayList<>();

    /** What is still to be imported. */
    private final Set<PatchPath> waiting = ConcurrentHashMap.newKeySet();

    /** The voices of one file share a folder, however often it is named. */
    private final Map<PatchPath, Path> folders = new HashMap<>();

    /** For the files whose folders had to get a number. */
    private final Map<PatchPath, String> detours = new HashMap<>();

    /** The single voices that are to become variations together, in the order in which they were named. */
    private final List<Item.Dx7> picked = new ArrayList<>();

    private final BankFolders bankFolders;
    private int written;
    private boolean failed;

    private record Target(Path folder, String name, PatchPath from, List<Dx7Voice> voices) {
        Path file() {
            return folder.resolve(FileNames.safe(name) + Kind.PATCH.extension());
        }
    }

    Dx7Import(G2 g2, OutputFolder out, boolean variations) {
        this.g2 = g2;
        this.out = out;
        this.variations = variations;
        bankFolders = new BankFolders(out);
        g2.cleanup.add(this::finishWriting);
        reader = new PatchReader(g2.terminal.in(), false, PatchReader.Wanted.DX7);
    }

    /** On Ctrl-C the files that have been begun are finished, so that no partial one stays behind. */
    private void finishWriting() {
        writers.shutdown();
        try {
            writers.awaitTermination(5, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    void plan(List<String> paths) {
        List<PatchPath> tops = paths.stream().map(PatchPath::parse).toList();
        boolean oneFile = tops.stream().map(top -> top.withDump(0)).distinct().count() == 1;
        boolean picks =
                variations && tops.stream().filter(top -> top.dump() > 0).count() > 1;
        for (int i = 0; i < paths.size(); i++) {
            Inputs.Expanded argument = out.inputsOf(paths.get(i));
            if (picks && tops.get(i).dump() > 0) {
                read(argument, picked::add);
            } else {
                planFolders(argument, tops.get(i), oneFile);
            }
        }
    }

    private void read(Inputs.Expanded argument, Consumer<Item.Dx7> files) {
        g2.inputs()
                .forEach(
                        reader,
                        Item.Dx7.class,
                        argument,
                        file -> file,
                        files,
                        unused -> g2.terminal.message(unused.toString()));
    }

    private void planFolders(Inputs.Expanded argument, PatchPath top, boolean oneFile) {
        Set<Path> withVoices = new HashSet<>();
        read(argument, file -> {
            waiting.add(file.path());
            withVoices.add(file.path().file());
            folders.computeIfAbsent(
                    file.path().withDump(0),
                    path -> oneFile && file.path().equals(top) ? out.path() : ownFolder(top, path, file.file()));
        });
        argument.sources().stream()
                .filter(source -> withVoices.contains(source.path().file()))
                .forEach(sources::add);
    }

    private Path ownFolder(PatchPath top, PatchPath path, Dx7File bank) {
        Path wanted = out.folderFor(top, path, List.of(ImportNames.stem(path)));
        Path folder = bankFolders.claim(wanted, bank);
        if (!folder.equals(wanted)) {
            detours.put(path, "Its patches go to " + folder + ", because " + wanted + " is taken.");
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
                    }
                    List<String> remarks = new ArrayList<>(file.remarks());
                    Optional.ofNullable(detours.get(file.path().withDump(0))).ifPresent(remarks::add);
                    Runnable report = make(targets(file), file.path(), remarks, dryRun);
                    synchronized (done) {
                        progress.at(done.incrementAndGet(), total, dryRun ? "Planning" : "Importing");
                    }
                    return report;
                },
                Runnable::run);
        picked.forEach(voice -> say(voice.path(), voice.remarks()));
        pickedTargets()
                .forEach(target ->
                        make(List.of(target), target.from(), List.of(), dryRun).run());
        waiting.forEach(path -> g2.terminal.message(path + ": It has gone since it was read."));
        if (dryRun) {
            out.showPlannedCounts();
        }
        out.sayWhatWasKept(written);
        return failed || !waiting.isEmpty() ? 1 : 0;
    }

    private List<Target> targets(Item.Dx7 file) {
        Path folder = Objects.requireNonNull(folders.get(file.path().withDump(0)));
        int highest = file.file().voices().size();
        List<Target> targets = new ArrayList<>();
        for (List<Dx7Voice> some : groups(file.voices())) {
            Dx7Voice first = some.get(0);
            String name = some.size() == 1
                    ? ImportNames.number(first.number(), highest) + " "
                            + first.name().strip()
                    : ImportNames.range(
                            ImportNames.stem(file.path()), first.number(), first.number() + some.size() - 1, highest);
            targets.add(new Target(folder, name, file.pathOf(first), some));
        }
        return targets;
    }

    private List<Target> pickedTargets() {
        List<Target> targets = new ArrayList<>();
        for (List<Item.Dx7> some : groups(picked)) {
            int before = targets.size() * Dx7Voice.PER_PATCH;
            targets.add(new Target(
                    out.path(),
                    ImportNames.range("Voices", before + 1, before + some.size(), picked.size()),
                    some.get(0).path(),
                    some.stream().flatMap(voice -> voice.voices().stream()).toList()));
        }
        return targets;
    }

    /** One for each patch. */
    private <T> List<List<T>> groups(List<T> voices) {
        int size = variations ? Dx7Voice.PER_PATCH : 1;
        return IntStream.iterate(0, from -> from < voices.size(), from -> from + size)
                .mapToObj(from -> voices.subList(from, Math.min(voices.size(), from + size)))
                .toList();
    }

    private void say(PatchPath path, List<String> sentences) {
        if (!sentences.isEmpty()) {
            g2.terminal.message(path + ": " + String.join(" ", sentences));
        }
    }

    /** Writes on any thread, and returns what is then to be done in order. */
    private Runnable make(List<Target> targets, PatchPath from, List<String> remarks, boolean dryRun) {
        if (dryRun) {
            return () -> {
                targets.forEach(target -> out.showPlanned(target.file(), target.from()));
                say(from, remarks);
            };
        }
        List<String> files = new ArrayList<>();
        // A full disk fails each patch of a bank alike, so each cause is said once.
        Map<String, List<Path>> failures = new LinkedHashMap<>();
        List<CompletableFuture<Optional<String>>> outcomes = targets.stream()
                .map(target -> CompletableFuture.supplyAsync(() -> write(target), writers))
                .toList();
        for (int i = 0; i < targets.size(); i++) {
            Path file = targets.get(i).file();
            outcomes.get(i)
                    .join()
                    .ifPresentOrElse(
                            cause -> failures.computeIfAbsent(cause, any -> new ArrayList<>())
                                    .add(file),
                            () -> files.add(file.toString()));
        }
        List<String> sentences = new ArrayList<>(remarks);
        failures.forEach((cause, some) -> sentences.add("Not written: " + some.get(0)
                + (some.size() == 1 ? "" : " and " + (some.size() - 1) + " more") + ". " + cause));
        return () -> {
            g2.terminal.results(files);
            say(from, sentences);
            written += files.size();
            failed |= !failures.isEmpty();
        };
    }

    /** Returns why it was not written. That tells a user whether {@code --force} would cost an edit. */
    private Optional<String> write(Target target) {
        if (g2.cleanup.isSignalled()) {
            return Optional.of("The import was stopped.");
        }
        Path file = target.file();
        try {
            Patch patch = Dx7Voice.asVariations(target.name(), target.voices());
            if (!g2.force && Files.isRegularFile(file)) {
                byte[] content = G2Files.toBytes(patch);
                return Optional.of(
                        Files.size(file) == content.length && Arrays.equals(Files.readAllBytes(file), content)
                                ? "It already exists, just as it would be written."
                                : "It already exists, and differs. --force replaces it, and keeps it in the history.");
            }
            if (!Files.isDirectory(target.folder())) {
                Files.createDirectories(target.folder());
            }
            out.write(patch, file);
            return Optional.empty();
        } catch (IOException | RuntimeException e) {
            return Optional.of(Problems.cause(e));
        }
    }
}

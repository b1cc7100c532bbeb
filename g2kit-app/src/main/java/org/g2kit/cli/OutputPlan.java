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
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.g2kit.backup.Progress;
import org.g2kit.collection.Item;
import org.g2kit.collection.PatchPath;
import org.g2kit.collection.Source;
import org.g2kit.format.FileFormat;
import org.g2kit.format.Formats;
import org.g2kit.format.G2Files;
import org.g2kit.model.Document;
import org.g2kit.support.Problems;
import org.jspecify.annotations.Nullable;

/** Writes many files into a folder. It reads every input before it writes, and no result goes over an input or another result. */
final class OutputPlan {
    /**
     * One file to be made of an item.
     *
     * @param folders below the one for the item's own path
     * @param isWhole whether it has all that the item has, and so may take the place of its file
     */
    record Output(List<String> folders, String stem, String extension, boolean isWhole, Document document) {}

    /** Says what an item becomes. It is asked twice, on any thread, and may tell the user things the second time. */
    @FunctionalInterface
    interface Recipe {
        List<Output> outputs(Item.Sound item, Consumer<String> notes);
    }

    /** Puts a document into a file, on any thread. */
    @FunctionalInterface
    interface Maker {
        void make(Document document, Path file, Consumer<String> notes) throws IOException;
    }

    private static final class Target {
        private final PatchPath from;
        private final Path folder;
        private final String stem;
        private final String extension;
        private final boolean mayReplaceItsFile;
        private @Nullable Path file;

        Target(PatchPath from, Path folder, Output output) {
            this.from = from;
            this.folder = folder;
            stem = output.stem();
            extension = output.extension();
            mayReplaceItsFile = output.isWhole() && from.isFile();
        }

        /** A patch takes its name from its file, so that stays short. Other files get a name that no patch is likely to have. */
        Path numbered(int number) {
            boolean isForG2 = FileFormat.ofDocument(extension).isPresent();
            return folder.resolve(stem + (number == 1 ? "" : isForG2 ? number : " (" + number + ")") + extension);
        }

        Path file() {
            return Objects.requireNonNull(file);
        }
    }

    private final G2 g2;
    private final OutputFolder out;
    private final Recipe recipe;
    private final List<Source> sources = new ArrayList<>();
    private final Map<PatchPath, List<Target>> targets = new LinkedHashMap<>();
    private final Set<String> inputs = new HashSet<>();
    private final Set<String> claimed = new HashSet<>();

    OutputPlan(G2 g2, Path out, Recipe recipe) {
        this.g2 = g2;
        this.out = new OutputFolder(g2, out);
        this.recipe = recipe;
    }

    private List<Target> plan(List<String> paths) {
        paths.forEach(this::read);
        List<Target> all = targets.values().stream().flatMap(List::stream).toList();
        assign(all);
        return all;
    }

    /** As {@link #run}, for files that take long to make. It shows progress under this word. */
    int runSlowly(List<String> paths, String doing, Maker maker) {
        int total = plan(paths).size();
        Progress progress = g2.terminal.progress();
        AtomicInteger done = new AtomicInteger();
        return write((document, file, notes) -> {
            try {
                maker.make(document, file, notes);
            } finally {
                synchronized (done) {
                    progress.at(done.incrementAndGet(), total, doing);
                }
            }
        });
    }

    /** Writes each output in the form that its extension names. Returns the exit status. */
    int run(List<String> paths, boolean dryRun) {
        List<Target> all = plan(paths);
        if (!dryRun) {
            return write((document, file, notes) -> out.write(document, file));
        }
        all.forEach(target -> out.showPlanned(target.file(), target.from));
        out.showPlannedCounts();
        return 0;
    }

    private void read(String given) {
        PatchPath top = PatchPath.parse(given);
        Inputs.Expanded argument = out.inputsOf(given);
        argument.sources().forEach(source -> inputs.add(out.key(source.path().file())));

        Set<PatchPath> files = new HashSet<>();
        g2.inputs()
                .forEach(
                        argument,
                        item -> Map.entry(
                                item.path(),
                                recipe.outputs(item, note -> {}).stream()
                                        .map(output -> new Target(
                                                item.path(), out.folderFor(top, item.path(), output.folders()), output))
                                        .toList()),
                        planned -> {
                            if (targets.putIfAbsent(planned.getKey(), planned.getValue()) == null) {
                                files.add(PatchPath.of(planned.getKey().file()));
                            }
                        },
                        unused -> g2.terminal.message(unused.toString()));
        argument.sources().stream()
                .filter(source -> files.contains(PatchPath.of(source.path().file())))
                .forEach(sources::add);
    }

    /** Each gets its own name if it can, before any gets a number that may be another's name. */
    private void assign(List<Target> all) {
        for (Target target : all) {
            if (target.mayReplaceItsFile
                    && out.real(target.numbered(1)).equals(out.real(target.from.file()))
                    && holdsNothingElse(target.from.file())
                    && claimed.add(out.real(target.from.file()).toString())) {
                target.file = target.numbered(1);
            }
        }
        all.stream().filter(target -> target.file == null).forEach(target -> claim(target, 1));
        Map<String, Integer> lastNumbers = new HashMap<>();
        for (Target target : all) {
            while (target.file == null) {
                claim(
                        target,
                        1 + lastNumbers.merge(target.numbered(1).toString().toLowerCase(Locale.ROOT), 1, Integer::sum));
            }
        }
    }

    /** A file may also hold comments, a song or the dumps of other instruments, which its conversion would lack. */
    private static boolean holdsNothingElse(Path file) {
        try {
            byte[] content = Files.readAllBytes(file);
            // What a .pch2 or .prf2 file holds beside its patch is told in the remarks.
            return G2Files.isOne(content)
                    || Arrays.equals(content, Formats.toBytes(Formats.read(file).document(), file.toString()));

        } catch (IOException e) {
            return false;
        }
    }

    private void claim(Target target, int number) {
        String key = out.key(target.numbered(number));
        if (!inputs.contains(key) && claimed.add(key)) {
            target.file = target.numbered(number);
        }
    }

    private record Written(List<Path> files, List<String> messages, boolean failed) {}

    private int write(Maker maker) {
        Set<PatchPath> done = ConcurrentHashMap.newKeySet();
        AtomicInteger written = new AtomicInteger();
        AtomicBoolean failed = new AtomicBoolean();
        g2.inputs()
                .reader()
                .<Optional<Written>>forEach(
                        sources,
                        item -> targets.containsKey(item.path()) && done.add(item.path())
                                ? Optional.of(write(item, maker))
                                : Optional.empty(),
                        result -> result.ifPresent(one -> {
                            one.files().forEach(file -> g2.terminal.result(file.toString()));
                            one.messages().forEach(g2.terminal::message);
                            written.addAndGet(one.files().size());
                            failed.compareAndSet(false, one.failed());
                        }));
        targets.keySet().stream()
                .filter(path -> !done.contains(path))
                .forEach(path -> g2.terminal.message(path + ": It has gone since it was read."));
        out.sayWhatWasKept(written.get());
        return failed.get() || done.size() < targets.size() ? 1 : 0;
    }

    private Written write(Item item, Maker maker) {
        List<Target> own = targets.getOrDefault(item.path(), List.of());
        List<String> messages = new ArrayList<>();
        List<Output> outputs = item instanceof Item.Sound sound
                ? recipe.outputs(sound, note -> messages.add(item.path() + ": " + note))
                : List.of();
        if (!(item instanceof Item.Sound) || outputs.size() != own.size()) {
            return new Written(List.of(), List.of(item.path() + ": It has changed since it was read."), true);
        }
        List<Path> files = new ArrayList<>();
        for (int i = 0; i < own.size(); i++) {
            Path file = own.get(i).file();
            try {
                Files.createDirectories(own.get(i).folder);
                maker.make(outputs.get(i).document(), file, note -> messages.add(item.path() + ": " + note));
                files.add(file);
                if (item.path().dump() == 0 && !file.equals(own.get(i).numbered(1))) {
                    messages.add(item.path() + ": It becomes " + file + ", so as not to go over "
                            + own.get(i).numbered(1) + ".");
                }
            } catch (IOException | RuntimeException e) {
                messages.add(
                        (file.equals(item.path().file()) ? "" : item.path() + ": ") + file + ": " + Problems.cause(e));
            }
        }
        return new Written(files, messages, files.size() < own.size());
    }
}

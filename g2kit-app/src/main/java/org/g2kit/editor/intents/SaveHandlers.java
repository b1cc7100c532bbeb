package org.g2kit.editor.intents;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.g2kit.collection.FileTypes;
import org.g2kit.edit.Diff;
import org.g2kit.edit.EditException;
import org.g2kit.editor.api.FileIntent.Browse;
import org.g2kit.editor.api.FileIntent.Save;
import org.g2kit.editor.api.FolderView;
import org.g2kit.editor.loop.Background;
import org.g2kit.editor.loop.EditorLoop;
import org.g2kit.editor.workspace.Auditions;
import org.g2kit.editor.workspace.OpenDocuments;
import org.g2kit.editor.workspace.Origin;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.format.FileFormat;
import org.g2kit.format.FormatException;
import org.g2kit.format.Formats;
import org.g2kit.format.G2Files;
import org.g2kit.librarian.Librarian;
import org.g2kit.model.Document;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.model.Text;
import org.g2kit.protocol.Address;
import org.g2kit.support.Problems;
import org.jspecify.annotations.Nullable;

/** Saves files, and lists the folders that the picker shows. */
final class SaveHandlers {
    private final Workspace workspace;
    private final Auditions auditions;
    private final Librarian librarian;
    private final EditorLoop loop;
    private final Background background;
    private final LastFolder lastFolder;

    /** The saves that may be under way, oldest first. */
    private final List<Saving> underWay = new ArrayList<>();

    /** The number of the call that last saved each document, so that a slow save cannot undo a later Save As. */
    private final Map<Address, Long> savedBy = new EnumMap<>(Address.class);

    SaveHandlers(
            Workspace workspace,
            Auditions auditions,
            Librarian librarian,
            EditorLoop loop,
            Background background,
            LastFolder lastFolder) {
        this.workspace = workspace;
        this.auditions = auditions;
        this.librarian = librarian;
        this.loop = loop;
        this.background = background;
        this.lastFolder = lastFolder;
    }

    List<Route<?>> routes() {
        return List.of(
                Route.deferredQuery(Save.class, this::save),
                Route.deferredQuery(Browse.class, (in, call) -> background.read(() -> browse(in.path())))
                        .overtaken());
    }

    /**
     * A document as it was when Save was chosen. The user may go on editing while it is written.
     *
     * @param shown as the synth held it
     * @param content as the file gets it
     */
    private record Draft(Address address, int generation, Origin origin, Document shown, Document content, Path file) {}

    /** Its outcome is the origin that the document has once the file is written. */
    private record Saving(Draft draft, CompletableFuture<Origin> outcome) {
        boolean isOf(Address address, int generation) {
            return draft.address() == address && draft.generation() == generation;
        }
    }

    private CompletableFuture<Boolean> save(Save in, Call call) throws IOException {
        Address address = Replacer.target(in.kind(), in.slot());
        refresh(address);
        underWay.removeIf(saving -> saving.outcome().isDone());
        int generation = workspace.generation(address);
        Optional<Path> file = fileFor(address, in.path(), latest(saving -> saving.isOf(address, generation)));
        if (file.isEmpty()) {
            return CompletableFuture.completedFuture(false);
        }
        OpenDocuments documents = workspace.documents();
        Draft draft = new Draft(
                address,
                generation,
                documents.origin(address),
                documents.document(address),
                content(address),
                file.get());
        Optional<Saving> earlier = latest(saving -> saving.draft().file().equals(draft.file()));
        Saving saving = new Saving(
                draft,
                background.write(() ->
                        write(draft, earlier.isEmpty() ? draft.origin() : after(earlier.get(), draft, in), call)));
        underWay.add(saving);
        return saving.outcome().thenApply(origin -> true);
    }

    private Optional<Saving> latest(Predicate<Saving> which) {
        return underWay.stream().filter(which).reduce((earlier, later) -> later);
    }

    /** Waits for an earlier save to the same file, which must not be overtaken. Returns the draft's origin as it is then. */
    private static Origin after(Saving earlier, Draft draft, Save in) throws IOException {
        try {
            Origin origin = earlier.outcome().join();
            return earlier.isOf(draft.address(), draft.generation()) ? origin : draft.origin();
        } catch (CompletionException failed) {
            if (in.path() == null && !draft.file().equals(draft.origin().file())) {
                throw new IOException("That was not saved, because the Save As before it did not go through.", failed);
            }
            return draft.origin();
        }
    }

    /** A G2 that does not answer must not keep the work from its file. */
    private void refresh(Address address) {
        int generation = workspace.generation(address);
        try {
            workspace.refresh(address);
        } catch (IOException e) {
            workspace.notice(
                    "The G2 could not be read first, so the file lacks any knob that was just assigned on its panel. "
                            + Problems.sentence(e));
        }
        if (workspace.conflict().isPresent() || workspace.generation(address) != generation) {
            throw new EditException("That was not saved, because the G2 now holds something else.");
        }
    }

    /**
     * Empty if the tab has to ask. A file holds no name, so a patch that was renamed needs another file. A Save As that is
     * still being written already counts.
     */
    private Optional<Path> fileFor(Address address, @Nullable String given, Optional<Saving> last)
            throws FormatException {
        Origin origin = workspace.documents().origin(address);
        Path own = last.isPresent() ? last.get().draft().file() : origin.file();
        String savedName = last.map(saving -> saving.draft().shown())
                .orElse(origin.baseline())
                .name();
        boolean renamed =
                !savedName.equals(workspace.documents().document(address).name());
        Path file = given != null ? TypedText.path(given) : renamed ? null : own;

        if (file == null) {
            return Optional.empty();
        }
        Path named = FileFormat.ofDocument(file.toString()).isPresent()
                ? file
                : Path.of(file + FileFormat.of(address.kind()).extension());
        Formats.checkName(address.kind(), named.toString());
        return Optional.of(named);
    }

    /** A document that has not changed is written just as it was opened. */
    private Document content(Address address) {
        Performance now = workspace.performance();
        for (Slot slot : Slot.ALL) {
            Patch patch = now.patch(slot);
            now = now.withPatch(
                    slot, patch.withDescription(patch.description().withVariation(auditions.realVariation(slot))));
        }
        OpenDocuments documents = workspace.documents().with(now);
        Document whole = documents.withWholeNotes().document(address);
        Origin origin = documents.origin(address);
        Document opened = origin.opened();
        boolean unchanged = documents
                .document(address)
                .withName("")
                .normalized()
                .equals(origin.baseline().withName("").normalized());
        return opened != null
                        && unchanged
                        && notes(opened).equals(notes(whole))
                        && !opened.stamp().isOld()
                ? opened
                : whole;
    }

    private static List<String> notes(Document document) {
        return document.patches().stream().map(Patch::notes).toList();
    }

    /** Runs on a background thread. */
    private Origin write(Draft draft, Origin before, Call call) throws IOException {
        Path file = draft.file();
        question(before, file).ifPresent(call::requireConsent);
        long written = Problems.with(file, () -> {
            librarian.write(draft.content(), file, true);
            return Origin.timeOf(file);
        });
        lastFolder.follow(file);
        String name = Text.fit(G2Files.nameOf(file), Text.MAX_NAME);
        Origin origin = new Origin(file, written, draft.content(), draft.shown().withName(name));
        loop.run(() -> adopt(draft, origin, call));
        return origin;
    }

    private static Optional<Question> question(Origin origin, Path file) throws IOException {
        Document opened = origin.opened();
        if (!file.equals(origin.file())) {
            return Files.exists(file) ? Optional.of(new Question.OverwriteFile(file)) : Optional.empty();
        } else if (origin.changedOnDisk()) {
            return Optional.of(new Question.OverwriteChangedFile(file, Origin.timeOf(file)));
        }
        return opened != null && opened.stamp().isOld()
                ? Optional.of(
                        new Question.OverwriteOldVersion(file, opened.stamp().version()))
                : Optional.empty();
    }

    /** Makes the file the document's own, and names the document after it. Whatever was edited since the draft stays unsaved. */
    private void adopt(Draft draft, Origin origin, Call call) throws IOException {
        Address address = draft.address();
        if (workspace.generation(address) != draft.generation() || savedBy.getOrDefault(address, 0L) > call.number()) {
            return;
        }
        savedBy.put(address, call.number());
        String name = origin.baseline().name();
        // This comes first, because the file is safe whatever the synth says to the new name.
        workspace.setOrigin(address, origin);
        if (workspace.documents().document(address).name().equals(draft.shown().name())) {
            workspace.send(now -> Diff.between(
                    now,
                    address == Address.SYSTEM
                            ? now.withName(name)
                            : now.withPatch(
                                    address.slot(), now.patch(address.slot()).withName(name))));
        }
    }

    private FolderView browse(@Nullable String path) throws IOException {
        Path folder = path == null ? lastFolder.get() : TypedText.path(path);
        try (Stream<Path> children = Files.list(folder)) {
            Map<Boolean, List<String>> byIsFolder = children.map(child -> String.valueOf(child.getFileName()))
                    .filter(name -> !name.startsWith("."))
                    .sorted(String.CASE_INSENSITIVE_ORDER)
                    .collect(Collectors.partitioningBy(name -> Files.isDirectory(folder.resolve(name))));
            return new FolderView(
                    folder.toString(),
                    File.separator,
                    System.getProperty("user.home"),
                    requireNonNull(byIsFolder.get(true)),
                    requireNonNull(byIsFolder.get(false)).stream()
                            .filter(name -> FileTypes.isOurs(name) || FileFormat.MIDI.matches(name))
                            .toList(),
                    requireNonNull(byIsFolder.get(false)).stream()
                            .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(".wav"))
                            .toList());
        } catch (FileSystemException e) {
            throw new IOException("The folder " + folder + " cannot be opened. " + Problems.cause(e), e);
        }
    }
}

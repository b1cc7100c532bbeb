package org.g2kit.editor.intents;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.g2kit.edit.Diff;
import org.g2kit.edit.EditException;
import org.g2kit.editor.api.FileIntent.Save;
import org.g2kit.editor.loop.Background;
import org.g2kit.editor.loop.EditorLoop;
import org.g2kit.editor.workspace.OpenDocuments;
import org.g2kit.editor.workspace.Origin;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.format.Dx7File;
import org.g2kit.format.FileFormat;
import org.g2kit.format.FormatException;
import org.g2kit.format.Formats;
import org.g2kit.format.G2Files;
import org.g2kit.librarian.Librarian;
import org.g2kit.library.Library;
import org.g2kit.model.Document;
import org.g2kit.model.Patch;
import org.g2kit.model.Text;
import org.g2kit.protocol.Address;
import org.g2kit.support.Problems;
import org.jspecify.annotations.Nullable;

/** Saves patches and performances to files. */
final class SaveHandlers {
    private final Workspace workspace;
    private final Outgoing outgoing;
    private final Path library;
    private final Librarian librarian;
    private final EditorLoop loop;
    private final Background background;
    private final RecentFiles recent;

    /** The files that the user has chosen to write since the editor began. Save does not ask again whether they are in the library. */
    private final Set<Path> chosenFiles = ConcurrentHashMap.newKeySet();

    /** The saves that may be under way, oldest first. */
    private final List<Saving> underWay = new ArrayList<>();

    /** The number of the call that last saved each document, so that a slow save cannot undo a later Save As. */
    private final Map<Address, Long> savedBy = new EnumMap<>(Address.class);

    SaveHandlers(Services services, Outgoing outgoing, Librarian librarian, RecentFiles recent) {
        workspace = services.workspace();
        loop = services.loop();
        background = services.background();
        library = services.home().library();
        this.outgoing = outgoing;
        this.librarian = librarian;
        this.recent = recent;
    }

    List<Route<?>> routes() {
        return List.of(Route.deferredQuery(Save.class, this::save));
    }

    /**
     * A document as it was when Save was chosen. The user may go on editing while it is written.
     *
     * @param shown as the synth held it
     * @param content as the file gets it
     */
    private record Draft(Address address, int generation, Origin origin, Document shown, Document content, Path file) {}

    /** Its outcome is the origin that the document has once the file is written, or nothing if the user wants another file. */
    private record Saving(Draft draft, CompletableFuture<Optional<Origin>> outcome) {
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
        outgoing.complete(address, call, "save");
        OpenDocuments documents = workspace.documents();
        Draft draft = new Draft(
                address,
                generation,
                documents.origin(address),
                documents.document(address),
                content(address),
                file.get());
        Optional<Saving> earlier = latest(saving -> saving.draft().file().equals(draft.file()));
        Saving saving = new Saving(draft, background.write(() -> {
            Origin before = earlier.isEmpty() ? draft.origin() : after(earlier.get(), draft, in);
            return in.path() == null && isSpared(draft.file(), call)
                    ? Optional.empty()
                    : Optional.of(write(draft, before, call));
        }));
        underWay.add(saving);
        return saving.outcome().thenApply(Optional::isPresent);
    }

    private Optional<Saving> latest(Predicate<Saving> which) {
        return underWay.stream().filter(which).reduce((earlier, later) -> later);
    }

    /** Waits for an earlier save to the same file, which must not be overtaken. Returns the draft's origin as it is then. */
    private static Origin after(Saving earlier, Draft draft, Save in) throws IOException {
        try {
            Origin origin = earlier.outcome().join().orElse(draft.origin());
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
        OpenDocuments documents = outgoing.documents();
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
        if (holdsDx7Voices(file)) {
            throw new EditException(file + " holds DX7 voices, which saving would wipe out. Choose another name.");
        }
        question(before, file).ifPresent(call::requireConsent);
        long written = Problems.with(file, () -> {
            librarian.write(draft.content(), file, true);
            return Origin.timeOf(file);
        });
        chosenFiles.add(file);
        recent.add(file);
        String name = Text.fit(G2Files.nameOf(file), Text.MAX_NAME);
        Origin origin = new Origin(file, written, draft.content(), draft.shown().withName(name));
        loop.run(() -> adopt(draft, origin, call));
        return origin;
    }

    private static boolean holdsDx7Voices(Path file) {
        try {
            return Files.isRegularFile(file) && !Dx7File.read(file).voices().isEmpty();
        } catch (IOException none) {
            return false;
        }
    }

    /** Whether the file is in the library, and the user would rather save elsewhere. It runs on a background thread. */
    private boolean isSpared(Path file, Call call) throws IOException {
        if (chosenFiles.contains(file) || !Files.exists(file)) {
            return false;
        }
        return isInLibrary(file.toRealPath())
                && call.requireChoice(new Question.OverwriteLibraryFile(file)).isPresent();
    }

    private boolean isInLibrary(Path file) {
        try (Library folders = new Library(library)) {
            return folders.folders().stream().anyMatch(file::startsWith);
        } catch (IOException e) {
            workspace.notice("The library's folders cannot be read. " + Problems.sentence(e));
            return false;
        }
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
        outgoing.tellWhatIsLeft(address);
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
}

package org.g2kit.editor;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.g2kit.collection.FileTypes;
import org.g2kit.collection.Item;
import org.g2kit.collection.PatchPath;
import org.g2kit.collection.PatchReader;
import org.g2kit.edit.Diff;
import org.g2kit.edit.EditException;
import org.g2kit.edit.PerformanceEdit;
import org.g2kit.format.FileFormat;
import org.g2kit.format.FormatException;
import org.g2kit.format.Formats;
import org.g2kit.format.G2Files;
import org.g2kit.format.Opened;
import org.g2kit.format.Piece;
import org.g2kit.librarian.Librarian;
import org.g2kit.model.Document;
import org.g2kit.model.Kind;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.model.Text;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;
import org.g2kit.support.BadInput;
import org.g2kit.support.Examples;
import org.g2kit.support.Json;
import org.g2kit.support.Problems;
import org.jspecify.annotations.Nullable;

/** New, open and save, and the folders that the picker shows. */
final class FileIntents {
    private final Workspace workspace;
    private final Placement placement;
    private final Librarian librarian;
    private final SafetyCopies copies;
    private final Function<Slot, Variation> realVariation;
    private Path lastFolder = Path.of("").toAbsolutePath();

    FileIntents(
            Workspace workspace,
            Librarian librarian,
            SafetyCopies copies,
            Function<Slot, Variation> realVariation,
            Intents intents) {
        this.workspace = workspace;
        placement = new Placement(workspace);
        this.librarian = librarian;
        this.copies = copies;
        this.realVariation = realVariation;
        intents.on(
                "new",
                in -> open(
                        in,
                        new Opened(
                                in.flag("performance") ? Performance.empty("No name") : Patch.empty("No name"),
                                List.of()),
                        null));
        intents.on("example", in -> open(in, new Opened(Examples.read(in.text("name")), List.of()), null));
        intents.on("open", in -> open(in, in.path().toString()));
        intents.on("drop", in -> {
            String name = in.text("name");
            open(
                    in,
                    Problems.with(name, () -> onlySound(Formats.pieces(BadInput.base64(in.text("data")), name))),
                    null);
        });
        intents.on(
                "openFiles",
                in -> openFiles(in.list("paths").stream().map(JsonNode::asText).toList()));

        intents.on("dropNotesLeftOut", in -> {
            in.consent("The next Save leaves out the end of the notes, which the G2 has no room for.", "Leave it out");
            workspace.setOrigin(
                    in.address(), workspace.work().origin(in.address()).withoutNotesLeftOut());
        });
        intents.answer("save", this::save);
        intents.answer("browse", this::browse);
    }

    private Item.Sound read(String path) throws IOException {
        return PatchReader.ofFiles().one(PatchPath.parse(path), this::leaveOut);
    }

    /** A recording often ends in a dump that was cut short. */
    private Opened onlySound(List<Piece> pieces) throws FormatException {
        List<Opened> sound = new ArrayList<>();
        for (Piece piece : pieces) {
            try {
                sound.add(piece.open());
            } catch (FormatException e) {
                if (sound.isEmpty() && piece.equals(pieces.get(pieces.size() - 1))) {
                    throw e;
                }
                workspace.notice("The dump '" + piece.name() + "' is damaged. " + Problems.cause(e));
            }
        }
        if (sound.size() > 1) {
            throw new FormatException("It holds " + pieces.size()
                    + " dumps, and one is needed. Add its folder to the library, which lists each.");
        }
        return sound.get(0);
    }

    private void leaveOut(Item.Unused unused) {
        workspace.notice(unused.toString());
    }

    private static Opened opened(Item.Sound item) {
        return new Opened(item.document(), item.sentences());
    }

    /** Save must not write over an archive, a song or a file with other dumps in it. */
    private static @Nullable Path ownFile(Item.Sound item) {
        return item.path().isFile() && FileTypes.isOurs(item.path().fileName())
                ? item.path().file()
                : null;
    }

    private void open(Intent in, String path) throws IOException {
        Item.Sound item = read(path);
        open(in, opened(item), ownFile(item));
    }

    /** A {@code .syx} file of the library may hold what other instruments need as well. */
    void openFromLibrary(Intent in, String path) throws IOException {
        Item.Sound item = read(path);
        open(in, opened(item), Formats.extension(path).equals(Optional.of(".syx")) ? null : ownFile(item));
    }

    /** Asks before a slot, or all of them, loses unsaved work. */
    void consentToReplace(Intent in, Address target) throws IOException {
        workspace.refresh(target);
        List<String> unsaved =
                unsaved(target).stream().map(workspace.work()::words).toList();
        if (!unsaved.isEmpty()) {
            in.consent(
                    "This overwrites the unsaved changes in " + String.join(" and ", unsaved)
                            + ". Undo brings them back, and the history keeps a copy.",
                    "Overwrite");
        }
    }

    private List<Address> unsaved(Address target) {
        return Address.ALL.stream()
                .filter(address -> (address == target || target == Address.SYSTEM)
                        && workspace.work().isUnsaved(address, workspace.essence))
                .toList();
    }

    private void open(Intent in, Opened opened, @Nullable Path file) throws IOException {
        Address target = opened.document().kind() == Kind.PATCH ? Address.of(in.slot()) : Address.SYSTEM;
        consentToReplace(in, target);
        copies.beforeOpening(target, where -> {});
        place(target, opened, file);
    }

    private void place(Address target, Opened opened, @Nullable Path file) throws IOException {
        Document document = opened.document();
        workspace.replace(
                "Open " + document.name(),
                target,
                () -> placement.upload(target, document.withName(Text.fit(document.name(), Text.MAX_NAME))));
        workspace.setOrigin(
                target, Origin.ofFile(file, document, workspace.work().document(target)));
        for (Slot slot : target == Address.SYSTEM ? Slot.ALL : List.<Slot>of()) {
            Patch patch = document.patches().get(slot.ordinal());
            if (patch.notes().length() > Patch.MAX_NOTES) {
                workspace.setOrigin(
                        Address.of(slot),
                        Origin.ofFile(null, patch, workspace.performance().patch(slot)));
            }
        }
        opened.remarks().forEach(workspace::notice);
        remember(file);
    }

    private void remember(@Nullable Path file) {
        lastFolder = Objects.requireNonNullElse(file == null ? null : file.getParent(), lastFolder);
    }

    /** Files from the shell, where nobody can be asked: slots without unsaved work are used first. */
    private void openFiles(List<String> files) throws IOException {
        List<Item.Sound> all = new ArrayList<>();
        for (String file : files) {
            all.add(read(file));
        }
        if (all.size()
                > (all.stream().anyMatch(opened -> opened.document().kind() == Kind.PERFORMANCE)
                        ? 1
                        : Slot.ALL.size())) {
            throw new EditException("A G2 holds four patches, or one performance. Open fewer files.");
        }
        workspace.refresh(Address.SYSTEM);
        List<Address> slots = IntStream.range(0, 4)
                .mapToObj(i -> Address.ALL.get((workspace.focus().ordinal() + i) % 4))
                .sorted(Comparator.comparing(slot -> !unsaved(slot).isEmpty()
                        || workspace
                                .conflict()
                                .filter(open -> open.parts().contains(slot))
                                .isPresent()))
                .toList();
        for (int i = 0; i < all.size(); i++) {
            Address target = all.get(i).document().kind() == Kind.PATCH ? slots.get(i) : Address.SYSTEM;
            copies.beforeOpening(
                    target,
                    where -> workspace.notice("The unsaved work that was in the way is saved in " + where + "."));
            place(target, opened(all.get(i)), ownFile(all.get(i)));

            if (i == 0 && target != Address.SYSTEM) {
                workspace.send(now ->
                        List.of(new PerformanceEdit.SetSettings(now.settings().withFocus(target.slot()))));
            }
        }
    }

    /** False if the tab has to ask for a name first. A file holds no name, so a renamed patch needs another file. */
    private boolean save(Intent in) throws IOException {
        Address address = in.address();
        refreshForSaving(address);
        Origin origin = workspace.work().origin(address);
        Path known = origin.file();
        boolean renamed = !origin.baseline()
                .name()
                .equals(workspace.work().document(address).name());
        Path file = in.has("path") ? in.path() : renamed ? null : known;
        if (file == null) {
            return false;
        }
        Path target = Formats.extension(file.toString()).isPresent()
                ? file
                : Path.of(file + address.kind().extension());
        Formats.checkName(address.kind(), target.toString());
        Document opened = origin.opened();
        if (Files.exists(target) && !target.equals(known)) {
            in.consent("This overwrites the file " + target + ".", "Overwrite");
        } else if (target.equals(known) && origin.changedOnDisk()) {
            in.consent(
                    "Another program has changed " + target + " since it was opened. This overwrites those changes.",
                    "Overwrite");
        } else if (target.equals(known) && opened != null && opened.stamp().isOld()) {
            in.consent(
                    "This overwrites " + target + ", which has the old version "
                            + opened.stamp().version() + ", with the upgraded patch.",
                    "Overwrite");
        }
        Document document = toSave(address, origin);
        Problems.with(target, () -> {
            librarian.write(document, target, true);
            return true;
        });
        String name = Text.fit(G2Files.nameOf(target), Text.MAX_NAME);
        // The file is safe, whatever the synth says to its new name.
        workspace.setOrigin(
                address,
                Origin.ofFile(
                        target, document, workspace.work().document(address).withName(name)));
        workspace.send(now -> Diff.between(
                now,
                address == Address.SYSTEM
                        ? now.withName(name)
                        : now.withPatch(
                                address.slot(), now.patch(address.slot()).withName(name))));
        remember(target);
        return true;
    }

    /** A G2 that does not answer must not keep the work from its file. */
    private void refreshForSaving(Address address) {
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

    private Document toSave(Address address, Origin origin) {
        Performance now = workspace.performance();
        for (Slot slot : Slot.ALL) {
            now = now.withPatch(
                    slot,
                    now.patch(slot)
                            .withDescription(now.patch(slot).description().withVariation(realVariation.apply(slot))));
        }
        Document document = workspace.work().with(now).document(address);
        Document whole = workspace.work().with(now).withWholeNotes().document(address);
        Document opened = origin.opened();
        return opened != null
                        && notes(opened).equals(notes(whole))
                        && !opened.stamp().isOld()
                        && document.withName("")
                                .normalized()
                                .equals(origin.baseline().withName("").normalized())
                ? opened
                : whole;
    }

    private static List<String> notes(Document document) {
        return document.patches().stream().map(Patch::notes).toList();
    }

    private Object browse(Intent in) throws IOException {
        Path folder = in.has("path") ? in.path() : lastFolder;
        try (Stream<Path> children = Files.list(folder)) {
            Map<Boolean, List<String>> names = children.filter(
                            child -> !String.valueOf(child.getFileName()).startsWith("."))
                    .filter(child -> Files.isDirectory(child)
                            || FileTypes.isOurs(String.valueOf(child.getFileName()))
                            || FileFormat.MIDI.matches(String.valueOf(child.getFileName())))
                    .sorted(Comparator.comparing(Path::toString, String.CASE_INSENSITIVE_ORDER))
                    .collect(Collectors.partitioningBy(
                            Files::isDirectory,
                            Collectors.mapping(child -> String.valueOf(child.getFileName()), Collectors.toList())));
            return Json.object(
                    "path",
                    folder.toString(),
                    "separator",
                    File.separator,
                    "home",
                    System.getProperty("user.home"),
                    "folders",
                    names.get(true),
                    "files",
                    names.get(false));
        } catch (FileSystemException e) {
            throw new IOException("The folder " + folder + " cannot be opened. " + Problems.cause(e), e);
        }
    }
}

package org.g2kit.editor.intents;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.g2kit.collection.FileTypes;
import org.g2kit.collection.Item;
import org.g2kit.collection.PatchPath;
import org.g2kit.collection.PatchReader;
import org.g2kit.format.FormatException;
import org.g2kit.format.Formats;
import org.g2kit.format.Opened;
import org.g2kit.format.Piece;
import org.g2kit.model.Document;
import org.g2kit.support.Problems;
import org.jspecify.annotations.Nullable;

/**
 * A patch or performance that has been read, and is about to be opened.
 *
 * @param file what Save may write to
 * @param written when that file was last changed
 */
record Incoming(
        Document document, List<String> remarks, @Nullable Path file, long written) {
    static Incoming of(Document document) {
        return new Incoming(document, List.of(), null, 0);
    }

    /** Takes the path of any patch or performance that {@code g2 find} prints. */
    static Incoming read(String path, Consumer<String> notices) throws IOException {
        PatchPath parsed = PatchPath.parse(path);
        // The time is taken first, so that a change during the read counts as another program's.
        long written = parsed.file().toFile().lastModified();
        return of(PatchReader.ofFiles().one(parsed, unused -> notices.accept(unused.toString())), written);
    }

    /** Hands DX7 files over. It is then empty, unless the path names one voice or there is a patch beside them. */
    static Optional<Incoming> readOrList(String path, Consumer<String> notices, Consumer<List<Item.Dx7>> list)
            throws IOException {
        PatchPath parsed = PatchPath.parse(path);
        long written = parsed.file().toFile().lastModified();
        List<Item.Dx7> files = new ArrayList<>();
        Optional<Item.Sound> sound = PatchReader.ofFiles(PatchReader.Wanted.BOTH)
                .atMostOne(parsed, unused -> notices.accept(unused.toString()), list.andThen(files::addAll));
        if (files.isEmpty()) {
            return sound.map(item -> of(item, written));
        }
        // Save must not write over the voices.
        return sound.or(() -> parsed.dump() == 0
                        ? Optional.empty()
                        : Optional.of(files.get(0).imported()))
                .map(Incoming::detached);
    }

    static Incoming detached(Item.Sound item) {
        return new Incoming(item.document(), item.sentences(), null, 0);
    }

    private static Incoming of(Item.Sound item, long written) {
        // Save must not write over an archive, a song or a file with other dumps in it.
        return item.path().isFile() && FileTypes.isOurs(item.path().fileName())
                ? new Incoming(item.document(), item.sentences(), item.path().file(), written)
                : detached(item);
    }

    /** The one sound document in a dropped file. Damaged dumps beside it are only mentioned, as a recording often ends in one. */
    static Incoming dropped(String name, byte[] content, Consumer<String> notices) throws FormatException {
        List<Piece> pieces = Formats.pieces(content, name);
        List<Opened> sound = new ArrayList<>();
        for (Piece piece : pieces) {
            try {
                sound.add(piece.open());
            } catch (FormatException e) {
                if (sound.isEmpty() && piece.equals(pieces.get(pieces.size() - 1))) {
                    throw e;
                }
                notices.accept("The dump '" + piece.name() + "' is damaged. " + Problems.cause(e));
            }
        }
        if (sound.size() > 1) {
            throw new FormatException("It holds " + pieces.size()
                    + " dumps, and one is needed. Add its folder to the library, which lists each.");
        }
        return new Incoming(sound.get(0).document(), sound.get(0).remarks(), null, 0);
    }

    Incoming withoutFile() {
        return new Incoming(document, remarks, null, 0);
    }
}

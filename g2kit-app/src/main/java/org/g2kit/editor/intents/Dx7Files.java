package org.g2kit.editor.intents;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.g2kit.collection.Item;
import org.g2kit.collection.PatchPath;
import org.g2kit.editor.api.Dx7FileView;
import org.g2kit.editor.api.Dx7VoiceView;
import org.g2kit.editor.api.LibraryIntent.CloseDx7File;
import org.g2kit.editor.api.LibraryIntent.ListDx7Voices;
import org.g2kit.editor.api.Part;
import org.g2kit.editor.api.SourceRef;
import org.g2kit.editor.api.SourceRef.SourceKind;
import org.g2kit.editor.http.Tabs;
import org.g2kit.format.Dx7File;
import org.g2kit.format.Dx7Voice;
import org.g2kit.model.Patch;
import org.g2kit.support.BadInput;

/** The DX7 files that the user has opened, whose voices the tabs list. It holds their content. Any thread may use it. */
final class Dx7Files {
    private static final int MAX_FILES = 64;

    private final Tabs tabs;

    /** By id, newest first. */
    private final NavigableMap<Long, Listed> files = new TreeMap<>(Comparator.reverseOrder());

    private long last;

    private record Listed(Dx7FileView view, Dx7File file) {}

    Dx7Files(Tabs tabs) {
        this.tabs = tabs;
        tabs.show(Part.DX7_FILES, List.of());
    }

    List<Route<?>> routes() {
        return List.of(
                Route.query(ListDx7Voices.class, this::voices).offLoop(),
                Route.command(CloseDx7File.class, in -> close(in.file())).offLoop());
    }

    /** Those at a path, which may be an archive. One that was open is read anew. The first ends up on show. */
    synchronized void open(List<Item.Dx7> found) {
        for (int i = Math.min(found.size(), MAX_FILES) - 1; i >= 0; i--) {
            PatchPath path = found.get(i).path().withDump(0);
            files.values().removeIf(old -> old.view().place().equals(path.toString()));
            add(path.fileName(), path.toString(), found.get(i).file());
        }
        if (found.size() > MAX_FILES) {
            tabs.notice("Only the first " + MAX_FILES + " of " + found.size()
                    + " DX7 files are listed. Add the archive to the library, which finds all their voices.");
        }
        show();
    }

    /** The browser does not tell where a dropped file lies. */
    synchronized void openDropped(String name, Dx7File file) {
        add(name, "", file);
        show();
    }

    /** The oldest makes room. */
    private void add(String name, String place, Dx7File file) {
        last++;
        files.put(
                last,
                new Listed(
                        new Dx7FileView(last, name, place, file.voices().size(), String.join(" ", file.remarks())),
                        file));
        if (files.size() > MAX_FILES) {
            files.pollLastEntry();
        }
    }

    private synchronized void close(long id) {
        files.remove(id);
        show();
    }

    private void show() {
        tabs.show(Part.DX7_FILES, files.values().stream().map(Listed::view).toList());
    }

    private synchronized List<Dx7Voice> voicesOf(String id) {
        return files.values().stream()
                .filter(each -> Long.toString(each.view().id()).equals(id))
                .findFirst()
                .map(each -> each.file().voices())
                .orElse(List.of());
    }

    private List<Dx7VoiceView> voices(ListDx7Voices in) {
        String id = Long.toString(in.file());
        return voicesOf(id).stream()
                .filter(voice -> squeezed(voice.title()).contains(squeezed(in.query())))
                .limit(in.limit())
                .map(voice -> new Dx7VoiceView(
                        voice.number(),
                        voice.title(),
                        voice.isProbablyDamaged() ? "Damaged?" : voice.isSilent() ? "Silent" : "",
                        String.join(" ", voice.remarks()),
                        new SourceRef(SourceKind.DX7, voice.number(), id)))
                .toList();
    }

    /** Names are padded within, as in {@code BRASS   1}. */
    private static String squeezed(String text) {
        return text.replace(" ", "").toLowerCase(Locale.ROOT);
    }

    Patch patch(SourceRef source) {
        return voicesOf(source.path()).stream()
                .filter(voice -> source.from() == SourceKind.DX7 && voice.number() == source.number())
                .findFirst()
                .orElseThrow(() -> new BadInput("That DX7 file has been closed. Open it again."))
                .toPatch();
    }
}

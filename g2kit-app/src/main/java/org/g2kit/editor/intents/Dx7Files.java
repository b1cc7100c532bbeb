package org.g2kit.editor.intents;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.g2kit.collection.Item;
import org.g2kit.collection.PatchPath;
import org.g2kit.editor.api.Dx7FileView;
import org.g2kit.editor.api.Dx7VoiceView;
import org.g2kit.editor.api.LibraryIntent.CloseDx7File;
import org.g2kit.editor.api.LibraryIntent.ListDroppedDx7;
import org.g2kit.editor.api.LibraryIntent.ListDx7Voices;
import org.g2kit.editor.api.Part;
import org.g2kit.editor.api.SourceRef;
import org.g2kit.editor.api.SourceRef.SourceKind;
import org.g2kit.editor.http.Tabs;
import org.g2kit.format.Dx7File;
import org.g2kit.format.Dx7Voice;
import org.g2kit.support.BadInput;

/** The DX7 files that the user has opened, whose voices the tabs list. It holds their content. Any thread may use it. */
final class Dx7Files {
    private static final int MAX_FILES = 64;

    private final Tabs tabs;

    /** By id, newest first. */
    private final NavigableMap<Long, Listed> files = new TreeMap<>(Comparator.reverseOrder());

    private long last;

    private record Listed(Dx7FileView view, String fileName, Dx7File file) {}

    Dx7Files(Tabs tabs) {
        this.tabs = tabs;
        tabs.show(Part.DX7_FILES, List.of());
    }

    List<Route<?>> routes() {
        return List.of(
                Route.query(ListDx7Voices.class, this::voices).offLoop(),
                Route.query(ListDroppedDx7.class, in -> openDropped(in.name(), BadInput.base64(in.data())))
                        .offLoop(),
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

    /** Returns whether it has voices. The browser does not tell where a dropped file lies. */
    boolean openDropped(String name, byte[] content) {
        Optional<Dx7File> found = Dx7File.find(content, name);
        found.ifPresent(file -> {
            synchronized (this) {
                add(name, "", file);
                show();
            }
        });
        return found.isPresent();
    }

    /** It takes the place of a copy of itself. Another file of its name keeps that name, and this one gets a number. */
    private void add(String fileName, String place, Dx7File file) {
        files.values().removeIf(old -> old.fileName().equals(fileName) && isSame(old.file(), file));
        Set<String> taken =
                files.values().stream().map(each -> each.view().name()).collect(Collectors.toSet());
        String name = fileName;
        for (int number = 2; taken.contains(name); number++) {
            name = fileName + " (" + number + ")";
        }
        last++;
        files.put(
                last, new Listed(new Dx7FileView(last, name, place, String.join(" ", file.remarks())), fileName, file));
        if (files.size() > MAX_FILES) {
            files.pollLastEntry();
            tabs.notice("The list keeps " + MAX_FILES
                    + " DX7 files, so the oldest were closed. The library takes any number.");
        }
    }

    private static boolean isSame(Dx7File one, Dx7File other) {
        List<Dx7Voice> these = one.voices();
        List<Dx7Voice> those = other.voices();
        return these.size() == those.size()
                && IntStream.range(0, these.size())
                        .allMatch(i -> these.get(i).name().equals(those.get(i).name())
                                && Arrays.equals(
                                        these.get(i).values(), those.get(i).values()));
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
                .filter(voice -> squeezed(voice.title()).contains(squeezed(in.query()))
                        || Integer.toString(voice.number()).equals(in.query().strip()))
                .limit(in.limit())
                .map(voice -> new Dx7VoiceView(
                        voice.number(),
                        voice.title(),
                        surprise(voice).orElse(voice.clamped() > 0 ? "Clamped" : ""),
                        String.join(" ", voice.remarks()),
                        new SourceRef(SourceKind.DX7, voice.number(), id)))
                .toList();
    }

    /** Names are padded within, as in {@code BRASS   1}. */
    private static String squeezed(String text) {
        return text.replace(" ", "").toLowerCase(Locale.ROOT);
    }

    private static Optional<String> surprise(Dx7Voice voice) {
        return voice.isProbablyDamaged()
                ? Optional.of("Damaged?")
                : voice.isSilent() ? Optional.of("Silent") : voice.drones() ? Optional.of("Drones") : Optional.empty();
    }

    /** The remarks stand above the list, so they are told again only where the sound will surprise. */
    Incoming read(SourceRef source) {
        Dx7Voice voice = voicesOf(source.path()).stream()
                .filter(each -> source.from() == SourceKind.DX7 && each.number() == source.number())
                .findFirst()
                .orElseThrow(() -> new BadInput("That DX7 file has been closed. Open it again."));
        return new Incoming(
                voice.toPatch(),
                surprise(voice).isPresent() ? List.of(String.join(" ", voice.remarks())) : List.of(),
                null,
                0);
    }
}

package org.g2kit.librarian;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.g2kit.backup.BankPlan;
import org.g2kit.backup.Progress;
import org.g2kit.backup.Restore;
import org.g2kit.backup.Snapshot;
import org.g2kit.client.Session;
import org.g2kit.collection.Spelling;
import org.g2kit.device.Stored;
import org.g2kit.device.SynthSettings;
import org.g2kit.device.SynthSettings.Setting;
import org.g2kit.format.FileFormat;
import org.g2kit.format.FileNames;
import org.g2kit.format.FormatException;
import org.g2kit.format.G2Files;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Bytes;
import org.g2kit.model.Document;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Upload;
import org.g2kit.support.BadInput;
import org.g2kit.support.Problems;

/** Puts entries of the history back. Whatever they displace goes into the history in turn. */
public final class WayBack {
    private final History history;
    private final Librarian librarian;
    private final Problems.FileWork<Session> synth;
    private final Consumer<String> notes;
    private final Progress progress;

    /** {@code synth} gives the same session each time, and is not asked while only files go back. */
    public WayBack(Librarian librarian, Problems.FileWork<Session> synth, Consumer<String> notes, Progress progress) {
        history = librarian.history();
        this.librarian = librarian;
        this.synth = synth;
        this.notes = notes;
        this.progress = progress;
    }

    /** Of several entries for one site the oldest counts, since that is what was there before them all. */
    public static List<Entry> oldestOfEachSite(List<Entry> entries) {
        Set<String> seen = new HashSet<>();
        List<Entry> oldest = new ArrayList<>();
        for (Entry entry :
                entries.stream().sorted(Comparator.comparingInt(Entry::number)).toList()) {
            Site site = entry.site();
            boolean covered =
                    site.wholeSet().filter(set -> seen.contains(set.words())).isPresent();
            if (!covered && (seen.add(site.words()) || site.type() == Site.Type.EDITOR)) {
                oldest.add(entry);
            }
        }
        return oldest;
    }

    /** Throws unless the entry can go back to where it was. */
    public void check(Entry entry) throws IOException {
        history.copyOf(entry);
        if (entry.site().type() == Site.Type.EDITOR) {
            throw new IOException(
                    "Number " + entry.number() + " does not say which slot it was in. Choose one with --to.");
        }
    }

    /** Each to where it was, under its true name. */
    public void restore(List<Entry> entries) throws IOException {
        List<Stored> places = new ArrayList<>();
        for (Entry entry : entries) {
            Optional<BankLocation> place = entry.site().place();
            if (place.isPresent()) {
                places.add(stored(entry, place.get()));
            }
        }
        List<Entry> settings = ofType(entries, Site.Type.SETTINGS);
        // Settings that protect the memory go last, and those that free it first.
        boolean protects = !settings.isEmpty() && settings(settings.get(0)).isOn(Setting.MEMORY_PROTECT);
        for (Entry entry : protects ? List.<Entry>of() : settings) {
            restoreSettings(entry);
        }
        if (!places.isEmpty()) {
            write(places);
        }
        for (Entry entry : ofType(entries, Site.Type.FILE)) {
            toItsFile(librarian, entry);
        }
        restoreModes(ofType(entries, Site.Type.PATCH_MODE, Site.Type.PERFORMANCE_MODE));
        for (Entry entry :
                ofType(entries, Site.Type.SLOT, Site.Type.PATCH_MODE_SLOT, Site.Type.PERFORMANCE_MODE_SLOT)) {
            restoreSlot(entry);
        }

        for (Entry entry : protects ? settings : List.<Entry>of()) {
            restoreSettings(entry);
        }
    }

    private static List<Entry> ofType(List<Entry> entries, Site.Type... types) {
        return entries.stream()
                .filter(entry -> List.of(types).contains(entry.site().type()))
                .toList();
    }

    private SynthSettings settings(Entry entry) throws IOException {
        return Copy.settings(Files.readAllBytes(history.copyOf(entry)), entry.name());
    }

    private void restoreSettings(Entry entry) throws IOException {
        SynthSettings old = settings(entry);
        librarian
                .carryOut(
                        synth.run(),
                        plan(
                                Optional.empty(),
                                now -> old.with(Setting.PERFORMANCE_MODE, now.isOn(Setting.PERFORMANCE_MODE))),
                        progress)
                .forEach(notes);
    }

    private void restoreSlot(Entry entry) throws IOException {
        if (entry.site().type() != Site.Type.SLOT) {
            goTo(entry.site().type() == Site.Type.PERFORMANCE_MODE_SLOT, isPerformanceMode());
        }
        toSlot(
                entry,
                Address.of(BadInput.checking(() -> Slot.valueOf(entry.site().detail()))));
    }

    private boolean isPerformanceMode() throws IOException {
        return synth.run().readSettings().isOn(Setting.PERFORMANCE_MODE);
    }

    private void goTo(boolean performanceMode, boolean atFirst) throws IOException {
        if (isPerformanceMode() != performanceMode) {
            librarian.switchMode(synth.run(), performanceMode, false);
        }
        if (atFirst != performanceMode) {
            notes.accept("The G2 is now in " + (performanceMode ? "performance" : "patch") + " mode, where that was.");
        }
    }

    /** Patch mode can only be filled through performance mode, which then gets its own four back. */
    private void restoreModes(List<Entry> sets) throws IOException {
        if (sets.isEmpty()) {
            return;
        }
        Session session = synth.run();
        Map<Boolean, Performance> wanted = new TreeMap<>();
        for (Entry entry : sets) {
            if (!(document(entry) instanceof Performance performance)) {
                throw new FormatException("Number " + entry.number() + " is not a performance.");
            }
            wanted.put(entry.site().type() == Site.Type.PERFORMANCE_MODE, performance);
        }
        boolean inPerformanceMode = isPerformanceMode();
        Performance playing = session.readPerformance();
        Optional<Performance> other = inPerformanceMode && !wanted.containsKey(false)
                ? Optional.empty()
                : Optional.of(session.readOtherMode());
        wanted.putIfAbsent(true, inPerformanceMode ? playing : other.orElseThrow());
        wanted.values().forEach(performance -> Upload.of(performance, session.isVirtual()));
        if (other.isPresent()) {
            keep(other.get(), !inPerformanceMode);
        }
        keep(playing, inPerformanceMode);
        for (Map.Entry<Boolean, Performance> set : wanted.entrySet()) {
            if (!isPerformanceMode()) {
                session.switchMode(true, false);
            }
            // Both sets have been kept above.
            plan(Optional.of(set.getValue()), now -> now.with(Setting.PERFORMANCE_MODE, set.getKey()))
                    .runKeeping(session, kept -> {}, progress)
                    .forEach(notes);
        }
        // Of two sets, the one that was in use is the later in the history.
        goTo(sets.get(sets.size() - 1).site().type() == Site.Type.PERFORMANCE_MODE, inPerformanceMode);
    }

    private void keep(Performance slots, boolean performanceMode) throws IOException {
        if (!Librarian.isBlank(slots)) {
            librarian.keep(
                    Entry.Fate.REPLACED,
                    Map.of(Address.SYSTEM, slots),
                    performanceMode,
                    synth.run().isVirtual());
        }
    }

    private Restore plan(Optional<Performance> slots, UnaryOperator<SynthSettings> settings) throws IOException {
        Session session = synth.run();
        return Restore.plan(
                session,
                new Snapshot(
                        new TreeSet<>(),
                        new TreeMap<>(),
                        slots,
                        Optional.of(settings.apply(session.readSettings())),
                        List.of()),
                progress);
    }

    /** Of a performance, a slot gets the patch that it had there. Returns the name of what was sent. */
    public String toSlot(Entry entry, Address target) throws IOException {
        Document whole = document(entry);
        Document sent = whole instanceof Performance performance && target != Address.SYSTEM
                ? performance.patch(target.slot())
                : whole;
        librarian.upload(synth.run(), target, sent).forEach(notes);
        return sent.name();
    }

    public void toPlace(Entry entry, BankLocation place) throws IOException {
        write(List.of(entry.site().place().isPresent() ? stored(entry, place) : Stored.of(place, sendable(entry))));
    }

    private Document sendable(Entry entry) throws IOException {
        Upload upload = Upload.of(document(entry), synth.run().isVirtual());
        upload.notes().forEach(notes);
        return upload.document();
    }

    /** The file's extension chooses the form. A folder gets a file of the entry's name. */
    public Path toFile(Entry entry, Path given, boolean replace) throws IOException {
        Path copy = history.copyOf(entry);
        boolean wasFile = entry.site().type() == Site.Type.FILE;
        String name = wasFile
                ? entry.name()
                : FileNames.safe(entry.name())
                        + (entry.site().type() == Site.Type.SETTINGS
                                ? ".settings"
                                : document(entry).kind().extension());
        Path file = Files.isDirectory(given) ? given.resolve(name) : given;
        if (!wasFile
                && !Files.isDirectory(given)
                && !String.valueOf(given.getFileName()).contains(".")) {
            throw new BadInput("'" + given
                    + "' is not a slot, a place such as 8:1, a file with an extension, or a folder that exists.");
        }
        Problems.with(file, () -> {
            if (FileFormat.ofDocument(file.toString()).equals(FileFormat.ofDocument(name))) {
                librarian.write(() -> Files.newInputStream(copy), file, replace);
            } else {
                librarian.write(document(entry), file, replace);
            }
            return true;
        });
        return file;
    }

    /** Puts back an entry that was a file, which needs no synth. */
    public static void toItsFile(Librarian librarian, Entry entry) throws IOException {
        Path file = Spelling.find(entry.site().detail());
        Path copy = librarian.history().copyOf(entry);
        Problems.with(file, () -> {
            if (file.getParent() != null && !Files.isDirectory(file.getParent())) {
                throw new IOException("Its folder is not there. Choose another with --to.");
            }
            librarian.write(() -> Files.newInputStream(copy), file, true);
            return true;
        });
    }

    private void write(List<Stored> places) throws IOException {
        Session session = synth.run();
        BankPlan plan = BankPlan.of(session, Map.of(), places, List.of(), progress);
        plan.notes().forEach(notes);
        librarian.carryOut(session, plan, progress);
    }

    /** To the bit as the bank held it. */
    private Stored stored(Entry entry, BankLocation place) throws IOException {
        return new Stored(place, entry.name(), Bytes.of(G2Files.body(document(entry))));
    }

    public Document document(Entry entry) throws IOException {
        return history.document(entry);
    }
}

package org.g2kit.librarian;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.g2kit.backup.BankFolder;
import org.g2kit.backup.BankPlan;
import org.g2kit.backup.Overwritten;
import org.g2kit.backup.Progress;
import org.g2kit.backup.Restore;
import org.g2kit.client.Memory;
import org.g2kit.client.Session;
import org.g2kit.client.SessionAccess;
import org.g2kit.client.Synth;
import org.g2kit.device.BankEntry;
import org.g2kit.device.Stored;
import org.g2kit.device.SynthException;
import org.g2kit.device.SynthException.Reason;
import org.g2kit.device.SynthSettings.Setting;
import org.g2kit.edit.EditException;
import org.g2kit.format.FormatException;
import org.g2kit.format.Formats;
import org.g2kit.format.WholeFile;
import org.g2kit.midi.MidiSession;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Document;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Upload;
import org.g2kit.support.Digest;
import org.g2kit.support.Home;
import org.g2kit.support.Problems;

/** The one way to overwrite: a copy goes into the history first, and if it cannot, nothing is changed. */
public final class Librarian {
    /** After these, the synth has said that it did nothing, or was never asked. */
    private static final Set<Reason> NOTHING_HAPPENED =
            Set.of(Reason.MEMORY_PROTECTED, Reason.EMPTY_LOCATION, Reason.TOO_LARGE);

    private final History history;
    private final Consumer<List<Entry>> kept;
    private final Consumer<String> warnings;
    private volatile StoreListener storeListener = (access, source, place, old) -> {};

    /** Hears of a store that went well, on the thread that made it. */
    @FunctionalInterface
    public interface StoreListener {
        void stored(SessionAccess access, Address source, BankLocation place, Optional<Stored> old);
    }

    /**
     * Both listeners are called on the thread that overwrites.
     *
     * @param kept hears of each change's entries
     * @param warnings hears of what is overwritten although it cannot be read
     */
    public Librarian(Home home, Consumer<List<Entry>> kept, Consumer<String> warnings) {
        history = new History(home);
        this.kept = kept;
        this.warnings = warnings;
    }

    public History history() {
        return history;
    }

    public void afterEachStore(StoreListener listener) {
        storeListener = listener;
    }

    @FunctionalInterface
    private interface Change {
        void run() throws IOException;
    }

    private List<Entry> overwrite(List<Copy> copies, Change change) throws IOException {
        List<Entry> entries = history.add(copies);
        try {
            change.run();
        } catch (IOException | EditException e) {
            if (changedNothing(e, entries)) {
                history.withdraw(entries);
            } else {
                announce(entries);
            }
            throw e;
        }
        announce(entries);
        return entries;
    }

    /** A file is written whole or not at all, but a synth may have been changed whatever went wrong afterwards. */
    private static boolean changedNothing(Exception failure, List<Entry> entries) {
        if (failure instanceof SynthException synth) {
            return NOTHING_HAPPENED.contains(synth.reason());
        }
        return failure instanceof EditException
                || (!(failure instanceof InterruptedIOException)
                        && entries.stream().noneMatch(entry -> entry.site().isOnSynth()));
    }

    private void announce(List<Entry> entries) {
        if (!entries.isEmpty()) {
            kept.accept(entries);
        }
    }

    /** Writes a file in the form that its extension names. */
    public void write(Document document, Path file, boolean replace) throws IOException {
        write(Formats.toBytes(document, file.toString()), file, replace);
    }

    /** As {@link WholeFile#write}. */
    public void write(byte[] content, Path file, boolean replace) throws IOException {
        write(() -> new ByteArrayInputStream(content), file, replace);
    }

    void write(Problems.FileWork<InputStream> content, Path file, boolean replace) throws IOException {
        WholeFile.checkTarget(file, replace);
        boolean exists = Files.exists(file);
        Change change = () -> {
            try (InputStream in = content.run()) {
                WholeFile.write(file, in, exists);
            }
        };
        if (!exists) {
            change.run();
            return;
        }
        // Under the lock, so that of two programs that replace one file, the second keeps what the first wrote.
        whileLocked(() -> overwrite(isSame(content, file) ? List.of() : copyOf(file), change));
    }

    private void whileLocked(Change change) throws IOException {
        AtomicBoolean begun = new AtomicBoolean();
        try {
            history.locked(() -> {
                begun.set(true);
                change.run();
                return true;
            });
        } catch (IOException e) {
            throw begun.get() ? e : History.cannotKeep(e);
        }
    }

    private static boolean isSame(Problems.FileWork<InputStream> content, Path file) throws IOException {
        try (InputStream one = content.run();
                InputStream other = Files.newInputStream(file)) {
            return Digest.of(one).equals(Digest.of(other));
        }
    }

    private static List<Copy> copyOf(Path file) throws IOException {
        return Files.isRegularFile(file) && Files.size(file) > 0
                ? List.of(Copy.of(Entry.Fate.REPLACED, file))
                : List.of();
    }

    /** Returns the entry that brings the file back. */
    public Entry delete(Path file) throws IOException {
        List<Entry> entries = new ArrayList<>();
        whileLocked(() ->
                entries.addAll(overwrite(List.of(Copy.of(Entry.Fate.CLEARED, file)), () -> Files.delete(file))));
        return entries.get(0);
    }

    /** For a file that grows while a command runs. */
    public OutputStream create(Path file, boolean replace) throws IOException {
        write(new byte[0], file, replace);
        return Files.newOutputStream(file);
    }

    /** As {@link BankFolder#write}, in the form of g2-cli. It replaces no file but the list. */
    public void writeBank(List<Stored> bank, Path list) throws IOException {
        // Under the lock, because all lists of a folder share one file of names.
        whileLocked(() -> overwrite(copyOf(list), () -> BankFolder.write(bank, list, false, true)));
    }

    public void write(SessionAccess access, Stored content) throws IOException {
        Memory.check(content);
        overwritePlace(
                access,
                content.location(),
                Entry.Fate.REPLACED,
                session -> session.memory().write(content));
    }

    public void store(SessionAccess access, Address source, BankLocation place) throws IOException {
        Optional<Stored> old = overwritePlace(
                access, place, Entry.Fate.REPLACED, session -> session.memory().store(source, place));
        storeListener.stored(access, source, place, old);
    }

    /** Returns whether there was anything to keep. */
    public boolean clear(SessionAccess access, BankLocation place) throws IOException {
        return overwritePlace(
                        access,
                        place,
                        Entry.Fate.CLEARED,
                        session -> session.memory().clear(place))
                .isPresent();
    }

    /** Returns what the place held. */
    private Optional<Stored> overwritePlace(
            SessionAccess access, BankLocation place, Entry.Fate fate, Synth.Action change) throws IOException {
        boolean virtual = access.use(Session::isVirtual);
        List<Stored> old = access.use(session -> readable(session, List.of(place), warnings));
        overwrite(
                copies(old, fate, virtual),
                () -> access.useToChange(session -> {
                    // Writing the copy may have taken long enough for something to be stored on the panel.
                    if (!readable(session, List.of(place), warning -> {}).equals(old)) {
                        throw new EditException("The " + place.kind().word() + " at " + place
                                + " has changed meanwhile, so it was left alone.");
                    }
                    change.run(session);
                }));
        return old.stream().findFirst();
    }

    /** Clears a range of one bank with one request. */
    public void clear(Session session, BankLocation first, BankLocation last) throws IOException {
        List<BankLocation> occupied = session.memory().list(first.kind(), first.bank()).stream()
                .map(BankEntry::location)
                .filter(place -> place.compareTo(first) >= 0 && place.compareTo(last) <= 0)
                .toList();
        overwrite(
                copies(readable(session, occupied, warnings), Entry.Fate.CLEARED, session.isVirtual()),
                () -> session.memory().clear(first, last));
    }

    private static List<Copy> copies(List<Stored> places, Entry.Fate fate, boolean virtual) {
        return places.stream().map(stored -> Copy.of(fate, stored, virtual)).toList();
    }

    private static List<Stored> readable(Session session, List<BankLocation> places, Consumer<String> warnings)
            throws IOException {
        List<Stored> all = new ArrayList<>();
        for (BankLocation place : places) {
            try {
                session.memory().read(place).ifPresent(all::add);
            } catch (SynthException e) {
                if (e.reason() != Reason.DAMAGED_LOCATION) {
                    throw e;
                }
                warnings.accept(e.getMessage() + " So no copy of it is kept.");
            }
        }
        return all;
    }

    public void carryOut(SessionAccess access, BankPlan plan, Progress progress) throws IOException {
        carryOut(access, plan, Entry.Fate.REPLACED, progress);
    }

    /** {@code replaced} is what the history calls the plan's replacements. */
    public void carryOut(SessionAccess access, BankPlan plan, Entry.Fate replaced, Progress progress)
            throws IOException {
        carryOut(access, plan, replaced, entries -> {}, progress);
    }

    /** {@code wayBack} gets the history's entries before the first change. */
    public void carryOut(
            SessionAccess access, BankPlan plan, Entry.Fate replaced, Consumer<List<Entry>> wayBack, Progress progress)
            throws IOException {
        boolean virtual = access.use(Session::isVirtual);
        inSteps(
                overwritten -> copies(overwritten.places(), plan.steps(), replaced, virtual),
                wayBack,
                progress,
                (keeper, watched) -> plan.run(access, keeper, watched));
    }

    /** Returns the notes of {@link Restore#run}. */
    public List<String> carryOut(SessionAccess access, Restore restore, Progress progress) throws IOException {
        List<String> notes = new ArrayList<>();
        boolean virtual = access.use(Session::isVirtual);
        inSteps(
                overwritten -> {
                    List<Copy> copies = copies(overwritten.places(), restore.steps(), Entry.Fate.REPLACED, virtual);
                    overwritten.settings().ifPresent(settings -> {
                        boolean mode = settings.isOn(Setting.PERFORMANCE_MODE);
                        overwritten
                                .otherMode()
                                .ifPresent(
                                        slots -> copies.addAll(SlotCopies.copyOf(Site.ofMode(!mode, virtual), slots)));
                        overwritten
                                .slots()
                                .ifPresent(
                                        slots -> copies.addAll(SlotCopies.copyOf(Site.ofMode(mode, virtual), slots)));
                        if (restore.changesSettings()) {
                            copies.add(Copy.of(settings, virtual));
                        }
                    });
                    return copies;
                },
                entries -> {},
                progress,
                (keeper, watched) -> notes.addAll(restore.runKeeping(access, keeper, watched)));
        return notes;
    }

    @FunctionalInterface
    private interface Steps {
        void run(Overwritten.Keeper keeper, Progress progress) throws IOException;
    }

    /** The way back is announced before the first change, since the process may not live to see the last. */
    private void inSteps(
            Function<Overwritten, List<Copy>> copies, Consumer<List<Entry>> wayBack, Progress progress, Steps steps)
            throws IOException {
        List<Entry> entries = new ArrayList<>();
        AtomicBoolean begun = new AtomicBoolean();
        try {
            steps.run(
                    overwritten -> {
                        entries.addAll(history.add(copies.apply(overwritten)));
                        announce(List.copyOf(entries));
                        wayBack.accept(List.copyOf(entries));
                    },
                    (done, total, what) -> {
                        begun.set(true);
                        progress.at(done, total, what);
                    });
        } catch (SynthException e) {
            if (!begun.get() && e.reason() == Reason.MEMORY_PROTECTED) {
                history.withdraw(entries);
            }
            throw e;
        }
    }

    private static List<Copy> copies(
            List<Stored> places, List<Restore.Step> steps, Entry.Fate replaced, boolean virtual) {
        Map<BankLocation, Entry.Fate> fates = new HashMap<>();
        steps.stream()
                .filter(step -> step.action() != Restore.Action.WRITE)
                .forEach(step -> fates.put(
                        step.location(), step.action() == Restore.Action.CLEAR ? Entry.Fate.CLEARED : replaced));
        return places.stream()
                .map(stored -> Copy.of(fates.getOrDefault(stored.location(), Entry.Fate.MOVED), stored, virtual))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    public void load(SessionAccess access, Address target, BankLocation from) throws IOException {
        overwrite(
                access.use(session -> SlotCopies.of(session, target, warnings, Optional.empty())),
                () -> access.useToChange(session -> session.memory().load(target, from)));
    }

    /** Returns the notes on what had to be changed for the synth. */
    public List<String> upload(Session session, Address target, Document document) throws IOException {
        List<String> notes = new ArrayList<>();
        Document sent = checked(target, document, session.isVirtual());
        overwrite(
                SlotCopies.of(session, target, warnings, Optional.of(sent)),
                () -> notes.addAll(session.upload(target, document).notes()));
        return notes;
    }

    /** The same for a synth with a mirror. */
    public List<String> upload(Synth synth, Address target, Document document) throws IOException {
        List<String> notes = new ArrayList<>();
        overwrite(
                Synth.await(synth.call(session -> SlotCopies.of(
                        session, target, warnings, Optional.of(checked(target, document, session.isVirtual()))))),
                () -> notes.addAll(Synth.await(synth.upload(target, document))));
        return notes;
    }

    /** The same over MIDI, where a G2 that does not answer may still hear. */
    public List<String> upload(MidiSession midi, Address target, Document document, boolean virtual)
            throws IOException {
        List<String> notes = new ArrayList<>();
        Document sent = checked(target, document, false);
        List<Copy> copies = new ArrayList<>();
        try {
            copies.addAll(SlotCopies.copyUnless(
                    Optional.of(sent),
                    Site.inAnyMode(target, virtual),
                    midi.read(target).document()));
        } catch (SynthException | FormatException e) {
            warnings.accept(SlotCopies.noCopy(target, e));
        }
        overwrite(copies, () -> notes.addAll(midi.write(target, document)));
        return notes;
    }

    private static Document checked(Address target, Document document, boolean virtual) {
        Upload upload = Upload.of(document, virtual);
        upload.to(target);
        return upload.document();
    }

    /** With {@code keepPatches}, the four that are playing take the place of those of the other mode. */
    public void switchMode(Session session, boolean performanceMode, boolean keepPatches) throws IOException {
        boolean overwrites = keepPatches && session.readSettings().isOn(Setting.PERFORMANCE_MODE) != performanceMode;
        overwrite(
                overwrites
                        ? SlotCopies.copyOf(Site.ofMode(performanceMode, session.isVirtual()), session.readOtherMode())
                        : List.of(),
                () -> session.switchMode(performanceMode, keepPatches));
    }

    /** Whether it has neither modules nor notes. */
    public static boolean isBlank(Document document) {
        return document.patches().stream()
                .allMatch(patch -> patch.voice().modules().isEmpty()
                        && patch.fx().modules().isEmpty()
                        && patch.notes().isBlank());
    }

    /**
     * Keeps work that the caller holds and is about to overwrite or give up by itself.
     *
     * @param performanceMode the mode that it belongs to
     */
    public List<Entry> keep(Entry.Fate fate, Map<Address, Document> work, boolean performanceMode, boolean virtual)
            throws IOException {
        List<Entry> entries = history.add(work.entrySet().stream()
                .map(part -> Copy.of(fate, Site.of(part.getKey(), performanceMode, virtual), part.getValue()))
                .toList());
        announce(entries);
        return entries;
    }
}

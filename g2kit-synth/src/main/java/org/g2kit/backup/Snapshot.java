package org.g2kit.backup;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.g2kit.client.Memory;
import org.g2kit.client.Session;
import org.g2kit.client.SessionAccess;
import org.g2kit.device.BankEntry;
import org.g2kit.device.Stored;
import org.g2kit.device.SynthException;
import org.g2kit.device.SynthException.Reason;
import org.g2kit.device.SynthSettings;
import org.g2kit.edit.Words;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Kind;
import org.g2kit.model.Performance;

/**
 * Part or all of what a synth holds.
 *
 * @param banks those that it speaks for; their places that are not in {@code places} are empty
 * @param performance the current one
 * @param damaged places that could not be read, from the synth or from their files; a restore of this leaves them alone
 */
public record Snapshot(
        SortedSet<Bank> banks,
        SortedMap<BankLocation, Stored> places,
        Optional<Performance> performance,
        Optional<SynthSettings> settings,
        List<BankLocation> damaged) {

    /** Of banks alone. */
    public static Snapshot of(Collection<Bank> banks, Collection<Stored> content) {
        SortedMap<BankLocation, Stored> places = new TreeMap<>();
        content.forEach(stored -> places.put(stored.location(), stored));
        return new Snapshot(new TreeSet<>(banks), places, Optional.empty(), Optional.empty(), List.of());
    }

    /** The occupied places of some banks. */
    public static List<BankEntry> list(Session session, Collection<Bank> banks) throws IOException {
        return occupied(session, banks);
    }

    private static List<BankEntry> occupied(SessionAccess access, Collection<Bank> banks) throws IOException {
        List<BankEntry> entries = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            List<Bank> wanted = banks.stream()
                    .filter(bank -> bank.kind() == kind)
                    .distinct()
                    .toList();
            if (wanted.size() == kind.banks()) {
                entries.addAll(Memory.list(access, kind));
                continue;
            }
            for (Bank bank : wanted) {
                entries.addAll(access.use(session -> session.memory().list(kind, bank.number())));
            }
        }
        return entries;
    }

    /** Reads the occupied places of some banks, and with {@code current} also the performance and the settings. */
    public static Snapshot read(Session session, Collection<Bank> banks, boolean current, Progress progress)
            throws IOException {
        return readInSteps(session, banks, current, progress);
    }

    /** The same with a step for each place. */
    public static Snapshot readInSteps(SessionAccess access, Collection<Bank> banks, boolean current, Progress progress)
            throws IOException {
        Snapshot stored = read(access, occupied(access, banks), progress);
        return new Snapshot(
                new TreeSet<>(banks),
                stored.places,
                current ? Optional.of(access.use(Session::readPerformance)) : Optional.empty(),
                current ? Optional.of(access.use(Session::readSettings)) : Optional.empty(),
                stored.damaged);
    }

    /** Reads those of some places that are occupied. The result speaks for no whole bank. */
    static Snapshot readPlaces(SessionAccess access, Set<BankLocation> places, Progress progress) throws IOException {
        return read(
                access,
                occupied(access, places.stream().map(Bank::of).sorted().toList()).stream()
                        .filter(entry -> places.contains(entry.location()))
                        .toList(),
                progress);
    }

    private static Snapshot read(SessionAccess access, List<BankEntry> entries, Progress progress) throws IOException {
        SortedMap<BankLocation, Stored> places = new TreeMap<>();
        List<BankLocation> damaged = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            BankLocation location = entries.get(i).location();
            try {
                access.use(session -> session.memory().read(location))
                        .ifPresent(stored -> places.put(location, stored));
            } catch (SynthException e) {
                if (!Set.of(Reason.DAMAGED_LOCATION, Reason.UNREADABLE, Reason.REFUSED)
                        .contains(e.reason())) {
                    throw e;
                }
                damaged.add(location);
            }
            progress.at(i + 1, entries.size(), "Reading " + location.kind().word() + " " + location);
        }
        return new Snapshot(new TreeSet<>(), places, Optional.empty(), Optional.empty(), damaged);
    }

    /** The occupied places of one bank, in order. */
    public List<Stored> in(Bank bank) {
        return places.values().stream()
                .filter(stored -> Bank.of(stored.location()).equals(bank))
                .toList();
    }

    /** Only these banks of it. */
    public Snapshot only(Collection<Bank> wanted) {
        Snapshot part =
                of(wanted, wanted.stream().flatMap(bank -> in(bank).stream()).toList());
        return new Snapshot(
                part.banks,
                part.places,
                Optional.empty(),
                Optional.empty(),
                damaged.stream()
                        .filter(place -> wanted.contains(Bank.of(place)))
                        .toList());
    }

    /** Its banks alone, each as the one that a function gives for it. */
    public Snapshot into(UnaryOperator<Bank> target) {
        UnaryOperator<BankLocation> moved =
                place -> target.apply(Bank.of(place)).at(place.location());
        return of(
                        banks.stream().map(target).toList(),
                        places.values().stream()
                                .map(stored -> stored.at(moved.apply(stored.location())))
                                .toList())
                .leaving(damaged.stream().map(moved).toList());
    }

    /** With more places that a restore leaves alone. */
    public Snapshot leaving(Collection<BankLocation> alone) {
        return new Snapshot(
                banks,
                places,
                performance,
                settings,
                Stream.concat(damaged.stream(), alone.stream())
                        .distinct()
                        .sorted()
                        .toList());
    }

    /** As in "3 patches, 1 performance, the current performance and the settings". */
    @Override
    public String toString() {
        long patches = places.keySet().stream()
                .filter(place -> place.kind() == Kind.PATCH)
                .count();
        return Words.count(patches, "patch")
                + (settings.isPresent() ? ", " : " and ")
                + Words.count(places.size() - patches, "performance")
                + (settings.isPresent() ? ", the current performance and the settings" : "");
    }
}

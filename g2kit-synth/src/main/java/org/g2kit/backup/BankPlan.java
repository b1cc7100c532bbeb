package org.g2kit.backup;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.g2kit.client.Memory;
import org.g2kit.client.Session;
import org.g2kit.client.SessionAccess;
import org.g2kit.device.Stored;
import org.g2kit.device.SynthException;
import org.g2kit.device.SynthException.Reason;
import org.g2kit.edit.EditException;
import org.g2kit.edit.Words;
import org.g2kit.format.FormatException;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Document;
import org.g2kit.model.Internal;
import org.g2kit.protocol.Upload;

/**
 * Writes, clears and moves in the synth's memory. Planning changes nothing. A patch that moves is written and read back
 * at its new place before its old one changes, so wherever a run is interrupted, it is on the synth at least once.
 */
public final class BankPlan {
    /** One write, or without content one clear. */
    @Internal
    public record Change(BankLocation place, Optional<Stored> content) {}

    private final Snapshot present;
    private final List<Change> changes = new ArrayList<>();
    private final List<Restore.Step> steps = new ArrayList<>();
    private final List<String> moveLines = new ArrayList<>();
    private final List<String> conversions = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    private BankPlan(Snapshot present) {
        this.present = present;
    }

    /**
     * Reads the places concerned, and checks that all can be written. What is already right is left out.
     *
     * @param moves from each place that gives its content to the one that gets it
     * @throws FormatException if something cannot be written; an old version is upgraded, with a note
     */
    public static BankPlan of(
            Session session,
            Map<BankLocation, BankLocation> moves,
            Collection<Stored> writes,
            Collection<BankLocation> clears,
            Progress progress)
            throws IOException {
        return inSteps(session, moves, writes, clears, progress);
    }

    /** As {@link #of}, with a step for each place that is read. */
    public static BankPlan inSteps(
            SessionAccess access,
            Map<BankLocation, BankLocation> moves,
            Collection<Stored> writes,
            Collection<BankLocation> clears,
            Progress progress)
            throws IOException {
        NavigableMap<BankLocation, BankLocation> moving = new TreeMap<>(moves);
        moving.entrySet().removeIf(move -> move.getKey().equals(move.getValue()));
        List<BankLocation> changed = Stream.of(
                        moving.values().stream(), writes.stream().map(Stored::location), clears.stream())
                .flatMap(places -> places)
                .toList();
        if (new HashSet<>(changed).size() < changed.size() || clears.stream().anyMatch(moving::containsKey)) {
            throw new EditException("A place cannot be given two contents at once.");
        }
        Set<BankLocation> concerned = new HashSet<>(changed);
        concerned.addAll(moving.keySet());
        BankPlan plan = new BankPlan(Snapshot.readPlaces(access, concerned, progress));
        plan.arrange(access, moving, writes, clears, concerned);
        return plan;
    }

    /** Gives places these contents, or none. What is already in one of them moves, and so never leaves the synth. */
    public static BankPlan toward(SessionAccess access, Map<BankLocation, Optional<Stored>> wanted, Progress progress)
            throws IOException {
        BankPlan plan = new BankPlan(Snapshot.readPlaces(access, wanted.keySet(), progress));
        List<Stored> missing = new TreeMap<>(wanted)
                .values().stream()
                        .flatMap(Optional::stream)
                        .filter(content -> !plan.holds(content))
                        .toList();
        List<Stored> astray = new ArrayList<>(plan.present.places().values());
        astray.removeIf(now -> wanted.getOrDefault(now.location(), Optional.empty())
                .filter(plan::holds)
                .isPresent());
        NavigableMap<BankLocation, BankLocation> moves = new TreeMap<>();
        List<Stored> writes = new ArrayList<>();
        for (Stored content : missing) {
            Optional<Stored> found =
                    astray.stream().filter(now -> same(now, content)).findFirst();
            found.ifPresent(astray::remove);
            found.ifPresentOrElse(now -> moves.put(now.location(), content.location()), () -> writes.add(content));
        }
        List<BankLocation> clears = wanted.entrySet().stream()
                .filter(place -> place.getValue().isEmpty() && !moves.containsKey(place.getKey()))
                .map(Map.Entry::getKey)
                .toList();
        plan.arrange(access, moves, writes, clears, wanted.keySet());
        return plan;
    }

    private void arrange(
            SessionAccess access,
            NavigableMap<BankLocation, BankLocation> moves,
            Collection<Stored> writes,
            Collection<BankLocation> clears,
            Set<BankLocation> concerned)
            throws IOException {
        clear(clears);
        move(access, moves, concerned);
        Set<BankLocation> filled = new HashSet<>(moves.values());
        for (Stored content : writes) {
            write(content, moves.containsKey(content.location()));
            filled.add(content.location());
        }
        moves.keySet().stream()
                .filter(from -> !filled.contains(from))
                .forEach(from -> changes.add(new Change(from, Optional.empty())));
    }

    /** An empty plan for places that have been read. */
    static BankPlan on(Snapshot present) {
        return new BankPlan(present);
    }

    private boolean isOccupied(BankLocation place) {
        return present.places().containsKey(place) || present.damaged().contains(place);
    }

    private String oldName(BankLocation place) {
        Stored old = present.places().get(place);
        return old != null ? old.name() : isOccupied(place) ? "(unreadable, so no copy is kept)" : "";
    }

    /** Clearing comes first, since that makes room in a memory that is nearly full. */
    void clear(Collection<BankLocation> places) {
        for (BankLocation place : new TreeSet<>(places)) {
            if (isOccupied(place)) {
                changes.add(new Change(place, Optional.empty()));
                steps.add(new Restore.Step(Restore.Action.CLEAR, place, oldName(place), ""));
            }
        }
    }

    boolean holds(Stored content) {
        Stored old = present.places().get(content.location());
        return old != null && same(old, content);
    }

    /** With {@code vacated}, what the place holds has been moved away. */
    void write(Stored content, boolean vacated) throws FormatException {
        BankLocation place = content.location();
        if (holds(content) && !vacated) {
            return;
        }
        changes.add(new Change(place, Optional.of(writable(content))));
        steps.add(
                isOccupied(place) && !vacated
                        ? new Restore.Step(Restore.Action.REPLACE, place, oldName(place), content.name())
                        : new Restore.Step(Restore.Action.WRITE, place, "", content.name()));
    }

    private Stored writable(Stored given) throws FormatException {
        try {
            Document document = given.document();
            Stored content = document.stamp().isOld()
                    ? Stored.of(
                            given.location(),
                            Upload.upgraded(document, note -> conversions.add("'" + given.name() + "': " + note)))
                    : given;
            Memory.check(content);
            return content;
        } catch (IOException e) {
            throw new FormatException(
                    "'" + given.name() + "' cannot go to " + words(given.location()) + ". " + e.getMessage());
        }
    }

    private void move(SessionAccess access, NavigableMap<BankLocation, BankLocation> moves, Set<BankLocation> concerned)
            throws IOException {
        NavigableMap<BankLocation, Stored> waiting = new TreeMap<>();
        for (Map.Entry<BankLocation, BankLocation> move : moves.entrySet()) {
            Stored old = present.places().get(move.getKey());
            BankLocation to = move.getValue();
            if (old == null) {
                throw new EditException(
                        isOccupied(move.getKey())
                                ? "What " + words(move.getKey())
                                        + " holds cannot be read, so it cannot be moved. Clear it first."
                                : "There is nothing at " + words(move.getKey()) + ".");
            }
            waiting.put(move.getKey(), writable(old.at(to)));
            moveLines.add("move " + words(move.getKey()) + " '" + old.name() + "' to " + to);
            if (isOccupied(to) && !moves.containsKey(to)) {
                steps.add(new Restore.Step(Restore.Action.REPLACE, to, oldName(to), old.name()));
            }
        }
        moveChains(waiting);
        if (!waiting.isEmpty()) {
            moveRings(waiting, access.use(session -> spare(session, waiting.firstKey(), concerned)));
        }
    }

    /** Moves whatever goes to a place that nothing has to leave first. */
    private void moveChains(NavigableMap<BankLocation, Stored> waiting) {
        for (boolean moved = true; moved; ) {
            moved = false;
            for (Iterator<Stored> each = waiting.values().iterator(); each.hasNext(); ) {
                Stored content = each.next();
                if (!waiting.containsKey(content.location())) {
                    changes.add(new Change(content.location(), Optional.of(content)));
                    each.remove();
                    moved = true;
                }
            }
        }
    }

    /** In a swap or a sort each waits for another, so one of each ring waits in a spare place. */
    private void moveRings(NavigableMap<BankLocation, Stored> waiting, Optional<BankLocation> spare) {
        while (!waiting.isEmpty()) {
            Stored parked = Objects.requireNonNull(waiting.remove(waiting.firstKey()));
            spare.ifPresent(place -> changes.add(new Change(place, Optional.of(parked.at(place)))));
            moveChains(waiting);
            changes.add(new Change(parked.location(), Optional.of(parked)));
        }
        spare.ifPresent(place -> notes.add(
                "Meanwhile the free place " + place + " is used. After an interruption, a copy may be left there."));
        spare.ifPresentOrElse(
                place -> changes.add(new Change(place, Optional.empty())),
                () -> notes.add(
                        "No place is free, so for a moment one of these is only in the copy on this computer."));
    }

    /** The last free place of the same bank, or else of any. */
    private static Optional<BankLocation> spare(Session session, BankLocation near, Set<BankLocation> concerned)
            throws IOException {
        for (int i = 0; i < near.kind().banks(); i++) {
            Bank bank =
                    new Bank(near.kind(), (near.bank() - 1 + i) % near.kind().banks() + 1);
            List<BankLocation> free = new ArrayList<>(bank.places());
            free.removeAll(concerned);
            session.memory().list(bank.kind(), bank.number()).forEach(entry -> free.remove(entry.location()));
            if (!free.isEmpty()) {
                return Optional.of(free.get(free.size() - 1));
            }
        }
        return Optional.empty();
    }

    /** Whether two are the same patch under the same name, wherever they are. */
    public static boolean same(Stored one, Stored other) {
        try {
            return one.name().equals(other.name())
                    && (one.body().equals(other.body())
                            || one.document()
                                    .normalized()
                                    .equals(other.document().normalized()));
        } catch (FormatException damaged) {
            return false;
        }
    }

    private static String words(BankLocation place) {
        return place.kind().word() + " " + place;
    }

    /** What is added to the memory and taken from it. A move is among these only where it replaces something. */
    public List<Restore.Step> steps() {
        return List.copyOf(steps);
    }

    public boolean isEmpty() {
        return changes.isEmpty();
    }

    /** All that would change, a line each. */
    public List<String> describe() {
        return Stream.concat(moveLines.stream(), steps.stream().map(Restore.Step::toString))
                .toList();
    }

    /** As in "2 writes, 1 replacement, 0 clears". */
    public String counts() {
        return counts(0);
    }

    String counts(int otherReplacements) {
        ToLongFunction<Restore.Action> count =
                action -> steps.stream().filter(step -> step.action() == action).count();
        return (moveLines.isEmpty() ? "" : Words.count(moveLines.size(), "move") + ", ")
                + Words.count(count.applyAsLong(Restore.Action.WRITE), "write") + ", "
                + Words.count(count.applyAsLong(Restore.Action.REPLACE) + otherReplacements, "replacement") + ", "
                + Words.count(count.applyAsLong(Restore.Action.CLEAR), "clear");
    }

    /** Sentences on what has to be changed on the way. */
    public List<String> notes() {
        return Stream.concat(conversions.stream(), notes.stream()).toList();
    }

    /** Those of the {@link #notes} that say how a patch is changed. */
    public List<String> conversions() {
        return List.copyOf(conversions);
    }

    /** Each write and clear, in the order in which they happen. */
    public List<Change> changes() {
        return List.copyOf(changes);
    }

    /** What one of the places concerned held when the plan was made, if that could be read. */
    public Optional<Stored> before(BankLocation place) {
        return Optional.ofNullable(present.places().get(place));
    }

    public boolean isUnreadable(BankLocation place) {
        return present.damaged().contains(place);
    }

    List<Stored> overwritten() {
        return changes.stream()
                .map(Change::place)
                .distinct()
                .sorted()
                .map(place -> present.places().get(place))
                .filter(Objects::nonNull)
                .toList();
    }

    /** Carries it out with a step for each change, which is read back. The keeper is called before the first. */
    public void run(SessionAccess access, Overwritten.Keeper keeper, Progress progress) throws IOException {
        keeper.keep(new Overwritten(overwritten(), Optional.empty(), Optional.empty(), Optional.empty()));
        carryOut(access, progress);
    }

    void carryOut(SessionAccess access, Progress progress) throws IOException {
        Map<BankLocation, Stored> expected = new HashMap<>(present.places());
        for (int i = 0; i < changes.size(); i++) {
            Change change = changes.get(i);
            access.useToChange(session -> carryOut(session.memory(), change, expected));
            progress.at(
                    i + 1, changes.size(), (change.content().isEmpty() ? "Clearing " : "Writing ") + change.place());
        }
    }

    private void carryOut(Memory memory, Change change, Map<BankLocation, Stored> expected) throws IOException {
        BankLocation place = change.place();
        Optional<Stored> next = change.content();
        // The user may have stored something while the plan was on the screen.
        if (!isAsExpected(memory, place, Optional.ofNullable(expected.get(place)))) {
            throw new SynthException(
                    Reason.DROPPED,
                    "The " + place.kind().word() + " at " + place + " has changed meanwhile, so it was left alone.");
        } else if (next.isPresent()) {
            memory.write(next.get());
        } else {
            memory.clearForRestore(place);
        }
        Optional<Stored> read = memory.read(place);
        if (next.isEmpty()
                ? read.isPresent()
                : read.filter(stored -> same(stored, next.get())).isEmpty()) {
            throw new SynthException(
                    Reason.DAMAGED_LOCATION,
                    "The " + place.kind().word() + " at " + place + " does not read back as it was written.");
        }
        expected.compute(place, (key, old) -> read.orElse(null));
    }

    private boolean isAsExpected(Memory memory, BankLocation place, Optional<Stored> expected) throws IOException {
        return present.damaged().contains(place) || memory.read(place).equals(expected);
    }
}

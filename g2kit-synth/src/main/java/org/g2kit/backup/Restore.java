package org.g2kit.backup;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.g2kit.client.Memory;
import org.g2kit.client.Session;
import org.g2kit.device.Stored;
import org.g2kit.device.SynthException;
import org.g2kit.device.SynthException.Reason;
import org.g2kit.device.SynthSettings.Setting;
import org.g2kit.format.FormatException;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Performance;
import org.g2kit.protocol.Upload;
import org.jspecify.annotations.Nullable;

/** What it takes to make a synth hold a snapshot. Planning changes nothing; an interrupted run is simply planned again. */
public final class Restore {
    /** What happens to a place. */
    public enum Action {
        WRITE,
        REPLACE,
        CLEAR
    }

    /** The names are empty where there is nothing before or after. */
    public record Step(Action action, BankLocation location, String oldName, String newName) {
        @Override
        public String toString() {
            String place = location.kind().word() + " " + location;
            return switch (action) {
                case WRITE -> "write " + place + " '" + newName + "'";
                case REPLACE -> "replace " + place + " '" + oldName + "' with '" + newName + "'";
                case CLEAR -> "clear " + place + " '" + oldName + "'";
            };
        }
    }

    private final Snapshot wanted;
    private final Snapshot present;
    private final List<Step> steps = new ArrayList<>();
    private final Map<BankLocation, Stored> toWrite = new HashMap<>();
    private final List<String> notes = new ArrayList<>();

    private Restore(Snapshot wanted, Snapshot present) {
        this.wanted = wanted;
        this.present = present;
    }

    /** Reads the banks concerned, and checks that all that has to be written can be. */
    public static Restore plan(Session session, Snapshot wanted, Progress progress) throws IOException {
        Restore restore = new Restore(
                wanted,
                Snapshot.read(
                        session,
                        wanted.banks(),
                        wanted.performance().isPresent() || wanted.settings().isPresent(),
                        progress));
        SortedSet<BankLocation> places = new TreeSet<>(restore.present.places().keySet());
        places.addAll(wanted.places().keySet());
        for (BankLocation place : places) {
            Stored old = restore.present.places().get(place);
            Stored next = wanted.places().get(place);
            if (next != null && (old == null || !same(old, next))) {
                restore.planWrite(next, old);
            } else if (next == null && old != null && !wanted.damaged().contains(place)) {
                restore.steps.add(new Step(Action.CLEAR, place, old.name(), ""));
            }
        }

        // Clearing first makes room in a memory that is nearly full.
        restore.steps.sort(Comparator.comparing(step -> step.action() != Action.CLEAR));
        if (restore.changesPerformance()) {
            Upload.of(wanted.performance().orElseThrow(), session.isVirtual());
        }
        return restore;
    }

    private void planWrite(Stored given, @Nullable Stored old) throws FormatException {
        BankLocation place = given.location();
        Stored next;
        try {
            next = Memory.withNotesCut(given, notes::add);
            Memory.check(next);
        } catch (IOException e) {
            throw new FormatException(
                    "'" + given.name() + "' cannot go to " + place.kind().word() + " " + place + ". " + e.getMessage());
        }
        if (old != null && same(old, next)) {
            return;
        }
        toWrite.put(place, next);
        steps.add(
                present.damaged().contains(place)
                        ? new Step(Action.REPLACE, place, "(unreadable, so no copy is kept)", next.name())
                        : new Step(
                                old == null ? Action.WRITE : Action.REPLACE,
                                place,
                                old == null ? "" : old.name(),
                                next.name()));
    }

    private static boolean same(Stored one, Stored other) {
        try {
            return one.equals(other)
                    || one.document().normalized().equals(other.document().normalized());
        } catch (FormatException damaged) {
            return false;
        }
    }

    public List<Step> steps() {
        return List.copyOf(steps);
    }

    /** How many places already hold what they should. */
    public int alreadyRight() {
        return wanted.places().size()
                - (int) steps.stream()
                        .filter(step -> step.action() != Action.CLEAR)
                        .count();
    }

    public boolean changesPerformance() {
        return wanted.performance().isPresent()
                && !wanted.performance()
                        .map(Performance::normalized)
                        .equals(present.performance().map(Performance::normalized));
    }

    public boolean changesSettings() {
        return wanted.settings().isPresent() && !wanted.settings().equals(present.settings());
    }

    /** All that would change, a line each. */
    public List<String> describe() {
        List<String> lines = new ArrayList<>(steps.stream().map(Step::toString).toList());
        if (changesPerformance()) {
            lines.add("replace the four slots of '"
                    + present.performance().orElseThrow().name() + "' with the performance '"
                    + wanted.performance().orElseThrow().name() + "'");
        }
        if (overwritesOtherMode()) {
            lines.add("replace the four slots of " + (isPerformanceMode(present) ? "patch" : "performance")
                    + " mode, which is not in use" + (changesMode() ? ", and go to that mode" : ""));
        }
        if (changesSettings()) {
            lines.add("replace the synth settings");
        }
        return lines;
    }

    /** Whether anything would be lost without the copy that {@link #run} makes. */
    public boolean overwrites() {
        return changesPerformance()
                || changesSettings()
                || steps.stream().anyMatch(step -> step.action() != Action.WRITE);
    }

    /**
     * Carries it out, and reads back all that it writes.
     *
     * @param safety a new folder; if anything is overwritten, it first gets a backup of the banks that change
     * @return notes for the user
     */
    public List<String> run(Session session, Path safety, Progress progress) throws IOException {
        if (overwrites()) {
            Snapshot banks = present.only(steps.stream()
                    .map(step -> Bank.of(step.location()))
                    .distinct()
                    .toList());
            BackupFolder.write(
                    new Snapshot(banks.banks(), banks.places(), present.performance(), present.settings(), List.of()),
                    safety,
                    false);
        }
        for (int i = 0; i < steps.size(); i++) {
            carryOut(session.memory(), steps.get(i).location());
            progress.at(
                    i + 1,
                    steps.size(),
                    (steps.get(i).action() == Action.CLEAR ? "Clearing " : "Writing ")
                            + steps.get(i).location());
        }
        CurrentSlots slots = new CurrentSlots(session);
        if (overwritesOtherMode()) {
            slots.saveOtherMode(present.settings().orElseThrow(), safety);
        }
        if (changesPerformance() || changesMode()) {
            slots.upload(wanted.performance().or(present::performance).orElseThrow(), endsInPerformanceMode());
        }

        // Last, because they may protect the memory.
        if (wanted.settings().isPresent()) {
            slots.writeSettings(wanted.settings().get());
        }
        return Stream.concat(notes.stream(), slots.notes().stream()).toList();
    }

    private boolean endsInPerformanceMode() {
        return wanted.settings().isEmpty() || isPerformanceMode(wanted);
    }

    private boolean changesMode() {
        return wanted.settings().isPresent() && isPerformanceMode(wanted) != isPerformanceMode(present);
    }

    /** Slots can only be sent together in performance mode, so the way to or from patch mode leads through both. */
    private boolean overwritesOtherMode() {
        return changesMode() || (changesPerformance() && !isPerformanceMode(present));
    }

    private static boolean isPerformanceMode(Snapshot snapshot) {
        return snapshot.settings()
                .filter(settings -> settings.isOn(Setting.PERFORMANCE_MODE))
                .isPresent();
    }

    private void carryOut(Memory memory, BankLocation place) throws IOException {
        // The user may have stored something while the plan was on the screen.
        if (!present.damaged().contains(place)
                && !memory.read(place)
                        .equals(Optional.ofNullable(present.places().get(place)))) {
            throw new SynthException(
                    Reason.DROPPED,
                    "The " + place.kind().word() + " at " + place
                            + " has changed meanwhile, so it was left alone. Run the restore again.");
        }
        Stored next = toWrite.get(place);
        if (next == null) {
            memory.clearForRestore(place);
        } else {
            memory.write(next);
        }
        Optional<Stored> read = memory.read(place);
        if (next == null
                ? read.isPresent()
                : read.filter(stored -> same(stored, next)).isEmpty()) {
            throw new SynthException(
                    Reason.DAMAGED_LOCATION,
                    "The " + place.kind().word() + " at " + place
                            + " does not read back as it was written. Run the restore again.");
        }
    }
}

package org.g2kit.backup;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.g2kit.client.Memory;
import org.g2kit.client.Session;
import org.g2kit.client.SessionAccess;
import org.g2kit.device.Stored;
import org.g2kit.device.SynthException;
import org.g2kit.device.SynthException.Reason;
import org.g2kit.device.SynthSettings;
import org.g2kit.device.SynthSettings.Setting;
import org.g2kit.edit.EditException;
import org.g2kit.edit.Words;
import org.g2kit.format.FormatException;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.protocol.Upload;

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
    private final BankPlan banks;
    private final List<String> notes = new ArrayList<>();
    private int alreadyRight;

    private Restore(Snapshot wanted, Snapshot present, BankPlan banks) {
        this.wanted = wanted;
        this.present = present;
        this.banks = banks;
    }

    /** Reads the banks concerned, and checks that all that has to be written can be. */
    public static Restore plan(Session session, Snapshot wanted, Progress progress) throws IOException {
        List<Remark> problems = new ArrayList<>();
        Restore restore = plan(session, wanted, progress, problems::add);
        if (!problems.isEmpty()) {
            Remark first = problems.get(0);
            if (first.bank().isEmpty()) {
                throw new EditException(first.text());
            }
            throw new FormatException(first.text());
        }
        return restore;
    }

    /** The same, but what cannot be written is reported and left out, and its place is left alone. */
    public static Restore plan(SessionAccess access, Snapshot wanted, Progress progress, Consumer<Remark> problems)
            throws IOException {
        Snapshot present = Snapshot.readInSteps(
                access,
                wanted.banks(),
                wanted.performance().isPresent() || wanted.settings().isPresent(),
                progress);
        Restore restore = new Restore(wanted, present, BankPlan.on(present));
        if (restore.changesPerformance()) {
            Performance performance = wanted.performance().orElseThrow();
            boolean virtual = access.use(Session::isVirtual);
            try {
                Upload.of(performance, virtual);
            } catch (EditException e) {
                problems.accept(
                        Remark.problem("The performance '" + performance.name() + "'", String.valueOf(e.getMessage())));
                restore = restore.withSettingsOnly(wanted.settings());
            }
        }
        restore.planBanks(problems);
        return restore;
    }

    /** The same changes to the banks, without the slots and the settings. */
    public Restore banksOnly() {
        return withSettingsOnly(Optional.empty());
    }

    private Restore withSettingsOnly(Optional<SynthSettings> settings) {
        Restore part = new Restore(
                new Snapshot(wanted.banks(), wanted.places(), Optional.empty(), settings, wanted.damaged()),
                present,
                banks);
        part.notes.addAll(notes);
        part.alreadyRight = alreadyRight;
        return part;
    }

    private void planBanks(Consumer<Remark> problems) {
        Set<BankLocation> emptied = new HashSet<>(present.places().keySet());
        emptied.removeAll(wanted.places().keySet());
        wanted.damaged().forEach(emptied::remove);
        banks.clear(emptied);
        for (Stored given : wanted.places().values()) {
            try {
                Stored next = banks.holds(given) ? given : Memory.withNotesCut(given, notes::add);
                banks.write(next, false);
                alreadyRight += banks.holds(next) ? 1 : 0;
            } catch (FormatException e) {
                problems.accept(Remark.problem(given.name(), String.valueOf(e.getMessage()))
                        .at(given.location()));
            }
        }
    }

    public List<Step> steps() {
        return banks.steps();
    }

    /** How many places already hold what they should. */
    public int alreadyRight() {
        return alreadyRight;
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
        List<String> lines = new ArrayList<>(banks.describe());
        if (changesPerformance()) {
            lines.add("replace the four slots of '"
                    + present.performance().orElseThrow().name() + "' with the performance '"
                    + wanted.performance().orElseThrow().name() + "' ("
                    + wanted.performance().orElseThrow().patches().stream()
                            .map(Patch::name)
                            .collect(Collectors.joining(", "))
                    + ")");
        }
        if (overwritesOtherMode()) {
            lines.add("replace the four slots of " + (isPerformanceMode(present) ? "patch" : "performance")
                    + " mode, which is not in use" + (changesMode() ? ", and go to that mode" : ""));
        }
        if (changesSettings()) {
            lines.add("replace the synth settings"
                    + (isProtected(wanted) && !isProtected(present) ? ", which switches Memory Protect on" : ""));
        }
        return lines;
    }

    /** The line that a plan ends with, as in "3 changes: 2 writes, 0 replacements, 1 clear; 5 places already right." */
    public String summary() {
        int changes = describe().size();
        return Words.count(changes, "change") + ": " + banks.counts(changes - steps().size()) + "; "
                + Words.count(alreadyRight, "place") + " already right.";
    }

    /** Whether anything would be lost without the copy that {@link #run} makes. */
    public boolean overwrites() {
        return changesPerformance()
                || changesSettings()
                || steps().stream().anyMatch(step -> step.action() != Action.WRITE);
    }

    /**
     * Carries it out, and reads back all that it writes.
     *
     * @param safety a new folder; if anything is overwritten, it first gets a backup of the banks that change
     * @return notes for the user
     */
    public List<String> run(Session session, Path safety, Progress progress) throws IOException {
        List<String> all = new ArrayList<>();
        all.addAll(runKeeping(session, overwritten -> backUp(overwritten, safety, all), progress));
        return all;
    }

    private void backUp(Overwritten overwritten, Path safety, List<String> sentences) throws IOException {
        if (overwrites()) {
            Snapshot changing = present.only(steps().stream()
                    .map(step -> Bank.of(step.location()))
                    .distinct()
                    .toList());
            BackupFolder.write(
                    new Snapshot(
                            changing.banks(),
                            changing.places(),
                            overwritten.slots().or(present::performance),
                            present.settings(),
                            List.of()),
                    safety,
                    false);
        }
        if (overwritten.otherMode().isPresent()) {
            boolean performanceMode = !isPerformanceMode(present);
            Path own = safety.resolve(performanceMode ? "Performance mode" : "Patch mode");
            BackupFolder.write(
                    new Snapshot(
                            new TreeSet<>(),
                            new TreeMap<>(),
                            overwritten.otherMode(),
                            present.settings().map(old -> old.with(Setting.PERFORMANCE_MODE, performanceMode)),
                            List.of()),
                    own,
                    false);
            sentences.add("The four slots of the mode that was not in use are saved in " + own
                    + ". To put both modes back, restore the copy of patch mode first.");
        }
    }

    /**
     * As {@link #run}, for a caller that keeps its copies in a way of its own. Each place is a step, and the slots with
     * the settings are the last one. The keeper is called between steps.
     */
    public List<String> runKeeping(SessionAccess access, Overwritten.Keeper keeper, Progress progress)
            throws IOException {
        boolean sendsSlots = changesPerformance() || changesMode();
        // Read again, as the user may have gone on playing while the plan was on the screen.
        Overwritten overwritten = access.use(session -> new Overwritten(
                banks.overwritten(),
                sendsSlots ? Optional.of(session.readPerformance()) : Optional.empty(),
                overwritesOtherMode() ? Optional.of(session.readOtherMode()) : Optional.empty(),
                sendsSlots || changesSettings() ? Optional.of(session.readSettings()) : Optional.empty()));
        keeper.keep(overwritten);
        try {
            banks.carryOut(access, progress);
        } catch (SynthException e) {
            throw e.reason() == Reason.DROPPED || e.reason() == Reason.DAMAGED_LOCATION
                    ? new SynthException(e.reason(), e.getMessage() + " Run the restore again.")
                    : e;
        }
        List<String> all = new ArrayList<>(notes);
        all.addAll(banks.notes());
        if (sendsSlots || wanted.settings().isPresent()) {
            access.useToChange(session -> {
                CurrentSlots slots = new CurrentSlots(session);
                if (sendsSlots) {
                    slots.upload(wanted.performance().or(overwritten::slots).orElseThrow(), endsInPerformanceMode());
                }
                // Last, because they may protect the memory.
                if (wanted.settings().isPresent()) {
                    slots.writeSettings(wanted.settings().get());
                }
                all.addAll(slots.notes());
            });
        }
        return all;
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

    private static boolean isProtected(Snapshot snapshot) {
        return snapshot.settings()
                .filter(settings -> settings.isOn(Setting.MEMORY_PROTECT))
                .isPresent();
    }

    private static boolean isPerformanceMode(Snapshot snapshot) {
        return snapshot.settings()
                .filter(settings -> settings.isOn(Setting.PERFORMANCE_MODE))
                .isPresent();
    }
}

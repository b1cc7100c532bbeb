package org.g2kit.librarian;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.g2kit.backup.BankPlan;
import org.g2kit.backup.Progress;
import org.g2kit.client.SessionAccess;
import org.g2kit.device.Stored;
import org.g2kit.format.FormatException;
import org.g2kit.model.BankLocation;

/**
 * One change of the synth's memory, as undo needs it.
 *
 * @param before what each place that may have changed held
 * @param written all that the change wrote, or may have. Anything else that is found in its places is newer
 */
public record BankStep(String label, Map<BankLocation, Optional<Stored>> before, List<Stored> written) {
    public BankStep {
        before = Map.copyOf(before);
        written = List.copyOf(written);
    }

    /** The first {@code count} changes of a plan. */
    public static BankStep of(String label, BankPlan plan, int count) {
        List<BankPlan.Change> changes = plan.changes().subList(0, count);
        Map<BankLocation, Optional<Stored>> before = new HashMap<>();
        Map<BankLocation, Optional<Stored>> after = new HashMap<>();
        for (BankPlan.Change change : changes) {
            before.put(change.place(), plan.before(change.place()));
            after.put(change.place(), change.content());
        }
        if (count == plan.changes().size()) {
            // The place where a patch only waited is free for others again.
            before.entrySet().removeIf(place -> place.getValue().equals(after.get(place.getKey())));
        }
        return new BankStep(
                label,
                before,
                changes.stream().flatMap(change -> change.content().stream()).toList());
    }

    /** With the further places that a later attempt has changed, and with what that wrote. */
    BankStep and(BankStep attempt) {
        Map<BankLocation, Optional<Stored>> all = new HashMap<>(attempt.before);
        all.putAll(before);
        return new BankStep(
                label,
                all,
                Stream.concat(written.stream(), attempt.written.stream()).toList());
    }

    /** The plan that takes it back. What no G2 would take again is left out, with a sentence. */
    public BankPlan reversal(SessionAccess access, Consumer<String> notes, Progress progress) throws IOException {
        Map<BankLocation, Optional<Stored>> wanted = new HashMap<>(before);
        for (Stored old : before.values().stream().flatMap(Optional::stream).toList()) {
            try {
                old.document();
            } catch (FormatException e) {
                wanted.remove(old.location());
                notes.accept("'" + old.name() + "' is damaged, so it cannot go back to " + old.location()
                        + ". The history has it.");
            }
        }
        return BankPlan.toward(access, wanted, progress);
    }

    /** The places where a plan would overwrite or move something that came after this step. */
    public List<BankLocation> newer(BankPlan reversal) {
        return reversal.changes().stream()
                .map(BankPlan.Change::place)
                .distinct()
                .sorted()
                .filter(place -> reversal.isUnreadable(place)
                        || reversal.before(place).filter(now -> !wrote(now)).isPresent())
                .toList();
    }

    private boolean wrote(Stored content) {
        return written.stream()
                .anyMatch(own -> own.location().equals(content.location()) && BankPlan.same(own, content));
    }

    /** Where the content that a place had is now, if it is still in the memory. */
    public Optional<Stored> follow(Stored old) {
        Map<BankLocation, Stored> last = new TreeMap<>();
        written.stream()
                .filter(content -> before.containsKey(content.location()))
                .forEach(content -> last.put(content.location(), content));
        return last.values().stream()
                .filter(content -> content.body().equals(old.body()))
                .filter(content ->
                        content.name().equals(old.name()) || content.location().equals(old.location()))
                .max(Comparator.comparing(content -> content.name().equals(old.name())));
    }
}

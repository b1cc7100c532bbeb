package org.g2kit.editor.workspace;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.g2kit.device.SynthSettings;
import org.g2kit.edit.Merge;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.jspecify.annotations.Nullable;

/**
 * The steps that can be undone and redone. Each slot goes through its own, and all four share only the opening of a
 * performance. The oldest are forgotten when all together outgrow a bound in memory.
 */
public final class UndoHistory {
    /** A computer with little memory has a lower bound, of a quarter of Java's heap. */
    static final long MAX_BYTES = Math.min(200_000_000, Runtime.getRuntime().maxMemory() / 4);

    private final Deque<Kept> done = new ArrayDeque<>();
    private final Deque<Kept> undone = new ArrayDeque<>();
    private final long maxBytes;
    private final Consumer<String> notices;
    private long bytes;

    /** What could be redone before the latest step, which comes back if that step is a drag and is cancelled. */
    private List<Kept> undoneBefore = List.of();

    private boolean hasBeenFull;
    private int changes;
    private int recorded;

    /** Which way to go through the steps. */
    public enum Direction {
        UNDO,
        REDO
    }

    /** All that can be undone, at one moment. Moments share whatever did not change between them. */
    public record Moment(OpenDocuments documents, SynthSettings settings) {
        /** Takes in a change from the panel. That is no part of any step, and so must not be undone with one. */
        Moment with(Performance from, Performance to) {
            return at(Merge.of(from, to, performance()));
        }

        Moment at(Performance performance) {
            return new Moment(documents.with(performance), settings);
        }

        Performance performance() {
            return documents.performance();
        }
    }

    /**
     * One thing that the user did.
     *
     * @param whole whether it put another patch or performance in place
     * @param drag equal for the moves of one drag, and null otherwise
     */
    public record Step(
            String label,
            Address scope,
            boolean whole,
            @Nullable String drag,
            Moment before,
            Moment after) {
        boolean replacesAllSlots() {
            return whole && scope == Address.SYSTEM;
        }

        /** A change of the performance or of the synth's settings is undone in the slot that it left on show. */
        Slot slot() {
            return scope == Address.SYSTEM ? after.performance().settings().focus() : scope.slot();
        }

        boolean isContinuedBy(Step next) {
            return drag != null && drag.equals(next.drag) && scope == next.scope;
        }

        Step continuedBy(Step next) {
            return between(before.with(after.performance(), next.before.performance()), next.after);
        }

        Step between(Moment start, Moment end) {
            return new Step(label, scope, whole, drag, start, end);
        }

        Moment start(Direction direction) {
            return direction == Direction.UNDO ? after : before;
        }

        Moment end(Direction direction) {
            return direction == Direction.UNDO ? before : after;
        }
    }

    /** A step, with an estimate of the memory that it does not share with the one below it. */
    private record Kept(Step step, Slot slot, long bytes) {
        boolean belongsTo(Slot other) {
            return slot == other || step.replacesAllSlots();
        }
    }

    UndoHistory(long maxBytes, Consumer<String> notices) {
        this.maxBytes = maxBytes;
        this.notices = notices;
    }

    /** Goes up with every change of the steps. */
    int changes() {
        return changes;
    }

    /** Goes up with each new step, but not with undo or redo. */
    public int recorded() {
        return recorded;
    }

    long bytes() {
        return bytes;
    }

    public Optional<Step> next(Direction direction, Slot slot) {
        return latestFirst(direction)
                .filter(kept -> kept.belongsTo(slot))
                .findFirst()
                .map(Kept::step);
    }

    /** The other slots whose steps have to go first, because the slot's next step would replace their patches. */
    List<Slot> slotsInTheWay(Direction direction, Slot slot) {
        return next(direction, slot).filter(Step::replacesAllSlots).isEmpty()
                ? List.of()
                : latestFirst(direction)
                        .takeWhile(kept -> !kept.belongsTo(slot))
                        .map(Kept::slot)
                        .distinct()
                        .sorted()
                        .toList();
    }

    private Stream<Kept> latestFirst(Direction direction) {
        return StreamSupport.stream(
                Spliterators.spliteratorUnknownSize(source(direction).descendingIterator(), Spliterator.ORDERED),
                false);
    }

    private Deque<Kept> source(Direction direction) {
        return direction == Direction.UNDO ? done : undone;
    }

    void record(Step step) {
        recorded++;
        Slot slot = step.slot();
        if (next(Direction.UNDO, slot).filter(last -> last.isContinuedBy(step)).isPresent()) {
            push(done, pop(done, slot).step().continuedBy(step), slot);
            return;
        }
        undoneBefore = step.drag() == null ? List.of() : List.copyOf(undone);
        forgetPerformances(undone);
        remove(undone, kept -> step.replacesAllSlots() || kept.slot() == slot);
        push(done, step, slot);
    }

    /** Moves the slot's next step to the other side, in the form that it has after it was undone or redone. */
    void moved(Direction direction, Slot slot, Step step) {
        undoneBefore = List.of();
        push(
                direction == Direction.UNDO ? undone : done,
                step,
                pop(source(direction), slot).slot());
    }

    /** Forgets the slot's last step, a drag that has been taken back. */
    void cancelled(Slot slot) {
        pop(done, slot);
        if (!undoneBefore.isEmpty()) {
            remove(undone, any -> true);
            undoneBefore.forEach(kept -> push(undone, kept.step(), kept.slot()));
            undoneBefore = List.of();
        }
    }

    List<Step> steps() {
        return done.stream().map(Kept::step).toList();
    }

    /** Gives some slots back the steps that they had. The others keep theirs. */
    void restore(Set<Address> parts, List<Step> steps) {
        forget(parts);
        steps.stream()
                .filter(step -> parts.contains(step.scope()) && !step.replacesAllSlots())
                .forEach(step -> push(done, step, step.slot()));
    }

    /** What was done to a patch must not pass to the one that takes its place. */
    void forget(Set<Address> replaced) {
        Predicate<Kept> stale = kept -> replaced.contains(kept.step().scope());
        undoneBefore = List.of();
        for (Deque<Kept> steps : List.of(done, undone)) {
            forgetPerformances(steps);
            remove(steps, stale);
        }
    }

    /** The opening of a performance goes with all steps beyond it, because those were made on other patches. */
    private void forgetPerformances(Deque<Kept> steps) {
        long left =
                steps.stream().filter(kept -> kept.step().replacesAllSlots()).count();
        while (left > 0) {
            Kept furthest = steps.removeFirst();
            bytes -= furthest.bytes();
            left -= furthest.step().replacesAllSlots() ? 1 : 0;
        }
    }

    private void remove(Deque<Kept> steps, Predicate<Kept> which) {
        changes++;
        bytes -= steps.stream().filter(which).mapToLong(Kept::bytes).sum();
        steps.removeIf(which);
    }

    private Kept pop(Deque<Kept> steps, Slot slot) {
        Iterator<Kept> latestFirst = steps.descendingIterator();
        Kept kept = latestFirst.next();
        while (!kept.belongsTo(slot)) {
            kept = latestFirst.next();
        }
        latestFirst.remove();
        changes++;
        bytes -= kept.bytes();
        return kept;
    }

    private void push(Deque<Kept> steps, Step step, Slot slot) {
        changes++;
        Kept below = steps.peekLast();
        // The steps that can be redone lie the other way round.
        Direction upwards = steps.equals(done) ? Direction.REDO : Direction.UNDO;
        long size = MemoryEstimate.added(step.start(upwards), step.end(upwards))
                + (below == null ? 0 : MemoryEstimate.added(below.step().end(upwards), step.start(upwards)));
        steps.addLast(new Kept(step, slot, size));
        bytes += size;
        while (bytes > maxBytes && done.size() + undone.size() > 1) {
            forgetFurthest();
        }
    }

    private void forgetFurthest() {
        bytes -= (done.size() > undone.size() ? done : undone).removeFirst().bytes();
        if (!hasBeenFull) {
            notices.accept("Undo now holds " + maxBytes / 1_000_000
                    + " MB, which is its limit. From here on it forgets its oldest steps.");
        }
        hasBeenFull = true;
    }
}

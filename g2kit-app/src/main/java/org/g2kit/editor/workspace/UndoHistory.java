package org.g2kit.editor.workspace;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.g2kit.device.SynthSettings;
import org.g2kit.edit.Merge;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.jspecify.annotations.Nullable;

/** The steps that can be undone and redone. The oldest are forgotten when all together outgrow a bound in memory. */
public final class UndoHistory {
    /** A computer with little memory has a lower bound, of a quarter of Java's heap. */
    static final long MAX_BYTES = Math.min(200_000_000, Runtime.getRuntime().maxMemory() / 4);

    private final Deque<Kept> done = new ArrayDeque<>();
    private final Deque<Kept> undone = new ArrayDeque<>();
    private final long maxBytes;
    private final Consumer<String> notices;
    private long bytes;
    private boolean hasBeenFull;
    private int changes;
    private int recorded;

    /** Which way to go through the steps. */
    public enum Direction {
        UNDO,
        REDO
    }

    /** All that can be undone, at one moment. Moments share whatever did not change between them. */
    public record Moment(OpenDocuments documents, SynthSettings settings, Map<Slot, MutatorBoxes> boxes) {
        /** Takes in a change from the panel. That is no part of any step, and so must not be undone with one. */
        Moment with(Performance from, Performance to) {
            return at(Merge.of(from, to, performance()));
        }

        Moment at(Performance performance) {
            return new Moment(documents.with(performance), settings, boxes);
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
    private record Kept(Step step, long bytes) {}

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

    public Optional<Step> next(Direction direction) {
        return Optional.ofNullable(source(direction).peekLast()).map(Kept::step);
    }

    private Deque<Kept> source(Direction direction) {
        return direction == Direction.UNDO ? done : undone;
    }

    void record(Step step) {
        recorded++;
        remove(undone, any -> true);
        boolean continues =
                next(Direction.UNDO).filter(last -> last.isContinuedBy(step)).isPresent();
        push(done, continues ? pop(done).continuedBy(step) : step);
    }

    /** Moves the next step to the other side, in the form that it has after it was undone or redone. */
    void moved(Direction direction, Step step) {
        pop(source(direction));
        push(direction == Direction.UNDO ? undone : done, step);
    }

    List<Step> steps() {
        return done.stream().map(Kept::step).toList();
    }

    /** Makes these the only steps. */
    void restore(List<Step> steps) {
        remove(undone, any -> true);
        remove(done, any -> true);
        steps.forEach(step -> push(done, step));
    }

    /** What was done to a patch must not pass to the one that takes its place. */
    void forget(Set<Address> replaced) {
        Predicate<Step> stale =
                step -> replaced.contains(step.scope()) || (step.scope() == Address.SYSTEM && step.whole());
        remove(done, stale);
        remove(undone, stale);
    }

    private void remove(Deque<Kept> steps, Predicate<Step> which) {
        changes++;
        bytes -= steps.stream()
                .filter(kept -> which.test(kept.step()))
                .mapToLong(Kept::bytes)
                .sum();
        steps.removeIf(kept -> which.test(kept.step()));
    }

    private Step pop(Deque<Kept> steps) {
        Kept last = steps.removeLast();
        bytes -= last.bytes();
        return last.step();
    }

    private void push(Deque<Kept> steps, Step step) {
        changes++;
        Kept below = steps.peekLast();
        // The steps that can be redone lie the other way round.
        Direction upwards = steps.equals(done) ? Direction.REDO : Direction.UNDO;
        long size = MemoryEstimate.added(step.start(upwards), step.end(upwards))
                + (below == null ? 0 : MemoryEstimate.added(below.step().end(upwards), step.start(upwards)));
        steps.addLast(new Kept(step, size));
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

package org.g2kit.editor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.g2kit.device.SynthSettings;
import org.g2kit.edit.Merge;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;

/** Undo and redo, without a limit. Moments share whatever did not change between them. */
final class History {
    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();

    /** All that can be undone, at one moment. */
    record Moment(Work work, SynthSettings settings, Map<Slot, Population> populations) {
        /** With a change of the panel's, which is no part of any step and so must not be undone with one. */
        Moment with(Performance from, Performance to) {
            return at(Merge.of(from, to, work.performance()));
        }

        Moment at(Performance performance) {
            return new Moment(work.with(performance), settings, populations);
        }
    }

    /**
     * One thing that the user did.
     *
     * @param whole whether it put another patch or performance in place
     * @param drag equal for the moves of one drag, and empty otherwise
     */
    record Step(String label, Address scope, boolean whole, String drag, Moment before, Moment after) {
        Step continuedBy(Step next) {
            return new Step(
                    label,
                    scope,
                    whole,
                    drag,
                    before.with(after.work().performance(), next.before.work().performance()),
                    next.after);
        }

        Step between(Moment start, Moment end) {
            return new Step(label, scope, whole, drag, start, end);
        }
    }

    void record(Step step) {
        Step last = done.peekLast();
        boolean continues = last != null
                && !step.drag().isEmpty()
                && last.drag().equals(step.drag())
                && last.scope() == step.scope();
        done.addLast(continues ? done.removeLast().continuedBy(step) : step);
        undone.clear();
    }

    Optional<Step> next(boolean undo) {
        return Optional.ofNullable((undo ? done : undone).peekLast());
    }

    /** Once a step has been undone or redone. */
    void moved(boolean undo, Step step) {
        (undo ? done : undone).pollLast();
        (undo ? undone : done).addLast(step);
    }

    List<Step> steps() {
        return List.copyOf(done);
    }

    void restore(List<Step> steps) {
        undone.clear();
        done.clear();
        done.addAll(steps);
    }

    /** What was done to a patch must not pass to the one that takes its place. */
    void forget(Set<Address> replaced) {
        Predicate<Step> stale =
                step -> replaced.contains(step.scope()) || (step.scope() == Address.SYSTEM && step.whole());
        done.removeIf(stale);
        undone.removeIf(stale);
    }
}

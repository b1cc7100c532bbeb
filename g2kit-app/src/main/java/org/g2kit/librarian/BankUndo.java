package org.g2kit.librarian;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** The changes of one synth's memory that can be taken back, and those that have been. Any thread may use it. */
public final class BankUndo {
    private static final int MAX_STEPS = 100;

    private final Deque<BankStep> done = new ArrayDeque<>();
    private final Deque<BankStep> undone = new ArrayDeque<>();

    private Deque<BankStep> steps(boolean redo) {
        return redo ? undone : done;
    }

    public synchronized void record(BankStep step) {
        if (!step.before().isEmpty()) {
            undone.clear();
            done.push(step);
            if (done.size() > MAX_STEPS) {
                done.removeLast();
            }
        }
    }

    /** The step whose {@link BankStep#reversal} undoes, or redoes. */
    public synchronized Optional<BankStep> next(boolean redo) {
        return Optional.ofNullable(steps(redo).peek());
    }

    /** Notes what reversing the next step did. After an interruption it stays the next, so that it can be finished. */
    public synchronized void reversed(boolean redo, BankStep reversal, boolean finished) {
        BankStep step = steps(redo).pop();
        if (!finished) {
            steps(redo).push(step.and(reversal));
        } else if (!reversal.before().isEmpty()) {
            steps(!redo).push(reversal);
        }
    }

    /** Gives up the next step, so that those before it can be reached. */
    public synchronized void skip(boolean redo) {
        steps(redo).pop();
    }
}

package org.g2kit.librarian;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The changes of one synth's memory that can be taken back, and those that have been. Any thread may use it. */
public final class BankUndo {
    private static final int MAX_STEPS = 100;

    /**
     * A step, and how far it has come.
     *
     * @param whole false if it was interrupted. What that left is not worth redoing
     * @param attempts what interrupted attempts to take it back have done
     */
    private record Kept(
            BankStep step, boolean whole, @Nullable BankStep attempts) {}

    private final Deque<Kept> done = new ArrayDeque<>();
    private final Deque<Kept> undone = new ArrayDeque<>();

    private Deque<Kept> steps(boolean redo) {
        return redo ? undone : done;
    }

    public synchronized void record(BankStep step, boolean finished) {
        if (!step.before().isEmpty()) {
            undone.clear();
            done.push(new Kept(step, finished, null));
            if (done.size() > MAX_STEPS) {
                done.removeLast();
            }
        }
    }

    /** The step whose {@link BankStep#reversal} undoes, or redoes. */
    public synchronized Optional<BankStep> next(boolean redo) {
        return Optional.ofNullable(steps(redo).peek()).map(Kept::step);
    }

    /** Notes what reversing the next step did. After an interruption it stays the next, so that it can be finished. */
    public synchronized void reversed(boolean redo, BankStep reversal, boolean finished) {
        Kept kept = steps(redo).pop();
        BankStep attempts = kept.attempts();
        BankStep all = attempts == null ? reversal : attempts.and(reversal);
        if (!finished) {
            steps(redo).push(new Kept(kept.step().and(reversal), kept.whole(), all));
        } else if (kept.whole() && !all.before().isEmpty()) {
            steps(!redo).push(new Kept(all, true, null));
        }
    }

    /** Gives up the next step, so that those before it can be reached. */
    public synchronized void skip(boolean redo) {
        steps(redo).pop();
    }
}

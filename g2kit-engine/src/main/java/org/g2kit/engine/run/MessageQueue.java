package org.g2kit.engine.run;

import java.util.Arrays;

/** Messages by their time, and in the order of their arrival within one. It is a heap of primitives. */
final class MessageQueue {
    /** The room that is always left for what modules send, so that they never make the queue grow. */
    private static final int RESERVE = 8192;

    private long[] frames = new long[2 * RESERVE];
    private long[] arrivals = new long[2 * RESERVE];
    private long[] messages = new long[2 * RESERVE];
    private int size;
    private long arrived;

    void addGrowing(long frame, long message) {
        if (size + RESERVE >= frames.length) {
            frames = Arrays.copyOf(frames, 2 * frames.length);
            arrivals = Arrays.copyOf(arrivals, frames.length);
            messages = Arrays.copyOf(messages, frames.length);
        }
        offer(frame, message);
    }

    /** Returns whether there was room. */
    boolean offer(long frame, long message) {
        if (size == frames.length) {
            return false;
        }
        int at = size++;
        frames[at] = frame;
        arrivals[at] = arrived++;
        messages[at] = message;
        while (at > 0 && isBefore(at, (at - 1) / 2)) {
            swap(at, (at - 1) / 2);
            at = (at - 1) / 2;
        }
        return true;
    }

    long nextFrame() {
        return size == 0 ? Long.MAX_VALUE : frames[0];
    }

    long take() {
        swap(0, --size);
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            int first = child + 1 < size && isBefore(child + 1, child) ? child + 1 : child;
            if (!isBefore(first, at)) {
                break;
            }
            swap(at, first);
            at = first;
        }
        return messages[size];
    }

    private boolean isBefore(int a, int b) {
        return frames[a] != frames[b] ? frames[a] < frames[b] : arrivals[a] < arrivals[b];
    }

    private void swap(int a, int b) {
        swap(frames, a, b);
        swap(arrivals, a, b);
        swap(messages, a, b);
    }

    private static void swap(long[] values, int a, int b) {
        long kept = values[a];
        values[a] = values[b];
        values[b] = kept;
    }
}

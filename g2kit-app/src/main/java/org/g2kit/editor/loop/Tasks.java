package org.g2kit.editor.loop;

import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.g2kit.backup.Progress;
import org.g2kit.editor.api.TaskView;
import org.jspecify.annotations.Nullable;

/** The long jobs that are under way, as the tabs show them. Any thread may use this. */
public final class Tasks {
    private final Map<Integer, Task> running = new LinkedHashMap<>();
    private final Consumer<List<TaskView>> listener;
    private List<TaskView> shown = List.of();
    private int lastId;

    public Tasks(Consumer<List<TaskView>> listener) {
        this.listener = listener;
    }

    /** One that cannot be cancelled, and shows only once it reports progress. */
    public Task startHidden() {
        return add("", null);
    }

    /** Shows a job that is usually over at once, from when the patience ends until it does. */
    public void showIfSlow(CompletableFuture<?> job, Duration patience, String what) {
        Task task = startHidden();
        CompletableFuture.delayedExecutor(patience.toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
                .execute(() -> task.at(0, 0, what));
        Future<?> unused = job.whenComplete((value, failure) -> task.close());
    }

    /** {@code onCancel} runs at once, on the thread that cancels, since the job itself may be stuck in a file. */
    public Task startCancellable(String what, Runnable onCancel) {
        return add(what, onCancel);
    }

    private synchronized Task add(String what, @Nullable Runnable onCancel) {
        Task task = new Task(new TaskView(++lastId, what, 0, 0, onCancel != null), onCancel);
        running.put(lastId, task);
        show();
        return task;
    }

    /** Does nothing if the task has ended meanwhile. */
    public synchronized void cancel(int id) {
        Task task = running.get(id);
        if (task != null && task.onCancel != null) {
            task.cancelled = true;
            task.close();
            task.onCancel.run();
        }
    }

    public synchronized boolean hasCancellable() {
        return running.values().stream().anyMatch(task -> task.onCancel != null);
    }

    public synchronized void cancelAll() {
        List.copyOf(running.keySet()).forEach(this::cancel);
    }

    private void show() {
        List<TaskView> now = running.values().stream()
                .map(task -> task.view)
                .filter(view -> !view.what().isEmpty())
                .toList();
        if (!now.equals(shown)) {
            shown = now;
            listener.accept(now);
        }
    }

    /** One long job. Closing it takes it off the screen. */
    public final class Task implements Progress, AutoCloseable {
        private final @Nullable Runnable onCancel;
        private TaskView view;
        private volatile boolean cancelled;

        private Task(TaskView view, @Nullable Runnable onCancel) {
            this.view = view;
            this.onCancel = onCancel;
        }

        @Override
        public void at(int done, int total, String what) {
            synchronized (Tasks.this) {
                view = new TaskView(view.id(), what, done, total, view.cancellable());
                show();
            }
        }

        public boolean isRunning() {
            synchronized (Tasks.this) {
                return running.containsKey(view.id());
            }
        }

        public boolean isCancelled() {
            return cancelled;
        }

        public void stopIfCancelled() throws InterruptedIOException {
            if (cancelled) {
                throw new InterruptedIOException("It was cancelled.");
            }
        }

        /** Ends the part of the job that can be cancelled, and throws if that has already happened. */
        public void finish() throws InterruptedIOException {
            close();
            stopIfCancelled();
        }

        @Override
        public void close() {
            synchronized (Tasks.this) {
                running.remove(view.id());
                show();
            }
        }
    }
}

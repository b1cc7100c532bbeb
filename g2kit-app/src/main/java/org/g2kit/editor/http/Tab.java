package org.g2kit.editor.http;

import com.fasterxml.jackson.databind.util.RawValue;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.g2kit.editor.api.Batch;
import org.g2kit.editor.api.Message;
import org.g2kit.editor.api.WireFormat;
import org.g2kit.editor.loop.EditorLoop;
import org.g2kit.support.Threads;
import org.jspecify.annotations.Nullable;

/** One browser tab, with a thread that sends to it. A slow tab is sent only the latest state of each part, so it holds up nobody. */
public final class Tab {
    private static final Logger LOG = System.getLogger(Tab.class.getName());
    private static final int MAX_MESSAGES = 2 * EditorLoop.MAX_WAITING;

    private final Map<String, Object> parts = new LinkedHashMap<>();
    private final List<Message> messages = new ArrayList<>();
    private final Consumer<String> socket;
    private final Runnable hangUp;
    private boolean closed;

    /** The socket may block, and throws when it is gone. */
    Tab(Consumer<String> socket, Runnable hangUp) {
        this.socket = socket;
        this.hangUp = hangUp;
        Threads.named("g2kit-tab").newThread(this::pump).start();
    }

    /** Each value is JSON text, and {@code null} in JSON removes the part. */
    synchronized void show(Map<String, String> changed) {
        changed.forEach((key, json) -> parts.put(key, new RawValue(json)));
        notifyAll();
    }

    public synchronized void tell(Message message) {
        messages.add(message);
        closed |= messages.size() > MAX_MESSAGES;
        notifyAll();
    }

    /** Whether the tab has gone, or has fallen too far behind. */
    public synchronized boolean isClosed() {
        return closed;
    }

    synchronized void close() {
        closed = true;
        notifyAll();
    }

    private synchronized @Nullable Batch next() throws InterruptedException {
        while (!closed && parts.isEmpty() && messages.isEmpty()) {
            wait();
        }
        Batch batch = new Batch(new LinkedHashMap<>(parts), List.copyOf(messages));

        parts.clear();
        messages.clear();
        return closed ? null : batch;
    }

    private void pump() {
        try {
            for (Batch batch = next(); batch != null; batch = next()) {
                socket.accept(WireFormat.write(batch));
            }
        } catch (Exception gone) {
            // Javalin throws checked exceptions without declaring them. The page connects again by itself.
            LOG.log(Level.DEBUG, () -> "A tab could not be reached: " + gone);
            close();
        }
        hangUp.run();
    }
}

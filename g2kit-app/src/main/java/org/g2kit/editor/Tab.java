package org.g2kit.editor;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.g2kit.support.Json;
import org.jspecify.annotations.Nullable;

/** One browser tab. Of each part it is sent only the latest, so a slow one holds up nobody and uses little memory. */
final class Tab {
    private static final Logger LOG = System.getLogger(Tab.class.getName());
    private static final int MAX_MESSAGES = 2000;

    private final Map<String, String> parts = new LinkedHashMap<>();
    private final List<String> messages = new ArrayList<>();
    private final Consumer<String> socket;
    private final Runnable hangUp;
    private boolean closed;

    /** The socket may block, and throws when it is gone. */
    Tab(Consumer<String> socket, Runnable hangUp) {
        this.socket = socket;
        this.hangUp = hangUp;
        Desk.daemon("g2kit-tab").newThread(this::pump).start();
    }

    /** Each value is JSON text; "null" removes the part. */
    synchronized void show(Map<String, String> changed) {
        parts.putAll(changed);
        notifyAll();
    }

    synchronized void tell(Map<String, Object> message) {
        messages.add(Json.text(message));
        closed |= messages.size() > MAX_MESSAGES;
        notifyAll();
    }

    void reply(Intent intent, Map<String, Object> members) {
        tell(Json.join(Json.object("id", intent.json().path("id").asLong()), members));
    }

    synchronized void close() {
        closed = true;
        notifyAll();
    }

    private synchronized @Nullable String next() throws InterruptedException {
        while (!closed && parts.isEmpty() && messages.isEmpty()) {
            wait();
        }
        // The keys are ours, and need no escaping.
        String text = parts.entrySet().stream()
                .map(part -> "\"" + part.getKey() + "\":" + part.getValue())
                .collect(Collectors.joining(
                        ",", "{\"parts\":{", "},\"messages\":[" + String.join(",", messages) + "]}"));
        parts.clear();
        messages.clear();
        return closed ? null : text;
    }

    private void pump() {
        try {
            for (String text = next(); text != null; text = next()) {
                socket.accept(text);
            }
        } catch (Exception gone) {
            // Javalin throws checked exceptions without declaring them. The page connects again by itself.
            LOG.log(Level.DEBUG, () -> "A tab could not be reached: " + gone);
            close();
        }
        hangUp.run();
    }
}

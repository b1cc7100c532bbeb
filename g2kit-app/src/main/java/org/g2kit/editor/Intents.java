package org.g2kit.editor;

import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.HashMap;
import java.util.Map;
import org.g2kit.edit.EditException;
import org.g2kit.support.Json;
import org.g2kit.support.Problems;

/** The handlers of intents, by name. */
final class Intents {
    private static final Logger LOG = System.getLogger(Intents.class.getName());

    private final Map<String, Query> handlers = new HashMap<>();

    @FunctionalInterface
    interface Command {
        void run(Intent intent) throws IOException;
    }

    /** Its result goes to the tab that asked. */
    @FunctionalInterface
    interface Query {
        Object run(Intent intent) throws IOException;
    }

    void on(String name, Command command) {
        answer(name, intent -> {
            command.run(intent);
            return true;
        });
    }

    void answer(String name, Query query) {
        handlers.put(name, query);
    }

    boolean knows(String name) {
        return handlers.containsKey(name);
    }

    Object run(Intent intent) throws IOException {
        Query handler = handlers.get(intent.name());
        if (handler == null) {
            throw new EditException("The editor cannot do '" + intent.name() + "'. Reload the page.");
        }
        return handler.run(intent);
    }

    /** The members of the reply to an intent. */
    static Map<String, Object> reply(Intent intent, Query handler) {
        try {
            return Json.object("data", handler.run(intent));
        } catch (Intent.Question question) {
            return Json.object("question", question.getMessage(), "verb", question.verb);
        } catch (IOException | RuntimeException | Error e) {
            String sentence = Problems.sentence(e);
            LOG.log(Level.DEBUG, () -> "'" + intent.name() + "' failed. " + sentence);
            return Json.object("error", sentence);
        }
    }
}

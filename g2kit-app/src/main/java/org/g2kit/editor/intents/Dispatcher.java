package org.g2kit.editor.intents;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.g2kit.client.Synth;
import org.g2kit.editor.api.Envelope;
import org.g2kit.editor.api.FileIntent;
import org.g2kit.editor.api.FileIntent.OpenFiles;
import org.g2kit.editor.api.Intent;
import org.g2kit.editor.api.Message;
import org.g2kit.editor.api.WireFormat;
import org.g2kit.editor.http.Receiver;
import org.g2kit.editor.http.Tab;
import org.g2kit.editor.loop.Action;
import org.g2kit.editor.loop.Background;
import org.g2kit.editor.loop.Computation;
import org.g2kit.editor.loop.EditorLoop;
import org.g2kit.editor.loop.Tasks;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.support.Json;
import org.g2kit.support.Problems;
import org.jspecify.annotations.Nullable;

/** Reads the tabs' intents, starts their handlers, and turns each outcome into a reply. */
public final class Dispatcher implements Receiver {
    private static final Logger LOG = System.getLogger(Dispatcher.class.getName());

    /** A file that takes longer than this has stalled, and editing goes on without it. */
    private static final Duration ORDER_PATIENCE = Duration.ofMillis(500);

    private final Map<Class<?>, Route<?>> routes;
    private final EditorLoop loop;
    private final Background background;
    private final Tasks tasks;
    private final Workspace workspace;
    private final AtomicLong calls = new AtomicLong();
    private final OpenQuestions questions = new OpenQuestions();

    /** Throws unless each kind of intent has exactly one route. */
    public Dispatcher(List<Route<?>> all, EditorLoop loop, Background background, Tasks tasks, Workspace workspace) {
        routes = all.stream().collect(Collectors.toMap(Route::type, route -> route));
        for (Class<?> type : WireFormat.recordsOf(Intent.class)) {
            requireNonNull(routes.get(type), () -> type + " has no route.");
        }
        this.loop = loop;
        this.tasks = tasks;
        this.background = background;
        this.workspace = workspace;
    }

    @Override
    public void receive(Tab tab, String message) {
        JsonNode json = Json.parse(message).orElseGet(MissingNode::getInstance);
        long id = json.path("id").asLong();
        Computation<Envelope> reading = () -> WireFormat.read(json);
        Future<?> unused = reading.attempt()
                .thenCompose(envelope -> start(envelope.intent(), tab, questions.answers(envelope.agreed())))
                .whenComplete((data, failure) ->
                        reply(tab, failure == null ? new Message.Done(id, data) : refusal(id, json, failure)));
    }

    /** A long task may outlive its tab, as after a reload. What went wrong is then told to all. */
    private void reply(Tab tab, Message reply) {
        if (!tab.isClosed()) {
            tab.tell(reply);
        } else if (reply instanceof Message.Failed failed) {
            workspace.notice(failed.error());
        } else if (reply instanceof Message.Asked question) {
            workspace.notice("'" + question.verb() + "' was not done, because the tab that had to agree was closed.");
        }
    }

    // The outer future ends when the handler returns, and the inner one when its work is done.
    @SuppressWarnings("FutureReturnValueIgnored")
    private CompletableFuture<Object> start(Intent intent, Object sender, List<Call.Answer> agreed) {
        Call call = new Call(calls.incrementAndGet(), intent, sender, agreed);
        Route<?> route = requireNonNull(routes.get(intent.getClass()));
        Computation<CompletableFuture<?>> handler = () -> route.start(call);
        CompletableFuture<CompletableFuture<?>> started = route.order() == Route.Order.NONE
                ? handler.attempt()
                : loop.submitIntent(controlOf(intent), () -> {
                    call.requireAllowed(workspace);
                    CompletableFuture<?> outcome = handler.run();
                    if (route.order() == Route.Order.KEPT && !outcome.isDone()) {
                        loop.holdIntentsFor(outcome, ORDER_PATIENCE);
                        tasks.showIfSlow(
                                outcome,
                                ORDER_PATIENCE,
                                intent instanceof FileIntent.Save ? "Still saving" : "Still working");
                    }
                    return outcome;
                });
        return started.thenCompose(outcome -> outcome.thenApply(data -> data));
    }

    private static @Nullable Object controlOf(Intent intent) {
        return intent instanceof Intent.Move move && move.drag() != null
                ? List.of(intent.getClass(), move.drag(), move.control())
                : null;
    }

    private Message refusal(long id, JsonNode request, Throwable failure) {
        Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
        if (cause instanceof Call.Unanswered unanswered) {
            return questions.ask(id, unanswered.question());
        }
        String sentence = Problems.sentenceWithoutFlags(failure);
        String name = request.path("intent").path(WireFormat.INTENT_KEY).asText();
        // The log is a file, and this may be the editor's thread.
        Action log = () -> LOG.log(Level.DEBUG, "'" + name + "' failed. " + sentence);
        Future<?> unused = background.write(log.asComputation());
        return new Message.Failed(id, sentence);
    }

    @Override
    public void left(Tab tab) {
        Future<?> unused = workspace.attached().notes().release(tab).whenComplete((any, failure) -> {
            if (failure != null) {
                workspace.notice("A note could not be released. " + Problems.sentence(failure));
            }
        });
    }

    @Override
    public void open(List<String> paths) throws IOException {
        try {
            Synth.await(start(new OpenFiles(paths), this, List.of()));
        } catch (IOException | RuntimeException e) {
            throw new IOException(Problems.sentence(e), e);
        }
    }
}

package org.g2kit.editor.intents;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import org.g2kit.editor.api.Intent;

/**
 * Leads one kind of intent to its handler.
 */
public record Route<I extends Intent>(Class<I> type, Order order, Deferred<I, CompletableFuture<?>> handler) {
    /** How an intent stands to those around it. */
    enum Order {
        /** It starts on the editor's thread, and later intents wait for its end unless it stalls. */
        KEPT,
        /** It starts on the editor's thread, and later intents go on beside it. */
        OVERTAKEN,
        /** It starts at once, on the socket's thread. */
        NONE
    }

    @FunctionalInterface
    interface Command<I> {
        void run(I intent) throws IOException;
    }

    @FunctionalInterface
    interface Query<I, T> {
        T run(I intent) throws IOException;
    }

    /** A handler that may ask the user, and whose future may end after it has returned. */
    @FunctionalInterface
    interface Deferred<I, F> {
        F start(I intent, Call call) throws IOException;
    }

    static CompletableFuture<Boolean> done() {
        return CompletableFuture.completedFuture(true);
    }

    static <I extends Intent> Route<I> command(Class<I> type, Command<I> command) {
        return deferred(type, (intent, call) -> {
            command.run(intent);
            return done();
        });
    }

    static <T, I extends Intent & Intent.Answered<T>> Route<I> query(Class<I> type, Query<I, T> query) {
        return new Route<>(type, Order.KEPT, (intent, call) -> CompletableFuture.completedFuture(query.run(intent)));
    }

    static <I extends Intent> Route<I> deferred(Class<I> type, Deferred<I, CompletableFuture<?>> command) {
        if (Intent.Answered.class.isAssignableFrom(type)) {
            throw new IllegalArgumentException(type + " has to be routed to a query.");
        }
        return new Route<>(
                type, Order.KEPT, (intent, call) -> command.start(intent, call).thenApply(any -> true));
    }

    static <T, I extends Intent & Intent.Answered<T>> Route<I> deferredQuery(
            Class<I> type, Deferred<I, CompletableFuture<T>> query) {
        return new Route<>(type, Order.KEPT, query::start);
    }

    /** The same route for a handler that needs nothing of the workspace. It starts on the socket's thread, and must not block. */
    Route<I> offLoop() {
        return new Route<>(type, Order.NONE, handler);
    }

    /** The same route for a handler that takes long, or that no later intent depends on. */
    Route<I> overtaken() {
        return new Route<>(type, Order.OVERTAKEN, handler);
    }

    CompletableFuture<?> start(Call call) throws IOException {
        return handler.start(type.cast(call.intent()), call);
    }
}

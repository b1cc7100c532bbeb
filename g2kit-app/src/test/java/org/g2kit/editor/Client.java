package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.g2kit.support.Json;

/** Talks to the editor as its page does. */
public final class Client implements WebSocket.Listener, AutoCloseable {
    static final HttpClient HTTP = HttpClient.newBuilder()
            .proxy(HttpClient.Builder.NO_PROXY)
            .version(HttpClient.Version.HTTP_1_1)
            .build();

    private final Map<String, JsonNode> parts = new HashMap<>();
    private final Map<Integer, JsonNode> replies = new HashMap<>();
    private final StringBuilder text = new StringBuilder();
    private final WebSocket socket;
    private String notice = "";
    private boolean closed;
    private int lastId;

    public Client(String url) {
        socket = HTTP.newWebSocketBuilder()
                .buildAsync(URI.create(url.replace("http:", "ws:").replace("#", "socket?token=")), this)
                .join();
        until(() -> parts.containsKey("patch"));
    }

    @Override
    public synchronized CompletionStage<?> onText(WebSocket from, CharSequence data, boolean last) {
        text.append(data);
        if (last) {
            JsonNode batch = Json.parse(text.toString()).orElseThrow();
            text.setLength(0);
            batch.path("parts")
                    .properties()
                    .forEach(part -> parts.compute(
                            part.getKey(), (key, old) -> part.getValue().isNull() ? null : part.getValue()));
            for (JsonNode message : batch.path("messages")) {
                notice = message.path("notice").asText(notice);
                replies.put(message.path("id").asInt(), message);
            }
            notifyAll();
        }
        from.request(1);
        return null;
    }

    @Override
    public synchronized CompletionStage<?> onClose(WebSocket from, int status, String reason) {
        closed = true;
        notifyAll();
        return null;
    }

    @Override
    public void onError(WebSocket from, Throwable error) {
        onClose(from, 0, "");
    }

    public synchronized void until(BooleanSupplier condition) {
        try {
            while (!condition.getAsBoolean()) {
                assertThat(closed).as("the editor hung up").isFalse();
                wait();
            }
        } catch (InterruptedException e) {
            throw new AssertionError("Still waiting, with " + at("synth") + at("conflict") + notice, e);
        }
    }

    /** A part, or with a JSON pointer after its name something inside it. */
    public synchronized JsonNode at(String path) {
        String key = path.split("/", -1)[0];
        return parts.getOrDefault(key, com.fasterxml.jackson.databind.node.MissingNode.getInstance())
                .at(path.substring(key.length()));
    }

    public void until(String path, Object value) {
        until(() -> at(path).asText().equals(String.valueOf(value)));
    }

    void untilClosed() {
        until(() -> closed);
    }

    synchronized String notice() {
        return notice;
    }

    CompletableFuture<WebSocket> sendText(String message) {
        return socket.sendText(message, true);
    }

    /** For the voice area of slot A, unless the members say otherwise. Returns the id to wait for. */
    public int send(String name, Object... members) {
        sendText(Json.text(Json.join(
                        Json.object("do", name, "id", ++lastId, "slot", "A", "area", "voice"), Json.object(members))))
                .join();
        return lastId;
    }

    public synchronized JsonNode reply(int id) {
        until(() -> replies.containsKey(id));
        return replies.remove(id);
    }

    public JsonNode ask(String name, Object... members) {
        return reply(send(name, members));
    }

    public JsonNode ok(String name, Object... members) {
        JsonNode reply = ask(name, members);
        assertThat(reply.has("data")).as(name + " gave " + reply).isTrue();
        return reply.path("data");
    }

    public String error(String name, Object... members) {
        JsonNode reply = ask(name, members);
        assertThat(reply.has("error")).as(name + " gave " + reply).isTrue();
        return reply.path("error").asText();
    }

    /** Says yes to the question that has to come, and returns it. */
    public String agree(String name, Object... members) {
        String question = ask(name, members).path("question").asText();
        assertThat(question).isNotEmpty();
        ok(
                name,
                Stream.concat(Arrays.stream(members), Stream.of("agreed", List.of(question)))
                        .toArray());
        return question;
    }

    @Override
    public void close() {
        socket.abort();
    }
}

package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.g2kit.support.Json;
import org.java_websocket.client.WebSocketClient;
import org.java_websocket.framing.CloseFrame;
import org.java_websocket.handshake.ServerHandshake;

/**
 * Talks to the editor as its page does. The JDK's own WebSocket will not do: now and then it loses the start of a message
 * that comes right behind the handshake.
 */
public final class Client implements AutoCloseable {

    private final Map<String, JsonNode> parts = new HashMap<>();
    private final Map<Integer, JsonNode> replies = new HashMap<>();
    private final WebSocketClient socket;

    private String notice = "";
    private Optional<String> whyClosed = Optional.empty();
    private int lastId;

    public Client(String url) {
        socket = new WebSocketClient(URI.create(url.replace("http:", "ws:").replace("#", "socket?token="))) {
            @Override
            public void onOpen(ServerHandshake handshake) {}

            @Override
            public void onMessage(String text) {
                take(Json.parse(text).orElseThrow());
            }

            @Override
            public void onClose(int status, String reason, boolean byEditor) {
                end(status + " " + reason);
            }

            @Override
            public void onError(Exception error) {
                end(error.toString());
            }
        };
        socket.setDaemon(true);
        socket.setTcpNoDelay(true);
        socket.setConnectionLostTimeout(0);
        socket.connect();
        until(() -> parts.containsKey("patch"));
    }

    private synchronized void take(JsonNode batch) {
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

    private synchronized void end(String why) {
        whyClosed = Optional.of(why);
        notifyAll();
    }

    public synchronized void until(BooleanSupplier condition) {
        try {
            while (!condition.getAsBoolean()) {
                assertThat(whyClosed).as("the editor hung up").isEmpty();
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
        until(() -> whyClosed.isPresent());
    }

    synchronized String notice() {
        return notice;
    }

    void sendText(String message) {
        socket.send(message);
    }

    /** For the voice area of slot A, unless the members say otherwise. Returns the id to wait for. */
    public int send(String name, Object... members) {
        sendText(Json.text(Json.join(
                Json.object("do", name, "id", ++lastId, "slot", "A", "area", "voice"), Json.object(members))));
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
        socket.closeConnection(CloseFrame.ABNORMAL_CLOSE, "");
    }
}

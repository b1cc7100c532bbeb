package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.g2kit.editor.api.EditorIntent.CancelTask;
import org.g2kit.editor.api.Envelope;
import org.g2kit.editor.api.Intent;
import org.g2kit.editor.api.WireFormat;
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

    /** Returns the id to wait for. */
    public int send(Intent intent) {
        return send(intent, List.of());
    }

    synchronized int send(Intent intent, List<Long> agreed) {
        sendText(WireFormat.write(new Envelope(++lastId, intent, agreed)));
        return lastId;
    }

    /** The error that an intent gets which is given as JSON, with single quotes for double ones. */
    synchronized String errorOfText(String intent) {
        int id = ++lastId;
        sendText(("{'id':" + id + ",'agreed':[],'intent':" + intent + "}").replace('\'', '"'));
        return reply(id).path("error").asText();
    }

    public synchronized JsonNode reply(int id) {
        until(() -> replies.containsKey(id));
        return replies.remove(id);
    }

    /** Returns when the editor has received all that was sent, whether or not its thread is free. */
    void flush() {
        ok(new CancelTask(0));
    }

    public JsonNode ask(Intent intent) {
        return reply(send(intent));
    }

    public JsonNode ok(Intent intent) {
        return data(intent, ask(intent));
    }

    /** Waits for the reply to an intent that was sent earlier, which has to be a success. */
    JsonNode ok(int id) {
        return data(id, reply(id));
    }

    private static JsonNode data(Object intent, JsonNode reply) {
        assertThat(reply.has("data")).as(intent + " gave " + reply).isTrue();
        return reply.path("data");
    }

    public String error(Intent intent) {
        JsonNode reply = ask(intent);
        assertThat(reply.has("error")).as(intent + " gave " + reply).isTrue();
        return reply.path("error").asText();
    }

    /** Returns the question that has to come. */
    JsonNode question(Intent intent) {
        JsonNode reply = ask(intent);
        assertThat(reply.has("question")).as(intent + " gave " + reply).isTrue();
        return reply;
    }

    /** Sends an intent again with a yes to a question, and returns the id to wait for. */
    int sendAgreeing(Intent intent, JsonNode question) {
        return send(intent, List.of(question.path("ticket").asLong()));
    }

    /** Answers the question that has to come with the option at a JSON pointer, as in {@code /other}, and returns the outcome. */
    JsonNode answer(Intent intent, String option) {
        return data(intent, reply(sendAgreeing(intent, question(intent).at(option))));
    }

    /** Says yes to the question that has to come, and returns it. */
    public String agree(Intent intent) {
        JsonNode question = question(intent);
        data(intent, reply(sendAgreeing(intent, question)));
        return question.path("question").asText();
    }

    @Override
    public void close() {
        socket.closeConnection(CloseFrame.ABNORMAL_CLOSE, "");
    }
}

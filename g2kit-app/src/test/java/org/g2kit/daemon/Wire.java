package org.g2kit.daemon;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Predicate;
import org.g2kit.client.SynthState;
import org.g2kit.support.Home;
import org.g2kit.support.Json;
import org.g2kit.virtual.VirtualG2;

/** A daemon on a virtual G2, with both ends of its pipes. */
public final class Wire implements AutoCloseable {
    public final VirtualG2 g2 = VirtualG2.inMemory();
    private final BlockingQueue<String> fromDaemon = new LinkedBlockingQueue<>();
    private final java.nio.channels.Pipe toDaemon = java.nio.channels.Pipe.open();
    private final List<JsonNode> heard = new ArrayList<>();
    private final Daemon daemon;
    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private int id;

    public Wire(Path home, Duration patience) throws IOException {
        OutputStream lines = new OutputStream() {
            private final ByteArrayOutputStream line = new ByteArrayOutputStream();

            @Override
            public void write(int value) {
                if (value == '\n') {
                    fromDaemon.add(line.toString(UTF_8));
                    line.reset();
                } else {
                    line.write(value);
                }
            }
        };
        daemon = new Daemon(Target.virtual(g2), new PrintStream(lines, true, UTF_8), new Home(home), false, patience);
        new Thread(() -> {
                    try {
                        daemon.run(java.nio.channels.Channels.newInputStream(toDaemon.source()));
                        ended.complete(null);
                    } catch (IOException | RuntimeException e) {
                        ended.completeExceptionally(e);
                    }
                })
                .start();
        event("watch_armed");
    }

    public JsonNode until(Predicate<JsonNode> wanted) {
        while (true) {
            try {
                String line = fromDaemon.take();
                assertThat(line).matches("\\{\"(id|type|ok|debug)\":.*");
                JsonNode next = Json.parse(line).orElseThrow();
                heard.add(next);
                if (wanted.test(next)) {
                    return next;
                }
            } catch (InterruptedException e) {
                throw new AssertionError("Still waiting after " + types(), e);
            }
        }
    }

    public JsonNode event(String type) {
        return until(line -> line.path("type").asText().equals(type));
    }

    /** The types of the events since the last call, with runs of one type as one. */
    public List<String> types() {
        List<String> types = new ArrayList<>();
        for (JsonNode line : heard) {
            String type = line.path("type").asText("reply");
            if (types.isEmpty() || !types.get(types.size() - 1).equals(type)) {
                types.add(type);
            }
        }
        heard.clear();
        return types;
    }

    public JsonNode line(String text) throws IOException {
        toDaemon.sink().write(UTF_8.encode(text + "\n"));
        return until(line -> line.has("ok"));
    }

    public JsonNode call(String command, Object... args) throws IOException {
        JsonNode reply = line(Json.text(Json.object("id", ++id, "cmd", command, "args", List.of(args))));
        assertThat(reply.path("id").asInt()).isEqualTo(id);
        return reply;
    }

    /** A command whose arguments have no blanks. */
    public JsonNode send(String words) throws IOException {
        String[] all = words.split(" ", -1);
        return call(all[0], (Object[]) Arrays.copyOfRange(all, 1, all.length));
    }

    public JsonNode ok(String words) throws IOException {
        JsonNode reply = send(words);
        assertThat(reply.path("ok").asBoolean()).as(words + " gave " + reply).isTrue();
        return reply.path("data");
    }

    @Override
    public void close() throws IOException {
        toDaemon.sink().close();
        ended.join();
        daemon.close();
    }

    public SynthState mirror() {
        return daemon.mirror();
    }
}

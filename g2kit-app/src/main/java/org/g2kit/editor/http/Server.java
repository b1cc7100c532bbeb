package org.g2kit.editor.http;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.websocket.WsConfig;
import io.javalin.websocket.WsContext;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.websocket.core.server.WebSocketServerComponents;
import org.g2kit.support.Json;
import org.g2kit.support.Problems;

/** The page, its WebSocket, and the route by which a second {@code g2 open} hands over its files. */
public final class Server implements Closeable {
    /** A dropped file of 1 MiB fits, in base64. */
    private static final int MAX_MESSAGE = 2 << 20;

    private static final int MAX_TABS = 32;
    private static final Map<String, String> FILES = Map.of(
            "index.html",
            "text/html",
            "main.js",
            "text/javascript",
            "main.css",
            "text/css",
            "icon.svg",
            "image/svg+xml");

    private final Gate gate;
    private final Tabs tabs;
    private final Receiver receiver;
    private final Map<String, Tab> bySession = new ConcurrentHashMap<>();
    private final Javalin javalin;

    public Server(Tabs tabs, Receiver receiver, String host, int port) throws IOException {
        this.tabs = tabs;
        this.receiver = receiver;
        gate = new Gate(host);
        javalin = Javalin.create(this::configure);
        try {
            javalin.start(host, port);
        } catch (RuntimeException e) {
            throw new IOException(
                    "The editor cannot listen on " + host + ", port " + port
                            + ". Is the port in use, or the address not this computer's?",
                    e);
        }
    }

    public String url() {
        // After the #, a browser keeps the token out of requests and referrers.
        return "http://" + gate.publicHost + ":" + javalin.port() + "/#" + gate.token;
    }

    private void configure(JavalinConfig config) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.maxRequestSize = MAX_MESSAGE;
        // Safari is reported to drop the connection at a large message that is compressed.
        config.jetty.modifyServletContextHandler(handler -> handler.addEventListener(new ServletContextListener() {
            @Override
            public void contextInitialized(ServletContextEvent event) {
                WebSocketServerComponents.getWebSocketComponents(handler)
                        .getExtensionRegistry()
                        .unregister("permessage-deflate");
            }
        }));
        config.jetty.modifyWebSocketServletFactory(factory -> {
            factory.setMaxTextMessageSize(MAX_MESSAGE);
            factory.setMaxBinaryMessageSize(1);
            factory.setIdleTimeout(Duration.ofSeconds(30));
        });
        config.routes.before(context -> admit(context, false));
        config.routes.wsBeforeUpgrade(context -> admit(context, true));
        config.routes.get("/", context -> file(context, "index.html"));
        FILES.keySet().forEach(name -> config.routes.get("/" + name, context -> file(context, name)));
        config.routes.ws("/socket", this::socket);
        config.routes.post("/open", context -> {
            admit(context, true);
            context.contentType("text/plain; charset=utf-8")
                    .result(open(Json.parse(context.body())
                            .map(paths ->
                                    paths.valueStream().map(JsonNode::asText).toList())
                            .orElse(List.of())));
        });
    }

    private void admit(Context context, boolean needsToken) {
        if (!gate.isOurs(context.header("Host"), context.header("Origin"))
                || (needsToken && (!gate.isToken(context.queryParam("token")) || bySession.size() >= MAX_TABS))) {
            throw new ForbiddenResponse("Use the address that g2 printed.");
        }
    }

    private static void file(Context context, String name) {
        context.header(
                        "Content-Security-Policy",
                        "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' blob:; connect-src 'self' ws://"
                                + context.header("Host") + "; frame-ancestors 'none'; base-uri 'none'")
                .header("X-Content-Type-Options", "nosniff")
                .header("Cache-Control", "no-cache")
                .contentType(FILES.get(name) + "; charset=utf-8")
                .result(requireNonNull(Server.class.getResourceAsStream("/web/" + name)));
    }

    private void socket(WsConfig socket) {
        socket.onConnect(context -> {
            Tab tab = new Tab(context::send, context::closeSession);
            bySession.put(context.sessionId, tab);
            context.enableAutomaticPings(10, TimeUnit.SECONDS);
            tabs.add(tab);
        });
        socket.onMessage(context -> {
            Tab tab = bySession.get(context.sessionId);
            if (tab != null) {
                receiver.receive(tab, context.message());
            }
        });
        socket.onClose(this::leave);
        socket.onError(this::leave);
    }

    private void leave(WsContext context) {
        Tab tab = bySession.remove(context.sessionId);
        if (tab != null) {
            tabs.remove(tab);
            receiver.left(tab);
        }
    }

    /** Returns what went wrong, or nothing. */
    private String open(List<String> paths) {
        try {
            receiver.open(paths);
            return "";
        } catch (IOException e) {
            return Problems.sentence(e);
        }
    }

    @Override
    public void close() {
        javalin.stop();
    }
}

package org.g2kit.daemon;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.g2kit.client.Subscription;
import org.g2kit.client.Synth;
import org.g2kit.client.SynthState;
import org.g2kit.device.SynthException;
import org.g2kit.device.SynthException.Reason;
import org.g2kit.format.TextFiles;
import org.g2kit.link.Connector;
import org.g2kit.link.Link;
import org.g2kit.link.UsbDevice;
import org.g2kit.support.Home;
import org.g2kit.support.Json;
import org.jspecify.annotations.Nullable;

/** Requests from stdin, one at a time and each with one reply, and events between them. */
public final class Daemon implements Closeable {
    private static final Logger LOG = System.getLogger(Daemon.class.getName());

    /** In bytes. The largest real request, a performance as a list of numbers, has an eighth of this. */
    private static final int MAX_LINE = 1 << 20;

    private static final Pattern LEADING_ID = Pattern.compile("\\s*\\{\\s*\"id\"\\s*:([^,]{1,100}),");
    private static final long RETRY_MILLIS = 100;
    private static final long WAIT_NOTICE_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final Target target;
    private final Lines lines;
    private final Announcer announcer;
    private final Synth synth;
    private final Subscription subscription;
    private final Commands commands;

    /** Fair, so that a signal ends the daemon after the running command. */
    private final ReentrantLock running = new ReentrantLock(true);

    private volatile boolean debug;
    private volatile boolean closed;
    private long nextWaitNotice = System.nanoTime();

    public Daemon(Target target, PrintStream out, Home home, boolean debug, Duration patience) {
        this.target = target;
        this.debug = debug;
        lines = new Lines(out);
        announcer = new Announcer(lines, target.device());
        Connector connector = target.withDebug(lines, () -> this.debug);
        synth = new Synth(() -> open(connector), patience);
        subscription = synth.listen(announcer);
        commands = new Commands(synth, lines, home);
        // The front end says this before it ends the daemon, and only that lets go of the synth.
        commands.action("disconnect", args -> {});
        commands.action("verbose", args -> announcer.verbose(args.word("switch", "off", "on") == 1));
        commands.action("debug", args -> this.debug = args.word("switch", "off", "on") == 1);
    }

    private Link open(Connector connector) throws IOException {
        try {
            return connector.open();
        } catch (SynthException e) {
            if (target.chosen().isPresent() && System.nanoTime() - nextWaitNotice >= 0) {
                nextWaitNotice = System.nanoTime() + WAIT_NOTICE_NANOS;
                UsbDevice wanted = target.device().get().orElse(target.chosen().get());
                lines.event(
                        "target_wait",
                        "bus",
                        wanted.bus(),
                        "device",
                        wanted.address(),
                        "seen_last_attempt",
                        e.reason() != Reason.NOT_FOUND);
            }
            throw e;
        }
    }

    /** Returns at the end of the input, when every request in it has been answered. */
    public void run(InputStream input) throws IOException {
        lines.event("usb_devices", "data", Shapes.devices(target.devices().run()));
        connect();
        announcer.awaitArmed();
        InputStream in = new BufferedInputStream(input);
        for (Optional<String> line = readLine(in); line.isPresent() && !closed; line = readLine(in)) {
            handle(line.get());
        }
    }

    private void connect() throws IOException {
        while (true) {
            try {
                synth.connect();
                return;
            } catch (SynthException e) {
                if (e.reason() != Reason.NOT_FOUND
                        && e.reason() != Reason.TIMEOUT
                        && e.reason() != Reason.UNREADABLE
                        && e.reason() != Reason.DISCONNECTED) {
                    Map<Reason, String> names = Map.of(
                            Reason.NO_PERMISSION, "ACCESS", Reason.BUSY, "BUSY", Reason.WRONG_DRIVER, "NOT_SUPPORTED");
                    lines.event(
                            "usb_driver_error",
                            "code",
                            "LIBUSB_ERROR_" + names.getOrDefault(e.reason(), "OTHER"),
                            "backend",
                            System.getProperty("os.name", "").startsWith("Windows") ? "winusb" : "native");
                    throw e;
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(RETRY_MILLIS));
            }
        }
    }

    /** A line that is too long is read to its end, and comes out cut just above the limit. */
    private static Optional<String> readLine(InputStream in) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        int next = in.read();
        if (next < 0) {
            return Optional.empty();
        }
        for (; next >= 0 && next != '\n'; next = in.read()) {
            // Without the zeros, a script that was saved as UTF-16 reads like any other.
            if (line.size() <= MAX_LINE && next != 0) {
                line.write(next);
            }
        }
        byte[] bytes = line.toByteArray();
        int mark = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE ? 2 : 0;
        return bytes.length == 0 && next < 0
                ? Optional.empty()
                : Optional.of(
                        bytes.length > MAX_LINE
                                ? new String(bytes, ISO_8859_1)
                                : TextFiles.decode(Arrays.copyOfRange(bytes, mark, bytes.length)));
    }

    private void handle(String line) {
        if (line.length() > MAX_LINE) {
            Matcher id = LEADING_ID.matcher(line);
            lines.write(Json.object(
                    "id",
                    id.lookingAt() ? Json.parse(id.group(1)).orElse(null) : null,
                    "ok",
                    false,
                    "code",
                    Refusal.UNSPECIFIED,
                    "error",
                    "The line is longer than 1 MiB, so nothing was done."));
            return;
        }
        JsonNode request = Json.parse(line).orElse(null);
        if (request == null) {
            lines.write(Json.object("ok", false, "code", Refusal.UNSPECIFIED, "error", "invalid json"));
            return;
        }
        JsonNode id = request.get("id");
        if (!request.path("cmd").isTextual()) {
            lines.write(Json.object("id", id, "ok", false, "code", Refusal.INVALID, "error", "missing cmd"));
            return;
        }
        running.lock();
        try {
            if (!closed) {
                execute(id, request.path("cmd").asText(), request.path("args"));
            }
        } finally {
            running.unlock();
        }
    }

    private void execute(@Nullable JsonNode id, String name, JsonNode args) {
        long start = System.nanoTime();
        announcer.before(name);
        boolean succeeded = false;
        try {
            Optional<Object> data = commands.run(name, Args.of(args));
            subscription.flush().join();
            lines.write(Json.object(
                    "id", id, "ok", true, "data", data.orElse(null), "debugOn", name.equals("debug") ? debug : null));
            succeeded = true;
        } catch (Refusal refusal) {
            subscription.flush().join();
            int code = commands.isQuestion(name) ? Refusal.UNSPECIFIED : refusal.code;
            if (code == Refusal.CANNOT_CONNECT) {
                announcer.repeatLoss();
            }
            LOG.log(Level.DEBUG, () -> Args.quoted(name) + " failed. " + refusal.text());
            lines.event("error", "error", refusal.text());
            lines.write(Json.object("id", id, "ok", false, "code", code, "error", refusal.text()));
        }
        announcer.after(succeeded, synth.state());
        if (debug) {
            lines.write(Json.object("debug", "timing", "label", name, "ms", (System.nanoTime() - start) / 1_000_000));
        }
    }

    /** What it takes the synth to hold. No command shows this, since each query reads the synth afresh. */
    SynthState mirror() {
        return synth.state();
    }

    @Override
    public void close() {
        running.lock();
        try {
            closed = true;
            announcer.before("end");
            subscription.flush().join();
            synth.close();
        } finally {
            running.unlock();
        }
    }
}

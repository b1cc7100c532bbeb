package org.g2kit.daemon;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.g2kit.client.Session;
import org.g2kit.client.Synth;
import org.g2kit.link.UsbDevice;
import org.g2kit.support.BadInput;
import org.g2kit.support.Cleanup;
import org.g2kit.support.Home;
import org.g2kit.support.Json;
import org.g2kit.support.Terminal;

/** The daemon's commands from the shell, with the contract's output and exit statuses. */
public final class OneShot {
    private static final Set<String> CONFIRMED = Set.of("set-perf-mode", "set-perf-name", "set-synth-settings");

    private final Target target;
    private final Terminal terminal;
    private final Lines lines;
    private final boolean json;
    private final Synth synth;
    private final Commands commands;

    public OneShot(Target target, Terminal terminal, Cleanup cleanup, boolean json, boolean debug) {
        this.target = target;
        this.terminal = terminal;
        this.json = json;
        lines = new Lines(terminal.out());
        synth = new Synth(target.withDebug(lines, () -> debug));
        Closeable closing = synth::close;
        cleanup.add(closing);
        commands = new Commands(
                synth,
                new Lines(terminal.out(), event -> event.matches(".*_progress|.*_page_change"), terminal::message),
                Home.of(terminal.environment()));
        commands.action("connect", args -> Synth.await(synth.call(Session::readTempo)));
        commands.action("disconnect", args -> Synth.await(synth.call(Session::readTempo)));
    }

    /** Returns the exit status. */
    public int run(List<String> words) {
        String name = words.get(0);
        try {
            if (name.equals("list-devices")) {
                listDevices();
                return 0;
            } else if (name.equals("commands")) {
                Stream.concat(Stream.of("daemon", "list-devices"), commands.names().stream())
                        .sorted()
                        .forEach(terminal::result);
                return 0;
            }
            List<List<String>> steps = name.equals("seq")
                    ? words.stream()
                            .skip(1)
                            .map(step -> List.of(step.strip().split("\\s+")))
                            .toList()
                    : List.of(words);
            for (List<String> step : steps) {
                if (!commands.names().contains(step.get(0))) {
                    throw Refusal.usage(
                            "There is no command " + Args.quoted(step.get(0)) + ". 'g2-cli commands' lists them.");
                }
            }
            synth.connect();
            for (List<String> step : steps) {
                name = step.get(0);
                run(name, new ArrayList<>(step.subList(1, step.size())));
            }
            return 0;
        } catch (IOException | RuntimeException e) {
            Refusal refusal = Refusal.of(e);
            if (json) {
                lines.write(Json.object("error", refusal.text()));
            } else {
                terminal.message(refusal.text());
            }
            return refusal.usage || commands.isQuestion(name)
                    ? 1
                    : 256
                            + (refusal.code == Refusal.NO_G2 && target.chosen().isPresent()
                                    ? Refusal.NOT_ATTACHED
                                    : refusal.code);
        }
    }

    private void run(String name, List<String> args) {
        if (name.equals("send-sections") && args.size() > 1) {
            args.set(1, Base64.getEncoder().encodeToString(BadInput.hex(args.get(1))));
        }
        commands.run(
                        name,
                        new Args(args.stream().<JsonNode>map(TextNode::valueOf).toList()))
                .ifPresent(lines::write);
        if (json && CONFIRMED.contains(name)) {
            lines.write(Json.object("ok", true));
        }
    }

    private void listDevices() throws IOException {
        List<UsbDevice> all = target.devices().run();
        if (json) {
            lines.write(Shapes.devices(all));
            return;
        }
        for (UsbDevice device : all) {
            terminal.result(String.format(
                    Locale.ROOT,
                    "Bus %03d Device %03d: ID %04x:%04x%s",
                    device.bus(),
                    device.address(),
                    device.vendor(),
                    device.product(),
                    device.isG2() ? " Nord Modular G2" : ""));
        }
    }
}

package org.g2kit.daemon;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.g2kit.backup.Bank;
import org.g2kit.client.SynthEvent;
import org.g2kit.client.SynthEvent.Cause;
import org.g2kit.client.SynthEvent.Connected;
import org.g2kit.client.SynthEvent.Disconnected;
import org.g2kit.client.SynthEvent.Discovered;
import org.g2kit.client.SynthEvent.NamesChanged;
import org.g2kit.client.SynthEvent.Notified;
import org.g2kit.client.SynthEvent.Replaced;
import org.g2kit.client.SynthListener;
import org.g2kit.client.SynthState;
import org.g2kit.link.UsbDevice;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Report.Leds;
import org.g2kit.protocol.Report.Meters;
import org.g2kit.support.Json;
import org.jspecify.annotations.Nullable;

/** Puts events in the order that front ends count on: the start-up, the reload burst, losing the synth. */
final class Announcer implements SynthListener {
    private static final int ALL_BANKS = Bank.all().size();

    private final Lines lines;
    private final Supplier<Optional<UsbDevice>> device;
    private final CompletableFuture<Boolean> armed = new CompletableFuture<>();
    private final List<Map<String, Object>> early = new ArrayList<>();
    private @Nullable UsbDevice lastDevice;
    private boolean started;
    private boolean wantsNames = true;
    private boolean lost;
    private boolean burstOwed;
    private boolean verbose = true;
    private String running = "";

    Announcer(Lines lines, Supplier<Optional<UsbDevice>> device) {
        this.lines = lines;
        this.device = device;
    }

    void awaitArmed() {
        armed.join();
    }

    synchronized void verbose(boolean on) {
        verbose = on;
    }

    @Override
    public synchronized void on(SynthEvent event, SynthState state) {
        if (event instanceof Notified notified) {
            boolean lights = notified.message().first(Leds.class).isPresent()
                    || notified.message().first(Meters.class).isPresent();
            if (!lights || (verbose && armed.isDone())) {
                LiveEvents.of(notified.message(), state).forEach(this::live);
            }
        } else if (event instanceof Connected) {
            connected(state);
        } else if (event instanceof Disconnected && !running.equals("end")) {
            lost = true;
            repeatLoss();
        } else if (event instanceof NamesChanged && wantsNames) {
            names(state);
        } else if (event instanceof Replaced replaced) {
            replaced(replaced, state);
        } else if (event instanceof Discovered discovered) {
            LiveEvents.of(discovered.edits(), state).forEach(this::live);
        }
    }

    private void live(Map<String, Object> event) {
        if (armed.isDone()) {
            lines.write(event);
        } else {
            early.add(event);
        }
    }

    private void connected(SynthState state) {
        UsbDevice now = device.get().orElse(null);
        if (now != null && lastDevice != null && !now.equals(lastDevice)) {
            lines.event("device_retargeted", "bus", now.bus(), "device", now.address());
        }
        lastDevice = now;
        // The front end answers this by overwriting the synth, so nothing but a reopened link gives it.
        if (lost && started) {
            lines.event("device_reconnected");
        }
        lost = false;
        if (!started) {
            started = true;
            lines.event("device_info", "data", Shapes.device(state));
            Slot.ALL.forEach(slot -> lines.event("slot_data", "slot", slot, "data", Shapes.patch(state, slot)));
            lines.event("global_knobs_data", "data", Shapes.globalKnobs(state));
        }
    }

    synchronized void repeatLoss() {
        if (lost) {
            lines.event("device_disconnected");
        }
    }

    private void names(SynthState state) {
        if (!state.namesComplete()) {
            lines.event(
                    "names_progress",
                    "location",
                    state.names().isEmpty()
                            ? 1
                            : Bank.all().indexOf(Bank.of(state.names().lastKey())) + 1,
                    "total",
                    ALL_BANKS);
            return;
        }
        wantsNames = false;
        lines.event("names", "data", Shapes.names(state, any -> true));
        if (!armed.isDone()) {
            lines.event("watch_armed");
            early.forEach(lines::write);
            early.clear();
            armed.complete(true);
        }
    }

    private void replaced(Replaced replaced, SynthState state) {
        Address address = replaced.address();
        boolean own = replaced.cause() == Cause.LOADED || replaced.cause() == Cause.UPLOADED;
        if (address == Address.SYSTEM && replaced.cause() != Cause.UPLOADED) {
            if (!own || !running.equals("set-perf-mode")) {
                wholeBurst(state);
            }
        } else if (own) {
            burstOwed |= address == Address.SYSTEM || replaced.cause() == Cause.LOADED;
        } else {
            LiveEvents.reload(address.slot(), state).forEach(this::live);

            burstOwed = true;
        }
    }

    private void wholeBurst(SynthState state) {
        live(Lines.of(
                "version_update",
                "perf_version",
                state.counters().get(Address.SYSTEM.ordinal()),
                "slot_versions",
                Slot.ALL.stream()
                        .map(slot -> Json.object(
                                "slot", slot, "version", state.counters().get(slot.ordinal())))
                        .toList()));
        burst(state);
    }

    private void burst(SynthState state) {
        burstOwed = false;
        live(Lines.of("version_update", "scope", "all_slots"));
        live(Json.join(
                Json.join(Lines.of("synth_settings_update"), SynthFields.of(state.settings())),
                Json.object("patches", Shapes.patches(state), "globalKnobs", Shapes.globalKnobs(state))));
        live(Json.join(Lines.of("perf_settings"), Shapes.performance(state)));
        live(Lines.of("ok"));
    }

    /** With "end", closing the connection is not taken for losing it. */
    synchronized void before(String command) {
        running = command;
        wantsNames = command.equals("reload-names");
    }

    /** Called once the reply is out. */
    synchronized void after(boolean succeeded, SynthState state) {
        if (succeeded && running.equals("set-perf-mode")) {
            wholeBurst(state);
        } else if (succeeded && running.equals("get-patch") && burstOwed) {
            burst(state);
        }
        before("");
    }
}

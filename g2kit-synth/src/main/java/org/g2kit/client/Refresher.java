package org.g2kit.client;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.g2kit.client.SynthEvent.Cause;
import org.g2kit.client.SynthEvent.Replaced;
import org.g2kit.device.SynthException;
import org.g2kit.device.SynthException.Reason;
import org.g2kit.model.Area;
import org.g2kit.model.Description;
import org.g2kit.model.GlobalKnob;
import org.g2kit.model.Kind;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.PerformanceSettings;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Request.ListNames;
import org.g2kit.protocol.Request.Query;
import org.g2kit.protocol.Request.SetStream;
import org.jspecify.annotations.Nullable;

/** Reads the synth into the mirror: all of it on connecting, and later what the chores name. */
final class Refresher {
    private static final int TRIES = 3;

    private final Session session;
    private final Connection connection;
    private final Mirror mirror;
    private final Chores chores;
    private final Consumer<Address> dropWaiting;
    private @Nullable ListNames nextNames;

    Refresher(Session session, Mirror mirror, Chores chores, Consumer<Address> dropWaiting) {
        this.session = session;
        this.connection = session.connection();
        this.mirror = mirror;
        this.chores = chores;
        this.dropWaiting = dropWaiting;
    }

    /** The requests of Clavia's editor, but with the slow name lists left for when there is nothing else to do. */
    void start() throws IOException {
        session.readSettings();
        connection.ask(Address.SYSTEM, Query.LAST_CONTROLLERS);
        Performance performance = readAll(true);
        session.readTempo();
        mirror.connected(session, performance);
        connection.ask(Address.SYSTEM, new SetStream(true));
        restartNames();
    }

    private Performance readAll(boolean askCounters) throws IOException {
        Performance performance = session.readOutline();
        session.readPage(Address.SYSTEM);
        for (Slot slot : Slot.ALL) {
            performance = performance.withPatch(slot, readSlot(slot, askCounters));
        }
        session.readVoices();
        return performance.withGlobalKnobs(session.readGlobalKnobs());
    }

    private Patch readSlot(Slot slot, boolean askCounter) throws IOException {
        Patch patch = askCounter ? session.readPatch(slot) : session.download(slot);
        chores.readAt[slot.ordinal()] = connection.counter(Address.of(slot));
        readLoads(slot);
        session.readSelectedParam(slot);
        return patch;
    }

    private void readLoads(Slot slot) throws IOException {
        for (Area area : Area.PATCHABLE) {
            session.readLoad(slot, area);
        }
    }

    /** Does all chores. Throws only if the synth cannot be brought to answer. */
    void catchUp() throws IOException {
        int failures = 0;
        while (true) {
            connection.drain();
            for (Slot slot : Slot.ALL) {
                if (connection.counter(Address.of(slot)) != chores.readAt[slot.ordinal()]
                        && !chores.isStale(Address.of(slot))) {
                    chores.markStale(Address.of(slot), Cause.PANEL);
                }
            }
            if (chores.isEmpty()) {
                return;
            }
            try {
                doChores();
            } catch (SynthException e) {
                if (e.reason() == Reason.DISCONNECTED || ++failures == TRIES) {
                    throw e;
                }
                chores.doubted.addAll(Address.ALL);
            }
        }
    }

    private void doChores() throws IOException {
        if (!chores.doubted.isEmpty()) {
            for (Address address : List.copyOf(chores.doubted)) {
                chores.doubted.remove(address);
                session.readCounter(address);
            }
        } else if (!chores.stale.isEmpty()) {
            reread();
        } else if (chores.outline) {
            PerformanceSettings settings = session.readOutline().settings();
            mirror.changedBySynth(mirror.performance().withSettings(settings));
            List<GlobalKnob> knobs = session.readGlobalKnobs();
            mirror.changedBySynth(mirror.performance().withGlobalKnobs(knobs));
            chores.outline = false;
        } else {
            for (Slot slot : Slot.ALL) {
                if (chores.loads.remove(slot)) {
                    readLoads(slot);
                }
                if (chores.lights.remove(slot)) {
                    connection.ask(Address.of(slot), Query.FLUSH_LIGHTS);
                }
            }
        }
    }

    /** Stop, read again, start. The synth has stopped the stream in most cases, and in none does stopping harm. */
    private void reread() throws IOException {
        connection.ask(Address.SYSTEM, new SetStream(false));
        Map<Address, Cause> stale = new EnumMap<>(chores.stale);
        chores.stale.clear();
        try {
            Cause whole = stale.get(Address.SYSTEM);
            if (whole != null) {
                session.readSettings();
                // A new performance comes with all its counters.
                replace(Address.SYSTEM, readAll(whole == Cause.REREAD), whole);
            } else {
                for (Map.Entry<Address, Cause> each : stale.entrySet()) {
                    Slot slot = each.getKey().slot();
                    Patch patch = readSlot(slot, true);
                    replace(each.getKey(), mirror.performance().withPatch(slot, patch), each.getValue());
                }
                chores.outline = true;
            }
            connection.ask(Address.SYSTEM, new SetStream(true));
        } catch (SynthException e) {
            stale.forEach(chores::markStale);
            throw e;
        }
    }

    private void replace(Address address, Performance read, Cause given) {
        // The synth also announces a new patch when only its number of voices has changed.
        boolean same = withoutDescriptions(read).equals(withoutDescriptions(mirror.performance()));
        Cause cause = given == Cause.PANEL && same ? Cause.REREAD : given;
        if (!same && cause != Cause.LOADED) {
            dropWaiting.accept(address);
        }
        mirror.performance(read, new Replaced(address, cause));
    }

    private static Performance withoutDescriptions(Performance performance) {
        return performance
                .withPatches(performance.patches().stream()
                        .map(patch -> patch.withDescription(Description.DEFAULT))
                        .toList())
                .normalized();
    }

    void restartNames() {
        mirror.namesComplete(false);
        nextNames = new ListNames(Kind.PATCH, 0, 0);
    }

    /** Reads one page of names; false if all have been read. */
    boolean readMoreNames() throws IOException {
        ListNames from = nextNames;
        if (from == null) {
            return false;
        }
        nextNames = session.memory()
                .page(from)
                .next()
                .orElse(from.kind() == Kind.PATCH ? new ListNames(Kind.PERFORMANCE, 0, 0) : null);
        if (nextNames == null) {
            mirror.namesComplete(true);
        }
        return true;
    }
}

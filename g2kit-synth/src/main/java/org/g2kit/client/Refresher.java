package org.g2kit.client;

import java.io.IOException;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.g2kit.client.SynthEvent.Cause;
import org.g2kit.client.SynthEvent.Replaced;
import org.g2kit.device.SynthException;
import org.g2kit.device.SynthException.Reason;
import org.g2kit.format.section.Part;
import org.g2kit.format.section.PatchAssembler;
import org.g2kit.format.section.Section;
import org.g2kit.model.Area;
import org.g2kit.model.Description;
import org.g2kit.model.GlobalKnob;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Request.Query;
import org.g2kit.protocol.Request.SetStream;

/** Reads the synth into the mirror: all of it on connecting, and later what is pending. */
final class Refresher {

    private static final int TRIES = 3;

    private final Session session;
    private final RequestChannel channel;
    private final Mirror mirror;
    private final PendingReads pending;
    private final Consumer<Address> dropWaiting;

    private boolean justConnected = true;

    Refresher(Session session, Mirror mirror, PendingReads pending, Consumer<Address> dropWaiting) {
        this.session = session;
        this.channel = session.channel();
        this.mirror = mirror;
        this.pending = pending;
        this.dropWaiting = dropWaiting;
    }

    /** The requests of Clavia's editor, but with the slow name lists left for when there is nothing else to do. */
    void start() throws IOException {
        session.readSettings();
        channel.ask(Address.SYSTEM, Query.LAST_CONTROLLERS);
        Performance performance = readAll(true);
        session.readTempo();
        mirror.connected(session, performance);
        channel.ask(Address.SYSTEM, new SetStream(true));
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
        pending.readAt[slot.ordinal()] = channel.counter(Address.of(slot));
        readLoads(slot);
        session.readSelectedParam(slot);
        return patch;
    }

    private void readLoads(Slot slot) throws IOException {
        for (Area area : Area.PATCHABLE) {
            session.readLoad(slot, area);
        }
    }

    /**
     * What happened on the panel while connecting was not announced. Finding it out waits for the first job, or for the
     * end of the name lists. Returns whether it was still to do.
     */
    boolean verifyAfterConnecting() {
        boolean due = justConnected;
        justConnected = false;
        if (due) {
            pending.unverified.addAll(Address.ALL);
        }
        return due;
    }

    boolean hasPostponedReads() {
        return pending.hasSuspects();
    }

    /** Makes all pending reads, and tells of each failure that it gets over. Throws only if the synth cannot be brought to answer. */
    void catchUp(Runnable onFailure) throws IOException {
        for (int failures = 1; ; failures++) {
            try {
                doChores();
                return;
            } catch (SynthException e) {
                if (e.reason() == Reason.DISCONNECTED || failures == TRIES) {
                    throw e;
                }
                pending.doubted.addAll(Address.ALL);
                onFailure.run();
            }
        }
    }

    /** Reads these again, whatever the mirror says. */
    void refresh(Collection<Address> addresses) throws IOException {
        pending.unverified.addAll(addresses);
        doChores();
    }

    private void doChores() throws IOException {
        channel.drain();
        pending.admitSuspects();
        while (true) {
            channel.drain();
            // With the stream stopped, only the four counters tell of another performance.
            if (Slot.ALL.stream().filter(this::isReplaced).count() == Slot.ALL.size()
                    && !pending.isStale(Address.SYSTEM)) {
                pending.markStale(Address.SYSTEM, Collections.min(pending.stale.values()));
            }
            if (pending.isEmpty() && mirror.globalKnobsAtRisk == null) {
                return;
            }
            doNextChore();
        }
    }

    /** Whether a slot may hold another patch than the mirror's, as far as has been heard. */
    boolean isReplaced(Slot slot) {
        Address address = Address.of(slot);
        if (channel.counter(address) != pending.readAt[slot.ordinal()] && !pending.isStale(address)) {
            pending.markStale(address, Cause.PANEL);
        }
        return pending.isStale(address);
    }

    /** The mirror's patch is the one that the slot's present counter stands for, whatever was announced before. */
    void takeNewCounter(Slot slot) {
        Address address = Address.of(slot);
        pending.readAt[slot.ordinal()] = channel.counter(address);
        pending.stale.remove(address);
    }

    private void doNextChore() throws IOException {
        if (!pending.doubted.isEmpty()) {
            for (Address address : List.copyOf(pending.doubted)) {
                pending.doubted.remove(address);
                session.readCounter(address);
            }
        } else if (!pending.stale.isEmpty()) {
            reread();
        } else if (mirror.globalKnobsAtRisk != null) {
            mirror.globalKnobsAtRisk.restore(session, mirror);
        } else if (pending.streamStopped) {
            startStream();
        } else if (!pending.unverified.isEmpty()) {
            verify(pending.unverified.iterator().next());
        } else {
            for (Slot slot : Slot.ALL) {
                if (pending.loads.remove(slot)) {
                    readLoads(slot);
                }
                if (pending.lights.remove(slot)) {
                    channel.ask(Address.of(slot), Query.FLUSH_LIGHTS);
                }
            }
        }
    }

    /** Nothing was announced while the stream stood still, in any slot. */
    private void startStream() throws IOException {
        pending.streamStopped = false;
        try {
            channel.ask(Address.SYSTEM, new SetStream(true));
        } catch (SynthException e) {
            pending.streamStopped = true;
            throw e;
        }
        pending.doubted.addAll(Address.ALL);
        pending.unverified.addAll(Address.ALL);
    }

    /** Reads while the stream runs. Each reply enters the mirror at once, between the notifications around it. */
    void verify(Address address) throws IOException {
        pending.unverified.remove(address);
        try {
            if (address == Address.SYSTEM) {
                session.readSettings();
                verifyOutline();
                List<GlobalKnob> knobs = session.readGlobalKnobs();
                discovered(now -> now.withGlobalKnobs(knobs));
            } else {
                verifySlot(address.slot());
            }
        } catch (SynthException e) {
            pending.unverified.add(address);
            throw e;
        }
    }

    /** Returns the performance's name and settings as they were read. */
    Performance verifyOutline() throws IOException {
        Performance outline = session.readOutline();
        discovered(now -> now.withName(outline.name()).withSettings(outline.settings()));
        return outline;
    }

    /** What is read of another performance must not be taken for changes to the mirror's. */
    private void discovered(UnaryOperator<Performance> change) {
        if (!pending.isStale(Address.SYSTEM)) {
            mirror.discovered(change.apply(mirror.performance()));
        }
    }

    private void verifySlot(Slot slot) throws IOException {
        String name = session.readName(slot);
        String mirrorsName = mirror.performance().patch(slot).name();
        Section lastNotes = session.readPart(slot, Part.LAST_NOTES);
        Section notes = session.readPart(slot, Part.NOTES);
        PatchAssembler sections = session.readSections(slot);
        if (isReplaced(slot)) {
            return;
        }
        sections.add(lastNotes);
        sections.add(notes);
        Patch known = mirror.performance().patch(slot);
        Patch read = sections.build(known.name().equals(mirrorsName) ? name : known.name(), known.stamp());
        if (Wiring.isSame(known, read)) {
            mirror.discovered(mirror.performance().withPatch(slot, read));
        } else {
            dropWaiting.accept(Address.of(slot));
            mirror.performance(
                    mirror.performance().withPatch(slot, read), new Replaced(Address.of(slot), Cause.REREAD));
        }
    }

    /** Stop and read again, as Clavia's editor does. The synth has stopped the stream in most cases. */
    private void reread() throws IOException {
        pending.streamStopped = true;
        channel.ask(Address.SYSTEM, new SetStream(false));
        Map<Address, Cause> stale = new EnumMap<>(pending.stale);
        pending.stale.clear();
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
            }
        } catch (SynthException e) {
            stale.forEach(pending::markStale);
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
}

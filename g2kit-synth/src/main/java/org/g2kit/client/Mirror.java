package org.g2kit.client;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.g2kit.client.SynthEvent.Connected;
import org.g2kit.client.SynthEvent.Disconnected;
import org.g2kit.client.SynthEvent.Discovered;
import org.g2kit.client.SynthEvent.Edited;
import org.g2kit.client.SynthEvent.NamesChanged;
import org.g2kit.client.SynthEvent.SettingsChanged;
import org.g2kit.client.SynthEvent.StatusChanged;
import org.g2kit.device.BankEntry;
import org.g2kit.device.SynthInfo;
import org.g2kit.device.SynthSettings;
import org.g2kit.edit.Diff;
import org.g2kit.edit.Edit;
import org.g2kit.edit.PerformanceEdit;
import org.g2kit.edit.PerformanceEdit.InSlot;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Bytes;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;
import org.jspecify.annotations.Nullable;

/** What is known of the synth. Only the worker changes it; each change is published with a snapshot. */
final class Mirror {
    /** It is here because it has to outlast a connection. */
    @Nullable
    GlobalKnobsAtRisk globalKnobsAtRisk;

    private final List<Subscription> subscriptions = new CopyOnWriteArrayList<>();
    private final List<SlotStatus> slots = new ArrayList<>(Collections.nCopies(4, SlotStatus.UNKNOWN));
    private SynthInfo info = new SynthInfo(Bytes.zeros(SynthInfo.SIZE));
    private SynthSettings settings = new SynthSettings("", Bytes.zeros(SynthSettings.SIZE));
    private Performance performance = Performance.empty("");
    private SortedMap<BankLocation, BankEntry> names = Collections.emptySortedMap();
    private boolean connected;
    private boolean virtual;
    private boolean namesComplete;
    private int globalPage;
    private int memoryUse;
    private Function<Address, Integer> counters = address -> 0;
    private volatile SynthState state = snapshot();

    SynthState state() {
        return state;
    }

    Performance performance() {
        return performance;
    }

    Subscription subscribe(SynthListener listener) {
        Subscription subscription = new Subscription(listener, subscriptions::remove);
        subscriptions.add(subscription);
        return subscription;
    }

    void closeSubscriptions() {
        subscriptions.forEach(Subscription::close);
    }

    void connected(Session session, Performance read) {
        info = session.info();
        counters = session.channel()::counter;
        virtual = session.isVirtual();
        performance = read;
        names = Collections.emptySortedMap();
        namesComplete = false;
        connected = true;
        publish(new Connected());
    }

    void disconnected(String reason) {
        publish(new Disconnected(reason), false);
    }

    void performance(Performance changed, SynthEvent event) {
        performance = changed;
        publish(event);
    }

    /** Publishes the difference as the synth's own edits, and returns them. */
    List<PerformanceEdit> changedBySynth(Performance changed) {
        List<PerformanceEdit> edits = new ArrayList<>(Diff.between(performance, changed));
        for (Slot slot : Slot.ALL) {
            Patch before = performance.patch(slot);
            List<Edit> scratch = before.equals(changed.patch(slot))
                    ? List.of()
                    : Diff.inVariation(before, changed.patch(slot), Variation.SCRATCH);
            if (!scratch.isEmpty()) {
                edits.add(new InSlot(slot, scratch));
            }
        }
        performance = changed;
        if (edits.isEmpty()) {
            state = connected ? snapshot() : state;
        } else {
            publish(new Edited(List.copyOf(edits), true));
        }
        return List.copyOf(edits);
    }

    /** The same for what has been read, where no notification told of it. */
    void discovered(Performance read) {
        List<PerformanceEdit> edits = changedBySynth(read);
        if (!edits.isEmpty()) {
            publish(new Discovered(edits));
        }
    }

    void settings(SynthSettings read) {
        if (!read.equals(settings)) {
            settings = read;
            publish(new SettingsChanged());
        }
    }

    void status(Slot slot, UnaryOperator<SlotStatus> change) {
        SlotStatus changed = change.apply(slots.get(slot.ordinal()));
        if (!changed.equals(slots.set(slot.ordinal(), changed))) {
            publish(new StatusChanged(Address.of(slot)));
        }
    }

    void page(Address address, int page) {
        if (address != Address.SYSTEM) {
            status(address.slot(), status -> status.withPage(page));
        } else if (page != globalPage) {
            globalPage = page;
            publish(new StatusChanged(address));
        }
    }

    void memoryUse(int thousandths) {
        memoryUse = thousandths;
    }

    void names(Consumer<SortedMap<BankLocation, BankEntry>> change) {
        SortedMap<BankLocation, BankEntry> changed = new TreeMap<>(names);
        change.accept(changed);
        names = Collections.unmodifiableSortedMap(changed);
        publish(new NamesChanged());
    }

    void namesComplete(boolean complete) {
        namesComplete = complete;
        names(complete ? all -> {} : Map::clear);
    }

    /** While a connection is being set up, the state stays as it was last seen. */
    void publish(SynthEvent event) {
        publish(event, true);
    }

    private void publish(SynthEvent event, boolean staysConnected) {
        if (connected) {
            connected = staysConnected;
            SynthState now = snapshot();
            state = now;
            subscriptions.forEach(subscription -> subscription.offer(event, now));
        }
    }

    private SynthState snapshot() {
        return new SynthState(
                connected,
                virtual,
                info,
                settings,
                performance,
                List.copyOf(slots),
                globalPage,
                names,
                namesComplete,
                memoryUse,
                Address.ALL.stream().map(counters).toList());
    }
}

package org.g2kit.client;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.g2kit.client.SynthEvent.Cause;
import org.g2kit.client.SynthEvent.ControllerReceived;
import org.g2kit.client.SynthEvent.Edited;
import org.g2kit.client.SynthEvent.ExternalTempo;
import org.g2kit.client.SynthEvent.Lights;
import org.g2kit.client.SynthEvent.Notified;
import org.g2kit.device.Light;
import org.g2kit.edit.Edit;
import org.g2kit.edit.Edit.SetParam;
import org.g2kit.edit.EditException;
import org.g2kit.edit.Edits;
import org.g2kit.edit.PerformanceEdit.InSlot;
import org.g2kit.format.section.GlobalKnobsSection;
import org.g2kit.format.section.PerformanceSection;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Framing;
import org.g2kit.protocol.Report;
import org.g2kit.protocol.Report.Changed;
import org.g2kit.protocol.Report.Cleared;
import org.g2kit.protocol.Report.ClockChanged;
import org.g2kit.protocol.Report.Counter;
import org.g2kit.protocol.Report.CurrentSettings;
import org.g2kit.protocol.Report.Data;
import org.g2kit.protocol.Report.EnabledSlots;
import org.g2kit.protocol.Report.Failure;
import org.g2kit.protocol.Report.Focused;
import org.g2kit.protocol.Report.GlobalPage;
import org.g2kit.protocol.Report.Hint;
import org.g2kit.protocol.Report.KeyboardSlots;
import org.g2kit.protocol.Report.LastController;
import org.g2kit.protocol.Report.Leds;
import org.g2kit.protocol.Report.MemoryUse;
import org.g2kit.protocol.Report.Meters;
import org.g2kit.protocol.Report.Names;
import org.g2kit.protocol.Report.NewPatch;
import org.g2kit.protocol.Report.NewPerformance;
import org.g2kit.protocol.Report.ParamPage;
import org.g2kit.protocol.Report.PatchName;
import org.g2kit.protocol.Report.PerformanceName;
import org.g2kit.protocol.Report.RangeCleared;
import org.g2kit.protocol.Report.Resources;
import org.g2kit.protocol.Report.SelectedParam;
import org.g2kit.protocol.Report.Tempo;
import org.g2kit.protocol.Report.Unfocused;
import org.g2kit.protocol.Report.Unreadable;
import org.g2kit.protocol.Report.Voices;
import org.g2kit.protocol.ReportMessage;
import org.g2kit.protocol.SectionEdits;
import org.g2kit.protocol.SlotMask;
import org.jspecify.annotations.Nullable;

/** Takes the synth's messages into the mirror, and notes what they leave to be asked. */
final class Follower {
    private static final Logger LOG = System.getLogger(Follower.class.getName());

    private final Mirror mirror;
    private final PendingReads pending;
    private final Set<Integer> unknownCodes = new HashSet<>();
    private @Nullable List<ReportMessage> held;
    private @Nullable InSlot writing;

    Follower(Mirror mirror, PendingReads pending) {
        this.mirror = mirror;
        this.pending = pending;
    }

    /** Keeps notifications back until {@link #release}, because they follow an edit that is not yet in the mirror. */
    void hold() {
        held = new ArrayList<>();
    }

    void release() {
        List<ReportMessage> messages = Objects.requireNonNullElse(held, List.of());
        held = null;
        messages.forEach(this::accept);
    }

    /**
     * Names the edits that are on their way, or none. If the panel changes the same thing meanwhile, only reading tells
     * which came last.
     */
    void writing(@Nullable InSlot edits) {
        writing = edits;
    }

    private boolean crosses(Slot slot, Report item) {
        if (writing == null || writing.slot() != slot) {
            return false;
        } else if (item instanceof Changed changed && changed.edit() instanceof SetParam theirs) {
            return writing.edits().stream()
                    .anyMatch(
                            ours -> ours instanceof SetParam set && set.param().equals(theirs.param()));
        }
        return item instanceof Changed || item instanceof Data;
    }

    void accept(ReportMessage message) {
        if (held != null && !message.isReply()) {
            held.add(message);
            return;
        }
        Address address = message.address();
        boolean counted = address != Address.SYSTEM && (message.version() & Framing.NO_COUNTER) == 0;
        if (counted
                && !message.isReply()
                && (message.version() != pending.readAt[address.ordinal()] || pending.isStale(address))) {
            // It is about another patch than the mirror's.
            pending.doubted.add(address);
            return;
        }
        for (Report item : message.items()) {
            general(message, item);
            memory(item);
            if (address != Address.SYSTEM) {
                status(address.slot(), item);
            }
            if (!message.isReply()) {
                notification(address, item);
            }
        }
        if (!message.isReply()) {
            mirror.publish(new Notified(message));
        }
    }

    private void general(ReportMessage message, Report item) {
        Cause cause = message.isReply() ? Cause.LOADED : Cause.PANEL;
        if (item instanceof NewPerformance) {
            pending.streamStopped = true;
            // A patch loaded on the panel may be announced this way, and its slot's counter then gives it away.
            if (message.isReply() || !isAboutSomeSlotsOnly(message)) {
                pending.markStale(Address.SYSTEM, cause);
            }
        } else if (item instanceof NewPatch patch) {
            pending.streamStopped = true;
            if (message.isReply()
                    || patch.counter() != pending.readAt[patch.slot().ordinal()]) {
                pending.markStale(Address.of(patch.slot()), cause);
            }
        } else if (item instanceof Failure && message.address() != Address.SYSTEM) {
            // It may be about a value, for which nobody awaits a reply.
            pending.markStale(message.address(), Cause.REREAD);
        } else if (item instanceof CurrentSettings current) {
            mirror.settings(current.settings());
        } else if (item instanceof Voices voices) {
            Slot.ALL.forEach(slot -> mirror.status(
                    slot, status -> status.withVoices(voices.counts().get(slot.ordinal()))));
        } else if (item instanceof GlobalPage page) {
            mirror.page(Address.SYSTEM, page.page());
        } else if (item instanceof LastController last && last.cc() != LastController.NONE) {
            mirror.status(last.slot(), status -> status.withController(last.cc()));
            if (!message.isReply()) {
                mirror.publish(new ControllerReceived(last.slot(), last.cc()));
            }
        }
    }

    private boolean isAboutSomeSlotsOnly(ReportMessage message) {
        return message.all(Counter.class).stream()
                        .filter(counter -> counter.of() != Address.SYSTEM)
                        .map(counter ->
                                counter.value() == pending.readAt[counter.of().ordinal()])
                        .distinct()
                        .count()
                == 2;
    }

    private void memory(Report item) {
        if (item instanceof MemoryUse use) {
            mirror.memoryUse(use.thousandths());
        } else if (item instanceof Names names) {
            mirror.names(all -> names.page().entries().forEach(entry -> all.put(entry.location(), entry)));
        } else if (item instanceof Cleared cleared) {
            mirror.names(all -> all.remove(cleared.location()));
        } else if (item instanceof RangeCleared range) {
            mirror.names(all -> all.keySet()
                    .removeIf(place -> place.compareTo(range.first()) >= 0 && place.compareTo(range.last()) <= 0));
        }
    }

    private void status(Slot slot, Report item) {
        if (item instanceof Resources resources) {
            mirror.status(slot, status -> status.withLoad(resources.load()));
        } else if (item instanceof ParamPage page) {
            mirror.page(Address.of(slot), page.page());
        } else if (item instanceof SelectedParam selected) {
            mirror.status(slot, status -> status.withSelected(selected.param()));
        }
    }

    private void notification(Address address, Report item) {
        try {
            if (item instanceof Unreadable unreadable) {
                notUnderstood(address, unreadable);
            } else if (item == Hint.PERFORMANCE_SETTINGS || item == Hint.GLOBAL_KNOBS) {
                pending.unverified.add(Address.SYSTEM);
            } else if (address == Address.SYSTEM) {
                performance(item);
            } else {
                slot(address.slot(), item);
            }
        } catch (EditException doesNotFit) {
            pending.suspect(List.of(address));
        }
    }

    private void notUnderstood(Address address, Unreadable item) {
        if (item.rest().size() == 0) {
            // A damaged message may have told of anything, even of a load.
            pending.doubted.addAll(Address.ALL);
            pending.streamStopped = true;
            return;
        }
        if (unknownCodes.add(item.rest().get(0))) {
            LOG.log(Level.DEBUG, () -> "A notification from " + address + " was not understood: " + item.problem());
        }
        pending.suspect(address == Address.SYSTEM ? Address.ALL : List.of(address));
    }

    private void performance(Report item) {
        Performance now = mirror.performance();
        if (item instanceof Focused
                || item instanceof Unfocused
                || item instanceof EnabledSlots
                || item instanceof KeyboardSlots
                || item instanceof CurrentSettings) {
            // Each of these may come with other changes to the slots' settings.
            pending.unverified.add(Address.SYSTEM);
        }
        if (item instanceof Focused focused) {
            mirror.changedBySynth(now.withSettings(now.settings().withFocus(focused.slot())));
        } else if (item instanceof EnabledSlots slots) {
            mirror.changedBySynth(now.withSettings(SlotMask.withEnabled(now.settings(), slots.mask())));
        } else if (item instanceof KeyboardSlots slots) {
            mirror.changedBySynth(now.withSettings(SlotMask.withKeyboard(now.settings(), slots.mask())));
        } else if (item instanceof Data data && data.section() instanceof GlobalKnobsSection section) {
            mirror.changedBySynth(now.withGlobalKnobs(section.knobs()));
        } else if (item instanceof ClockChanged clock) {
            mirror.changedBySynth(now.withSettings(clock.field().applyTo(now.settings(), clock.value())));
        } else if (item instanceof PerformanceName name) {
            mirror.changedBySynth(now.withName(name.name()));
        } else if (item instanceof Data data && data.section() instanceof PerformanceSection section) {
            mirror.changedBySynth(now.withSettings(section.settings()));
        } else if (item instanceof Tempo tempo) {
            mirror.publish(new ExternalTempo(tempo.bpm()));
        }
    }

    private void slot(Slot slot, Report item) {
        Performance now = mirror.performance();
        Patch patch = now.patch(slot);
        if (crosses(slot, item)) {
            pending.unverified.add(Address.of(slot));
        }
        if (item instanceof Changed changed) {
            changed(slot, changed.edit());
        } else if (item instanceof Leds leds) {
            mirror.publish(new Lights(slot, false, Light.leds(patch, leds.first(), leds.data())));
        } else if (item instanceof Meters meters) {
            mirror.publish(new Lights(slot, true, Light.meters(patch, meters.first(), meters.data())));
        } else if (item instanceof Resources) {
            pending.lights.add(slot);
        } else if (item instanceof PatchName name) {
            mirror.changedBySynth(now.withPatch(slot, patch.withName(name.name())));
        } else if (item instanceof Data data) {
            mirror.changedBySynth(now.withPatch(slot, SectionEdits.apply(patch, data.section())));
        } else if (item == Hint.PATCH || item == Hint.KNOBS) {
            pending.unverified.add(Address.of(slot));
        }
    }

    private void changed(Slot slot, Edit edit) {
        List<Edit> edits = edit instanceof SetParam set && set.variation().equals(Variation.EVERY)
                ? Variation.first(Variation.LIVE).stream()
                        .<Edit>map(each -> new SetParam(set.param(), set.value(), each))
                        .toList()
                : List.of(edit);
        Performance now = mirror.performance();
        Patch patch = now.patch(slot);
        // The synth is right about its own values, whatever range the catalogue gives.
        Patch changed = edit instanceof SetParam set
                        && patch.has(set.param())
                        && set.value() <= 127
                        && (edits.size() > 1 || set.variation().index() < Variation.LIVE)
                ? patch.withModule(
                        set.param().area(),
                        patch.module(set.param())
                                .orElseThrow()
                                .withValue(set.param().param(), set.variation(), set.value()))
                : Edits.apply(patch, edits);
        mirror.performance(now.withPatch(slot, changed), new Edited(List.of(new InSlot(slot, edits)), true));
    }
}

package org.g2kit.client;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.g2kit.client.SynthEvent.Cause;
import org.g2kit.client.SynthEvent.Edited;
import org.g2kit.client.SynthEvent.Replaced;
import org.g2kit.device.SynthException;
import org.g2kit.device.SynthException.Reason;
import org.g2kit.edit.Assignments;
import org.g2kit.edit.Diff;
import org.g2kit.edit.Edit;
import org.g2kit.edit.Edit.AddCable;
import org.g2kit.edit.Edit.DeleteCable;
import org.g2kit.edit.Edit.DeleteModule;
import org.g2kit.edit.EditException;
import org.g2kit.edit.Edits;
import org.g2kit.edit.Merge;
import org.g2kit.edit.PerformanceEdit;
import org.g2kit.edit.PerformanceEdit.FreeGlobalKnob;
import org.g2kit.edit.PerformanceEdit.InSlot;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.EditItems;
import org.g2kit.protocol.Request;
import org.g2kit.protocol.Request.Change;
import org.g2kit.protocol.Request.SendSection;
import org.g2kit.protocol.RequestMessage;
import org.g2kit.protocol.Upload;

/**
 * Sends the edits of one slot. A section or an upload carries more than the edit changes, so whatever it overwrites of a
 * change that the panel made on its way is sent again.
 */
final class SlotSender {
    /** A knob that is still being turned, or a patch that sets its own values, crosses every repair. */
    static final int MAX_REPAIRS = 4;

    private final ActiveSession active;
    private final Session session;
    private final RequestChannel channel;
    private final Mirror mirror;
    private final PendingReads pending;
    private final Slot slot;
    private final Address address;

    SlotSender(ActiveSession active, Slot slot) {
        this.active = active;
        this.slot = slot;
        session = active.session();
        channel = session.channel();
        mirror = active.mirror();
        pending = active.pending();
        address = Address.of(slot);
    }

    /** Whether edits go as an upload of their outcome. A patch is smaller than the edits that build it. */
    static boolean goByUpload(Patch before, List<Edit> edits) {
        if (EditItems.needUpload(edits)) {
            return true;
        }
        try {
            new RequestMessage(Address.A, true, 0, EditItems.of(before, edits)).toFrame();
            return false;
        } catch (SynthException tooLarge) {
            return true;
        }
    }

    /** The virtual G2 may hold a patch with errors, while that is being mended. */
    static Upload asUpload(Patch patch, Session session) {
        return session.isVirtual() ? Upload.withErrors(patch) : Upload.of(patch, false);
    }

    private Patch patch() {
        return mirror.performance().patch(slot);
    }

    /** The edits were made for {@code base}, which the panel may have changed since. */
    void send(Patch base, List<Edit> edits) throws IOException {
        if (EditItems.goSingly(edits)) {
            sendSingly(edits);
            return;
        }
        boolean byUpload = goByUpload(base, edits);
        boolean deletes = edits.stream().anyMatch(DeleteModule.class::isInstance);
        if (byUpload || deletes) {
            findUnannouncedKnobs(base, edits);
        }
        if (byUpload) {
            upload(Merge.of(base, patch(), Edits.apply(base, edits)), edits);
        } else {
            sendFrame(base, deletes ? withAssignmentsReleased(edits) : edits, Edits.apply(base, edits), 0);
        }
    }

    /** An upload would erase them, and a deleted module would leave them pointing at nothing. */
    private void findUnannouncedKnobs(Patch base, List<Edit> edits) throws IOException {
        active.refresher().verify(Address.SYSTEM);
        // Last, because an upload carries no counter and would overwrite a patch that was loaded a moment ago.
        active.refresher().verify(address);
        if (active.refresher().isReplaced(slot) || !Wiring.isSame(base, patch())) {
            throw replaced();
        }
        for (PerformanceEdit edit : Edits.inSlot(mirror.performance(), slot, edits)) {
            if (edit instanceof FreeGlobalKnob) {
                active.sender().changePerformance(edit);
            }
        }
    }

    private List<Edit> withAssignmentsReleased(List<Edit> edits) {
        List<Edit> all = new ArrayList<>();
        Patch reached = patch();
        for (Edit edit : edits) {
            List<Edit> steps = new ArrayList<>(
                    edit instanceof DeleteModule delete
                            ? Assignments.release(reached, delete.area(), delete.module())
                            : List.of());
            steps.add(edit);
            for (Edit step : steps) {
                reached = Edits.step(reached, step);
            }
            all.addAll(steps);
        }
        return all;
    }

    private void sendSingly(List<Edit> edits) throws IOException {
        active.follower().writing(new InSlot(slot, edits));
        try {
            for (Edit edit : edits) {
                channel.send(new RequestMessage(address, false, counter(), List.of(new Change(edit))));
            }
            // Nothing else paces these, or tells that they were meant for a patch that is gone.
            if (session.readCounter(address) != counter()) {
                throw replaced();
            }
        } finally {
            active.follower().writing(null);
        }
        publish(Edits.apply(patch(), edits), edits, false);
    }

    private void sendFrame(Patch base, List<Edit> edits, Patch outcome, int repairs) throws IOException {
        List<Request> items = EditItems.of(patch(), edits);
        channel.ask(new RequestMessage(address, true, counter(), items));
        Patch crossed = patch();
        Patch after;
        active.follower().hold();
        try {
            after = applySent(crossed, items);
            boolean revoiced = confirm(crossed, after);
            publish(after, edits, repairs > 0);
            if (revoiced) {
                mirror.publish(new Replaced(address, Cause.REREAD));
            }
        } finally {
            active.follower().release();
        }
        if (edits.stream().anyMatch(edit -> edit instanceof AddCable || edit instanceof DeleteCable)) {
            pending.loads.add(slot);
        }
        // The user's own edit may have the last word on what it names, but a repair may not.
        if (!crossed.equals(base) && (repairs > 0 || items.stream().anyMatch(SendSection.class::isInstance))) {
            repair(after, Merge.of(base, crossed, outcome), repairs);
        }
    }

    private Patch applySent(Patch crossed, List<Request> items) throws SynthException {
        try {
            return EditItems.apply(crossed, items);
        } catch (EditException e) {
            throw new SynthException(
                    Reason.DROPPED, "The edit crossed a change on the panel, so slot " + slot + " is read again.");
        }
    }

    /**
     * An OK proves nothing, because a frame with a stale counter gets one too. Returns whether the edit itself has moved the
     * counter, as a new number of voices does.
     */
    private boolean confirm(Patch before, Patch after) throws IOException {
        if (session.readCounter(address) == counter()) {
            return false;
        }
        if (!sameVoices(before, after)) {
            Patch read = session.download(slot);
            if (sameVoices(read, after) && read.name().equals(after.name()) && Wiring.isSame(read, after)) {
                active.refresher().takeNewCounter(slot);
                pending.streamStopped = true;
                return true;
            }
        }
        throw replaced();
    }

    private static boolean sameVoices(Patch one, Patch other) {
        return one.description().voices() == other.description().voices()
                && one.description().voiceMode() == other.description().voiceMode();
    }

    private void upload(Patch outcome, List<Edit> edits) throws IOException {
        Patch before = patch();
        Upload upload = asUpload(outcome, session);
        Patch sent = (Patch) upload.document();
        GlobalKnobsAtRisk knobs =
                new GlobalKnobsAtRisk(slot, sent, mirror.performance().globalKnobs());
        mirror.globalKnobsAtRisk = knobs;
        channel.ask(upload.to(address));
        Patch crossed = patch();
        active.refresher().takeNewCounter(slot);
        pending.unverified.add(Address.SYSTEM);
        publish(sent, edits, false);
        knobs.restore(session, mirror);
        repair(sent, Merge.of(before, crossed, sent), 0);
    }

    /** In a frame that is answered, since only there the order of our change and the panel's can be told. */
    private void repair(Patch written, Patch wanted, int repairs) throws IOException {
        if (written.equals(wanted) || repairs == MAX_REPAIRS) {
            return;
        }
        Patch now = patch();
        Patch outcome = Merge.of(written, now, wanted);
        List<Edit> edits = new ArrayList<>(Diff.between(now, outcome));
        edits.addAll(Diff.inVariation(now, outcome, Variation.SCRATCH));
        if (!edits.isEmpty() && !goByUpload(now, edits)) {
            sendFrame(now, edits, outcome, repairs + 1);
        }
    }

    private int counter() {
        return pending.readAt[slot.ordinal()];
    }

    private void publish(Patch patch, List<Edit> edits, boolean bySynth) {
        mirror.performance(
                mirror.performance().withPatch(slot, patch), new Edited(List.of(new InSlot(slot, edits)), bySynth));
    }

    private SynthException replaced() {
        active.refresher().isReplaced(slot);
        return new SynthException(
                Reason.DROPPED, "The edit was not made, because slot " + slot + " now holds another patch.");
    }
}

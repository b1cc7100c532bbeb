package org.g2kit.client;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.g2kit.client.SynthEvent.Cause;
import org.g2kit.client.SynthEvent.Edited;
import org.g2kit.client.SynthEvent.Replaced;
import org.g2kit.device.SynthException;
import org.g2kit.device.SynthException.Reason;
import org.g2kit.edit.Edit.AddCable;
import org.g2kit.edit.Edit.DeleteCable;
import org.g2kit.edit.EditException;
import org.g2kit.edit.Edits;
import org.g2kit.edit.PerformanceEdit;
import org.g2kit.edit.PerformanceEdit.AssignGlobalKnob;
import org.g2kit.edit.PerformanceEdit.InSlot;
import org.g2kit.edit.PerformanceEdit.SetSettings;
import org.g2kit.edit.Words;
import org.g2kit.format.section.PerformanceSection;
import org.g2kit.model.Document;
import org.g2kit.model.GlobalKnob;
import org.g2kit.model.Knob;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.PerformanceSettings;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.ClockField;
import org.g2kit.protocol.EditItems;
import org.g2kit.protocol.Request;
import org.g2kit.protocol.Request.Change;
import org.g2kit.protocol.Request.ChangePerformance;
import org.g2kit.protocol.Request.Focus;
import org.g2kit.protocol.Request.SelectParam;
import org.g2kit.protocol.Request.SendSection;
import org.g2kit.protocol.Request.SetClock;
import org.g2kit.protocol.Request.ShowGlobalPage;
import org.g2kit.protocol.Request.ShowPage;
import org.g2kit.protocol.RequestMessage;
import org.g2kit.protocol.Upload;

/** Sends changes, and takes each into the mirror once the synth has accepted it. */
final class Sender {
    private final Session session;
    private final Connection connection;
    private final Mirror mirror;
    private final Chores chores;
    private final Consumer<Address> dropWaiting;

    Sender(Session session, Mirror mirror, Chores chores, Consumer<Address> dropWaiting) {
        this.session = session;
        this.connection = session.connection();
        this.mirror = mirror;
        this.chores = chores;
        this.dropWaiting = dropWaiting;
    }

    @FunctionalInterface
    private interface Exchange {
        void run() throws IOException;
    }

    /** After a refusal or a silence nobody knows what the synth holds, and an edit that builds on it can hang it. */
    private void guarded(Address address, Exchange exchange) throws IOException {
        try {
            exchange.run();
        } catch (SynthException e) {
            if (e.reason() == Reason.REFUSED || e.reason() == Reason.TIMEOUT || e.reason() == Reason.DROPPED) {
                dropWaiting.accept(address);
                chores.doubted.add(address);
                chores.markStale(address, Cause.REREAD);
            }
            throw e;
        }
    }

    void send(List<PerformanceEdit> edits) throws IOException {
        check(edits);
        for (PerformanceEdit edit : edits) {
            if (edit instanceof InSlot inSlot) {
                if (!inSlot.edits().isEmpty()) {
                    guarded(Address.of(inSlot.slot()), () -> inSlot(inSlot));
                }
            } else {
                guarded(Address.SYSTEM, () -> inPerformance(edit));
            }
        }
    }

    /** All that can be refused is refused before the first byte. */
    private void check(List<PerformanceEdit> edits) throws SynthException {
        Performance reached = mirror.performance();
        for (PerformanceEdit edit : edits) {
            Performance before = reached;
            reached = Edits.apply(before, edit);
            if (edits.size() > 1
                    && edit instanceof InSlot inSlot
                    && !inSlot.edits().isEmpty()) {
                Address address = Address.of(inSlot.slot());
                (EditItems.needUpload(inSlot.edits())
                                ? Upload.of(reached.patch(inSlot.slot()), session.isVirtual())
                                        .to(address)
                                : connection.message(
                                        address, true, EditItems.of(before.patch(inSlot.slot()), inSlot.edits())))
                        .toFrame();
            }
        }
    }

    private void inSlot(InSlot edit) throws IOException {
        Slot slot = edit.slot();
        Address address = Address.of(slot);
        Patch before = mirror.performance().patch(slot);
        SynthEvent event = new Edited(List.of(edit), false);
        if (EditItems.needUpload(edit.edits())) {
            List<GlobalKnob> knobs = mirror.performance().globalKnobs();
            // An upload carries no counter, so it would overwrite a patch that was loaded a moment ago.
            confirmCounter(slot);
            uploadPatch(slot, Edits.apply(before, edit.edits()), event);
            restoreGlobalKnobs(slot, knobs);
            return;
        }
        List<Request> items;
        int counter = chores.readAt[slot.ordinal()];
        if (EditItems.goSingly(edit.edits())) {
            items = edit.edits().stream().<Request>map(Change::new).toList();
            for (Request item : items) {
                connection.send(new RequestMessage(address, false, counter, List.of(item)));
            }
            // Nothing else paces these, or tells that they were meant for a patch that is gone.
            confirmCounter(slot);
        } else {
            items = EditItems.of(before, edit.edits());
            connection.ask(new RequestMessage(address, true, counter, items));
        }
        // The panel may have changed the mirror meanwhile.
        Performance now = mirror.performance();
        Patch after = EditItems.apply(now.patch(slot), items);
        mirror.performance(now.withPatch(slot, after), event);
        if (after.description().voices() != before.description().voices()
                || after.description().voiceMode() != before.description().voiceMode()) {
            chores.doubted.add(address);
        }
        if (edit.edits().stream().anyMatch(each -> each instanceof AddCable || each instanceof DeleteCable)) {
            chores.loads.add(slot);
        }
    }

    private void confirmCounter(Slot slot) throws IOException {
        if (session.readCounter(Address.of(slot)) != chores.readAt[slot.ordinal()]) {
            chores.markStale(Address.of(slot), Cause.PANEL);
            throw new SynthException(
                    Reason.DROPPED, "The edit was not made, because slot " + slot + " now holds another patch.");
        }
    }

    /** Whether a G2 keeps a slot's global knobs through an upload is not known. */
    private void restoreGlobalKnobs(Slot slot, List<GlobalKnob> wanted) throws IOException {
        List<GlobalKnob> kept = session.readGlobalKnobs();
        for (GlobalKnob knob : wanted) {
            if (knob.slot() == slot
                    && !kept.contains(knob)
                    && mirror.performance().patch(slot).has(knob.assignment().param())) {
                connection.ask(Address.SYSTEM, new ChangePerformance(new AssignGlobalKnob(knob)));
            }
        }
    }

    private void inPerformance(PerformanceEdit edit) throws IOException {
        List<Request> requests =
                edit instanceof SetSettings set ? settings(set.settings()) : List.of(new ChangePerformance(edit));
        for (Request request : requests) {
            connection.ask(Address.SYSTEM, request);
        }
        Performance now = mirror.performance();
        mirror.performance(
                edit instanceof SetSettings set ? now.withSettings(set.settings()) : Edits.apply(now, edit),
                new Edited(List.of(edit), false));
    }

    /** The small commands where they will do, because the whole section makes the synth busy for a moment. */
    private List<Request> settings(PerformanceSettings wanted) {
        PerformanceSettings before = mirror.performance().settings();
        List<Request> requests = new ArrayList<>();
        PerformanceSettings reached = before.withFocus(wanted.focus());
        for (ClockField field : ClockField.values()) {
            if (field.of(before) != field.of(wanted)) {
                requests.add(new SetClock(field, field.of(wanted)));
                reached = field.applyTo(reached, field.of(wanted));
            }
        }
        if (!reached.equals(wanted)) {
            requests.clear();
            requests.add(
                    new SendSection(PerformanceSection.of(mirror.performance().withSettings(wanted))));
        }
        if (wanted.focus() != before.focus()) {
            requests.add(new Focus(wanted.focus()));
        }
        return requests;
    }

    List<String> upload(Address target, Document document) throws IOException {
        List<String> notes = new ArrayList<>();
        SynthEvent event = new Replaced(target, Cause.UPLOADED);
        guarded(
                target,
                () -> notes.addAll(
                        target == Address.SYSTEM
                                ? uploadPerformance(document, event)
                                : uploadPatch(target.slot(), document, event)));
        return notes;
    }

    private List<String> uploadPatch(Slot slot, Document document, SynthEvent event) throws IOException {
        Upload sent = session.upload(Address.of(slot), document);
        uploaded(slot);
        mirror.performance(mirror.performance().withPatch(slot, (Patch) sent.document()), event);
        return sent.notes();
    }

    private List<String> uploadPerformance(Document document, SynthEvent event) throws IOException {
        Upload sent = session.upload(Address.SYSTEM, document);
        Slot.ALL.forEach(this::uploaded);
        mirror.performance((Performance) sent.document(), event);
        session.readSettings();
        return sent.notes();
    }

    private void uploaded(Slot slot) {
        chores.readAt[slot.ordinal()] = connection.counter(Address.of(slot));
        chores.outline = true;
    }

    void showPage(Address address, int page) throws IOException {
        if (page < 0 || page >= Knob.PAGES) {
            throw new EditException("Pages go from 0 to 14, not " + page + ".");
        }
        connection.ask(address, address == Address.SYSTEM ? new ShowGlobalPage(page) : new ShowPage(page));
        mirror.page(address, page);
    }

    void selectParam(Slot slot, ParamRef param) throws IOException {
        Patch patch = mirror.performance().patch(slot);
        if (!patch.has(param)) {
            throw new EditException("The patch has no " + Words.param(patch, param) + ".");
        }
        connection.send(new RequestMessage(
                Address.of(slot), false, chores.readAt[slot.ordinal()], List.of(new SelectParam(param))));
        mirror.status(slot, status -> status.withSelected(param));
    }
}

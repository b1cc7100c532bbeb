package org.g2kit.client;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.g2kit.client.SynthEvent.Cause;
import org.g2kit.client.SynthEvent.Edited;
import org.g2kit.client.SynthEvent.Replaced;
import org.g2kit.device.SynthException;
import org.g2kit.device.SynthException.Reason;
import org.g2kit.edit.EditException;
import org.g2kit.edit.Edits;
import org.g2kit.edit.PerformanceEdit;
import org.g2kit.edit.PerformanceEdit.InSlot;
import org.g2kit.edit.PerformanceEdit.SetSettings;
import org.g2kit.edit.Words;
import org.g2kit.model.Document;
import org.g2kit.model.Knob;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Request.ChangePerformance;
import org.g2kit.protocol.Request.SelectParam;
import org.g2kit.protocol.Request.ShowGlobalPage;
import org.g2kit.protocol.Request.ShowPage;
import org.g2kit.protocol.RequestMessage;
import org.g2kit.protocol.Upload;

/** Sends changes, and takes each into the mirror once the synth has accepted it. */
final class Sender {
    private final ActiveSession active;
    private final Session session;
    private final RequestChannel channel;
    private final Mirror mirror;
    private final PendingReads pending;

    Sender(ActiveSession active) {
        this.active = active;
        session = active.session();
        channel = session.channel();
        mirror = active.mirror();
        pending = active.pending();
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
            if (Set.of(Reason.REFUSED, Reason.TIMEOUT, Reason.UNREADABLE, Reason.DROPPED)
                    .contains(e.reason())) {
                active.dropWaiting().accept(address);
                pending.doubted.add(address);
                pending.markStale(address, Cause.REREAD);
            }
            throw e;
        }
    }

    /** The edits are for the mirror as it is now, and the panel may change it between any two of them. */
    void send(List<PerformanceEdit> edits) throws IOException {
        List<Performance> bases = check(edits);
        for (int i = 0; i < edits.size(); i++) {
            PerformanceEdit edit = edits.get(i);
            Performance base = bases.get(i);
            if (edit instanceof InSlot inSlot) {
                if (!inSlot.edits().isEmpty()) {
                    guarded(
                            Address.of(inSlot.slot()),
                            () -> new SlotSender(active, inSlot.slot())
                                    .send(base.patch(inSlot.slot()), inSlot.edits()));
                }
            } else {
                guarded(Address.SYSTEM, () -> inPerformance(base, edit));
            }
        }
    }

    /** All that can be refused is refused before the first byte. Returns what each edit starts from. */
    private List<Performance> check(List<PerformanceEdit> edits) throws SynthException {
        List<Performance> bases = new ArrayList<>();
        Performance reached = mirror.performance();
        for (PerformanceEdit edit : edits) {
            Performance before = reached;
            bases.add(before);
            reached = Edits.apply(before, edit);
            if (edits.size() > 1
                    && edit instanceof InSlot inSlot
                    && SlotSender.goByUpload(before.patch(inSlot.slot()), inSlot.edits())) {
                SlotSender.asUpload(reached.patch(inSlot.slot()), session)
                        .to(Address.of(inSlot.slot()))
                        .toFrame();
            }
        }
        return bases;
    }

    private void inPerformance(Performance base, PerformanceEdit edit) throws IOException {
        int counter = channel.counter(Address.SYSTEM);
        if (pending.isStale(Address.SYSTEM)) {
            throw performanceReplaced();
        } else if (edit instanceof SetSettings set) {
            new SettingsSender(active).send(base.settings(), set.settings());
        } else {
            changePerformance(edit);
        }
        // A request with a stale counter gets an OK too.
        if (session.readCounter(Address.SYSTEM) != counter) {
            throw performanceReplaced();
        }
    }

    void changePerformance(PerformanceEdit edit) throws IOException {
        channel.ask(Address.SYSTEM, new ChangePerformance(edit));
        mirror.performance(Edits.apply(mirror.performance(), edit), new Edited(List.of(edit), false));
    }

    static SynthException performanceReplaced() {
        return new SynthException(
                Reason.DROPPED, "The edit was not made, because the G2 now holds another performance.");
    }

    List<String> upload(Address target, Document document) throws IOException {
        List<String> notes = new ArrayList<>();
        guarded(target, () -> {
            Upload sent = session.upload(target, document);
            notes.addAll(sent.notes());
            (target == Address.SYSTEM ? Slot.ALL : List.of(target.slot())).forEach(active.refresher()::takeNewCounter);
            pending.stale.remove(target);
            pending.unverified.add(Address.SYSTEM);
            mirror.performance(
                    sent.document() instanceof Patch patch
                            ? mirror.performance().withPatch(target.slot(), patch)
                            : (Performance) sent.document(),
                    new Replaced(target, Cause.UPLOADED));
        });
        return notes;
    }

    void showPage(Address address, int page) throws IOException {
        if (page < 0 || page >= Knob.PAGES) {
            throw new EditException("Pages go from 0 to 14, not " + page + ".");
        }
        channel.ask(address, address == Address.SYSTEM ? new ShowGlobalPage(page) : new ShowPage(page));
        mirror.page(address, page);
    }

    void selectParam(Slot slot, ParamRef param) throws IOException {
        Patch patch = mirror.performance().patch(slot);
        if (!patch.has(param)) {
            throw new EditException(Words.noSuchParam(patch, param));
        }
        channel.send(new RequestMessage(
                Address.of(slot), false, pending.readAt[slot.ordinal()], List.of(new SelectParam(param))));
        mirror.status(slot, status -> status.withSelected(param));
    }
}

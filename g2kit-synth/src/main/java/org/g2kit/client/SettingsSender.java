package org.g2kit.client;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.g2kit.client.SynthEvent.Edited;
import org.g2kit.device.SynthSettings;
import org.g2kit.device.SynthSettings.Setting;
import org.g2kit.edit.Merge;
import org.g2kit.edit.PerformanceEdit.SetSettings;
import org.g2kit.format.section.PerformanceSection;
import org.g2kit.model.Performance;
import org.g2kit.model.PerformanceSettings;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.ClockField;
import org.g2kit.protocol.Request;
import org.g2kit.protocol.Request.Focus;
import org.g2kit.protocol.Request.SendSection;
import org.g2kit.protocol.Request.SetClock;

/** Changes the performance's settings and the synth's, leaving alone what the panel changes meanwhile. */
final class SettingsSender {
    private final ActiveSession active;
    private final RequestChannel channel;
    private final Mirror mirror;

    SettingsSender(ActiveSession active) {
        this.active = active;
        channel = active.session().channel();
        mirror = active.mirror();
    }

    private PerformanceSettings settings() {
        return mirror.performance().settings();
    }

    /** Sends what differs between the two. */
    void send(PerformanceSettings base, PerformanceSettings wanted) throws IOException {
        send(base, wanted, 0);
    }

    /** The small commands where they will do, because the whole section makes the synth busy for a moment. */
    private void send(PerformanceSettings base, PerformanceSettings wanted, int repairs) throws IOException {
        if (!base.withFocus(wanted.focus())
                .withGlobalPages(wanted.globalPages())
                .withClock(wanted.tempo(), wanted.clockRunning())
                .equals(wanted)) {
            sendSection(base, wanted, repairs);
            return;
        }
        for (ClockField field : ClockField.values()) {
            int value = field.of(wanted);
            sendOne(base, old -> field.applyTo(old, value), new SetClock(field, value), repairs);
        }
        sendOne(base, old -> old.withFocus(wanted.focus()), new Focus(wanted.focus()), repairs);
    }

    private void sendOne(
            PerformanceSettings base, UnaryOperator<PerformanceSettings> change, Request request, int repairs)
            throws IOException {
        PerformanceSettings before = settings();
        // A repair gives way to whatever the panel has done since.
        if (change.apply(base).equals(base)
                || (repairs > 0 && Merge.of(base, before, change.apply(base)).equals(before))) {
            return;
        }
        channel.ask(Address.SYSTEM, request);
        PerformanceSettings crossed = settings();
        PerformanceSettings written = change.apply(crossed);
        publish(written, repairs > 0);
        if (repairs > 0) {
            repair(written, Merge.of(before, crossed, written), repairs);
        }
    }

    /** The section holds every setting, and the panel announces only some, so it is read just before it is written. */
    private void sendSection(PerformanceSettings base, PerformanceSettings wanted, int repairs) throws IOException {
        Performance outline = active.refresher().verifyOutline();
        if (active.pending().isStale(Address.SYSTEM)) {
            throw Sender.performanceReplaced();
        }
        PerformanceSettings read = settings();
        PerformanceSettings written = repairs == 0 ? Merge.of(base, wanted, read) : Merge.of(base, read, wanted);
        channel.ask(Address.SYSTEM, new SendSection(PerformanceSection.of(outline.withSettings(written))));
        PerformanceSettings crossed = settings();
        publish(written, repairs > 0);
        if (written.focus() != read.focus()) {
            channel.ask(Address.SYSTEM, new Focus(written.focus()));
            publish(settings().withFocus(written.focus()), repairs > 0);
        }
        repair(written, Merge.of(read, crossed, written), repairs);
    }

    /** Makes again what the panel did while a write was on its way, and that write undid. */
    private void repair(PerformanceSettings written, PerformanceSettings wanted, int repairs) throws IOException {
        PerformanceSettings now = settings();
        PerformanceSettings outcome = Merge.of(written, now, wanted);
        if (!outcome.equals(now)
                && repairs < SlotSender.MAX_REPAIRS
                && !active.pending().isStale(Address.SYSTEM)) {
            send(now, outcome, repairs + 1);
        }
    }

    private void publish(PerformanceSettings settings, boolean bySynth) {
        mirror.performance(
                mirror.performance().withSettings(settings), new Edited(List.of(new SetSettings(settings)), bySynth));
    }

    /** The synth's settings go whole too, so a change on the panel between their reading and writing is made again. */
    void change(UnaryOperator<SynthSettings> change) throws IOException {
        UnaryOperator<SynthSettings> next = change;
        for (int repairs = 0; repairs <= SlotSender.MAX_REPAIRS; repairs++) {
            List<SynthSettings> read = new ArrayList<>();
            UnaryOperator<SynthSettings> current = next;
            SynthSettings written = active.session().changeSettings(before -> {
                read.add(before);
                return current.apply(before);
            });
            SynthSettings crossed = mirror.state().settings();
            mirror.settings(written);
            if (crossed.equals(read.get(0))) {
                break;
            }
            next = now -> withChanges(read.get(0), crossed, now);
        }
        // The performance's settings show the slots' MIDI channels.
        active.pending().unverified.add(Address.SYSTEM);
    }

    private static SynthSettings withChanges(SynthSettings from, SynthSettings to, SynthSettings target) {
        SynthSettings result = new SynthSettings((from.name().equals(to.name()) ? target : to).name(), target.data());
        for (Setting setting : Setting.values()) {
            if (from.get(setting) != to.get(setting)) {
                result = result.with(setting, to.get(setting));
            }
        }
        return result;
    }
}

package org.g2kit.virtual;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.SysexMessage;
import javax.sound.midi.Transmitter;
import org.g2kit.device.Stored;
import org.g2kit.device.SynthSettings.Setting;
import org.g2kit.format.FormatException;
import org.g2kit.format.SysEx;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Controller;
import org.g2kit.model.Document;
import org.g2kit.model.Kind;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.jspecify.annotations.Nullable;

/** The virtual G2's MIDI in and out. Like a real driver it delivers blocks in pieces, with clock bytes between. */
final class MidiJacks implements MidiDevice {
    private static final int PIECE = 200;
    private static final Info INFO = new Info("Virtual G2", "g2kit", "The MIDI jacks of the virtual G2", "1") {};

    private final Instrument g2;
    private final Panel panel;
    private final SysEx.Splitter splitter = new SysEx.Splitter();
    private final Receiver in = new In();
    private final Out out = new Out();
    private SysEx.Dump dump = new SysEx.Dump();
    private boolean endsAlone = true;
    private volatile boolean open;

    MidiJacks(Instrument g2, Panel panel) {
        this.g2 = g2;
        this.panel = panel;
    }

    private int device() {
        int id = g2.settings.get(Setting.SYSEX_ID);
        return id == 16 ? SysEx.ALL_DEVICES : id;
    }

    private void receive(byte[] message) throws IOException, InvalidMidiDataException {
        if (!SysEx.isG2(message)
                || (message[2] != SysEx.ALL_DEVICES && device() != SysEx.ALL_DEVICES && message[2] != device())) {
            return;
        } else if (SysEx.isBlock(message)) {
            block(message);
            return;
        }
        int first = message[5];
        Slot slot = first >= 0 && first < Slot.ALL.size()
                ? Slot.ALL.get(first)
                : g2.performance.settings().focus();
        switch (message[4]) {
            case 0x30 -> send(g2.performance.patch(slot), slot.ordinal());
            case 0x38 -> send(g2.performance, 0);
            case 0x31, 0x39 -> {
                Optional<Stored> stored = g2.banks.read(new BankLocation(
                        message[4] == 0x31 ? Kind.PATCH : Kind.PERFORMANCE,
                        first + 1,
                        message[message.length - 2] + 1));
                if (stored.isPresent()) {
                    send(stored.get().document(), message[4] == 0x31 ? SysEx.FROM_MEMORY : 0);
                }
            }
            case 0x40 -> {
                Patch patch = g2.performance.patch(slot);
                for (Controller each : patch.controllers()) {
                    out.pass(new ShortMessage(
                            ShortMessage.CONTROL_CHANGE,
                            g2.settings.get(Setting.channel(slot)) & 0x0F,
                            each.cc(),
                            patch.value(each.param(), patch.description().variation())));
                }
            }
            default -> g2.complaints.add("An unknown SysEx message.");
        }
    }

    private void block(byte[] message) throws IOException {
        if (message.length > 512) {
            throw new FormatException("A block is longer than 512 bytes.");
        }
        dump = SysEx.Dump.isFirst(message) ? new SysEx.Dump() : dump;
        dump.add(message);
        if (dump.received() == dump.expected()) {
            Document document = dump.finish().document();
            Slot slot = dump.slot() < Slot.ALL.size()
                    ? Slot.ALL.get(dump.slot())
                    : g2.performance.settings().focus();
            panel.load(document.kind() == Kind.PATCH ? Address.of(slot) : Address.SYSTEM, document);
        }
    }

    private void send(Document document, int slot) throws InvalidMidiDataException {
        for (byte[] block : SysEx.blocks(document, device(), slot)) {
            // The end of every other block comes alone, and Java puts no mark before a piece that starts with F7.
            int end = endsAlone ? block.length - 1 : block.length;
            for (int from = 0; from < end; from += PIECE) {
                byte[] piece = Arrays.copyOfRange(block, Math.max(from, 1), Math.min(end, from + PIECE));
                out.pass(new SysexMessage(
                        from == 0 ? SysexMessage.SYSTEM_EXCLUSIVE : SysexMessage.SPECIAL_SYSTEM_EXCLUSIVE,
                        piece,
                        piece.length));
                out.pass(new ShortMessage(ShortMessage.TIMING_CLOCK));
            }
            if (endsAlone) {
                out.pass(new SysexMessage(new byte[] {block[end]}, 1));
            }
            endsAlone = !endsAlone;
        }
    }

    private final class In implements Receiver {
        @Override
        public void send(MidiMessage message, long time) {
            synchronized (g2) {
                try {
                    for (byte[] whole : splitter.feed(message.getMessage())) {
                        receive(whole);
                    }
                } catch (IOException | InvalidMidiDataException | IllegalArgumentException e) {
                    g2.complaints.add("Over MIDI: " + e.getMessage());
                }
            }
        }

        @Override
        public void close() {}
    }

    private static final class Out implements Transmitter {
        private volatile @Nullable Receiver receiver;

        void pass(MidiMessage message) {
            Optional.ofNullable(receiver).ifPresent(listening -> listening.send(message, -1));
        }

        @Override
        public void setReceiver(Receiver listening) {
            receiver = listening;
        }

        @Override
        public @Nullable Receiver getReceiver() {
            return receiver;
        }

        @Override
        public void close() {
            receiver = null;
        }
    }

    @Override
    public Info getDeviceInfo() {
        return INFO;
    }

    @Override
    public void open() {
        open = true;
    }

    @Override
    public void close() {
        open = false;
        out.close();
    }

    @Override
    public boolean isOpen() {
        return open;
    }

    @Override
    public long getMicrosecondPosition() {
        return -1;
    }

    @Override
    public int getMaxReceivers() {
        return 1;
    }

    @Override
    public int getMaxTransmitters() {
        return 1;
    }

    @Override
    public Receiver getReceiver() {
        return in;
    }

    @Override
    public List<Receiver> getReceivers() {
        return List.of(in);
    }

    @Override
    public Transmitter getTransmitter() {
        return out;
    }

    @Override
    public List<Transmitter> getTransmitters() {
        return List.of(out);
    }
}

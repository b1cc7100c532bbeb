package org.g2kit.midi;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.ObjIntConsumer;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.SysexMessage;
import org.g2kit.device.SynthException;
import org.g2kit.device.SynthException.Reason;
import org.g2kit.edit.EditException;
import org.g2kit.format.Opened;
import org.g2kit.format.SysEx;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Description;
import org.g2kit.model.Document;
import org.g2kit.model.Kind;
import org.g2kit.model.ParamValues;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Upload;
import org.jspecify.annotations.Nullable;

/** The G2's five SysEx requests and its two dumps, over one port. */
public final class MidiSession implements Closeable {
    private final List<MidiDevice> devices = new ArrayList<>();
    private final BlockingQueue<byte[]> arrived = new LinkedBlockingQueue<>(4096);
    private final MidiOutput out;
    private final String name;
    private final boolean hears;
    private final int device;
    private final Duration patience;
    private final ObjIntConsumer<Integer> progress;

    /**
     * Opens the port.
     *
     * @param device the synth's SysEx ID less 1, or {@link SysEx#ALL_DEVICES}
     * @param patience how long to wait for each block
     * @param progress gets the number of blocks done and of all blocks
     */
    public MidiSession(MidiPorts.Port port, int device, Duration patience, ObjIntConsumer<Integer> progress)
            throws SynthException {
        this(port, device, patience, progress, System.getProperty("os.name", ""));
    }

    MidiSession(MidiPorts.Port port, int device, Duration patience, ObjIntConsumer<Integer> progress, String system)
            throws SynthException {
        name = port.name();
        this.device = device;
        this.patience = patience;
        this.progress = progress;
        hears = port.fromSynth().isPresent();
        try {
            MidiDevice output = open(port.toSynth().orElseThrow());
            out = new MidiOutput(output, system, () -> {
                if (port.fromSynth().equals(port.toSynth())) {
                    listen(output);
                }
            });
            if (hears) {
                listen(open(port.fromSynth().get()));
            }
        } catch (MidiUnavailableException e) {
            close();
            throw new SynthException(
                    Reason.BUSY,
                    "The MIDI port '" + port.name() + "' cannot be opened. Close the program that is using it.");
        }
    }

    private void listen(MidiDevice input) throws MidiUnavailableException {
        input.getTransmitter().setReceiver(new Listener());
    }

    private MidiDevice open(MidiDevice end) throws MidiUnavailableException {
        end.open();
        devices.add(end);
        return end;
    }

    /** The patch in a slot, or with {@link Address#SYSTEM} the current performance. */
    public Opened read(Address address) throws IOException {
        return address == Address.SYSTEM
                ? request(Kind.PERFORMANCE, 0, 0x38, 0, 0)
                : request(Kind.PATCH, address.ordinal(), 0x30, address.ordinal(), 0);
    }

    public Opened read(BankLocation place) throws IOException {
        boolean patch = place.kind() == Kind.PATCH;
        return request(place.kind(), SysEx.FROM_MEMORY, patch ? 0x31 : 0x39, place.bank() - 1, place.location() - 1);
    }

    /** The value of each MIDI controller of a slot. Nothing marks their end, so this waits for a silence. */
    public SortedMap<Integer, Integer> readControllers(Slot slot) throws IOException {
        ask(0x40, slot.ordinal());
        SortedMap<Integer, Integer> values = new TreeMap<>();
        long deadline = System.nanoTime() + patience.toNanos();
        for (byte[] message = next(deadline);
                message != null;
                message = next(
                        values.isEmpty()
                                ? deadline
                                : Math.min(deadline, System.nanoTime() + patience.toNanos() / 10))) {
            if (message.length == 3 && (message[0] & 0xF0) == ShortMessage.CONTROL_CHANGE) {
                values.put((int) message[1], (int) message[2]);
            }
        }
        if (values.isEmpty()) {
            throw silence();
        }
        return values;
    }

    /**
     * Sends a patch for a slot, or a performance. The G2 confirms nothing, so it is asked for again.
     *
     * @return notes for the user, among them one if the synth did not answer
     * @throws SynthException if the synth holds something else afterwards
     */
    public List<String> write(Address target, Document document) throws IOException {
        if (target.kind() != document.kind()) {
            throw new EditException("That is a " + document.kind().word() + ", and a "
                    + target.kind().word() + " belongs there.");
        }
        Upload upload = Upload.of(document, false);
        List<byte[]> blocks = SysEx.blocks(upload.document(), device, target == Address.SYSTEM ? 0 : target.ordinal());
        for (int i = 0; i < blocks.size(); i++) {
            out.send(blocks.get(i));
            progress.accept(i + 1, blocks.size());
        }
        List<String> notes = new ArrayList<>(upload.notes());
        try {
            if (!structure(read(target).document()).equals(structure(upload.document()))) {
                throw new SynthException(
                        Reason.REFUSED,
                        "The dump was sent, but the G2 does not hold it there. It may have gone to the slot that has the focus; look at the panel.");
            }
        } catch (SynthException e) {
            if (e.reason() != Reason.TIMEOUT) {
                throw e;
            }
            notes.add("It was sent, but nothing came back from the G2 to confirm that it arrived."
                    + (hears ? "" : " " + e.getMessage()));
        }
        return notes;
    }

    /** A playing patch may change its own values at once. */
    private static List<Object> structure(Document document) {
        return document.normalized().patches().stream()
                .<Object>map(patch -> patch.mapAreas(
                                area -> area.mapModules(module -> module.withValues(ParamValues.NONE)))
                        .withName("")
                        .withDescription(Description.DEFAULT))
                .toList();
    }

    private void ask(int... content) throws IOException {
        if (!hears) {
            throw new SynthException(
                    Reason.TIMEOUT,
                    "No MIDI input goes with the output '" + name
                            + "'. Name one with --midi-in; 'g2 devices' lists them.");
        }
        arrived.clear();
        out.send(SysEx.message(device, content));
    }

    private Opened request(Kind kind, int slot, int... content) throws IOException {
        ask(content);
        SysEx.Dump dump = new SysEx.Dump();
        long deadline = System.nanoTime() + patience.toNanos();
        while (dump.received() < dump.expected()) {
            byte[] message = next(deadline);
            if (message == null) {
                throw dump.received() == 0
                        ? silence()
                        : new SynthException(
                                Reason.TIMEOUT,
                                "The G2 stopped after block " + dump.received() + " of " + dump.expected()
                                        + ". Check the MIDI cable, and try again.");
            } else if (SysEx.isBlock(message)
                    && (device == SysEx.ALL_DEVICES || message[2] == SysEx.ALL_DEVICES || message[2] == device)) {
                dump.add(message);
                progress.accept(dump.received(), dump.expected());
                deadline = System.nanoTime() + patience.toNanos();
            }
        }
        Opened opened = dump.finish();
        if (opened.document().kind() != kind || (kind == Kind.PATCH && dump.slot() != slot)) {
            throw new SynthException(
                    Reason.REFUSED, "The G2 sent another dump than the one that was asked for. Try again.");
        }
        return opened;
    }

    private static SynthException silence() {
        return new SynthException(
                Reason.TIMEOUT,
                "No answer came over MIDI. Check that both MIDI cables are in, that the SysEx ID is the G2's, and that the place is not empty.");
    }

    private byte @Nullable [] next(long deadline) throws InterruptedIOException {
        try {
            long left = deadline - System.nanoTime();
            return left > 0 ? arrived.poll(left, TimeUnit.NANOSECONDS) : null;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }

    @Override
    public void close() {
        devices.forEach(MidiDevice::close);
    }

    private final class Listener implements Receiver {
        private final SysEx.Splitter splitter = new SysEx.Splitter();

        @Override
        public synchronized void send(MidiMessage message, long time) {
            if (message instanceof SysexMessage piece) {
                splitter.feed(isMarked(piece) ? piece.getData() : piece.getMessage())
                        .forEach(arrived::offer);
            } else if (message.getLength() == 3) {
                arrived.offer(message.getMessage());
            }
        }

        /**
         * Java marks the later pieces of a message with an F7 that was never on the cable, but not a piece that starts
         * with the real one. No data can follow that.
         */
        private static boolean isMarked(SysexMessage piece) {
            return piece.getStatus() == SysexMessage.SPECIAL_SYSTEM_EXCLUSIVE
                    && piece.getLength() > 1
                    && (piece.getData()[0] & 0xFF) != SysexMessage.SYSTEM_EXCLUSIVE;
        }

        @Override
        public void close() {}
    }
}

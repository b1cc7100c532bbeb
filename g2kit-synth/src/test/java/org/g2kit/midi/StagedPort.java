package org.g2kit.midi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.SysexMessage;
import javax.sound.midi.Transmitter;

/** One direction of a port, wired to a synth. As an output it has the fault of JDK 17 on Windows. */
final class StagedPort implements MidiDevice {
    /** What went out on the cable, for each message that was sent. */
    final List<byte[]> cable = new ArrayList<>();

    private final Info info;
    private final boolean output;
    private final MidiDevice synth;
    private byte[] buffer = {};
    private int closings;
    private boolean open;

    StagedPort(String name, boolean output, MidiDevice synth) {
        info = new Info(name, "", "", "") {};
        this.output = output;
        this.synth = synth;
    }

    @Override
    public Receiver getReceiver() throws MidiUnavailableException {
        Receiver jack = synth.getReceiver();
        int madeAt = closings;
        return new Receiver() {
            @Override
            public void send(MidiMessage message, long time) {
                if (!open || closings != madeAt) {
                    throw new IllegalStateException("Receiver is not open");
                }
                buffer = Arrays.copyOf(buffer, Math.max(buffer.length, message.getLength()));
                System.arraycopy(message.getMessage(), 0, buffer, 0, message.getLength());
                cable.add(buffer.clone());
                try {
                    jack.send(new SysexMessage(buffer, buffer.length), time);
                } catch (InvalidMidiDataException e) {
                    throw new AssertionError(e);
                }
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public Transmitter getTransmitter() throws MidiUnavailableException {
        return synth.getTransmitter();
    }

    @Override
    public void open() {
        open = true;
    }

    @Override
    public void close() {
        open = false;
        closings++;
        buffer = new byte[0];
    }

    @Override
    public boolean isOpen() {
        return open;
    }

    @Override
    public Info getDeviceInfo() {
        return info;
    }

    @Override
    public long getMicrosecondPosition() {
        return -1;
    }

    @Override
    public int getMaxReceivers() {
        return output ? -1 : 0;
    }

    @Override
    public int getMaxTransmitters() {
        return output ? 0 : -1;
    }

    @Override
    public List<Receiver> getReceivers() {
        return List.of();
    }

    @Override
    public List<Transmitter> getTransmitters() {
        return List.of();
    }
}

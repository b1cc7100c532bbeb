package org.g2kit.midi;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.TimeUnit;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.SysexMessage;
import org.g2kit.device.SynthException;
import org.g2kit.device.SynthException.Reason;

/** Sends SysEx to an open device, at the pace of the cable. */
final class MidiOutput {
    private static final int BYTES_PER_SECOND = 3125;

    /** Closing a port drops what its driver has not sent yet, and a driver lags behind our reckoning. */
    private static final long DRIVER_LAG = TimeUnit.MILLISECONDS.toNanos(50);

    @FunctionalInterface
    interface Reopening {
        void run() throws MidiUnavailableException;
    }

    private final MidiDevice device;
    private final boolean reusesBuffers;
    private final Reopening afterReopening;
    private Receiver receiver;
    private int longest;

    /**
     * On Windows, JDK 17 sends the whole of a buffer that it used before, so the end of an older message follows a
     * shorter one. Only closing the port frees the buffers.
     */
    MidiOutput(MidiDevice device, String system, Reopening afterReopening) throws MidiUnavailableException {
        this.device = device;
        this.afterReopening = afterReopening;
        reusesBuffers = system.startsWith("Windows");
        receiver = device.getReceiver();
    }

    /** Drivers take blocks faster than the cable does, and the G2 drops one that finds its four buffers full. */
    void send(byte[] message) throws IOException {
        try {
            if (reusesBuffers && message.length < longest) {
                pause(DRIVER_LAG);
                device.close();
                device.open();
                receiver = device.getReceiver();
                longest = 0;
                afterReopening.run();
            }
            longest = Math.max(longest, message.length);
            long start = System.nanoTime();
            receiver.send(new SysexMessage(message, message.length), -1);
            pause(start + TimeUnit.SECONDS.toNanos(message.length) / BYTES_PER_SECOND - System.nanoTime());
        } catch (InvalidMidiDataException | IllegalStateException | MidiUnavailableException e) {
            throw new SynthException(Reason.DISCONNECTED, "The MIDI port is gone, or another program has taken it.");
        }
    }

    private static void pause(long nanos) throws InterruptedIOException {
        try {
            TimeUnit.NANOSECONDS.sleep(nanos);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }
}

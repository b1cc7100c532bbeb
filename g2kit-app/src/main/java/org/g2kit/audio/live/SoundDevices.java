package org.g2kit.audio.live;

import java.io.IOException;
import java.util.List;
import org.g2kit.midi.MidiPorts;

/** The computer's sound cards and MIDI ports. Samples have 16 bits, low byte first. An empty name is the usual device. */
public interface SoundDevices {
    List<String> outputs();

    List<String> inputs();

    List<MidiPorts.Port> midiPorts();

    /**
     * Opens two channels, or throws a sentence.
     *
     * @param rate 0 for the device's own
     */
    Out openOutput(String name, int rate, int bufferFrames) throws IOException;

    In openInput(String name) throws IOException;

    /** An output that is running. */
    interface Out extends AutoCloseable {
        int rate();

        /** The size of the buffer, which the device may have changed. */
        int bufferFrames();

        /** How many frames can be written without waiting. */
        int room();

        /** Returns false if the device has gone. */
        boolean write(byte[] samples, int length);

        @Override
        void close();
    }

    /** An input that is running. */
    interface In extends AutoCloseable {
        int rate();

        int channels();

        /** Waits until the array is full. Returns false if the device has gone, or has been closed. */
        boolean read(byte[] samples);

        @Override
        void close();
    }
}

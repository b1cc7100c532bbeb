package org.g2kit.audio.live;

import java.util.concurrent.atomic.AtomicBoolean;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Transmitter;
import javax.sound.midi.spi.MidiDeviceProvider;

/** A MIDI input that {@code javax.sound} finds once this class is named as a service. It plays a note when it is opened. */
public final class OneNoteKeyboard extends MidiDeviceProvider {
    public static final int NOTE = 76;

    private static final MidiDevice.Info INFO = new MidiDevice.Info("One note", "g2kit", "For tests", "1") {};
    private static final AtomicBoolean IS_OPEN = new AtomicBoolean();

    @Override
    public MidiDevice.Info[] getDeviceInfo() {
        return new MidiDevice.Info[] {INFO};
    }

    @Override
    public MidiDevice getDevice(MidiDevice.Info info) {
        Transmitter transmitter = Studio.fake(Transmitter.class, (name, args) -> {
            if (name.equals("setReceiver")) {
                Studio.send((Receiver) args[0], ShortMessage.NOTE_ON, NOTE, 100);
            }
            return null;
        });
        return Studio.fake(MidiDevice.class, (name, args) -> switch (name) {
            case "open", "close" -> IS_OPEN.getAndSet(name.equals("open"));
            case "isOpen" -> IS_OPEN.get();
            case "getDeviceInfo" -> INFO;
            case "getTransmitter" -> transmitter;
            case "getMaxTransmitters" -> -1;
            case "getMaxReceivers" -> 0;
            default -> throw new UnsupportedOperationException(name);
        });
    }
}

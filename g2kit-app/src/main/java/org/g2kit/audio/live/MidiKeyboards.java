package org.g2kit.audio.live;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import org.g2kit.audio.MidiEvents;
import org.g2kit.engine.Event;
import org.g2kit.midi.MidiPorts;
import org.jspecify.annotations.Nullable;

/** Listens to every MIDI input that is not switched off, also to those that are plugged in later. It belongs to one thread. */
final class MidiKeyboards {
    private static final int SUSTAIN_PEDAL = 64;
    private static final int RESET_CONTROLLERS = 121;
    private static final int ALL_NOTES_OFF = 123;

    private final SoundDevices devices;
    private final Map<String, Connection> open = new HashMap<>();
    private volatile List<Player.Keyboard> found = List.of();
    private volatile @Nullable MidiSink sink;

    MidiKeyboards(SoundDevices devices) {
        this.devices = devices;
    }

    /** Any thread may ask. */
    List<Player.Keyboard> found() {
        return found;
    }

    /** To be called after each change, and about once a second. Without a sink, all ports are left to other programs. */
    void check(@Nullable MidiSink wanted, Set<String> switchedOff) {
        Map<String, MidiDevice> inputs = new LinkedHashMap<>();
        for (MidiPorts.Port port : wanted == null ? List.<MidiPorts.Port>of() : devices.midiPorts()) {
            port.fromSynth().ifPresent(device -> inputs.put(port.name(), device));
        }
        for (String name : List.copyOf(open.keySet())) {
            if (!inputs.containsKey(name)
                    || switchedOff.contains(name)
                    || !Objects.requireNonNull(open.get(name)).device.isOpen()) {
                Objects.requireNonNull(open.remove(name)).close();
            }
        }
        sink = wanted;
        List<Player.Keyboard> now = new ArrayList<>();
        inputs.forEach((name, device) -> {
            boolean isOn = !switchedOff.contains(name);
            now.add(new Player.Keyboard(name, isOn, isOn && (open.containsKey(name) || connect(name, device))));
        });
        found = List.copyOf(now);
    }

    private boolean connect(String name, MidiDevice device) {
        try {
            device.open();
            Connection connection = new Connection(device);
            device.getTransmitter().setReceiver(connection);
            open.put(name, connection);
            return true;
        } catch (MidiUnavailableException busy) {
            device.close();
            return false;
        }
    }

    /** Its messages arrive on a thread of the MIDI system, and go straight on. */
    private final class Connection implements Receiver {
        private final MidiDevice device;
        private final AtomicInteger channelsUsed = new AtomicInteger();
        private final AtomicBoolean isClosed = new AtomicBoolean();

        Connection(MidiDevice device) {
            this.device = device;
        }

        @Override
        public void send(MidiMessage message, long time) {
            MidiSink to = sink;
            if (to != null && !isClosed.get() && message instanceof ShortMessage brief) {
                Event event = MidiEvents.of(brief);
                if (event != null) {
                    channelsUsed.accumulateAndGet(1 << brief.getChannel(), (used, bit) -> used | bit);
                    to.receive(brief.getChannel() + 1, event);
                }
            }
        }

        /** A keyboard that is unplugged cannot let go of its keys, its pedal or its bend. */
        @Override
        public void close() {
            if (isClosed.getAndSet(true)) {
                return;
            }
            device.close();
            MidiSink to = sink;
            for (int channel = 0; to != null && channel < 16; channel++) {
                if ((channelsUsed.get() & (1 << channel)) != 0) {
                    to.receive(channel + 1, new Event.ControlChange(SUSTAIN_PEDAL, 0));
                    to.receive(channel + 1, new Event.ControlChange(RESET_CONTROLLERS, 0));
                    to.receive(channel + 1, new Event.ControlChange(ALL_NOTES_OFF, 0));
                }
            }
        }
    }
}

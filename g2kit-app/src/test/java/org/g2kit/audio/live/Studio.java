package org.g2kit.audio.live;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Transmitter;
import org.g2kit.midi.MidiPorts;

/** Sound cards and a MIDI keyboard that a test can listen to, play and unplug. */
public final class Studio implements SoundDevices {
    public static final int RATE = 48_000;
    public static final String KEYBOARD = "Test keys";

    public final List<String> cards = new CopyOnWriteArrayList<>(List.of("Speakers", "Headphones"));
    public volatile boolean hasKeyboard = true;

    /** The frequency of the tone at the input. */
    public volatile double inputHertz = 500;

    private final List<Float> left = new ArrayList<>();
    private final AtomicInteger openOutputs = new AtomicInteger();
    private final AtomicInteger hangs = new AtomicInteger();
    private volatile String opened = "";
    private volatile Receiver receiver;
    private volatile boolean isKeyboardOpen;

    /** As in "Speakers 48000 512", or empty while none is open. */
    public String opened() {
        return openOutputs.get() == 0 ? "" : opened;
    }

    /** The card that is open takes nothing more. */
    public void hang() {
        hangs.incrementAndGet();
    }

    public boolean isKeyboardOpen() {
        return isKeyboardOpen && receiver != null;
    }

    public void midi(int status, int first, int second) {
        send(receiver, status, first, second);
    }

    static void send(Receiver receiver, int status, int first, int second) {
        try {
            receiver.send(new ShortMessage(status, first, second), -1);
        } catch (InvalidMidiDataException e) {
            throw new IllegalArgumentException(e);
        }
    }

    /** Waits for the next so many seconds of the left channel. */
    public synchronized Heard listen(double seconds) {
        int start = left.size();
        int count = (int) (seconds * RATE);
        for (long end = System.nanoTime() + 20_000_000_000L; left.size() < start + count; ) {
            try {
                wait(100);
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
            if (System.nanoTime() > end) {
                throw new AssertionError("The sound card is not being written to.");
            }
        }
        return heard(start, start + count);
    }

    /** Listens until a fifth of a second is as wanted. */
    public Heard until(Predicate<Heard> wanted) {
        Heard heard = null;
        for (int tries = 0; tries < 75; tries++) {
            heard = listen(0.2);
            if (wanted.test(heard)) {
                return heard;
            }
        }
        throw new AssertionError("It still sounds otherwise: " + heard);
    }

    public synchronized Heard everything() {
        return heard(0, left.size());
    }

    private Heard heard(int from, int to) {
        float[] samples = new float[to - from];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = left.get(from + i);
        }
        return new Heard(samples, RATE);
    }

    @Override
    public List<String> outputs() {
        return List.copyOf(cards);
    }

    @Override
    public List<String> inputs() {
        return List.of("Tone");
    }

    @Override
    public Out openOutput(String name, int rate, int bufferFrames) throws IOException {
        String card = name.isEmpty() ? cards.stream().findFirst().orElse("") : name;
        if (!cards.contains(card)) {
            throw new IOException("The sound output '" + name + "' is not there.");
        }
        int own = rate == 0 ? RATE : rate;
        SilentOutput pace = new SilentOutput(own);
        opened = card + " " + own + " " + bufferFrames;
        openOutputs.incrementAndGet();
        int hangsBefore = hangs.get();
        return new Out() {
            @Override
            public int rate() {
                return own;
            }

            @Override
            public int bufferFrames() {
                return bufferFrames;
            }

            /** It never runs dry, however busy the machine is. */
            @Override
            public int room() {
                return hangs.get() > hangsBefore ? 0 : Math.min(pace.room(), bufferFrames - 1);
            }

            @Override
            public boolean write(byte[] samples, int length) {
                synchronized (Studio.this) {
                    for (int at = 0; at < length; at += 4) {
                        left.add(((samples[at + 1] << 8) | (samples[at] & 0xFF)) / 32_768f);
                    }
                    Studio.this.notifyAll();
                }
                return pace.write(samples, length) && cards.contains(card);
            }

            @Override
            public void close() {
                openOutputs.decrementAndGet();
            }
        };
    }

    @Override
    public In openInput(String name) throws IOException {
        if (!name.isEmpty() && !inputs().contains(name)) {
            throw new IOException("The sound input '" + name + "' is not there.");
        }
        return new In() {
            private final long start = System.nanoTime();
            private long frames;
            private volatile boolean isClosed;

            @Override
            public int rate() {
                return 44_100;
            }

            @Override
            public int channels() {
                return 1;
            }

            @Override
            public boolean read(byte[] samples) {
                for (int at = 0; at < samples.length; at += 2) {
                    int value = (int) (8000 * Math.sin(2 * Math.PI * inputHertz * frames++ / rate()));
                    samples[at] = (byte) value;
                    samples[at + 1] = (byte) (value >> 8);
                }
                LockSupport.parkNanos(start + frames * 1_000_000_000 / rate() - System.nanoTime());
                return !isClosed;
            }

            @Override
            public void close() {
                isClosed = true;
            }
        };
    }

    @Override
    public List<MidiPorts.Port> midiPorts() {
        Transmitter transmitter = fake(Transmitter.class, (name, args) -> {
            receiver = name.equals("setReceiver") ? (Receiver) args[0] : receiver;
            return receiver;
        });
        MidiDevice device = fake(MidiDevice.class, (name, args) -> switch (name) {
            case "open", "close" -> {
                isKeyboardOpen = name.equals("open");
                yield null;
            }
            case "isOpen" -> isKeyboardOpen;
            case "getTransmitter" -> transmitter;
            default -> throw new UnsupportedOperationException(name);
        });
        return hasKeyboard ? List.of(new MidiPorts.Port(KEYBOARD, Optional.empty(), Optional.of(device))) : List.of();
    }

    static <T> T fake(Class<T> type, java.util.function.BiFunction<String, Object[], Object> answers) {
        return type.cast(java.lang.reflect.Proxy.newProxyInstance(
                Studio.class.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, args) -> answers.apply(method.getName(), args)));
    }
}

package org.g2kit.engine;

import static org.g2kit.engine.dsp.Maths.clip;
import static org.g2kit.engine.unit.Laws.FC;
import static org.g2kit.engine.unit.Laws.FS;
import static org.g2kit.engine.unit.Laws.TICK;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.g2kit.engine.compile.BuiltModule;
import org.g2kit.engine.run.Performer;
import org.g2kit.engine.run.Routing;
import org.g2kit.engine.run.RunningArea;
import org.g2kit.engine.run.RunningSlot;
import org.g2kit.engine.unit.Midi;
import org.g2kit.engine.unit.Output;
import org.g2kit.model.Area;
import org.g2kit.model.Document;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.jspecify.annotations.Nullable;

/**
 * A patch or a performance, from the moment that it is loaded. Schedule events, and read one of its streams:
 *
 * <pre>{@code
 * Engine engine = Engine.of(patch);
 * engine.schedule(0, new Event.NoteOn(60, 100));
 * float[][] samples = new float[2][48_000];
 * engine.stereo(48_000).read(samples, 48_000);
 * }</pre>
 *
 * <p>Reading any stream moves the engine's time on, so read only one. The same document, seed and events give the same
 * samples, in whatever portions they are read. Reading neither allocates nor locks. An engine belongs to one thread at a
 * time, and several can run side by side.
 */
public final class Engine {
    /** The G2's sample rate. */
    public static final int RATE = FS;

    /** The range of rates that {@link #stereo} gives and that an input may have. */
    public static final int LOWEST_RATE = 8000;

    public static final int HIGHEST_RATE = 384_000;

    /** Hears what MIDI modules send on the channels 1 to 16. It is called on the thread that reads. */
    @FunctionalInterface
    public interface MidiOut {
        /** The three numbers are the message's bytes. The last is 0 in a message of two. */
        void send(double seconds, int status, int first, int second);
    }

    private final Performer performer;
    private final List<String> warnings = new ArrayList<>();
    private final @Nullable InputJacks input;

    private Engine(Builder builder) {
        MidiOut midiOut = builder.midiOut;
        performer = new Performer(
                builder.document,
                builder.variation,
                builder.seed,
                (frame, channel, message) -> midiOut.send(
                        (double) frame / RATE, Midi.kind(message) | channel, Midi.first(message), Midi.second(message)),
                warnings::add);
        for (Slot slot : builder.hasMeters ? Slot.ALL : List.<Slot>of()) {
            performer.slot(slot).ifPresent(RunningSlot::watch);
        }
        input = builder.input == null ? null : new InputJacks(builder.input, performer.routing());
    }

    Performer performer() {
        return performer;
    }

    /** With the seed 0, and each patch in its own variation. */
    public static Engine of(Document document) {
        return builder(document).build();
    }

    public static Builder builder(Document document) {
        return new Builder(document);
    }

    /** The choices that are made before a patch is loaded. */
    public static final class Builder {
        private final Document document;
        private long seed;
        private boolean hasMeters;
        private @Nullable Variation variation;
        private @Nullable AudioStream input;
        private MidiOut midiOut = (seconds, status, first, second) -> {};

        private Builder(Document document) {
            this.document = document;
        }

        /** It decides the noise, the start phases and all else that is random. */
        public Builder seed(long newSeed) {
            seed = newSeed;
            return this;
        }

        /** The one that every slot starts in. */
        public Builder variation(Variation newVariation) {
            if (newVariation.index() >= Variation.LIVE) {
                throw new IllegalArgumentException("A patch cannot play the variation " + newVariation + ".");
            }
            variation = newVariation;
            return this;
        }

        /** Feeds In 1 to 4 with up to four channels, whose 1.0 is 256 units. A single channel goes to both 1 and 2. */
        public Builder input(AudioStream newInput) {
            checkRate(newInput.rate());
            if (newInput.channels() < 1 || newInput.channels() > Routing.CHANNELS) {
                throw new IllegalArgumentException(
                        "An input has one to four channels, not " + newInput.channels() + ".");
            }
            input = newInput;
            return this;
        }

        /** Runs the level meters of {@link Engine#lights}, which takes a little time. Otherwise they read 0. */
        public Builder meters() {
            hasMeters = true;
            return this;
        }

        public Builder midiOut(MidiOut newMidiOut) {
            midiOut = newMidiOut;
            return this;
        }

        /** No content of the document makes it fail. See {@link Engine#warnings}. */
        public Engine build() {
            return new Engine(this);
        }
    }

    private static void checkRate(int rate) {
        if (rate < LOWEST_RATE || rate > HIGHEST_RATE) {
            throw new IllegalArgumentException(
                    "A sample rate goes from " + LOWEST_RATE + " to " + HIGHEST_RATE + " Hz, and not to " + rate + ".");
        }
    }

    /** A sentence for each thing that does not play as it is written, such as a module of an unknown type. */
    public List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        if (performer.hasLostMessages()) {
            all.add("Its MIDI modules sent thousands of messages in a millisecond, and some were dropped.");
        }
        return List.copyOf(all);
    }

    /** How far it has run. That is up to a few milliseconds more than has been read. */
    public double seconds() {
        return (double) performer.frame() / RATE;
    }

    /**
     * Plays an event on the keyboard, which reaches the slots that have the keyboard, within their key ranges.
     *
     * @param seconds from loading; a time that has passed means now. Events of one time keep their order
     */
    public void schedule(double seconds, Event event) {
        if (event instanceof Event.Clock clock) {
            performer.scheduleClock(frameOf(seconds), clock.tempo(), clock.running());
        } else {
            performer.scheduleOnKeyboard(frameOf(seconds), messageOf(event));
        }
    }

    /**
     * The same for an event that comes in by MIDI, on a channel from 1 to 16. The slots A to D of a performance listen
     * on 1 to 4, and a lone patch on all of them.
     */
    public void schedule(double seconds, int channel, Event event) {
        if (channel < 1 || channel > Midi.CHANNELS) {
            throw new IllegalArgumentException("MIDI channels go from 1 to 16, and not to " + channel + ".");
        } else if (event instanceof Event.Clock) {
            schedule(seconds, event);
        } else {
            performer.scheduleOnChannel(frameOf(seconds), channel - 1, messageOf(event));
        }
    }

    private static long frameOf(double seconds) {
        if (Double.isNaN(seconds)) {
            throw new IllegalArgumentException("The time of an event is not a number.");
        }
        return TICK * Math.round(clip(seconds, 0, 1e12) * FC);
    }

    private static int messageOf(Event event) {
        if (event instanceof Event.NoteOn on) {
            return Midi.message(Midi.NOTE_ON, on.note(), on.velocity());
        } else if (event instanceof Event.NoteOff off) {
            return Midi.message(Midi.NOTE_OFF, off.note(), off.velocity());
        } else if (event instanceof Event.ControlChange change) {
            return Midi.message(Midi.CONTROLLER, change.controller(), change.value());
        } else if (event instanceof Event.Pressure pressure) {
            return Midi.message(Midi.PRESSURE, pressure.value(), 0);
        }
        int position = ((Event.Bend) Objects.requireNonNull(event, "The event is null.")).value() + 8192;
        return Midi.message(Midi.BEND, position & 0x7F, position >> 7);
    }

    /**
     * Sound for listening: Out 1 and 3 on the left, 2 and 4 on the right, after the G2's output stage, which blocks DC.
     * Its 1.0 is 512 units, where the G2's own sums saturate, so only a patch that comes near that goes beyond.
     */
    public AudioStream stereo(int rate) {
        checkRate(rate);
        return Resampler.of(new OutputStage(outputs()), rate);
    }

    /** Out 1 to 4 as the patches sum them, at {@link #RATE}, with 1.0 for 64 units. */
    public AudioStream outputs() {
        return new Tap(performer.routing().outputs(), this::runBlock);
    }

    /**
     * A channel for each probe, with the signal on its cable, at {@link #RATE}, with 1.0 for 64 units.
     *
     * @throws IllegalArgumentException if one has no such output, or is in a slot that is not enabled
     */
    public AudioStream probes(List<Probe> probes) {
        return new Tap(probes.stream().map(this::cableOf).toList(), this::runBlock);
    }

    private Output cableOf(Probe probe) {
        List<Output> outputs = moduleAt(
                        probe.slot(), probe.area(), probe.output().module())
                .voices()
                .get(0)
                .outputs();
        if (probe.output().number() < 0 || probe.output().number() >= outputs.size()) {
            throw new IllegalArgumentException(
                    "That module has no output " + probe.output().number() + ".");
        }
        return outputs.get(probe.output().number());
    }

    /**
     * The lights of the module with this index. In the voice area they are those of the latest note.
     *
     * @throws IllegalArgumentException if no such module plays
     */
    public Lights lights(Slot slot, Area area, int module) {
        BuiltModule built = moduleAt(slot, area, module);
        return new Lights(areaAt(slot, area).leds(built), areaAt(slot, area).meters(built));
    }

    private RunningArea areaAt(Slot slot, Area area) {
        return performer
                .slot(slot)
                .orElseThrow(() -> new IllegalArgumentException("Slot " + slot + " is not enabled."))
                .area(area);
    }

    private BuiltModule moduleAt(Slot slot, Area area, int index) {
        return Optional.ofNullable(areaAt(slot, area).circuit().module(index))
                .filter(any -> area != Area.SETTINGS)
                .orElseThrow(() -> new IllegalArgumentException(
                        "No module plays at index " + index + " of the " + area.title() + "."));
    }

    private int runBlock() {
        int frames = performer.prepare();
        if (input != null) {
            input.fill(frames);
        }
        performer.run(frames);
        return frames;
    }
}

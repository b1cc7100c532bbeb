package org.g2kit.engine.run;

import static org.g2kit.engine.dsp.Maths.clip;
import static org.g2kit.engine.dsp.Maths.saturate;
import static org.g2kit.engine.unit.Laws.BLOCK;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.g2kit.engine.compile.Transition;
import org.g2kit.engine.unit.HeldKeys;
import org.g2kit.engine.unit.Midi;
import org.g2kit.engine.unit.MidiState;
import org.g2kit.engine.unit.Surroundings;
import org.g2kit.engine.unit.Voice;
import org.g2kit.model.Area;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;

/** A patch that plays: the way from its messages to its voices, and from its voices through the FX area. */
public final class RunningSlot implements Surroundings {
    private final Performer performer;
    private final int number;
    private final Settings settings = new Settings();
    private final MidiState ownChannel = new MidiState();
    private final PitchControls pitchControls = new PitchControls(settings, ownChannel);
    private final Voice fxVoice = Voice.ofEffects();
    private final double[][] outputs = new double[Routing.CHANNELS][BLOCK];
    private final double[][] fxChannels = new double[Routing.CHANNELS][BLOCK];
    private final VoiceAllocator allocator;
    private final KeyboardTap keyboard;
    private final Arpeggiator arpeggiator;
    private final Sustain sustain;
    private final RunningArea voiceArea = new RunningArea();
    private final RunningArea fxArea = new RunningArea();
    private final SlotCompiler compiler;
    private final Dials dials;
    private final Zones zones;
    private int usedOutputs;

    /** How far it has faded in, up to {@link Transition#FADE}. */
    private int presence = Transition.FADE;

    private boolean isLeaving;

    RunningSlot(Performer performer, Slot slot, Patch patch, long seed, Consumer<String> warnings) {
        this.performer = performer;
        number = slot.ordinal();
        int count = Playable.voices(patch);
        allocator = new VoiceAllocator(count, patch.description().voiceMode(), settings, this::assigned);
        keyboard = new KeyboardTap(allocator, settings);
        arpeggiator = new Arpeggiator(keyboard, settings, performer.clock, seed);
        sustain = new Sustain(arpeggiator);
        zones = new Zones(number);
        dials = new Dials(new MorphAmounts(settings, ownChannel, count));
        List<Voice> voices =
                Arrays.stream(allocator.voices).map(keyed -> keyed.voice).toList();
        compiler = new SlotCompiler(this, settings, voices, fxVoice, seed);
        change(compiler.compile(patch, warnings));
    }

    /** For the thread that plans changes. */
    SlotCompiler compiler() {
        return compiler;
    }

    /** To be called between two blocks, while no other change is under way. */
    void change(SlotCompiler.Change change) {
        if (change.voice() != null) {
            voiceArea.change(change.voice());
        }
        if (change.fx() != null) {
            fxArea.change(change.fx());
        }
        zones.setListeners(change.zones());
        dials.change(change.dials());
        if (change.voice() != null || change.fx() != null) {
            updateAll();
        }
        followPedal();
    }

    boolean isChanging() {
        return voiceArea.isChanging() || fxArea.isChanging() || presence < Transition.FADE;
    }

    void fadeIn() {
        presence = 0;
    }

    void fadeOut() {
        isLeaving = true;
    }

    boolean hasFadedOut() {
        return isLeaving && presence == 0;
    }

    void setHold(boolean on) {
        sustain.setHold(on);
    }

    /** How many the patch asks for. */
    public int voices() {
        return allocator.voices.length;
    }

    public int usableVoices() {
        return allocator.usable();
    }

    void limitVoices(int count) {
        allocator.limit(count);
    }

    public void watch() {
        voiceArea.watch();
        fxArea.watch();
    }

    public RunningArea area(Area area) {
        return area == Area.VOICE ? voiceArea : fxArea;
    }

    void updateAll() {
        voiceArea.updateAll();
        fxArea.updateAll();
    }

    /**
     * Takes a message on the slot's own channel.
     *
     * @param source the MIDI channel that it came in on, from 1, or else 0
     * @param relayedBy a bit for each slot whose zones have passed it on
     */
    void receive(int message, int source, int relayedBy) {
        zones.setRelayedBy(relayedBy);
        ownChannel.take(message);
        if (!Midi.isNote(message)) {
            dials.receive(message);
            followPedal();
        }
        sustain.take(message, source);
        zones.hear(Midi.THIS, message);
        zones.hear(performer.channelOf(number), message);
        zones.hear(Midi.KEYB, message);
        zones.setRelayedBy(0);
    }

    private void followPedal() {
        sustain.setPedal(settings.sustains.isOn() && ownChannel.isPedalDown());
    }

    /** Takes a message on a channel that is not the slot's. */
    void overhear(int channel, int message) {
        zones.hear(channel, message);
    }

    private void assigned(int voice, int key, int velocity) {
        dials.follow(voice, key + settings.shift(), velocity);
    }

    /** Does what is due at this frame, and returns the most frames that the next block may have. */
    int prepare(long frame) {
        int most = arpeggiator.prepare(frame);
        int untilStep = Dials.SMOOTHING_INTERVAL - (int) (frame % Dials.SMOOTHING_INTERVAL);
        return dials.prepare(frame) ? Math.min(most, untilStep) : most;
    }

    void run(long frame, int frames) {
        pitchControls.fill(frame, frames, performer.tuning());
        for (KeyedVoice voice : allocator.voices) {
            voice.fill(pitchControls, settings.shift(), frames);
        }
        Voice shown = allocator.shown().voice;
        fxVoice.copy(shown);
        Routing.clear(outputs, frames);
        Routing.clear(fxChannels, frames);
        voiceArea.run(frame, frames, allocator.running(), shown.number());
        fxArea.run(frame, frames, 1, 0);
        if (isLeaving || presence < Transition.FADE) {
            fade(frames);
        }
        double volume = settings.isAudible.isOn() ? settings.volume.cub() : 0;
        for (int channel = 0; channel < usedOutputs; channel++) {
            addClipped(performer.routing().outputs[channel], outputs[channel], volume, frames);
        }
    }

    private void fade(int frames) {
        for (int t = 0; t < frames; t++) {
            presence = clip(presence + (isLeaving ? -1 : 1), 0, Transition.FADE);
            double level = Transition.curve((double) presence / Transition.FADE);
            for (int channel = 0; channel < usedOutputs; channel++) {
                outputs[channel][t] = level * saturate(outputs[channel][t], Routing.SUM_LIMIT);
            }
        }
    }

    private static void addClipped(double[] sum, double[] own, double volume, int frames) {
        for (int t = 0; t < frames; t++) {
            sum[t] += volume * saturate(own[t], Routing.SUM_LIMIT);
        }
    }

    @Override
    public double[] destination(Channels channels, int channel) {
        usedOutputs = channels == Channels.JACKS ? Math.max(usedOutputs, channel + 1) : usedOutputs;
        return switch (channels) {
            case JACKS -> outputs[channel];
            case FX -> fxChannels[channel];
            case BUS -> performer.routing().busSums[channel];
        };
    }

    @Override
    public double[] source(Channels channels, int channel) {
        return switch (channels) {
            case JACKS -> performer.routing().inputs[channel];
            case FX -> fxChannels[channel];
            case BUS -> performer.routing().delayedBus(channel);
        };
    }

    @Override
    public double tempo() {
        return performer.clock.tempo();
    }

    @Override
    public boolean isClockRunning() {
        return performer.clock.isRunning();
    }

    @Override
    public double beats(int t) {
        return performer.clock.beats(performer.frame() + t);
    }

    @Override
    public MidiState midi(int channel) {
        if (channel == Midi.THIS || channel == performer.channelOf(number)) {
            return ownChannel;
        }
        return channel == Midi.KEYB ? keyboard.state : performer.channel(channel);
    }

    @Override
    public void send(int t, int channel, int message) {
        // A note that a patch starts on its way out would never be ended.
        if (!isLeaving) {
            performer.send(t, channel == Midi.THIS ? Midi.SLOT_A + number : channel, message, zones.relayedBy());
        }
    }

    @Override
    public boolean isOwn(int channel) {
        return channel == Midi.THIS || channel == Midi.SLOT_A + number;
    }

    @Override
    public HeldKeys keys() {
        return allocator.keys;
    }

    @Override
    public double pitchOffset(int t) {
        return pitchControls.offset(t);
    }

    @Override
    public int variationChanges() {
        return dials.variationChanges();
    }
}

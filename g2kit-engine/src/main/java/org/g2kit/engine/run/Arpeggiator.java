package org.g2kit.engine.run;

import static org.g2kit.engine.dsp.Maths.clip;
import static org.g2kit.engine.unit.Laws.BLOCK;
import static org.g2kit.engine.unit.Laws.FC;
import static org.g2kit.engine.unit.Laws.TICK;

import org.g2kit.engine.dsp.Randomness;
import org.g2kit.engine.unit.HeldKeys;
import org.g2kit.engine.unit.Midi;

/** Plays the keys that are down in turn. Its place in the list comes from the clock, and not from the first key. */
final class Arpeggiator implements NoteSink {
    private static final int PULSES_A_BEAT = 24;
    private static final int[] PULSES_A_STEP = {12, 8, 6, 4};
    private static final int RELEASE_VELOCITY = 80;
    private static final int NONE = -1;

    private final NoteSink voices;
    private final Settings settings;
    private final MasterClock clock;
    private final Randomness chance;
    private final HeldKeys keys = new HeldKeys();
    private final int[] rising = new int[Midi.NOTES];
    private boolean isOn;
    private long lastPulse = NONE;
    private int sounding = NONE;

    Arpeggiator(NoteSink voices, Settings settings, MasterClock clock, long seed) {
        this.voices = voices;
        this.settings = settings;
        this.clock = clock;
        chance = new Randomness(seed);
    }

    @Override
    public void press(int key, int velocity) {
        followSwitch();
        keys.press(key, velocity);
        if (!isOn) {
            voices.press(key, velocity);
        }
    }

    @Override
    public void release(int key, int velocity) {
        followSwitch();
        keys.release(key);
        if (!isOn) {
            voices.release(key, velocity);
        }
    }

    /** Turning it on or off ends all notes. */
    private void followSwitch() {
        if (isOn != settings.arpeggiates.isOn()) {
            isOn = !isOn;
            endNote();
            if (isOn && !keys.isEmpty()) {
                releaseKeys();
            }
        }
    }

    /** The key that a mono voice sounds goes last, so that the voice does not return to another. */
    private void releaseKeys() {
        for (int key = keys.lowest(); key <= keys.highest(); key++) {
            if (keys.isDown(key) && key != keys.last()) {
                voices.release(key, RELEASE_VELOCITY);
            }
        }
        voices.release(keys.last(), RELEASE_VELOCITY);
    }

    /** Plays what is due at this frame, and returns the most frames until it has to be called again. */
    int prepare(long frame) {
        followSwitch();
        if (!isOn) {
            return BLOCK;
        }
        double pulses = clock.count(frame) * PULSES_A_BEAT + 1e-9;
        long pulse = (long) pulses;
        int length = PULSES_A_STEP[settings.arpeggioRate.option()];
        // A first key sounds at once if it comes during the pulse that starts a step.
        if (pulse % length == 0 && (pulse != lastPulse || sounding == NONE)) {
            endNote();
            play(pulse / length);
        }
        lastPulse = pulse;
        double ticks = (pulse + 1 - pulses) * 60 * FC / (clock.tempo() * PULSES_A_BEAT);
        return TICK * (int) clip(Math.ceil(ticks), 1, BLOCK);
    }

    private void endNote() {
        if (sounding != NONE) {
            voices.release(sounding, RELEASE_VELOCITY);
            sounding = NONE;
        }
    }

    private void play(long step) {
        if (keys.isEmpty()) {
            return;
        }
        int count = 0;
        for (int key = keys.lowest(); key <= keys.highest(); key++) {
            if (keys.isDown(key)) {
                rising[count++] = key;
            }
        }
        int entry = entry(step, count * (settings.arpeggioOctaves.option() + 1));
        int key = rising[entry % count];
        sounding = key + 12 * (entry / count);
        while (sounding >= Midi.NOTES) {
            sounding -= 12;
        }
        voices.press(sounding, keys.velocity(key));
    }

    /** The place in the rising list, which has this many entries. */
    private int entry(long step, int entries) {
        int upAndDown = (int) (step % Math.max(1, 2 * entries - 2));
        return switch (settings.arpeggioDirection.option()) {
            case 0 -> (int) (step % entries);
            case 1 -> entries - 1 - (int) (step % entries);
            case 2 -> upAndDown < entries ? upAndDown : 2 * entries - 2 - upAndDown;
            default -> chance.below(entries);
        };
    }
}

package org.g2kit.engine.run;

import static org.g2kit.engine.dsp.Maths.clip;
import static org.g2kit.engine.unit.Laws.FS;
import static org.g2kit.engine.unit.Laws.TICK;

import org.g2kit.engine.compile.Transition;
import org.g2kit.engine.unit.KeyGate;
import org.g2kit.engine.unit.Voice;

/** The key that a voice has, and its glide towards it. It keeps its note after the key is released. */
final class KeyedVoice {
    /** A voice that is taken back goes on where it was cut off, so it is not heard before its next note, or this long. */
    private static final int LONGEST_REST = 5 * FS;

    final Voice voice;
    private final KeyGate gate = new KeyGate();
    private int key = 64;
    private int velocity;
    private int releaseVelocity;
    private boolean isDown;
    private boolean hasPlayed;
    private boolean isGivenUp;
    private int restLeft;
    private int faded;
    private double glided = key;

    /** The place of its last note-on or note-off among those of all voices. */
    long changedAt;

    KeyedVoice(int number) {
        voice = Voice.numbered(number);
    }

    int key() {
        return key;
    }

    boolean isDown() {
        return isDown;
    }

    void play(int newKey, int newVelocity, boolean retriggers, boolean glides) {
        key = newKey;
        velocity = newVelocity;
        releaseVelocity = 0;
        isDown = true;
        glided = glides && hasPlayed ? glided : key;
        hasPlayed = true;
        restLeft = 0;
        if (retriggers) {
            gate.strike();
        }
    }

    void release(int newReleaseVelocity) {
        isDown = false;
        releaseVelocity = newReleaseVelocity;
    }

    void giveUp() {
        isGivenUp = true;
        isDown = false;
    }

    void takeBack() {
        isGivenUp = false;
        restLeft = faded == Transition.FADE ? LONGEST_REST : 0;
    }

    /** Whether its modules have to run. */
    boolean isRunning() {
        return !isGivenUp || faded < Transition.FADE;
    }

    private void fade(int frames) {
        double first = level();
        restLeft = Math.max(0, restLeft - frames);
        faded = clip(faded + (isGivenUp || restLeft > 0 ? frames : -frames), 0, Transition.FADE);
        voice.setLevel(first, (level() - first) / frames);
    }

    private double level() {
        return Transition.curve(1 - (double) faded / Transition.FADE);
    }

    /** Gives the modules its pitch and gate for a block. */
    void fill(PitchControls controls, int shift, int frames) {
        if (isGivenUp || !voice.isAtFullLevel()) {
            fade(frames);
        }
        voice.setKey(key + shift, velocity, releaseVelocity);
        if (glided == key && controls.isSteady() && gate.rests(isDown)) {
            voice.hold(glided - 64 + controls.offset(0), isDown);
            return;
        }
        for (int t = 0; t < frames; t += TICK) {
            if (glided != key) {
                double step = controls.glideStep(t);
                glided = Math.abs(key - glided) <= step ? key : glided + Math.copySign(step, key - glided);
            }
            voice.setTick(t, glided - 64 + controls.offset(t), gate.next(isDown));
        }
    }
}

package org.g2kit.engine.run;

import static org.g2kit.engine.unit.Laws.TICK;

import org.g2kit.engine.unit.KeyGate;
import org.g2kit.engine.unit.Voice;

/** The key that a voice has, and its glide towards it. It keeps its note after the key is released. */
final class KeyedVoice {
    final Voice voice;
    private final KeyGate gate = new KeyGate();
    private int key = 64;
    private int velocity;
    private int releaseVelocity;
    private boolean isDown;
    private boolean hasPlayed;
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
        if (retriggers) {
            gate.strike();
        }
    }

    void release(int newReleaseVelocity) {
        isDown = false;
        releaseVelocity = newReleaseVelocity;
    }

    /** Gives the modules its pitch and gate for a block. */
    void fill(PitchControls controls, int shift, int frames) {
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

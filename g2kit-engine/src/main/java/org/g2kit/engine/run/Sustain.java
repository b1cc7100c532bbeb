package org.g2kit.engine.run;

import org.g2kit.engine.unit.HeldKeys;
import org.g2kit.engine.unit.Midi;

/** Keeps released keys down for the pedal, for a slot's Hold, and while another channel still has the same key down. */
final class Sustain {
    private final NoteSink next;
    private boolean holds;

    /** For each key, a bit for each source that has it down. */
    private final int[] sources = new int[Midi.NOTES];

    private final HeldKeys sounding = new HeldKeys();
    private final int[] releaseVelocities = new int[Midi.NOTES];
    private boolean isPedalDown;

    Sustain(NoteSink next) {
        this.next = next;
    }

    /** With Hold, a chord lasts until the first key of the next. */
    void setHold(boolean on) {
        if (holds && !on && !isPedalDown) {
            endReleased();
        }
        holds = on;
    }

    /** The source is a MIDI channel from 1 to 16, or 0 for the keyboard, which can end the notes of all. */
    void take(int message, int source) {
        int key = Midi.first(message);
        if (Midi.kind(message) == Midi.NOTE_ON) {
            press(key, Midi.second(message), source);
        } else if (Midi.kind(message) == Midi.NOTE_OFF && (sources[key] & 1 << source) != 0) {
            sources[key] &= ~(1 << source);
            releaseVelocities[key] = Midi.second(message);
            if (!isPedalDown && !holds) {
                endIfUp(key);
            }
        } else if (Midi.endsAllNotes(message)) {
            for (int each = 0; each < Midi.NOTES; each++) {
                sources[each] &= source == 0 ? 0 : ~(1 << source);
            }
            endReleased();
        }
    }

    private void press(int key, int velocity, int source) {
        if (holds && !isPedalDown && isNoKeyDown()) {
            endReleased();
        }
        sources[key] |= 1 << source;
        releaseVelocities[key] = Midi.PLAIN_RELEASE;
        sounding.press(key, velocity);
        next.press(key, velocity);
    }

    private boolean isNoKeyDown() {
        for (int bits : sources) {
            if (bits != 0) {
                return false;
            }
        }
        return true;
    }

    void setPedal(boolean down) {
        if (isPedalDown && !down && !holds) {
            endReleased();
        }
        isPedalDown = down;
    }

    /** The key that a mono voice sounds goes last, so that the voice returns to none that is about to end too. */
    private void endReleased() {
        int last = sounding.last();
        for (int key = 0; key < Midi.NOTES; key++) {
            if (key != last) {
                endIfUp(key);
            }
        }
        if (last >= 0) {
            endIfUp(last);
        }
    }

    private void endIfUp(int key) {
        if (sources[key] == 0 && sounding.isDown(key)) {
            sounding.release(key);
            next.release(key, releaseVelocities[key]);
        }
    }
}

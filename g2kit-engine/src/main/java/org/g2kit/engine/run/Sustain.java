package org.g2kit.engine.run;

import java.util.Arrays;
import org.g2kit.engine.unit.Midi;

/** Keeps released keys down for the pedal, and for a slot's Hold. */
final class Sustain {
    private final NoteSink next;
    private final boolean holds;
    private final boolean[] isDown = new boolean[Midi.NOTES];
    private final boolean[] isSounding = new boolean[Midi.NOTES];
    private final int[] releaseVelocities = new int[Midi.NOTES];
    private int downCount;
    private boolean isPedalDown;

    /** With Hold, a chord lasts until the first key of the next. */
    Sustain(NoteSink next, boolean holds) {
        this.next = next;
        this.holds = holds;
    }

    void take(int message) {
        if (Midi.kind(message) == Midi.NOTE_ON) {
            press(Midi.first(message), Midi.second(message));
        } else if (Midi.kind(message) == Midi.NOTE_OFF) {
            release(Midi.first(message), Midi.second(message));
        } else if (Midi.endsAllNotes(message)) {
            Arrays.fill(isDown, false);
            downCount = 0;
            endReleased();
        }
    }

    private void press(int key, int velocity) {
        if (downCount == 0 && !isPedalDown) {
            endReleased();
        }
        end(key);
        downCount += isDown[key] ? 0 : 1;
        isDown[key] = true;
        isSounding[key] = true;
        releaseVelocities[key] = Midi.PLAIN_RELEASE;
        next.press(key, velocity);
    }

    private void release(int key, int velocity) {
        if (isDown[key]) {
            isDown[key] = false;
            downCount--;
            releaseVelocities[key] = velocity;
            if (!isPedalDown && !holds) {
                end(key);
            }
        }
    }

    void setPedal(boolean down) {
        if (isPedalDown && !down && !holds) {
            endReleased();
        }
        isPedalDown = down;
    }

    /** From the bottom up, so that a mono voice returns to no key that is about to end too. */
    private void endReleased() {
        for (int key = 0; key < Midi.NOTES; key++) {
            if (!isDown[key]) {
                end(key);
            }
        }
    }

    private void end(int key) {
        if (isSounding[key]) {
            isSounding[key] = false;
            next.release(key, releaseVelocities[key]);
        }
    }
}

package org.g2kit.engine.run;

import java.util.Arrays;
import java.util.function.Consumer;
import org.g2kit.engine.unit.Midi;
import org.g2kit.model.Area;
import org.g2kit.model.Variation;

/** Takes a patch's params from their dials, through morphs and smoothing, to the modules. */
final class Dials {
    /** The samples between two steps of smoothing. */
    static final int SMOOTHING_INTERVAL = 24;

    private final Dial[] all;
    private final Dial[] morphed;
    private final Dial[][] byController;
    private final MorphAmounts amounts;
    private final Dial[] changing;
    private int changingCount;
    private int variation;
    private int variationChanges;

    Dials(DialTable table, MorphAmounts amounts, Variation first, Consumer<String> warnings) {
        this.amounts = amounts;
        all = table.finish(warnings);
        morphed = Arrays.stream(all).filter(Dial::isMorphed).toArray(Dial[]::new);
        byController = table.byController();
        changing = new Dial[all.length];
        variation = first.index();
        aimAll(true);
    }

    int variationChanges() {
        return variationChanges;
    }

    /** Takes a message that has already entered the slot's state. */
    void receive(int message) {
        if (Midi.kind(message) == Midi.CONTROLLER) {
            int value = Midi.second(message);
            for (Dial dial : byController[Midi.first(message)]) {
                dial.control(variation, value);
                aim(dial, false);
            }
            if (Midi.first(message) == Midi.VARIATION && value / 16 != variation) {
                variation = value / 16;
                variationChanges++;
                aimAll(false);
            }
        }
        if (amounts.refresh()) {
            for (Dial dial : morphed) {
                aim(dial, false);
            }
        }
    }

    /** The Vel and Keyb morphs of this voice, and of the FX area, jump to a new note. */
    void follow(int voice, int note, int velocity) {
        amounts.setNote(voice, note, velocity);
        for (Dial dial : morphed) {
            if (followsNotes(dial, MorphAmounts.VELOCITY) || followsNotes(dial, MorphAmounts.KEYBOARD)) {
                aim(dial, dial.area() == Area.VOICE ? voice : 0, true);
            }
        }
    }

    private boolean followsNotes(Dial dial, int group) {
        return dial.hasMorph(variation, group) && !amounts.isOnKnob(group);
    }

    /** The settings go first, because they hold the morphs' own dials and sources. */
    private void aimAll(boolean atOnce) {
        for (Dial dial : all) {
            if (dial.area() == Area.SETTINGS) {
                aim(dial, atOnce);
            }
        }
        amounts.refresh();
        for (Dial dial : all) {
            aim(dial, atOnce);
        }
    }

    private void aim(Dial dial, boolean atOnce) {
        for (int voice = 0; voice < dial.voiceCount(); voice++) {
            aim(dial, voice, atOnce);
        }
    }

    private void aim(Dial dial, int voice, boolean atOnce) {
        double[] groups = dial.area() == Area.VOICE ? amounts.ofVoice(voice) : amounts.ofLatestNote();
        if (dial.aim(voice, variation, groups, atOnce) && !dial.isListed) {
            dial.isListed = true;
            changing[changingCount++] = dial;
        }
    }

    /** Brings the modules up to date for a block that starts at this frame. Returns whether any dial is still moving. */
    boolean prepare(long frame) {
        for (int i = 0; i < changingCount && frame % SMOOTHING_INTERVAL == 0; i++) {
            changing[i].step();
        }
        int left = 0;
        for (int i = 0; i < changingCount; i++) {
            Dial dial = changing[i];
            dial.isListed = dial.publish();
            if (dial.isListed) {
                changing[left++] = dial;
            }
        }
        changingCount = left;
        return left > 0;
    }
}

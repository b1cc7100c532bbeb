package org.g2kit.engine.run;

import org.g2kit.engine.unit.Midi;
import org.g2kit.model.Area;

/** Takes a patch's params from their dials, through morphs and smoothing, to the modules. */
final class Dials {
    /** The samples between two steps of smoothing. */
    static final int SMOOTHING_INTERVAL = 24;

    private final MorphAmounts amounts;
    private final ControllerTrail variationTrail = new ControllerTrail();
    private Dial[] all = {};
    private Dial[] morphed = {};
    private Dial[][] byController = {};
    private Dial[] changing = {};
    private int changingCount;
    private int variation;
    private int variationChanges;
    private long now;

    Dials(MorphAmounts amounts) {
        this.amounts = amounts;
    }

    /** Goes over to a version of the patch. A new dial starts at its value, and the others move there. */
    void change(DialTable.Layout layout) {
        boolean isFirst = all.length == 0;
        all = layout.all();
        morphed = layout.morphed();
        byController = layout.byController();
        // Some may have been moving, and listing them all is quicker than finding those.
        changing = layout.changing();
        changingCount = all.length;
        for (int i = 0; i < all.length; i++) {
            changing[i] = all[i];
            all[i].isListed = true;
        }
        int before = variation;
        variation = layout.variation() < 0 ? before : variationTrail.choose(before, layout.variation(), now);
        for (int i = 0; i < layout.settings().size(); i++) {
            DialTable.Setting setting = layout.settings().get(i);
            aim(setting.dial(), setting.dial().set(setting.values(), setting.ranges(), now));
        }
        if (isFirst || variation != before) {
            variationChanges += isFirst ? 0 : 1;
            aimAll(isFirst);
        } else {
            followMorphs();
        }
    }

    int variationChanges() {
        return variationChanges;
    }

    /** Takes a message that has already entered the slot's state. */
    void receive(int message) {
        if (Midi.kind(message) == Midi.CONTROLLER) {
            int value = Midi.second(message);
            for (Dial dial : byController[Midi.first(message)]) {
                dial.control(variation, value, now);
                aim(dial, false);
            }
            if (Midi.first(message) == Midi.VARIATION && value / 16 != variation) {
                variationTrail.add(variation, value / 16, now);
                variation = value / 16;
                variationChanges++;
                aimAll(false);
            }
        }
        followMorphs();
    }

    private void followMorphs() {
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
        now = frame;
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

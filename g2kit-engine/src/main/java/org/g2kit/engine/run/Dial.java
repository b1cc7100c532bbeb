package org.g2kit.engine.run;

import static org.g2kit.engine.dsp.Maths.clip;

import org.g2kit.catalog.ModuleType;
import org.g2kit.catalog.ParamType;
import org.g2kit.model.Area;
import org.g2kit.model.Morph;

/** A param of the patch: its value and its morphs in each variation, and where it stands in each voice. */
final class Dial {
    private static final int SMOOTHING_STEPS = 64;

    private final ParamType type;
    private final Area area;
    private final int highest;
    private final boolean isSmoothed;

    /** The parts of a step that a morph can reach. A switch has none between its positions. */
    private final int fineness;

    private final ModuleParams params;
    private final int number;
    private final double[] goals;
    private final int[] stepsLeft;
    private final ControllerTrail trail = new ControllerTrail();
    private int controlledVariation;
    private int[] values = {};
    private int[][] ranges = {};
    private boolean isNew = true;

    /** Whether it is in the list of dials that are changing. */
    boolean isListed;

    /** It has to be given its values before it is aimed. */
    Dial(Area area, ModuleType module, int number, ModuleParams params) {
        this.area = area;
        this.number = number;
        this.params = params;
        type = module.params().get(number);
        highest = ParamRules.highest(module, type);
        isSmoothed = ParamRules.isSmoothed(area, module, type);
        fineness = ParamRules.isContinuous(type) ? 256 : 1;
        goals = new double[params.voiceCount()];
        stepsLeft = new int[params.voiceCount()];
    }

    /**
     * Takes a value for each variation, and the range of each group in each variation, or none without a morph. Returns
     * whether these are its first.
     */
    boolean set(int[] newValues, int[][] newRanges, long frame) {
        if (!isNew) {
            newValues[controlledVariation] =
                    trail.choose(values[controlledVariation], newValues[controlledVariation], frame);
        }
        values = newValues;
        ranges = newRanges;
        boolean wasNew = isNew;
        isNew = false;
        return wasNew;
    }

    Area area() {
        return area;
    }

    int voiceCount() {
        return params.voiceCount();
    }

    int highest() {
        return highest;
    }

    boolean isMorphed() {
        return ranges.length > 0;
    }

    boolean hasMorph(int variation, int group) {
        return isMorphed() && ranges[variation][group] != 0;
    }

    /** The controller's 128 values are shared out among those of the param. */
    void control(int variation, int value, long frame) {
        if (variation != controlledVariation) {
            controlledVariation = variation;
            trail.clear();
        }
        int next = value * (type.max() + 1) / 128;
        trail.add(values[variation], next, frame);
        values[variation] = next;
    }

    /** Sends a voice to the value that these amounts of the morph groups give it. Returns whether that is news. */
    boolean aim(int voice, int variation, double[] amounts, boolean atOnce) {
        double sum = values[variation];
        for (int group = 0; isMorphed() && group < Morph.GROUPS; group++) {
            sum += ranges[variation][group] * amounts[group];
        }
        // The small term keeps a whole number that division has left a hair short.
        double goal = Math.floor(clip(sum, 0, highest) * fineness + 1e-6) / fineness;
        if (goal == goals[voice] && !(atOnce && stepsLeft[voice] > 0)) {
            return false;
        }
        goals[voice] = goal;
        stepsLeft[voice] = isSmoothed && !atOnce ? SMOOTHING_STEPS : 0;
        if (stepsLeft[voice] == 0) {
            params.set(voice, number, goal);
        }
        return true;
    }

    /** Takes one step of smoothing in each voice that has any left. */
    void step() {
        for (int voice = 0; voice < params.voiceCount(); voice++) {
            if (stepsLeft[voice] > 0) {
                double toGo = (goals[voice] - params.value(voice, number)) * (stepsLeft[voice] - 1) / stepsLeft[voice];
                stepsLeft[voice]--;
                params.set(voice, number, goals[voice] - toGo);
            }
        }
    }

    /** Tells the module of the changes. Returns whether more are to come. */
    boolean publish() {
        boolean isMoving = false;
        for (int voice = 0; voice < params.voiceCount(); voice++) {
            params.publish(voice);
            isMoving |= stepsLeft[voice] > 0;
        }
        return isMoving;
    }
}

package org.g2kit.model;

/**
 * How far a morph group moves a param.
 *
 * @param group from 0 to 7: wheel, velocity, keyboard, aftertouch, sustain pedal, control pedal, pitch stick, wheel 2
 * @param range in raw steps, from -127 to 127
 */
public record Morph(ParamRef param, int group, int range) implements Comparable<Morph> {
    public static final int GROUPS = 8;

    /** How many params of a variation an editor gives a morph. Each may be in several groups, and files may have more. */
    public static final int MAX_PER_VARIATION = 25;

    /** The order in which files list them. */
    @Override
    public int compareTo(Morph other) {
        int order = param.compareTo(other.param);
        return order != 0 ? order : Integer.compare(group, other.group);
    }
}

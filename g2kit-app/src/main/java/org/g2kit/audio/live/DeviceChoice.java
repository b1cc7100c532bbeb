package org.g2kit.audio.live;

import org.g2kit.engine.Engine;
import org.g2kit.support.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * The devices that the user wants.
 *
 * @param output empty for the system's own choice
 * @param input null for none, and empty for the system's own choice
 * @param rate 0 for the output's own
 * @param buffer in frames; 0 starts small, and grows if the sound breaks up
 */
public record DeviceChoice(String output, @Nullable String input, int rate, int buffer) {
    public static final DeviceChoice USUAL = new DeviceChoice("", null, 0, 0);
    public static final int SMALLEST_BUFFER = 128;
    public static final int LARGEST_BUFFER = 16_384;

    public DeviceChoice {
        if (buffer != 0 && (buffer < SMALLEST_BUFFER || buffer > LARGEST_BUFFER)) {
            throw new BadInput("A buffer has " + SMALLEST_BUFFER + " to " + LARGEST_BUFFER + " frames.");
        } else if (rate != 0 && (rate < Engine.LOWEST_RATE || rate > Engine.HIGHEST_RATE)) {
            throw new BadInput("A sample rate goes from " + Engine.LOWEST_RATE + " to " + Engine.HIGHEST_RATE + " Hz.");
        }
    }

    boolean hasSameOutput(DeviceChoice other) {
        return output.equals(other.output) && rate == other.rate && buffer == other.buffer;
    }
}

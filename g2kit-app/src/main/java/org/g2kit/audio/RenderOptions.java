package org.g2kit.audio;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.g2kit.model.Variation;

/**
 * How a patch is rendered.
 *
 * @param seconds the exact length; without it, the sound is left to die away
 * @param variation without one, each patch plays its own
 * @param gain in decibels
 * @param probes by name. With any, the file has these in place of the outputs, and the rate and the gain do not count
 */
public record RenderOptions(
        Score score,
        OptionalDouble seconds,
        Optional<Variation> variation,
        int rate,
        double gain,
        long seed,
        Optional<Path> input,
        List<String> probes) {
    public static final int USUAL_RATE = 48_000;

    /** What {@code g2 render} does without options. */
    public static RenderOptions plain() {
        return new RenderOptions(
                Score.phrase(),
                OptionalDouble.empty(),
                Optional.empty(),
                USUAL_RATE,
                0,
                0,
                Optional.empty(),
                List.of());
    }
}

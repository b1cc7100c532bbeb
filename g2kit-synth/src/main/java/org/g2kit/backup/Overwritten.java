package org.g2kit.backup;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.g2kit.device.Stored;
import org.g2kit.device.SynthSettings;
import org.g2kit.model.Performance;

/**
 * What a plan is about to take away from a synth.
 *
 * @param places what the places that change hold now
 * @param slots the four that are playing, if they change
 * @param otherMode the four of the mode that is not in use, if they change
 * @param settings as they are now, if they or any slots change; they also say which mode is in use
 */
public record Overwritten(
        List<Stored> places,
        Optional<Performance> slots,
        Optional<Performance> otherMode,
        Optional<SynthSettings> settings) {
    public Overwritten {
        places = List.copyOf(places);
    }

    /** Keeps a copy. It is called before the first change, and if it throws, nothing is changed. */
    @FunctionalInterface
    public interface Keeper {
        void keep(Overwritten overwritten) throws IOException;
    }
}

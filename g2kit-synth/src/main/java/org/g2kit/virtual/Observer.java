package org.g2kit.virtual;

import java.util.List;
import org.g2kit.device.SynthSettings;
import org.g2kit.model.Internal;
import org.g2kit.model.Performance;
import org.jspecify.annotations.Nullable;

/** What a sound engine needs to hear of a virtual G2. It is called while the synth is locked, and must not wait. */
@Internal
public interface Observer {
    /** Has this observer, or with null none, follow a synth. */
    static void attach(VirtualG2 g2, @Nullable Observer observer) {
        g2.observe(observer);
    }

    /** Whether a client is there to be sent lights. */
    static boolean isWatched(VirtualG2 g2) {
        return g2.isWatched();
    }

    /**
     * Called at first, and whenever any of these has changed.
     *
     * @param loads a number for each slot, which changes when a patch is loaded into it
     */
    void holds(Performance performance, SynthSettings settings, List<Integer> loads);

    /** A key that a client plays. */
    void plays(int note, boolean pressed);
}

package org.g2kit.audio.live;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.g2kit.engine.LiveEngine;
import org.g2kit.model.Slot;

/** Says once that voices have been given up, unless they come back at once. */
public final class VoiceWatch {
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    private final Duration warmUp;
    private long startedAt;
    private long wholeAt;
    private boolean hasLooked;
    private boolean hasTold;

    /** It says nothing for this long after its first look. */
    public VoiceWatch(Duration warmUp) {
        this.warmUp = warmUp;
    }

    /** As in "Slot A plays 10 of its 16 voices.", for each slot that lacks any. */
    public static List<String> shortages(LiveEngine engine) {
        return Slot.ALL.stream()
                .filter(slot ->
                        engine.voices(slot).playing() < engine.voices(slot).wanted())
                .map(slot -> "Slot " + slot + " plays " + engine.voices(slot).playing() + " of its "
                        + engine.voices(slot).wanted() + " voices.")
                .toList();
    }

    /** Takes the time of {@link System#nanoTime}. */
    public Optional<String> look(LiveEngine engine, long now) {
        List<String> shortages = shortages(engine);
        startedAt = hasLooked ? startedAt : now;
        if (shortages.isEmpty() || !hasLooked) {
            wholeAt = now;
            hasLooked = true;
            hasTold = false;
        } else if (!hasTold && now - wholeAt >= PATIENCE.toNanos() && now - startedAt >= warmUp.toNanos()) {
            hasTold = true;
            return Optional.of("This computer cannot keep up, so voices are given up. " + String.join(" ", shortages));
        }
        return Optional.empty();
    }
}

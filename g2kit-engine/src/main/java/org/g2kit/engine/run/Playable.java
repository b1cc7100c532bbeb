package org.g2kit.engine.run;

import static org.g2kit.engine.dsp.Maths.clip;

import java.util.Collections;
import java.util.function.Consumer;
import org.g2kit.format.Upgrade;
import org.g2kit.model.Description;
import org.g2kit.model.Document;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.model.VoiceMode;
import org.jspecify.annotations.Nullable;

/** Makes a patch or performance into a performance that can be played, and says what that took. */
public final class Playable {
    public static final int SLOWEST_TEMPO = 30;
    public static final int FASTEST_TEMPO = 240;

    private Playable() {}

    /** A lone patch goes into slot A, with the clock running at 120 BPM. */
    static Performance of(Document document, Consumer<String> warnings) {
        Document current = document;
        if (document.stamp().isOld()) {
            Upgrade upgrade = Upgrade.of(document);
            upgrade.warnings().forEach(warnings);
            current = upgrade.document();
        }
        if (current instanceof Performance performance) {
            int tempo = performance.settings().tempo();
            int within = clip(tempo, SLOWEST_TEMPO, FASTEST_TEMPO);
            if (within != tempo) {
                warnings.accept("Its tempo of " + tempo + " BPM plays as " + within + ".");
            }
            return performance.withSettings(performance
                    .settings()
                    .withClock(within, performance.settings().clockRunning()));
        }
        Patch patch = (Patch) current;
        Performance empty = Performance.empty(patch.name());
        return empty.withPatches(Collections.nCopies(Slot.ALL.size(), patch))
                .withSettings(empty.settings()
                        .withClock(120, true)
                        .mapSlots((slot, old) -> old.withPlay(slot == Slot.A, slot == Slot.A, false)));
    }

    static int voices(Patch mended) {
        return mended.description().voiceMode() == VoiceMode.POLY
                ? mended.description().voices()
                : 1;
    }

    /** With a voice mode, a number of voices and a variation that exist. */
    static Patch mended(Patch patch, @Nullable Variation chosen, Consumer<String> warnings) {
        Description description = patch.description();
        VoiceMode mode = description.voiceMode();
        if (mode == VoiceMode.UNKNOWN) {
            warnings.accept("Its voice mode is not known, and plays as mono.");
            mode = VoiceMode.MONO;
        }
        int voices = clip(description.voices(), 1, Description.MAX_VOICES);
        if (mode == VoiceMode.POLY && voices != description.voices()) {
            warnings.accept("It asks for " + description.voices() + " voices, and gets " + voices + ".");
        }
        Variation variation = chosen != null ? chosen : description.variation();
        if (variation.index() >= Variation.LIVE) {
            warnings.accept("Its selected variation does not exist, so the first one plays.");
            variation = Variation.FIRST;
        }
        return patch.withDescription(description.withVoices(voices, mode).withVariation(variation));
    }
}

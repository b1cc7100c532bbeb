package org.g2kit.engine.run;

import java.util.Arrays;
import java.util.Objects;
import org.g2kit.engine.unit.HeldKeys;
import org.g2kit.engine.unit.Midi;
import org.g2kit.model.VoiceMode;
import org.jspecify.annotations.Nullable;

/** Decides which voice plays which key. */
final class VoiceAllocator implements NoteSink {
    private static final int GLIDE_NORMAL = 1;
    private static final int GLIDE_AUTO = 2;

    /** Hears of each note that a voice is given. */
    interface Listener {
        void assigned(int voice, int key, int velocity);
    }

    final HeldKeys keys = new HeldKeys();
    final KeyedVoice[] voices;
    private final VoiceMode mode;
    private final Settings settings;
    private final Listener listener;
    private long changes;
    private int usable;
    private KeyedVoice latest;

    VoiceAllocator(int count, VoiceMode mode, Settings settings, Listener listener) {
        this.mode = mode;
        this.settings = settings;
        this.listener = listener;
        voices = new KeyedVoice[count];
        Arrays.setAll(voices, KeyedVoice::new);
        latest = voices[0];
        usable = count;
    }

    int usable() {
        return usable;
    }

    /** Uses only the first so many voices. A key that loses its voice gets a free one, if there is any. */
    void limit(int count) {
        for (int number = usable; number < count; number++) {
            voices[number].takeBack();
        }
        int before = usable;
        usable = count;
        latest = latest.voice.number() < count ? latest : voices[0];
        for (int number = count; number < before; number++) {
            KeyedVoice lost = voices[number];
            KeyedVoice free = lost.isDown() ? earliest(false, null) : null;
            lost.giveUp();
            if (free != null) {
                play(free, lost.key(), keys.velocity(lost.key()));
            }
        }
    }

    /** The usable ones, and those that are still fading out. */
    int running() {
        int count = voices.length;
        while (!voices[count - 1].isRunning()) {
            count--;
        }
        return count;
    }

    @Override
    public void press(int key, int velocity) {
        if (mode == VoiceMode.POLY) {
            // A repeated key gets a new voice, and the old one rings out.
            release(key, Midi.PLAIN_RELEASE);
        }
        keys.press(key, velocity);
        KeyedVoice free = earliest(false, null);
        play(free != null ? free : stolenFor(key), key, velocity);
    }

    /** A higher note never takes the voice of the lowest key, if there is another. */
    private KeyedVoice stolenFor(int key) {
        KeyedVoice oldest = Objects.requireNonNull(earliest(true, null));
        int lowest = key;
        for (int number = 0; number < usable; number++) {
            lowest = Math.min(lowest, voices[number].key());
        }
        KeyedVoice other = oldest.key() == lowest ? earliest(true, oldest) : null;
        return other != null ? other : oldest;
    }

    /** The voice that has been down, or free, for the longest. */
    private @Nullable KeyedVoice earliest(boolean down, @Nullable KeyedVoice except) {
        KeyedVoice found = null;
        for (int number = 0; number < usable; number++) {
            KeyedVoice voice = voices[number];
            if (voice.isDown() == down
                    && !voice.equals(except)
                    && (found == null || voice.changedAt < found.changedAt)) {
                found = voice;
            }
        }
        return found;
    }

    private void play(KeyedVoice voice, int key, int velocity) {
        boolean overlaps = voice.isDown();
        int glide = settings.glideMode.option();
        voice.play(
                key,
                velocity,
                mode != VoiceMode.LEGATO || !overlaps,
                glide == GLIDE_NORMAL || (glide == GLIDE_AUTO && overlaps));
        voice.changedAt = ++changes;
        latest = voice;
        listener.assigned(voice.voice.number(), key, velocity);
    }

    @Override
    public void release(int key, int velocity) {
        if (!keys.isDown(key)) {
            return;
        }
        keys.release(key);
        for (KeyedVoice voice : voices) {
            if (!voice.isDown() || voice.key() != key) {
                continue;
            }
            if (mode != VoiceMode.POLY && !keys.isEmpty()) {
                play(voice, keys.last(), keys.velocity(keys.last()));
            } else {
                voice.release(velocity);
                voice.changedAt = ++changes;
            }
        }
    }

    /** The one that the lights and the FX area show: that of the latest note, preferring one whose key is down. */
    KeyedVoice shown() {
        KeyedVoice found = latest;
        for (KeyedVoice voice : voices) {
            if (voice.isDown() && (!found.isDown() || voice.changedAt > found.changedAt)) {
                found = voice;
            }
        }
        return found;
    }
}

package org.g2kit.device;

import java.util.List;
import java.util.Locale;
import org.g2kit.edit.EditException;
import org.g2kit.model.Bytes;
import org.g2kit.model.Slot;
import org.g2kit.model.Text;

/**
 * The settings of the instrument itself. Changing one leaves every other bit as the synth sent it.
 *
 * @param data the 38 bytes after the name
 */
public record SynthSettings(String name, Bytes data) {
    public static final int SIZE = 38;

    /** A setting, with its place in the data and the raw values that it may be given. */
    public enum Setting {
        PERFORMANCE_MODE(0, 7, 1, 0, 1),
        PATCH_SORT(0, 0, 2, 0, 2),
        PERFORMANCE_SORT(1, 0, 2, 0, 2),
        /** Where the current performance came from, counted from 0. */
        PERFORMANCE_BANK(2, 0, 8, 0, 7),
        PERFORMANCE_LOCATION(3, 0, 8, 0, 127),
        MEMORY_PROTECT(4, 7, 1, 0, 1),
        /** MIDI channels count from 0, and 16 is off. */
        CHANNEL_A(5, 0, 8, 0, 16),
        CHANNEL_B(6, 0, 8, 0, 16),
        CHANNEL_C(7, 0, 8, 0, 16),
        CHANNEL_D(8, 0, 8, 0, 16),
        GLOBAL_CHANNEL(9, 0, 8, 0, 16),
        /** From 0; 16 answers to all. */
        SYSEX_ID(10, 0, 8, 0, 16),
        LOCAL_ON(11, 7, 1, 0, 1),
        SEND_PROGRAM_CHANGE(12, 0, 1, 0, 1),
        RECEIVE_PROGRAM_CHANGE(12, 1, 1, 0, 1),
        SEND_CONTROLLERS(13, 0, 1, 0, 1),
        RECEIVE_CONTROLLERS(13, 1, 1, 0, 1),
        SEND_CLOCK(14, 6, 1, 0, 1),
        IGNORE_EXTERNAL_CLOCK(14, 5, 1, 0, 1),
        TUNE_CENTS(15, 0, 8, -100, 100),
        GLOBAL_OCTAVE_SHIFT_ON(16, 7, 1, 0, 1),
        GLOBAL_OCTAVE_SHIFT(17, 0, 8, -2, 2),
        TUNE_SEMITONES(18, 0, 8, -12, 12),
        /** 1 for a sustain pedal that is closed at rest. */
        PEDAL_POLARITY(20, 7, 1, 0, 1),
        /** The control pedal's gain is 1 + n/64. */
        PEDAL_GAIN(21, 0, 8, 0, 32);

        private final int offset;
        private final int shift;
        private final int mask;
        private final int min;
        private final int max;

        Setting(int offset, int shift, int bits, int min, int max) {
            this.offset = offset;
            this.shift = shift;
            this.mask = (1 << bits) - 1;
            this.min = min;
            this.max = max;
        }

        public int min() {
            return min;
        }

        public int max() {
            return max;
        }

        public static Setting channel(Slot slot) {
            return List.of(CHANNEL_A, CHANNEL_B, CHANNEL_C, CHANNEL_D).get(slot.ordinal());
        }
    }

    public SynthSettings {
        if (data.size() != SIZE) {
            throw new IllegalArgumentException("Synth settings have " + SIZE + " bytes, not " + data.size() + ".");
        }
    }

    public int get(Setting setting) {
        int raw = (data.get(setting.offset) >> setting.shift) & setting.mask;
        return setting.min < 0 ? (byte) raw : raw;
    }

    public boolean isOn(Setting setting) {
        return get(setting) != 0;
    }

    /** Throws {@link EditException} for a new value outside the setting's range. */
    public SynthSettings with(Setting setting, int value) {
        if (value != get(setting) && (value < setting.min || value > setting.max)) {
            throw new EditException(
                    "The setting '" + setting.name().toLowerCase(Locale.ROOT).replace('_', ' ') + "' goes from "
                            + setting.min + " to " + setting.max + ", not " + value + ".");
        }
        int others = data.get(setting.offset) & ~(setting.mask << setting.shift);
        return new SynthSettings(name, data.with(setting.offset, others | (value & setting.mask) << setting.shift));
    }

    public SynthSettings with(Setting setting, boolean on) {
        return with(setting, on ? 1 : 0);
    }

    public SynthSettings withName(String newName) {
        if (!Text.isStorable(newName, Text.MAX_NAME)) {
            throw new EditException("'" + newName + "' is not a name of up to 16 characters that the G2 can hold.");
        }
        return new SynthSettings(newName, data);
    }
}

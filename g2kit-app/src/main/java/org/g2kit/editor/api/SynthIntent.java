package org.g2kit.editor.api;

import org.g2kit.device.SynthSettings.Setting;

/** The instrument itself. */
public sealed interface SynthIntent extends Intent {

    record ChangeSetting(Setting setting, int value) implements SynthIntent {}

    record RenameSynth(String name) implements SynthIntent {}

    /** Takes one of the {@link SynthView#choices}. */
    record UseSynth(String name) implements SynthIntent {}

    /** This does not wait for the editor's thread. */
    record PlayNote(int note, boolean on) implements SynthIntent {
        public PlayNote {
            Ranges.check("note", note, 0, 127);
        }
    }
}

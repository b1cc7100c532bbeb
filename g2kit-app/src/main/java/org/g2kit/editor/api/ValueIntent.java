package org.g2kit.editor.api;

import java.util.List;
import org.g2kit.edit.DrumPresets;
import org.g2kit.edit.VocoderButton;
import org.g2kit.model.Area;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Variation;
import org.jspecify.annotations.Nullable;

/** Values, modes and labels. A value changes in the selected variation, and in all that are {@code linked} if the selected one is among them. */
public sealed interface ValueIntent extends Intent {
    /** One that gives a param a new value. */
    interface OfParam extends OnPatch {
        ParamRef param();

        List<Variation> linked();
    }

    record SetValue(
            PatchId patch,
            ParamRef param,
            int value,
            List<Variation> linked,
            @Nullable String drag) implements ValueIntent, OfParam, Move {
        @Override
        public Object control() {
            return List.of(patch, param, linked);
        }
    }

    /** Stops at the end of the range. Steps with the same {@code drag} are one step of undo. */
    record StepValue(
            PatchId patch,
            ParamRef param,
            int by,
            List<Variation> linked,
            @Nullable String drag) implements ValueIntent, OfParam {
        public StepValue {
            Ranges.check("by", by, -127, 127);
        }
    }

    /** A value in its units, such as {@code 440 Hz}. */
    record TypeValue(PatchId patch, ParamRef param, String text, List<Variation> linked)
            implements ValueIntent, OfParam {}

    record ResetValue(PatchId patch, ParamRef param, List<Variation> linked) implements ValueIntent, OfParam {}

    /** For a push button, which undo leaves alone. */
    record PressButton(PatchId patch, ParamRef param, boolean down) implements ValueIntent, OnPatch {}

    /**
     * One of DrumSynth's two preset buttons.
     *
     * @param lastMatched the place of the preset that the tab last showed for this module
     */
    record StepDrumPreset(PatchId patch, Area area, int module, boolean up, int lastMatched, List<Variation> linked)
            implements ValueIntent, OnPatch {
        public StepDrumPreset {
            Ranges.check("lastMatched", lastMatched, 0, DrumPresets.last());
        }
    }

    record RouteVocoder(PatchId patch, Area area, int module, VocoderButton button, List<Variation> linked)
            implements ValueIntent, OnPatch {}

    /** Changes which notes SeqNote's sliders span, in all variations. */
    record StepNoteSpan(PatchId patch, Area area, int module, int zoomBy, int octaveBy)
            implements ValueIntent, OnPatch {
        public StepNoteSpan {
            Ranges.check("zoomBy", zoomBy, -1, 1);
            Ranges.check("octaveBy", octaveBy, -1, 1);
        }
    }

    record SetMode(
            PatchId patch,
            Area area,
            int module,
            int mode,
            int value,
            @Nullable String drag) implements ValueIntent, OnPatch, Move {
        @Override
        public Object control() {
            return List.of(patch, area, module, mode);
        }
    }

    record SetLabel(PatchId patch, ParamRef param, int option, String text) implements ValueIntent, OnPatch {}

    /** Gives a param the focus on the synth's panel. */
    record SelectParam(PatchId patch, ParamRef param) implements ValueIntent, OnPatch {}
}

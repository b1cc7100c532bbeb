package org.g2kit.editor.view;

import java.util.OptionalInt;
import org.g2kit.catalog.EditorRules;
import org.g2kit.catalog.NoteNames;
import org.g2kit.edit.DrumPresets;
import org.g2kit.edit.NoteSpan;
import org.g2kit.editor.api.ModuleView.NoteSpanView;
import org.g2kit.editor.api.ModuleView.StepperView;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;
import org.jspecify.annotations.Nullable;

/** What a panel steps through that is neither a param nor a mode. Each is null for the types that lack it. */
final class StepperViews {
    private StepperViews() {}

    static @Nullable StepperView preset(PatchModule module, Variation variation) {
        if (!module.typeName().equals(DrumPresets.TYPE)) {
            return null;
        }
        OptionalInt preset = DrumPresets.matching(module, variation);
        return preset.isEmpty()
                ? new StepperView("none", null, DrumPresets.last())
                : new StepperView(
                        EditorRules.drumPresets().get(preset.getAsInt()).name(), preset.getAsInt(), DrumPresets.last());
    }

    static @Nullable NoteSpanView span(PatchModule module) {
        if (!module.typeName().equals(NoteSpan.TYPE)) {
            return null;
        }
        NoteSpan span = NoteSpan.of(module);
        return new NoteSpanView(
                span.low(),
                span.high(),
                new StepperView(span.octaves() + " oct", span.zoom(), NoteSpan.MAX_ZOOM),
                new StepperView(NoteNames.of(span.high()), span.octave(), NoteSpan.MAX_OCTAVE));
    }
}

package org.g2kit.editor.view;

import java.util.List;
import java.util.Optional;
import org.g2kit.editor.api.Part;
import org.g2kit.editor.api.PatchView;
import org.g2kit.editor.api.WarningView;
import org.g2kit.model.CableColor;
import org.g2kit.model.Description;
import org.g2kit.model.ParamValues;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchArea;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.support.FrameSize;

/** The patch that has the focus: a part for each module, and for its cables, assignments and warnings. */
final class PatchViews {
    private PatchViews() {}

    static void put(
            ViewCache parts, GraphViews graphs, Performance performance, Slot slot, Optional<Variation> compared) {
        Patch patch = performance.patch(slot);
        AssignmentViews.put(parts, performance, slot);
        ModuleViews.put(parts, graphs, performance, slot, compared);
        parts.put(Part.VOICE_CABLES, patch.voice().cables(), any -> CableViews.of(patch.voice()));
        parts.put(Part.FX_CABLES, patch.fx().cables(), any -> CableViews.of(patch.fx()));
        parts.put(Part.PATCH, patch(patch, compared));
        parts.put(
                Part.WARNINGS,
                causesOfWarnings(patch),
                any -> FrameSize.withChecks(patch).stream()
                        .map(finding -> new WarningView(finding.area(), finding.module(), finding.text()))
                        .toList());
    }

    private static PatchView patch(Patch patch, Optional<Variation> compared) {
        Description description = patch.description();
        return new PatchView(
                patch.name(),
                description.voices(),
                description.voiceMode(),
                description.category().code(),
                description.variation(),
                compared.orElse(null),
                description.splitter(),
                CableColor.ALL.stream()
                        .filter(color -> !description.shows(color))
                        .toList(),
                patch.notes(),
                AssignmentViews.morphs(patch));
    }

    /** Checking a patch is slow, so turning a knob must not cause it. Of all values, only where the outputs go gives a warning. */
    private static List<Object> causesOfWarnings(Patch patch) {
        Variation variation = patch.description().variation();
        List<Integer> destinations = patch.voice().modules().stream()
                .filter(module -> module.typeName().endsWith("-Out"))
                .map(module -> module.value(0, variation))
                .toList();
        return List.of(
                withoutValues(patch.voice()),
                withoutValues(patch.fx()),
                patch.knobs(),
                patch.controllers(),
                patch.description().voices(),
                variation,
                destinations);
    }

    private static PatchArea withoutValues(PatchArea area) {
        return area.mapModules(module -> module.withValues(ParamValues.NONE));
    }
}

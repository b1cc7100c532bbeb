package org.g2kit.edit;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.g2kit.catalog.EditorRules;
import org.g2kit.model.Area;
import org.g2kit.model.Internal;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;

/** DrumSynth's presets, by their places in {@link EditorRules#drumPresets}. A patch holds only their values. */
@Internal
public final class DrumPresets {
    public static final String TYPE = "DrumSynth";

    private DrumPresets() {}

    public static int last() {
        return EditorRules.drumPresets().size() - 1;
    }

    /** The preset whose values a DrumSynth has, all of them. */
    public static OptionalInt matching(PatchModule drum, Variation variation) {
        List<Integer> values = EditorRules.drumPresetParams().stream()
                .map(param -> drum.value(param, variation))
                .toList();
        return IntStream.rangeClosed(0, last())
                .filter(preset -> EditorRules.drumPresets().get(preset).values().equals(values))
                .findFirst();
    }

    /**
     * Where the up or the down button leads in the selected variation. Both stop at the ends of the list.
     *
     * @param lastMatched is what up brings back while no preset matches; down then gives the one before it
     */
    public static int next(Patch patch, Area area, int index, boolean up, int lastMatched) {
        OptionalInt now = matching(
                PanelButtons.owner(patch, area, index, TYPE),
                patch.description().variation());
        int wanted = up ? now.orElse(lastMatched - 1) + 1 : now.orElse(lastMatched) - 1;
        return Math.max(0, Math.min(last(), wanted));
    }

    public static List<Edit> load(Patch patch, Area area, int index, int preset, Variation variation) {
        return PanelButtons.set(
                area,
                PanelButtons.owner(patch, area, index, TYPE),
                EditorRules.drumPresetParams(),
                EditorRules.drumPresets().get(preset).values(),
                variation);
    }
}

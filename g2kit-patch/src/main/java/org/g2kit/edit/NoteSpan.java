package org.g2kit.edit;

import java.util.List;
import org.g2kit.model.Area;
import org.g2kit.model.Internal;
import org.g2kit.model.Label;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;

/** The notes that SeqNote's sliders span. It is saved among the module's labels, and changes no sound. */
@Internal
public record NoteSpan(int zoom, int octave) {
    public static final String TYPE = "SeqNote";
    public static final int MAX_ZOOM = 2;
    public static final int MAX_OCTAVE = 9;

    private static final int OCTAVE = 12;

    /** Of a SeqNote. A file may hold a higher zoom or octave, which acts as the highest. */
    public static NoteSpan of(PatchModule sequencer) {
        List<Integer> stored = stored(sequencer);
        return new NoteSpan(Math.min(MAX_ZOOM, stored.get(0)), Math.min(MAX_OCTAVE, stored.get(1)));
    }

    private static List<Integer> stored(PatchModule sequencer) {
        return sequencer.completed(1).labels().stream()
                .map(label -> ((Label.View) label).value())
                .toList();
    }

    public int octaves() {
        return MAX_ZOOM + 1 - zoom;
    }

    public int high() {
        return OCTAVE * (octave + 1);
    }

    /** The span ends at the lowest note that there is. */
    public int low() {
        return Math.max(0, high() - OCTAVE * octaves());
    }

    /** Steps the zoom and the octave, which stop at their ends. */
    public static List<Edit> step(Patch patch, Area area, int index, int zoomBy, int octaveBy) {
        PatchModule module = PanelButtons.owner(patch, area, index, TYPE);
        NoteSpan old = of(module);
        NoteSpan next = new NoteSpan(
                Math.max(0, Math.min(MAX_ZOOM, old.zoom + zoomBy)),
                Math.max(0, Math.min(MAX_OCTAVE, old.octave + octaveBy)));
        return next.equals(old)
                ? List.of()
                : List.of(new Edit.SetLabels(
                        area, index, List.of(new Label.View(next.zoom), new Label.View(next.octave))));
    }
}

package org.g2kit.editor.api;

import java.util.List;
import org.g2kit.model.Kind;
import org.g2kit.model.Slot;
import org.jspecify.annotations.Nullable;

/**
 * The performance, with all that is shown of the slots that do not have the focus.
 *
 * @param seen how many modules have been deleted or replaced so far, for {@link PatchId}
 */
public record PerformanceView(
        String name,
        @Nullable String file,
        boolean unsaved,
        Slot focus,
        int tempo,
        boolean running,
        boolean keyRanges,
        boolean globalPages,
        int globalPage,
        int seen,
        List<SlotView> slots) {

    /**
     * One slot.
     *
     * @param notesLeftOut the end of its notes, if only its file has room for that
     * @param typedNotes its notes, while they are being typed and the synth does not have them
     * @param savedAs whether a plain Save writes its patch or the performance
     * @param generation goes up whenever the slot gets another patch
     * @param given how many voices the synth gave it
     */
    public record SlotView(
            Slot slot,
            String name,
            @Nullable String file,
            boolean unsaved,
            String notesLeftOut,
            @Nullable String typedNotes,
            Kind savedAs,
            int generation,
            boolean enabled,
            boolean keyboard,
            boolean hold,
            int low,
            int high,
            int given,
            int page,
            @Nullable Integer lastController,
            @Nullable LoadView voiceLoad,
            @Nullable LoadView fxLoad) {}

    /** DSP load, in percent. */
    public record LoadView(double cycles, double memory) {}
}

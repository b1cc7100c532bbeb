package org.g2kit.editor.api;

import java.util.List;
import org.g2kit.model.CableColor;
import org.g2kit.model.Variation;
import org.g2kit.model.VoiceMode;
import org.jspecify.annotations.Nullable;

/** The patch that has the focus, without its modules, cables, knobs and controllers. */
public record PatchView(
        String name,
        int voices,
        VoiceMode voiceMode,
        int category,
        Variation variation,
        @Nullable Variation compared,
        int splitter,
        List<CableColor> hiddenCables,
        String notes,
        List<MorphView> morphs) {}

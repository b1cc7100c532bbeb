package org.g2kit.editor.api;

import java.util.List;
import org.g2kit.model.Area;
import org.jspecify.annotations.Nullable;

/** A module, with its values in the selected variation. Among the patch settings, its type is its index. */
public record ModuleView(
        Area area,
        int index,
        int type,
        String name,
        int column,
        int row,
        int color,
        boolean uprated,
        boolean locked,
        List<ValueView> params,
        List<ValueView> modes,
        @Nullable GraphView graph) {}

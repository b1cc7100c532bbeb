package org.g2kit.editor.api;

import org.g2kit.model.Area;

/** What {@code g2 check} would say. The module need not exist. */
public record WarningView(Area area, int module, String text) {}

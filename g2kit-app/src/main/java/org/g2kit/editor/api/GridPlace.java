package org.g2kit.editor.api;

import org.g2kit.model.Area;

/** Where the top left corner of new modules goes. */
public record GridPlace(Area area, int column, int row) {}

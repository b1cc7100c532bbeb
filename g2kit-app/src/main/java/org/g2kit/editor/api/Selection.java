package org.g2kit.editor.api;

import java.util.List;
import org.g2kit.model.Area;

/** Some modules of one area, by their indexes. */
public record Selection(Area area, List<Integer> modules) {}

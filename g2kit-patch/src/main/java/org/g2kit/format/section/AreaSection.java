package org.g2kit.format.section;

import org.g2kit.model.Area;

/** A section that a patch has one of for each area. */
public interface AreaSection {
    Area area();
}

package org.g2kit.format.section;

import org.g2kit.model.PatchModule;

/** An entry of a section that lists something for each module. */
public interface ModuleEntry {
    int module();

    /** The module with what this entry holds for it. */
    PatchModule addTo(PatchModule target);
}

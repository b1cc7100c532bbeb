package org.g2kit.edit;

import org.g2kit.model.Area;

/**
 * Something wrong or doubtful in a patch.
 *
 * @param error whether it keeps the patch from being sent to a synth
 * @param module the index of the module in {@code area} that it concerns, or 0
 * @param text a sentence for the user
 */
public record Finding(boolean error, Area area, int module, String text) {}

package org.g2kit.editor.api;

import java.util.List;
import org.g2kit.catalog.EditorRules.Lock;

/** The Mutator's controls. The three numbers are percentages. */
public record MutatorSettings(
        double probability, double range, boolean linked, double crossing, List<Lock> locked, List<Lock> soloed) {}

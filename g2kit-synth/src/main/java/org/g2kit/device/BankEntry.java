package org.g2kit.device;

import org.g2kit.model.BankLocation;
import org.g2kit.model.Category;

/** An occupied place in the synth's name lists. */
public record BankEntry(BankLocation location, String name, Category category) {}

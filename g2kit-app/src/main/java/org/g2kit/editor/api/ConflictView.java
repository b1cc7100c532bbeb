package org.g2kit.editor.api;

import java.util.List;

/** The choice between unsaved work and what the synth holds. */
public record ConflictView(String why, List<SidesView> parts) {
    public record SidesView(String mine, String theirs) {}
}

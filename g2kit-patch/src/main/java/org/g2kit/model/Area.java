package org.g2kit.model;

import java.util.List;

/** The parts of a patch that hold modules, in the order of their numbers in files and on the wire. */
public enum Area {
    FX("FX area"),
    VOICE("voice area"),
    /** Seven fixed pseudo-modules: morphs, volume, glide and so on. It has no cables. */
    SETTINGS("patch settings");

    /** The two areas that the user patches, in the order in which files list them. */
    public static final List<Area> PATCHABLE = List.of(VOICE, FX);

    /** All three, in the order in which files list them. */
    public static final List<Area> ALL = List.of(SETTINGS, VOICE, FX);

    private final String title;

    Area(String title) {
        this.title = title;
    }

    /** For use in a sentence: "voice area". */
    public String title() {
        return title;
    }
}

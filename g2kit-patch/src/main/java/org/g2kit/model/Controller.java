package org.g2kit.model;

import java.util.Comparator;

/** A param on a MIDI controller number. */
public record Controller(int cc, ParamRef param) {
    /** The numbers above this are channel mode messages. */
    public static final int MAX_CC = 119;

    /** The order in which files list them. */
    public static final Comparator<Controller> FILE_ORDER =
            Comparator.comparing(Controller::param).thenComparingInt(Controller::cc);
}

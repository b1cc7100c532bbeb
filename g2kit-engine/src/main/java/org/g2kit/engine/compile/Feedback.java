package org.g2kit.engine.compile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Output;

/** The cables of a loop that are read before they are written, and so give the sample before. */
final class Feedback {
    private final Output[] sources;
    private final Output[] delayed;
    private int previous;

    /** Moves the inputs over to delayed copies of their sources. */
    Feedback(List<Input> inputs) {
        Map<Output, Output> copies = new LinkedHashMap<>();
        for (Input input : inputs) {
            input.connect(copies.computeIfAbsent(Objects.requireNonNull(input.source()), any -> new Output(false)));
        }
        sources = copies.keySet().toArray(new Output[0]);
        delayed = copies.values().toArray(new Output[0]);
    }

    /** To be called before the loop's units. At the start of a block, the sources still hold the end of the last one. */
    void step(int t) {
        for (int i = 0; i < sources.length; i++) {
            delayed[i].set(t, sources[i].at(previous));
        }
        previous = t;
    }
}

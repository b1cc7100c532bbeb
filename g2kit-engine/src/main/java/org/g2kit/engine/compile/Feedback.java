package org.g2kit.engine.compile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Output;

/** The cables of a loop that are read before they are written, and so give the sample before. */
final class Feedback {
    private final double[][] sources;
    private final double[][] delayed;
    private final int perVoice;

    /** Moves the inputs over to delayed copies of their sources. They are listed voice by voice. */
    Feedback(List<Input> inputs, int voices, Map<Input, Output> connections) {
        Map<Output, Output> copies = new LinkedHashMap<>();
        for (Input input : inputs) {
            Output source = Objects.requireNonNull(connections.get(input));
            connections.put(input, copies.computeIfAbsent(source, any -> new Output(false)));
        }
        sources = copies.keySet().stream().map(Output::samples).toArray(double[][]::new);
        delayed = copies.values().stream().map(Output::samples).toArray(double[][]::new);
        perVoice = sources.length / voices;
    }

    /** To be called before the loop's units. At the start of a block, the sources still hold the end of the last one. */
    void step(int t, int previous, int firstVoice, int endVoice) {
        for (int i = firstVoice * perVoice; i < endVoice * perVoice; i++) {
            delayed[i][t] = sources[i][previous];
        }
    }
}

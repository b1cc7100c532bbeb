package org.g2kit.engine.compile;

import static org.g2kit.engine.unit.Laws.TICK;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Unit;

/** Fills in the samples between ticks, for control signals that are read at the audio rate. */
final class Staircase extends Stage {
    private final Output[] signals;
    private final int perVoice;

    private Staircase(Output[] signals, int voices) {
        this.signals = signals;
        perVoice = signals.length / voices;
    }

    /** For those of a unit's outputs that need it, if any do. */
    static Optional<Stage> after(Unit[] voices, Set<Output> readPerSample) {
        Output[] signals = Arrays.stream(voices)
                .flatMap(unit -> unit.outputs().stream())
                .filter(output -> output.isPerTick() && readPerSample.contains(output))
                .toArray(Output[]::new);
        return signals.length == 0 ? Optional.empty() : Optional.of(new Staircase(signals, voices.length));
    }

    @Override
    void run(int frames, int voiceCount) {
        for (int i = 0; i < voiceCount * perVoice; i++) {
            Output signal = signals[i];
            for (int t = 0; t < frames && !signal.isHeld(); t += TICK) {
                hold(signal.samples(), t);
            }
        }
    }

    /** To be called only at ticks. */
    @Override
    void step(int t, int firstVoice, int endVoice) {
        for (int i = firstVoice * perVoice; i < endVoice * perVoice; i++) {
            hold(signals[i].samples(), t);
        }
    }

    private static void hold(double[] samples, int t) {
        double value = samples[t];
        samples[t + 1] = value;
        samples[t + 2] = value;
        samples[t + 3] = value;
    }
}

package org.g2kit.engine.run;

import java.util.List;
import java.util.function.IntConsumer;
import org.g2kit.engine.unit.Param;

/** The params of one module in all voices, which tells a voice of the module once after any number of changes. */
final class ModuleParams {
    private final Param[][] voices;
    private final boolean[] hasChanged;
    private final IntConsumer update;

    ModuleParams(List<List<Param>> voices, IntConsumer update) {
        this.voices =
                voices.stream().map(params -> params.toArray(new Param[0])).toArray(Param[][]::new);
        this.update = update;
        hasChanged = new boolean[voices.size()];
    }

    int voiceCount() {
        return voices.length;
    }

    double value(int voice, int param) {
        return voices[voice][param].value();
    }

    void set(int voice, int param, double value) {
        voices[voice][param].set(value);
        hasChanged[voice] = true;
    }

    void publish(int voice) {
        if (hasChanged[voice]) {
            hasChanged[voice] = false;
            update.accept(voice);
        }
    }
}

package org.g2kit.engine.modules.seq;

import org.g2kit.engine.unit.Instance;

/** Two rows of events. */
final class SeqEvent extends Sequencer {
    private final EventRow first = eventRow("Trig1", "Row1Step", "TrigGate1");
    private final EventRow second = eventRow("Trig2", "Row2Step", "TrigGate2");

    SeqEvent(Instance module) {
        super(module);
    }

    @Override
    void show(int step, int t) {
        first.show(step, t);
        second.show(step, t);
    }
}

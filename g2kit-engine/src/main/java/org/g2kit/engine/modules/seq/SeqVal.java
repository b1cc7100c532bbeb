package org.g2kit.engine.modules.seq;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;

/** SeqVal and SeqLev, which have a row of levels and a row of events. */
final class SeqVal extends Sequencer {
    private final Input in = input("Val");
    private final Output out = output("Val");
    private final Param[] steps = numberedParams("Step", STEPS);
    private final Param polarity = param("Polarity");
    private final EventRow events = eventRow("Trig", "Event", "TrigGate");

    SeqVal(Instance module) {
        super(module);
    }

    @Override
    void show(int step, int t) {
        out.set(t, (step == PARKED ? 0 : steps[step].polar(polarity)) + in.at(t));
        events.show(step, t);
    }
}

package org.g2kit.engine.modules.note;

import static org.g2kit.engine.unit.Laws.TICK;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Unit;

/** The pitch of a simple wave. Nothing is averaged, so it flickers between two values. */
final class ZeroCnt extends Unit {
    private final Input in = input("In");
    private final Output out = output("Out");
    private final PeriodCounter counter = new PeriodCounter(passRate());

    ZeroCnt(Instance module) {
        super(module);
    }

    @Override
    public void pass(int t) {
        double pitch = counter.next(in.isHigh(t));
        if (t % TICK == 0) {
            out.set(t, pitch);
        }
    }
}

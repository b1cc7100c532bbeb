package org.g2kit.engine.compile;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Unit;

/** Stands before a jack whose cable has changed, and leads it from the old signal to the new. */
final class Crossfade extends Unit {
    final Input from;
    final Input to;
    final Output out = writing(new Output(false));
    private int position;

    Crossfade(Instance reader, Input jack) {
        super(reader);
        from = reading(jack.standIn());
        to = reading(jack.standIn());
    }

    @Override
    public void sample(int t) {
        position = Math.min(position + 1, Transition.FADE);
        double share = Transition.curve((double) position / Transition.FADE);
        out.setInRange(t, (1 - share) * from.at(t) + share * to.at(t));
    }
}

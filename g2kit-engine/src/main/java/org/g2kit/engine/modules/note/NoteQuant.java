package org.g2kit.engine.modules.note;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** Scales a pitch, and rounds it to a multiple of an interval. NoteScaler only scales. */
final class NoteQuant extends Unit {
    private final Input in = input("In");
    private final Output out = output("Out");
    private final Param range = param("Range");
    private final Param interval = paramOr("Notes", 0);

    NoteQuant(Instance module) {
        super(module);
    }

    @Override
    public void tick(int t) {
        double x = 64 * in.at(t) * range.lin();
        int n = interval.option();
        out.set(t, (n == 0 ? x : n * Math.floor(x / n + 0.5)) / 64);
    }
}

package org.g2kit.engine.modules.note;

import static org.g2kit.engine.dsp.Maths.log2;

import java.util.Arrays;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** Snaps a pitch to the harmonic series. */
final class PartQuant extends Unit {
    private static final double[] PARTIALS = new double[32];

    static {
        Arrays.setAll(PARTIALS, k -> 12 * log2(k + 1) / 64);
    }

    private final Input in = input("In");
    private final Output out = output("Out");
    private final Param range = param("Range");

    PartQuant(Instance module) {
        super(module);
    }

    @Override
    public void tick(int t) {
        int reach = range.option() / 2;
        int k = Math.min(PARTIALS.length - 1, (int) (Math.abs(in.at(t)) * reach + 0.5));
        out.set(t, Math.copySign(PARTIALS[k], in.at(t)));
    }
}

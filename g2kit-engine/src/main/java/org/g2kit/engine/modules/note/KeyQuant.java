package org.g2kit.engine.modules.note;

import java.util.List;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** Snaps a pitch to the notes of a scale. */
final class KeyQuant extends Unit {
    private static final List<String> NAMES = List.of("E", "F", "F#", "G", "G#", "A", "A#", "B", "C", "C#", "D", "D#");

    private final Input in = input("In");
    private final Output out = output("Out");
    private final Param range = param("Range");
    private final Param evenly = param("Capture");
    private final Param[] keys = NAMES.stream().map(this::param).toArray(Param[]::new);

    /** The enabled notes, in semitones from E. */
    private final int[] scale = new int[keys.length];

    private int count;

    KeyQuant(Instance module) {
        super(module);
    }

    @Override
    public void update() {
        count = 0;
        for (int key = 0; key < keys.length; key++) {
            if (keys[key].isOn()) {
                scale[count++] = key;
            }
        }
    }

    @Override
    public void tick(int t) {
        double x = 64 * in.at(t) * range.lin();
        double octave = 12 * Math.floor(x / 12);
        out.set(t, (count == 0 ? x : octave + snapped(x - octave)) / 64);
    }

    private int snapped(double x) {
        if (evenly.isOn()) {
            return scale[Math.min(count - 1, (int) (x * count / 12))];
        }
        int below = scale[count - 1] - 12;
        int i = 0;
        while (i < count && scale[i] <= x) {
            below = scale[i++];
        }
        int above = i < count ? scale[i] : scale[0] + 12;
        return x - below < above - x ? below : above;
    }
}

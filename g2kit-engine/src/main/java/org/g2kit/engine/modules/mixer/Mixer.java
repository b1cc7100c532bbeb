package org.g2kit.engine.modules.mixer;

import java.util.ArrayList;
import java.util.List;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** The gains of a summing mixer. Each member of the family lacks some of these params. */
abstract class Mixer extends Unit {
    private static final int LINEAR = 1;

    private final boolean hasOneChannel = is("Mix1-1A") || is("Mix1-1S");
    private final Param curve = paramOr("Curve", LINEAR);
    private final Param pad = paramOr("Pad", 0);
    private final List<Param> levels = new ArrayList<>();
    private final List<Param> switches = new ArrayList<>();
    private final List<Param> inversions = new ArrayList<>();

    Mixer(Instance module) {
        super(module);
    }

    /** The channels' inputs on the side "L" or "R", or "" in a mono mixer. */
    final Input[] channels(String side) {
        Input[] inputs = hasOneChannel ? new Input[] {input("In" + side)} : numberedInputs("In", side);
        for (int i = levels.size(); i < inputs.length; i++) {
            String number = hasOneChannel ? "" : Integer.toString(i + 1);
            levels.add(paramOr("Lev" + number, 127));
            switches.add(paramOr("On" + number, 1));
            inversions.add(paramOr("Inv" + number, 0));
        }
        return inputs;
    }

    /** Neither Pad nor any switch touches the chain. */
    final void weigh(Sum sum, Input[] channels, Input chain) {
        sum.clear();
        sum.add(chain, 1);
        for (int i = 0; i < channels.length; i++) {
            double level = curve.option() == LINEAR
                    ? levels.get(i).lin()
                    : levels.get(i).cub();
            double signed = inversions.get(i).isOn() ? -level : level;
            sum.add(channels[i], switches.get(i).isOn() ? signed / (1 << pad.option()) : 0);
        }
    }
}

package org.g2kit.engine.modules.delay;

import static org.g2kit.engine.dsp.Maths.clip;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;

/** DelayB, and DelayA, which lacks the high-pass and the two inputs. */
final class MonoEcho extends TimeDelay {
    private final Input feedbackIn = inputIfAny("FBMod");
    private final Input mixIn = inputIfAny("DryWetMod");
    private final Output out = output("Out");
    private final Param time = param("Time");
    private final Param feedback = param("FB");
    private final Param feedbackMod = paramOr("FBMod", 0);
    private final Param lowPass = param(is("DelayA") ? "Filter" : "LP");
    private final Param highPass = paramOr("HP", 0);
    private final Param dryWet = param("DryWet");
    private final Param dryWetMod = paramOr("DryWetMod", 0);
    private final Param active = param("Active");
    private final EchoLine line = new EchoLine(longest);
    private final DryWet mix = new DryWet();
    private double k;

    MonoEcho(Instance module) {
        super(module);
    }

    @Override
    public void update() {
        line.set(timeOf(time), lowPass, highPass);
    }

    @Override
    public void pass(int t) {
        k = clip(feedback.lin() + feedbackMod.lin() * feedbackIn.at(t), 0, 1);
        // A cable in either input changes the law of the mix.
        if (feedbackIn.isConnected() || mixIn.isConnected()) {
            mix.setStraight(clip(dryWet.lin() + dryWetMod.lin() * mixIn.at(t), 0, 1));
        } else {
            mix.setCurved(dryWet.lin());
        }
        mix.bypassUnless(active.isOn());
    }

    @Override
    public void sample(int t) {
        double x = in.at(t);
        out.set(t, mix.of(x, line.next(x + k * line.echo())));
    }

    @Override
    public boolean runBlock(int frames) {
        if (!areControlsSteady(frames)) {
            return false;
        }
        pass(0);
        for (int t = 0; t < frames; t++) {
            sample(t);
        }
        return true;
    }
}

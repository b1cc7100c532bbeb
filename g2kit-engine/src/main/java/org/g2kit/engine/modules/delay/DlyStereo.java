package org.g2kit.engine.modules.delay;

import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;

/** Two echo lines on one input, which can feed each other. */
final class DlyStereo extends TimeDelay {
    private final Output outLeft = output("OutL");
    private final Output outRight = output("OutR");
    private final Param timeLeft = param("TimeLeft");
    private final Param timeRight = param("TimeRight");
    private final Param feedbackLeft = param("FBLeft");
    private final Param feedbackRight = param("FBRight");
    private final Param intoLeft = param("XFBLeft");
    private final Param intoRight = param("XFBRight");
    private final Param lowPass = param("LP");
    private final Param highPass = param("HP");
    private final Param dryWet = param("DryWet");
    private final Param active = param("Active");
    private final EchoLine left = new EchoLine(longest);
    private final EchoLine right = new EchoLine(longest);
    private final DryWet mix = new DryWet();

    DlyStereo(Instance module) {
        super(module);
    }

    @Override
    public void update() {
        left.set(timeOf(timeLeft), lowPass, highPass);
        right.set(timeOf(timeRight), lowPass, highPass);
        mix.setCurved(dryWet.lin());
        mix.bypassUnless(active.isOn());
    }

    @Override
    public void sample(int t) {
        double x = in.at(t);
        double toLeft = x + feedbackLeft.lin() * left.echo() + intoLeft.lin() * right.echo();
        double toRight = x + feedbackRight.lin() * right.echo() + intoRight.lin() * left.echo();
        outLeft.set(t, mix.of(x, left.next(toLeft)));
        outRight.set(t, mix.of(x, right.next(toRight)));
    }
}

package org.g2kit.engine.modules.fx;

import static org.g2kit.engine.dsp.Maths.clip;
import static org.g2kit.engine.dsp.Maths.keep;
import static org.g2kit.engine.dsp.Maths.tri;
import static org.g2kit.engine.unit.Laws.FS;

import org.g2kit.engine.dsp.DelayLine;
import org.g2kit.engine.modules.delay.DryWet;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** An input diffuser, and a tank of two branches that feed each other. */
final class Reverb extends Unit {
    private static final int PRE_DELAY = 1060;

    private final Input inLeft = input("InL");
    private final Input inRight = input("InR");
    private final Output outLeft = output("OutL");
    private final Output outRight = output("OutR");
    private final Param time = param("Time");
    private final Param brightness = param("Brightness");
    private final Param dryWet = param("DryWet");
    private final Param active = param("Active");
    private final Room room = new Room(mode("RoomType"));
    private final Delay preDelay = new Delay(PRE_DELAY);
    private final Delay diffuser1 = new Delay(room.diffusers[0]);
    private final Delay diffuser2 = new Delay(room.diffusers[1]);
    private final Delay diffuser3 = new Delay(room.diffusers[2]);
    private final Delay diffuser4 = new Delay(room.diffusers[3]);
    private final Delay diffused = new Delay(room.diffusers[4]);
    private final Branch a = new Branch(room.branchA);
    private final Branch b = new Branch(room.branchB);
    private final DryWet mix = new DryWet();
    private double g;
    private double bright;
    private double h;
    private double k;
    private double input;
    private double phase;

    Reverb(Instance module) {
        super(module);
    }

    @Override
    public void update() {
        double seconds = room.longestDecay * time.value() / 127;
        g = seconds == 0 ? 0 : Math.pow(10, -room.round / (2 * seconds * FS));
        bright = 0.01 + 0.99 * brightness.value() / 127;
        h = clip(0.75 * g + 0.40, 0.45, 0.62);
        k = clip(0.55 * g + 0.25, 0.30, 0.48);
        mix.setCurved(dryWet.lin());
        mix.bypassUnless(active.isOn());
    }

    @Override
    public void sample(int t) {
        input = keep(0.7 * bright * (inLeft.at(t) + inRight.at(t)) / 2 + (1 - 0.7 * bright) * input);
        double e = diffuse(input);
        phase += 174 * 0x1p-24;
        double sweep = 76 * tri(phase);
        double fromA = a.end.oldest();
        run(a, e + g * g * b.end.oldest(), sweep);
        run(b, e + g * g * fromA, sweep);
        outLeft.set(t, mix.of(inLeft.at(t), left(room.leftTaps)));
        outRight.set(t, mix.of(inRight.at(t), right(room.rightTaps)));
    }

    private double diffuse(double u) {
        double first = diffuser2.allPass(diffuser1.allPass(preDelay.next(u), 0.63), -0.63);
        return diffused.next(diffuser4.allPass(diffuser3.allPass(first, 0.63), -h));
    }

    private void run(Branch branch, double fed, double sweep) {
        double swept = branch.swept.allPass(branch.start.next(fed), h, sweep);
        double late = branch.late.next(branch.inner.allPass(branch.middle.next(swept), -k));
        branch.damped = keep(bright * g * late + (1 - bright) * branch.damped, 4);
        branch.end.line.write(branch.damped);
    }

    private double left(int[] taps) {
        double fromA = -a.middle.at(taps[0]) + a.inner.at(taps[1]) - a.end.at(taps[2]);
        double fromB = b.inner.at(taps[4]) - b.end.at(taps[5]) + b.end.at(taps[6]);
        return 0.3 * (b.middle.at(taps[3]) + g * (fromA + fromB));
    }

    private double right(int[] taps) {
        double fromA = a.inner.at(taps[1]) - a.end.at(taps[2]) + a.end.at(taps[3]);
        double fromB = -b.middle.at(taps[4]) + b.inner.at(taps[5]) - b.end.at(taps[6]);
        return 0.3 * (a.middle.at(taps[0]) + g * (fromA + fromB));
    }

    /** Its delays are in the order in which the signal passes them. */
    private static final class Branch {
        private final Delay start;
        private final Delay swept;
        private final Delay middle;
        private final Delay inner;
        private final Delay late;
        private final Delay end;
        private double damped;

        Branch(int[] lengths) {
            start = new Delay(lengths[0]);
            swept = new Delay(lengths[1]);
            middle = new Delay(lengths[2]);
            inner = new Delay(lengths[3]);
            late = new Delay(lengths[4]);
            end = new Delay(lengths[5]);
        }
    }

    private static final class Delay {
        private final DelayLine line;
        private final int length;

        Delay(int length) {
            this.length = length;
            line = new DelayLine(length);
        }

        double at(int age) {
            return line.at(age);
        }

        /** What comes out in the sample that is about to be written. */
        double oldest() {
            return line.at(length - 1);
        }

        double next(double x) {
            double y = oldest();
            line.write(x);
            return y;
        }

        double allPass(double u, double c) {
            return feed(u, c, oldest());
        }

        double allPass(double u, double c, double shorterBy) {
            return feed(u, c, line.linear(length - 1 - shorterBy));
        }

        private double feed(double u, double c, double delayed) {
            double y = delayed - c * u;
            line.write(keep(u + c * y, 4));
            return y;
        }
    }
}

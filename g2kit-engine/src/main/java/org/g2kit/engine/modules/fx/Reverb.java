package org.g2kit.engine.modules.fx;

import static org.g2kit.engine.dsp.Maths.clip;
import static org.g2kit.engine.dsp.Maths.keep;
import static org.g2kit.engine.dsp.Maths.saturate;
import static org.g2kit.engine.dsp.Maths.tri;
import static org.g2kit.engine.unit.Laws.FS;

import org.g2kit.engine.modules.delay.DryWet;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/**
 * An input diffuser, and a tank of two branches that feed each other. All its delays lie end to end in one ring, whose
 * contents move on by a place in every sample. So each is read where the next is then written.
 */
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
    private final DryWet mix = new DryWet();
    private final int diffuser2 = PRE_DELAY + room.diffusers[0];
    private final int diffuser3 = diffuser2 + room.diffusers[1];
    private final int diffuser4 = diffuser3 + room.diffusers[2];
    private final int diffused = diffuser4 + room.diffusers[3];
    private final Branch a = new Branch(diffused + room.diffusers[4], room.branchA);
    private final Branch b = new Branch(a.exit, room.branchB);
    private final double[] ring = new double[Integer.highestOneBit(b.exit) * 2];
    private final int[] left = leftPlaces(room.leftTaps);
    private final int[] right = rightPlaces(room.rightTaps);
    private int origin;
    private double g;
    private double bright;
    private double h;
    private double k;
    private double input;
    private double phase;

    Reverb(Instance module) {
        super(module);
    }

    private int[] leftPlaces(int[] taps) {
        return new int[] {
            b.middle + taps[3],
            a.inner + taps[1],
            b.inner + taps[4],
            b.end + taps[6],
            a.middle + taps[0],
            a.end + taps[2],
            b.end + taps[5]
        };
    }

    private int[] rightPlaces(int[] taps) {
        return new int[] {
            a.middle + taps[0],
            a.inner + taps[1],
            a.end + taps[3],
            b.inner + taps[5],
            a.end + taps[2],
            b.middle + taps[4],
            b.end + taps[6]
        };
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
        origin--;
        double e = at(a.start);
        diffuse((inLeft.at(t) + inRight.at(t)) / 2);
        phase += 174 * 0x1p-24;
        double sweep = 76 * tri(phase);
        double fromA = at(a.exit);
        run(a, e + g * g * at(b.exit), sweep);
        run(b, e + g * g * fromA, sweep);
        outLeft.set(t, mix.of(inLeft.at(t), side(left)));
        outRight.set(t, mix.of(inRight.at(t), side(right)));
    }

    private void diffuse(double x) {
        input = keep(0.7 * bright * x + (1 - 0.7 * bright) * input);
        put(0, input);
        double u = allPass(at(PRE_DELAY), 0.63, PRE_DELAY, at(diffuser2));
        u = allPass(u, -0.63, diffuser2, at(diffuser3));
        u = allPass(u, 0.63, diffuser3, at(diffuser4));
        put(diffused, allPass(u, -h, diffuser4, at(diffused)));
    }

    private void run(Branch branch, double fed, double sweep) {
        put(branch.start, fed);
        int whole = (int) sweep;
        double older = at(branch.middle - whole);
        double delayed = older + (sweep - whole) * (at(branch.middle - whole - 1) - older);
        put(branch.middle, allPass(at(branch.swept), h, branch.swept, delayed));
        put(branch.late, allPass(at(branch.inner), -k, branch.inner, at(branch.late)));
        branch.damped = keep(bright * g * at(branch.end) + (1 - bright) * branch.damped);
        put(branch.end, saturate(branch.damped, 4));
    }

    private double allPass(double u, double c, int entry, double delayed) {
        double y = delayed - c * u;
        put(entry, saturate(u + c * y, 4));
        return y;
    }

    /** The first tap is the early sound. Of the others, which grow with the decay, three add and three subtract. */
    private double side(int[] taps) {
        double added = at(taps[1]) + at(taps[2]) + at(taps[3]);
        return 0.3 * (at(taps[0]) + g * (added - at(taps[4]) - at(taps[5]) - at(taps[6])));
    }

    private double at(int place) {
        return ring[(origin + place) & (ring.length - 1)];
    }

    private void put(int place, double x) {
        ring[(origin + place) & (ring.length - 1)] = x;
    }

    /** Where each of its six delays is written, in the order in which the signal passes them. */
    private static final class Branch {
        private final int start;
        private final int swept;
        private final int middle;
        private final int inner;
        private final int late;
        private final int end;
        private final int exit;
        private double damped;

        Branch(int start, int[] lengths) {
            this.start = start;
            swept = start + lengths[0];
            middle = swept + lengths[1];
            inner = middle + lengths[2];
            late = inner + lengths[3];
            end = late + lengths[4];
            exit = end + lengths[5];
        }
    }
}

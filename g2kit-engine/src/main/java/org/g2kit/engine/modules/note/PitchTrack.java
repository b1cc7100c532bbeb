package org.g2kit.engine.modules.note;

import static org.g2kit.engine.dsp.Maths.keep;
import static org.g2kit.engine.unit.Laws.TICK;

import org.g2kit.engine.dsp.DcBlocker;
import org.g2kit.engine.dsp.Follower;
import org.g2kit.engine.modules.level.Detector;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** The pitch of a rich wave, from the turns that its positive and negative peaks take. */
final class PitchTrack extends Unit {
    private final Input in = input("In");
    private final Output periodOut = output("Period");
    private final Output pitchOut = output("Pitch");
    private final Output gateOut = output("Gate");
    private final Param threshold = param("Threshold");
    private final Detector detector = new Detector(this::perPass);
    private final DcBlocker highPass = new DcBlocker(12.0 / passRate());
    private final double lowPass = 1 - Math.exp(-2 * Math.PI * 316 / passRate());
    private final double peakFall = perPass(Detector.PEAK_FALL);
    private final double levelFall = perPass(0.001191);
    private final Follower positive = new Follower();
    private final Follower negative = new Follower();
    private final PeriodCounter counter = new PeriodCounter(passRate());
    private double low;
    private boolean period;

    PitchTrack(Instance module) {
        super(module);
    }

    @Override
    public void pass(int t) {
        double x = in.at(t);
        detector.next(x, threshold.lin());
        low = keep(low + lowPass * (x - low));
        boolean atTop = isPeak(positive, highPass.next(low));
        boolean atBottom = isPeak(negative, -x);
        period = !atBottom && (period || atTop);
        double pitch = counter.next(period);
        periodOut.set(t, period);
        gateOut.set(t, detector.isOpen());
        if (t % TICK == 0) {
            pitchOut.set(t, pitch);
        }
    }

    private boolean isPeak(Follower follower, double x) {
        double level = follower.next(Math.max(0, x), peakFall, 1, levelFall);
        return x > 0 && x >= 0.9 * level;
    }

    @Override
    public boolean led(int number) {
        return detector.isOpen();
    }
}

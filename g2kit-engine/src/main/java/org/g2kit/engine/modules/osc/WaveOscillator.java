package org.g2kit.engine.modules.osc;

import static org.g2kit.engine.dsp.Maths.clip;
import static org.g2kit.engine.unit.Laws.TICK;

import java.util.List;
import org.g2kit.engine.modules.osc.Waveform.Kind;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Param;

/** OscA, OscB, OscC, OscD, OscShpA and OscShpB, which differ in their waves and in which inputs they have. */
final class WaveOscillator extends Oscillator {
    /** With a larger step than this, the straight parts of a cycle are too short to be worth finding. */
    private static final double STEEPEST_STRAIGHT = 2.0 / 32;

    private final Input fm = inputIfAny("FmMod");
    private final Input shapeIn = inputIfAny("ShapeMod");
    private final Param fmAmount = paramOr("FmAmount", 0);
    private final Param fmTracks = paramOr("FmMode", 0);
    private final Param shape = paramOr("Shape", 0);
    private final Param shapeMod = paramOr("ShapeMod", 0);
    private final Param selector;
    private final List<Kind> waves;
    private final Waveform waveform = new Waveform();
    private boolean isModulated;
    private double level;
    private double step;
    private double fmDepth;

    WaveOscillator(Instance module) {
        super(module);
        selector = module.modes().isEmpty() ? param("Waveform") : new Param(mode("Waveform"));
        waves = switch (module.type().name()) {
            case "OscA" -> List.of(Kind.SINE, Kind.SOFT_TRI, Kind.SAW, Kind.SQR50, Kind.SQR25, Kind.SQR10);
            case "OscB" -> List.of(Kind.SINE, Kind.SOFT_TRI, Kind.SAW, Kind.SQR, Kind.DUAL_SAW);
            case "OscShpA" -> List.of(Kind.SINE1, Kind.SINE2, Kind.SINE3, Kind.SINE4, Kind.TRI_SAW, Kind.SYM_PULSE);
            case "OscShpB" ->
                List.of(
                        Kind.SINE1,
                        Kind.SINE2,
                        Kind.SINE3,
                        Kind.SINE4,
                        Kind.TRI_SAW,
                        Kind.DBL_SAW,
                        Kind.PULSE,
                        Kind.SYM_PULSE);
            default -> List.of(Kind.SINE, Kind.TRI, Kind.SAW, Kind.SQR50, Kind.SQR25, Kind.SQR10);
        };
    }

    @Override
    public void update() {
        super.update();
        waveform.select(waves.get(selector.option()));
        level = active.option();
        isModulated = sync.isConnected() || fm.isConnected() || shapeIn.isConnected();
    }

    @Override
    void retune(double frequency, double ratio) {
        step = stepFor(frequency);
        fmDepth = stepFor(24_000 * fmAmount.cub() * (fmTracks.isOn() ? ratio : 1));
        waveform.shape(step, shape.lin());
    }

    @Override
    public void sample(int t) {
        out.setInRange(t, level * waveform.at(advance(isModulated ? modulate(t) : step)));
    }

    @Override
    public boolean runBlock(int frames) {
        if (isModulated || isUprated()) {
            return false;
        }
        if (!areControlsSteady(frames)) {
            for (int t = 0; t < frames; t += TICK) {
                pass(t);
                run(t, t + TICK);
            }
            return true;
        }
        pass(0);
        if (waveform.isCurved() || step > STEEPEST_STRAIGHT) {
            run(0, frames);
        } else {
            runStraight(frames);
        }
        return true;
    }

    /** Most of a wave is straight lines, of which only the ends need working out. */
    private void runStraight(int frames) {
        for (int t = 0; t < frames; ) {
            double value = level * waveform.at(advance(step));
            out.setInRange(t++, value);
            int count = (int) clip(waveform.straightFor(phase) / step, 0, frames - t);
            if (count > 1) {
                double slope = (level * waveform.at(advance(count * step)) - value) / count;
                out.setLine(t, t + count, value + slope, slope);
                t += count;
            }
        }
    }

    private void run(int from, int to) {
        double p = phase;
        for (int t = from; t < to; t++) {
            p = advanced(p, step);
            out.setInRange(t, level * waveform.at(p));
        }
        phase = p;
    }

    /** Returns this sample's step. */
    private double modulate(int t) {
        synchronize(t);
        double modulated = clip(step + clip(fmDepth * fm.at(t), 1), 1);
        waveform.shape(modulated, clip(shape.lin() + shapeMod.lin() * shapeIn.at(t), 1));
        return modulated;
    }
}

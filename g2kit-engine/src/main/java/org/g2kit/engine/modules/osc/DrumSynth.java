package org.g2kit.engine.modules.osc;

import static org.g2kit.engine.dsp.Maths.clip;
import static org.g2kit.engine.dsp.Maths.exp2;
import static org.g2kit.engine.dsp.Maths.keep;
import static org.g2kit.engine.dsp.Maths.sine;
import static org.g2kit.engine.unit.Laws.FC;
import static org.g2kit.engine.unit.Laws.FS;
import static org.g2kit.engine.unit.Laws.envelopeTime;

import org.g2kit.engine.dsp.Edge;
import org.g2kit.engine.dsp.Follower;
import org.g2kit.engine.dsp.Integrators;
import org.g2kit.engine.dsp.Randomness;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** Two struck sines that bend, a click, and noise through a swept filter. */
final class DrumSynth extends Unit {
    private final Input trig = input("Trig");
    private final Input vel = input("Vel").orOne();
    private final Input pitch = input("Pitch");
    private final Output out = output("Out");
    private final Param masterFreq = param("MasterFreq");
    private final Param slaveRatio = param("SlaveRatio");
    private final Param filterFreq = param("NoiseFltFreq");
    private final Param filterRes = param("NoiseFltRes");
    private final Param filterSweep = param("NoiseFltSweep");
    private final Param filterMode = param("NoiseFltMode");
    private final Param bendAmount = param("BendAmount");
    private final Param clickLevel = param("Click");
    private final Param noiseLevel = param("Noise");
    private final Param active = param("Active");
    private final Decay bend = new Decay(param("BendDecay"));
    private final Decay noise = new Decay(param("NoiseFltDecay"));
    private final Skin master = new Skin(param("MasterLevel"), param("MasterDecay"));
    private final Skin slave = new Skin(param("SlaveLevel"), param("SlaveDecay"));
    private final Integrators firstStage = new Integrators(4);
    private final Integrators secondStage = new Integrators(4);
    private final Randomness white = randomness();
    private final Edge hit = new Edge();
    private double restingF;
    private double f;
    private double tones;
    private double click;
    private boolean holdsClick;
    private double previousWhite;
    private double colored;

    DrumSynth(Instance module) {
        super(module);
    }

    @Override
    public void update() {
        bend.update();
        noise.update();
        master.decay.update();
        slave.decay.update();
        restingF = 2 * sine(10.30 * exp2(filterFreq.value() / 12) / (2 * FS));
    }

    @Override
    public void tick(int t) {
        holdsClick = hit.rises(trig.isHigh(t));
        if (holdsClick) {
            double velocity = vel.at(t);
            bend.level = velocity;
            noise.level = velocity;
            master.strike(velocity);
            slave.strike(velocity);
            click = 2 * velocity * clickLevel.cub();
        }
        double semitones = clip(64 * (pitch.at(t) + bendAmount.cub() * bend.next()), 64);
        double k = Math.min(1, 2 * Math.PI * 20 / FC * exp2(masterFreq.value() / 24 + semitones / 12));
        tones = master.next(k) + slave.next(Math.min(1, k * exp2(slaveRatio.value() / 48)));
        f = Math.min(1, restingF * exp2(128.0 / 12 * filterSweep.lin() * noise.next()));
    }

    @Override
    public void sample(int t) {
        if (!holdsClick) {
            click = keep(click * 0.780851);
        }
        double n = white.bipolar();
        colored = 0.967525 * colored + 0.983763 * (n - previousWhite);
        previousWhite = n;
        double d = 1 - 0.99 * filterRes.lin();
        double q = 1.8 * d * (1 - f / 2);
        double filtered = filter(secondStage, d * filter(firstStage, colored * noise.level * noiseLevel.cub(), q), q);
        out.set(t, active.value() * (tones + click + filtered));
    }

    private double filter(Integrators stage, double input, double q) {
        stage.run(input, f, q);
        return switch (filterMode.option()) {
            case 0 -> stage.low();
            case 1 -> stage.band();
            default -> clip(stage.high(), 4);
        };
    }

    @Override
    public boolean led(int number) {
        return Math.abs(master.decay.level) > 0.01;
    }

    /** It falls by 40 dB in its time. */
    private static final class Decay {
        private final Param time;
        private double factor;
        private double level;

        Decay(Param time) {
            this.time = time;
        }

        void update() {
            factor = 1 - Follower.coefficient(envelopeTime(time.value()) * FC);
        }

        double next() {
            level = keep(level * factor);
            return level;
        }
    }

    /** One of the two sines. */
    private static final class Skin {
        private final Param level;
        private final Decay decay;
        private double a;
        private double b;
        private double smoothed;

        Skin(Param level, Param time) {
            this.level = level;
            decay = new Decay(time);
        }

        void strike(double velocity) {
            decay.level = velocity;
            a = 2 * velocity;
            b = 0;
        }

        double next(double k) {
            decay.next();
            b = keep(decay.factor * (b + k * a), 4);
            a = keep(decay.factor * a - k * b, 4);
            smoothed = keep(smoothed + Math.min(1, 8 * k) * (b - smoothed));
            return level.cub() * smoothed;
        }
    }
}

package org.g2kit.engine.modules.osc;

import static org.g2kit.engine.dsp.Maths.addScaled;
import static org.g2kit.engine.dsp.Maths.clip;
import static org.g2kit.engine.dsp.Maths.exp2;
import static org.g2kit.engine.dsp.Maths.fraction;
import static org.g2kit.engine.dsp.Maths.sine;
import static org.g2kit.engine.dsp.Maths.sines;
import static org.g2kit.engine.unit.Laws.BLOCK;
import static org.g2kit.engine.unit.Laws.E4;
import static org.g2kit.engine.unit.Laws.FS;
import static org.g2kit.engine.unit.Laws.TICK;

import org.g2kit.engine.dsp.Edge;
import org.g2kit.engine.dsp.Polyline;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** A sine with its own envelope, after the DX7. */
final class Operator extends Unit implements Enveloped {
    /** What a velocity adds to the level at full sensitivity. */
    private static final Polyline VELOCITY = new Polyline(
            new double[] {0, 1, 8, 16, 32, 48, 64, 80, 88, 96, 104, 112, 120, 127},
            new double[] {-120.5, -55.2, -49, -44.5, -38.2, -34.1, -30.3, -24.8, -20.8, -15.5, -9.8, -4.7, 0.3, 4.45});

    /** For -Lin, -Exp, +Exp and +Lin. */
    private static final double[] DEPTH_MODES = {-1, -0.25, 0.25, 1};

    private static final double CYCLES_OF_FM = 3.2706;

    private final Input freq = input("Freq");
    private final Input fm = input("FM");
    private final Input gateIn = input("Gate");
    private final Input note = input("Note");
    private final Input amplitudeIn = input("AMod").orOne();
    private final Input vel = input("Vel");
    private final Input pitch = input("Pitch");
    private final Output out = output("Out");
    private final Param kbt = param("Kbt");
    private final Param sync = param("Sync");
    private final Param fixed = param("RatioFixed");
    private final Param coarse = param("Coarse");
    private final Param fine = param("Fine");
    private final Param detune = param("Detune");
    private final Param velSensitivity = param("Vel");
    private final Param rateScale = param("RateScale");
    private final Param amplitudeMod = param("AMod");
    private final Param breakPoint = param("BrPoint");
    private final Param leftMode = param("LDepthMode");
    private final Param leftDepth = param("LDepth");
    private final Param rightMode = param("RDepthMode");
    private final Param rightDepth = param("RDepth");
    private final Param outLevel = param("OutLevel");
    private final Param active = param("Active");
    private final Param keyboardGate = param("EnvKB");
    private final OperatorEnvelope envelope = new OperatorEnvelope(numberedParams("R", 4), numberedParams("L", 4));
    private final Edge gate = new Edge();
    private final double[] amplitudes = new double[BLOCK];
    private double tuned;
    private double tunedSemitones;
    private double ratio = 1;
    private double aimedNote;
    private double aimedVel;
    private double phase = randomness().unipolar();
    private double step;
    private boolean isSteady;
    private double gain;
    private double amplitude;

    Operator(Instance module) {
        super(module);
    }

    @Override
    public void update() {
        double frequency = fixed.isOn()
                ? Math.pow(10, coarse.option() % 4 + fine.value() / 100)
                : E4 * Math.max(coarse.option(), 0.5) * (1 + fine.value() / 100);
        tuned = frequency * exp2((detune.value() - 7) / 1200) / FS;
        aimedNote = Double.NaN;
    }

    @Override
    public void startBlock(int frames) {
        isSteady = areControlsSteady(frames);
    }

    @Override
    public void tick(int t) {
        if (t == 0 || !isSteady) {
            readControls(t);
        }
        amplitude = gain * envelope.next();
    }

    private void readControls(int t) {
        if (note.at(t) != aimedNote || vel.at(t) != aimedVel) {
            aim(note.at(t), vel.at(t));
        }
        boolean wasHigh = gate.isHigh();
        if (gate.rises(gateIn.isHigh(t) || (keyboardGate.isOn() && voice.gate(t)))) {
            envelope.start();
            phase = sync.isOn() ? 0 : phase;
        } else if (wasHigh && !gate.isHigh()) {
            envelope.release();
        }
        gain = active.value() * clip(1 + 2.0 / 7 * amplitudeMod.value() * (amplitudeIn.at(t) - 1), 0, 8);
        step = clip(fixed.isOn() ? tuned : tuned * ratio(t), 0.5);
        phase = fraction(phase);
    }

    private double ratio(int t) {
        double semitones = kbt.value() * voice.tracking(t) + 64 * pitch.at(t);
        if (semitones != tunedSemitones) {
            tunedSemitones = semitones;
            ratio = exp2(semitones * (1.0 / 12));
        }
        return freq.isConnected() ? ratio * 2 * freq.at(t) : ratio;
    }

    private void aim(double newNote, double newVel) {
        aimedNote = newNote;
        aimedVel = newVel;
        double key = 64 + 64 * newNote;
        double distance = key - (breakPoint.value() + 17);
        double depth = distance < 0
                ? DEPTH_MODES[leftMode.option()] * leftDepth.value()
                : DEPTH_MODES[rightMode.option()] * rightDepth.value();
        double scaling = 0.0619 * Math.min(63, Math.floor(Math.abs(distance) / 2)) * depth;
        envelope.aim(
                Math.min(0, OperatorEnvelope.scaled(outLevel) - 128 + scaling)
                        - 7.46
                        + velSensitivity.value() / 7 * VELOCITY.at(128 * newVel),
                (int) Math.floor(rateScale.value() * (key - 21) * 2 / 31));
    }

    @Override
    public void sample(int t) {
        out.set(t, amplitude * sine(phase + CYCLES_OF_FM * fm.at(t)));
        phase += step;
    }

    @Override
    public boolean runBlock(int frames) {
        double[] wave = out.samples();
        boolean isHeard = false;
        for (int t = 0; t < frames; t += TICK) {
            tick(t);
            isHeard |= amplitude != 0;
            double p = phase;
            for (int i = 0; i < TICK; i++) {
                amplitudes[t + i] = amplitude;
                wave[t + i] = p;
                p += step;
            }
            phase = p;
        }
        if (isHeard) {
            addScaled(wave, fm.samples(), CYCLES_OF_FM, frames);
            sines(wave, frames);
        }
        out.setProduct(wave, amplitudes, frames);
        return true;
    }

    @Override
    public double amplitude() {
        return amplitude;
    }

    @Override
    public boolean led(int number) {
        return gate.isHigh();
    }
}

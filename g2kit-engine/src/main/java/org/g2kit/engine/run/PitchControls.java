package org.g2kit.engine.run;

import static org.g2kit.engine.dsp.Maths.fraction;
import static org.g2kit.engine.dsp.Maths.sine;
import static org.g2kit.engine.unit.Laws.BLOCK;
import static org.g2kit.engine.unit.Laws.FS;
import static org.g2kit.engine.unit.Laws.TICK;

import org.g2kit.catalog.Catalog;
import org.g2kit.catalog.ModuleType;
import org.g2kit.catalog.Scale;
import org.g2kit.engine.unit.Midi;
import org.g2kit.engine.unit.MidiState;

/** What moves the pitch of all voices alike: octave shift, bend and vibrato, and the steps of glide. */
final class PitchControls {
    /** Glide and vibrato advance once in so many samples. */
    private static final int INTERVAL = 94;

    /** The seconds for an octave. Here the displayed time is the law. */
    private static final double[] GLIDE_TIMES = glideTimes();

    private final Settings settings;
    private final MidiState midi;
    private final double[] offsets = new double[BLOCK / TICK];
    private final double[] glideSteps = new double[BLOCK / TICK];
    private long nextAdvance;
    private double vibratoPhase;
    private double vibrato;
    private double depth;

    PitchControls(Settings settings, MidiState midi) {
        this.settings = settings;
        this.midi = midi;
    }

    private static double[] glideTimes() {
        ModuleType glide = Catalog.setting(3).orElseThrow();
        Scale scale = glide.params().get(glide.param("Time")).scale(any -> 0, any -> 0);
        double[] times = new double[128];
        for (int v = 0; v < times.length; v++) {
            String text = scale.text(v);
            boolean inMillis = text.endsWith("ms");
            times[v] =
                    Double.parseDouble(text.substring(0, text.length() - (inMillis ? 2 : 1))) / (inMillis ? 1000 : 1);
        }
        return times;
    }

    void fill(long frame, int frames, double tuning) {
        double bend = settings.bends.isOn() ? midi.bend() * (settings.bendRange.value() + 1) : 0;
        int controller =
                switch (settings.vibratoSource.option()) {
                    case 0 -> 0;
                    case 1 -> midi.pressure();
                    default -> midi.controller(Midi.WHEEL);
                };
        depth = settings.vibratoDepth.value() / 100 * controller / 127;
        double glideStep = 12.0 * INTERVAL / FS / GLIDE_TIMES[settings.glideTime.option()];
        for (int t = 0; t < frames; t += TICK) {
            boolean advances = frame + t >= nextAdvance;
            if (advances) {
                nextAdvance += INTERVAL;
                vibrato = sine(vibratoPhase);
                vibratoPhase = fraction(vibratoPhase + (255 + 256 * settings.vibratoRate.value() / 127) / 65_536);
            }
            offsets[t / TICK] = settings.shift() + tuning + bend + depth * vibrato;
            glideSteps[t / TICK] = advances ? glideStep : 0;
        }
    }

    /** Whether the offset is the same throughout the block. */
    boolean isSteady() {
        return depth == 0;
    }

    /** In semitones. */
    double offset(int t) {
        return offsets[t >> 2];
    }

    /** The semitones that a glide covers in this tick, which for most ticks are none. */
    double glideStep(int t) {
        return glideSteps[t >> 2];
    }
}

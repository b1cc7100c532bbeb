package org.g2kit.engine.modules.filter;

import static org.g2kit.engine.dsp.Maths.clip;
import static org.g2kit.engine.dsp.Maths.exp2;
import static org.g2kit.engine.unit.Laws.FS;

import java.util.Arrays;
import org.g2kit.engine.dsp.Integrators;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** Four resonators that move between three vowels. */
final class FltVoice extends Unit {
    private static final int FORMANTS = 4;

    /** The formants are given as MIDI notes, and kept in hertz. */
    private static final class Vowel {
        private final double[] hertz;
        private final double[] gains;

        Vowel(double thirdGain, double fourthGain, double... notes) {
            hertz = Arrays.stream(notes)
                    .map(note -> 440 * exp2((note - 69) / 12))
                    .toArray();
            gains = new double[] {1, 0.6357, thirdGain, fourthGain};
        }
    }

    /** A, E, I, O, U, Y, AA, AE and OE. */
    private static final Vowel[] VOWELS = {
        new Vowel(0.5164, 0.3965, 75, 81.5, 98.5, 102),
        new Vowel(0.5164, 0.3965, 65, 97, 101, 105),
        new Vowel(0.5164, 0.3965, 61, 98.5, 105, 106.5),
        new Vowel(0.0447, 0.0219, 63.5, 76, 98.5, 104),
        new Vowel(0.5164, 0.3965, 63.5, 92, 97.5, 103.5),
        new Vowel(0.5164, 0.3965, 60, 95.5, 100, 104),
        new Vowel(0.1118, 0.0086, 67.5, 77, 98.5, 104),
        new Vowel(0.5164, 0.3965, 79, 92.5, 99, 105),
        new Vowel(0.5164, 0.3965, 70, 91.5, 98, 105)
    };

    private final Input in = input("In");
    private final Input vowelIn = input("VowelMod");
    private final Input freqIn = input("FreqMod");
    private final Output out = output("Out");
    private final Param[] vowels = numberedParams("Vowel", 3);
    private final Param level = param("Level");
    private final Param vowel = param("Vowel");
    private final Param vowelMod = param("VowelMod");
    private final Param freq = param("Freq");
    private final Param freqMod = param("FreqMod");
    private final Param res = param("Res");
    private final Param active = param("Active");
    private final Integrators[] resonators = new Integrators[FORMANTS];
    private final double[] fs = new double[FORMANTS];
    private final double[] gains = new double[FORMANTS];
    private double q;

    FltVoice(Instance module) {
        super(module);
        Arrays.setAll(resonators, any -> new Integrators(4));
    }

    @Override
    public void tick(int t) {
        double w = clip(vowel.bip() + 2 * vowelMod.lin() * vowelIn.at(t), 1);
        double semitones = 32 * clip(freq.bip() + 2 * freqMod.lin() * freqIn.at(t), 1) - 0.5;
        double perHertz = 2 * Math.PI / FS * exp2(semitones * (1.0 / 12));
        Vowel middle = VOWELS[vowels[1].option()];
        Vowel side = VOWELS[vowels[w < 0 ? 0 : 2].option()];
        double share = Math.abs(w);
        for (int k = 0; k < FORMANTS; k++) {
            fs[k] = clip(perHertz * (middle.hertz[k] + share * (side.hertz[k] - middle.hertz[k])), 0, 1);
            gains[k] = level.cub() / 2 * (middle.gains[k] + share * (side.gains[k] - middle.gains[k]));
        }
        double root = 0.363 - 0.343 * res.lin();
        q = root * root;
    }

    @Override
    public void sample(int t) {
        double x = in.at(t);
        for (int k = 0; k < FORMANTS; k++) {
            resonators[k].run(gains[k] * x, fs[k], q);
        }
        double y = resonators[0].low() + resonators[1].band() + resonators[2].band() + resonators[3].band();
        out.set(t, active.isOn() ? y : x);
    }
}

package org.g2kit.format.dx7;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.g2kit.format.Dx7Voice;
import org.g2kit.format.Dx7Voice.Param;
import org.g2kit.format.dx7.Board.Part;
import org.g2kit.model.Jack;
import org.g2kit.model.ParamRef;

/** The modules for vibrato, tremolo, pitch envelope and transpose. Each is there only if some voice needs it. */
final class Modulation {
    private static final int COLUMN = 3;
    private static final int BLUE = 20;
    private static final int PURPLE = 22;

    private static final int LO = 1;
    private static final int HI = 2;
    private static final int STEPS_FROM_LO_TO_HI = 48;
    private static final int BIP = 4;
    private static final int BIP_INV = 5;
    private static final int SUSTAIN_AT_L3 = 2;
    private static final int TRIGGERED = 3;
    private static final int LIN_LIN = 3;
    private static final int LIN = 1;
    private static final int FROM_THE_WHEEL = 2;

    /** How an LfoB gives each of the DX7's waves, from the point at which a key restarts it. */
    private record Wave(int waveform, int phase, int outputType) {}

    private static final List<Wave> WAVES = List.of(
            new Wave(1, 32, BIP),
            new Wave(2, 0, BIP),
            new Wave(2, 0, BIP_INV),
            new Wave(3, 0, BIP_INV),
            new Wave(0, 0, BIP_INV),
            // Sample and hold takes only its clock from here.
            new Wave(3, 0, BIP));

    private final Board board;
    private final Operators operators;
    private final Map<Dx7Voice, PitchEnvelope> envelopes = new HashMap<>();
    private ParamRef depth;
    private ParamRef rate;

    Modulation(Board board, Operators operators) {
        this.board = board;
        this.operators = operators;
        // Where the DX7's wheel would add nothing, the G2's own vibrato stands in, which costs no module.
        Part builtIn = board.setting("Vibrato")
                .set("Source", voice -> wheelRange(voice) == 0 ? FROM_THE_WHEEL : 0)
                .set("Rate", voice -> Dials.vibratoRate(Lfo.hertz(voice)));
        depth = builtIn.param("Depth");
        rate = builtIn.param("Rate");
        pitch(board.any(Modulation::usesLfo) ? Optional.of(faded(wave(lfo()))) : Optional.empty());
    }

    /** Of the vibrato, for a knob. */
    ParamRef depth() {
        return depth;
    }

    ParamRef rate() {
        return rate;
    }

    /** Nothing moves the pitch of a fixed operator. */
    private static boolean hasPitch(Dx7Voice voice) {
        return Operators.ALL.stream().anyMatch(number -> !Operators.isFixed(voice, number));
    }

    /** Also if it only waits for the wheel. */
    private static boolean hasVibrato(Dx7Voice voice) {
        return Lfo.wheelSemitones(voice) > 0 && hasPitch(voice);
    }

    static boolean hasSweep(Dx7Voice voice) {
        return PitchEnvelope.isUsed(voice) && hasPitch(voice);
    }

    private static boolean usesLfo(Dx7Voice voice) {
        return hasVibrato(voice) || Lfo.hasTremolo(voice);
    }

    private static int vibratoLevel(Dx7Voice voice) {
        return hasVibrato(voice) ? Dials.level(Lfo.vibratoSemitones(voice)) : 0;
    }

    private static int wheelRange(Dx7Voice voice) {
        return hasVibrato(voice) ? Dials.level(Lfo.wheelSemitones(voice)) - vibratoLevel(voice) : 0;
    }

    private boolean anyLfo(Predicate<Dx7Voice> test) {
        return board.any(voice -> usesLfo(voice) && test.test(voice));
    }

    private Part lfo() {
        Function<Dx7Voice, Wave> wave = voice -> WAVES.get(voice.value(Param.LFO_WAVE));
        ToIntFunction<Dx7Voice> inHi = voice -> Dials.lfoRate(Lfo.hertz(voice));
        Predicate<Dx7Voice> isSlow = voice -> inHi.applyAsInt(voice) < 0;
        Part lfo = board.add("LfoB", "Lfo", COLUMN, BLUE)
                .set("Rate", voice -> inHi.applyAsInt(voice) + (isSlow.test(voice) ? STEPS_FROM_LO_TO_HI : 0))
                .set("Range", voice -> isSlow.test(voice) ? LO : HI)
                .set("Waveform", voice -> wave.apply(voice).waveform)
                .set("Phase", voice -> wave.apply(voice).phase)
                .set("OutputType", voice -> wave.apply(voice).outputType)
                .setIf("PolyMono", Predicate.not(Lfo::isSynced));
        rate = board.any(Modulation::hasVibrato) ? lfo.param("Rate") : rate;
        if (!anyLfo(Predicate.not(Lfo::isSynced))) {
            board.connect(operators.gate(), lfo.in("Rst"));
        } else if (anyLfo(Lfo::isSynced)) {
            Part restart = board.add("SwOnOffT", "Restart", COLUMN, BLUE)
                    .setIf("On", Lfo::isSynced)
                    .label("On", "Sync");
            board.connect(operators.gate(), restart.in("In"));
            board.connect(restart.out("Out"), lfo.in("Rst"));
        }
        return lfo;
    }

    private Jack wave(Part lfo) {
        if (!anyLfo(Lfo::isRandom)) {
            return lfo.out("Out");
        }
        Part steps = board.add("RndClkA", "Steps", COLUMN, BLUE).setIf("PolyMono", Predicate.not(Lfo::isSynced));
        board.connect(lfo.out("Sync"), steps.in("Clk"));
        if (!anyLfo(Predicate.not(Lfo::isRandom))) {
            return steps.out("Out");
        }
        Part wave = board.add("Sw2-1", "Wave", COLUMN, BLUE)
                .setIf("Sel", Lfo::isRandom)
                .label("Sel", "Lfo", "Steps");
        board.connect(lfo.out("Out"), wave.in("In1"));
        board.connect(steps.out("Out"), wave.in("In2"));
        return wave.out("Out");
    }

    /** The wave after the LFO's delay. */
    private Jack faded(Jack wave) {
        if (!board.any(voice -> Lfo.hasTremolo(voice) || (Lfo.hasDelay(voice) && vibratoLevel(voice) > 0))) {
            return wave;
        }
        ToIntFunction<Dx7Voice> whileWaiting = voice -> Lfo.hasDelay(voice) ? 0 : Dials.MAX;
        Part fade = board.add("EnvMulti", "Fade", COLUMN, BLUE)
                .set("Level1", whileWaiting)
                .set("Level2", whileWaiting)
                .set("Level3", Dials.MAX)
                .set("Level4", Dials.MAX)
                .set("Time1", 0)
                .set("Time4", 0)
                .set("SustainMode", TRIGGERED)
                .set("Shape", LIN_LIN);
        delayStage(fade, "Time2", voice -> Dials.time(Lfo.waitSeconds(voice)));
        delayStage(fade, "Time3", voice -> Dials.time(Lfo.riseSeconds(voice)));
        board.connect(wave, fade.in("In"));
        if (board.any(Lfo::hasTremolo)) {
            tremolo(fade);
        }
        return fade.out("Out");
    }

    /** The wheel shortens it to nothing, since the DX7's wheel does not wait for the delay. */
    private void delayStage(Part fade, String param, ToIntFunction<Dx7Voice> time) {
        fade.set(param, time);
        board.onWheel(fade.param(param), voice -> wheelRange(voice) > 0 ? -time.applyAsInt(voice) : 0);
    }

    /** It gives 1 - depth * fade * (1 - wave) / 2, as the DX7 does. */
    private void tremolo(Part fade) {
        ToIntFunction<Dx7Voice> half =
                voice -> Lfo.hasTremolo(voice) ? Dials.nearest(0.64 * voice.value(Param.AMPLITUDE_MOD_DEPTH)) : 0;
        Part one = board.add("Constant", "One", COLUMN, BLUE).set("Level", Dials.MAX);
        Part tremolo = board.add("Mix2-1B", "Tremolo", COLUMN, BLUE)
                .set("Curve", LIN)
                .set("Inv1", 1)
                .set("Lev1", half)
                .set("Lev2", half);
        board.connect(fade.out("Env"), tremolo.in("In1"));
        board.connect(fade.out("Out"), tremolo.in("In2"));
        board.connect(one.out("Out"), tremolo.in("Chain"));
        operators.modulate(tremolo.out("Out"), "AMod", number -> true);
    }

    private void pitch(Optional<Jack> lfo) {
        Optional<Jack> vibrato = lfo.filter(any -> board.any(Modulation::hasVibrato));
        Optional<Jack> sweep = board.any(Modulation::hasSweep) ? Optional.of(sweep()) : Optional.empty();
        Optional<Jack> shift = board.any(voice -> Operators.shift(voice) != 0 && hasPitch(voice))
                ? Optional.of(board.add("Constant", "Shift", COLUMN, PURPLE)
                        .set("Level", voice -> Dials.CENTRE + Operators.shift(voice))
                        .out("Out"))
                : Optional.empty();
        IntPredicate followsKeys = number -> board.any(voice -> !Operators.isFixed(voice, number));
        if (vibrato.isEmpty() && sweep.isEmpty()) {
            shift.ifPresent(alone -> operators.modulate(alone, "Pitch", followsKeys));
            return;
        }
        Part sum = board.add("Mix2-1A", "PitchSum", COLUMN, PURPLE)
                .set("Lev1", Modulation::vibratoLevel)
                .set("Lev2", voice -> hasSweep(voice) ? envelope(voice).gain() : 0)
                .label("On1", "Vibrato")
                .label("On2", "Sweep");
        board.onWheel(sum.param("Lev1"), Modulation::wheelRange);
        depth = vibrato.isPresent() ? sum.param("Lev1") : depth;
        vibrato.ifPresent(jack -> board.connect(jack, sum.in("In1")));
        sweep.ifPresent(jack -> board.connect(jack, sum.in("In2")));
        shift.ifPresent(jack -> board.connect(jack, sum.in("Chain")));
        operators.modulate(sum.out("Out"), "Pitch", followsKeys);
    }

    /** Five values need it, and finding its gain takes a search. */
    private PitchEnvelope envelope(Dx7Voice voice) {
        return envelopes.computeIfAbsent(voice, PitchEnvelope::new);
    }

    private Jack sweep() {
        Part sweep = board.add("EnvMulti", "Sweep", COLUMN, PURPLE)
                .set("Reset", 1)
                .set("SustainMode", SUSTAIN_AT_L3)
                .set("OutputType", BIP)
                .set("Shape", LIN_LIN);
        IntStream.range(0, PitchEnvelope.STAGES)
                .forEach(stage -> sweep.set(
                                "Level" + (stage + 1), voice -> envelope(voice).level(stage))
                        .set("Time" + (stage + 1), voice -> Dials.time(PitchEnvelope.seconds(voice, stage))));
        return sweep.out("Env");
    }
}

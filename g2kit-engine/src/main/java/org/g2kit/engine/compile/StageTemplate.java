package org.g2kit.engine.compile;

import static org.g2kit.engine.unit.Laws.TICK;

import org.g2kit.engine.unit.Unit;

/**
 * The loops around a unit. {@link Stages} loads a copy of this class for each class of unit. Each loop has only the calls
 * that its kind of unit needs, because the compiler unrolls and vectorizes only small loops.
 */
final class StageTemplate extends Stage {
    private final Unit[] voices;
    private final boolean isUprated;
    private final boolean hasTicks;
    private final boolean hasSamples;

    StageTemplate(Unit[] voices) {
        this.voices = voices;
        isUprated = voices[0].isUprated();
        hasTicks = Stages.runsEachTick(voices[0]);
        hasSamples = Stages.runsEachSample(voices[0]);
    }

    @Override
    void run(int frames, int voiceCount) {
        for (int voice = 0; voice < voiceCount; voice++) {
            Unit unit = voices[voice];
            unit.startBlock(frames);
            if (unit.runBlock(frames)) {
                continue;
            }
            if (!hasSamples) {
                runTicks(unit, frames);
            } else if (!hasTicks) {
                runSamples(unit, frames);
            } else {
                runBoth(unit, frames);
            }
        }
    }

    private static void runTicks(Unit unit, int frames) {
        for (int t = 0; t < frames; t += TICK) {
            unit.tick(t);
            unit.pass(t);
        }
    }

    private static void runSamples(Unit unit, int frames) {
        for (int t = 0; t < frames; t++) {
            unit.pass(t);
            unit.sample(t);
        }
    }

    private void runBoth(Unit unit, int frames) {
        for (int t = 0; t < frames; t++) {
            step(unit, t);
        }
    }

    @Override
    void startBlock(int frames, int voiceCount) {
        for (int voice = 0; voice < voiceCount; voice++) {
            voices[voice].startBlock(frames);
        }
    }

    @Override
    void step(int t, int firstVoice, int endVoice) {
        for (int voice = firstVoice; voice < endVoice; voice++) {
            step(voices[voice], t);
        }
    }

    private void step(Unit unit, int t) {
        if ((t & 3) == 0) {
            unit.tick(t);
        }
        if ((t & 3) == 0 || isUprated) {
            unit.pass(t);
        }
        unit.sample(t);
    }
}

package org.g2kit.engine.compile;

import static org.g2kit.engine.unit.Laws.TICK;

import org.g2kit.engine.unit.Unit;

/** The loops around a unit. {@link Stages} loads a copy of this class for each class of unit. */
final class StageTemplate implements Stage {
    private final Unit[] voices;
    private final boolean isUprated;

    StageTemplate(Unit[] voices) {
        this.voices = voices;
        isUprated = voices[0].isUprated();
    }

    private static final int MODE = Integer.getInteger("mode", 0);

    @Override
    public void run(int frames) {
        if (MODE == 0) {
            for (Unit unit : voices) {
                runVoice(unit, frames);
            }
        } else if (MODE == 1) {
            for (Unit unit : voices) {
                for (int t = 0; t < frames; t += TICK) {
                    runTick(unit, t);
                }
            }
        } else if (MODE == 2) {
            for (int t = 0; t < frames; t += TICK) {
                for (Unit unit : voices) {
                    runTick(unit, t);
                }
            }
        } else {
            for (int t = 0; t < frames; t++) {
                step(t);
            }
        }
    }

    private void runVoice(Unit unit, int frames) {
        for (int t = 0; t < frames; t++) {
            stepVoice(unit, t);
        }
    }

    private void runTick(Unit unit, int t) {
        unit.tick(t);
        unit.pass(t);
        unit.sample(t);
        if (isUprated) {
            unit.pass(t + 1);
            unit.sample(t + 1);
            unit.pass(t + 2);
            unit.sample(t + 2);
            unit.pass(t + 3);
            unit.sample(t + 3);
        } else {
            unit.sample(t + 1);
            unit.sample(t + 2);
            unit.sample(t + 3);
        }
    }

    @Override
    public void step(int t) {
        for (Unit unit : voices) {
            stepVoice(unit, t);
        }
    }

    private void stepVoice(Unit unit, int t) {
        boolean isTick = (t & 3) == 0;
        if (isTick) {
            unit.tick(t);
        }
        if (isTick || isUprated) {
            unit.pass(t);
        }
        unit.sample(t);
    }
}

package org.g2kit.engine.modules.seq;

import static org.g2kit.engine.dsp.Maths.clip;
import static org.g2kit.engine.unit.Laws.bip;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;

/** A row of notes that can be recorded over, in each voice on its own, and a row of events. */
final class SeqNote extends Sequencer {
    private final Input in = input("Note");
    private final Input recorded = input("RecVal");
    private final Input records = input("RecEnable");
    private final Output out = output("Note");
    private final Param[] steps = numberedParams("Step", STEPS);
    private final EventRow events = eventRow("Trig", "Event", "TrigGate");
    private final int passesBeforeStoring = isUprated() ? 0 : 976;
    private final double[] dials = new double[STEPS];
    private final double[] notes = new double[STEPS];
    private int passesRecording;

    SeqNote(Instance module) {
        super(module);
    }

    /** A recorded step lasts until its dial is moved. */
    @Override
    public void update() {
        super.update();
        for (int step = 0; step < STEPS; step++) {
            if (steps[step].value() != dials[step]) {
                dials[step] = steps[step].value();
                notes[step] = dials[step];
            }
        }
    }

    @Override
    void show(int step, int t) {
        boolean isRecording = records.isHigh(t);
        passesRecording = isRecording ? Math.min(passesRecording, passesBeforeStoring) + 1 : 0;
        if (passesRecording > passesBeforeStoring && step != PARKED) {
            notes[step] = clip(Math.floor(64.5 + 64 * recorded.at(t)), 0, 127);
        }
        out.set(t, (isRecording ? recorded.at(t) : step == PARKED ? 0 : bip(notes[step])) + in.at(t));
        events.show(step, t);
    }
}

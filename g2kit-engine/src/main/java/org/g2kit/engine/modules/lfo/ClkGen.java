package org.g2kit.engine.modules.lfo;

import static org.g2kit.engine.dsp.Maths.fraction;
import static org.g2kit.engine.unit.Laws.beatsPerMinute;

import org.g2kit.engine.dsp.Edge;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** A clock with its own tempo, or one that follows the master clock. */
final class ClkGen extends Unit {
    private final Input reset = input("Rst");
    private final Output pulses = output("1/96");
    private final Output sixteenths = output("1/16");
    private final Output running = output("ClkActive");
    private final Output sync = output("Sync");
    private final Param tempo = param("Tempo");
    private final Param active = param("Active");
    private final Param followsMaster = param("Source");
    private final Param beatSync = param("BeatSync");
    private final Param swing = param("Swing");
    private final Edge resetEdge = new Edge();
    private int beats;
    private double step;
    private double ownPhase;

    ClkGen(Instance module) {
        super(module);
    }

    @Override
    public void update() {
        beats = 1 << beatSync.option();
        // The instrument's rounding makes it slightly slow.
        long scaledTempo = (long) (279.625 * beatsPerMinute(tempo.value()));
        step = (scaledTempo * (349_525 / beats) >> 23) * 0x1p-24;
    }

    @Override
    public void tick(int t) {
        boolean runs = active.isOn() && (!followsMaster.isOn() || slot.isClockRunning());
        if (resetEdge.rises(reset.isHigh(t)) || !runs) {
            ownPhase = 0;
        }
        double phase = followsMaster.isOn() ? fraction(slot.beats(t) / beats) : ownPhase;
        double inEighth = fraction(2 * beats * phase);
        double sinceSwung = inEighth - (0.5 + swing.value() / 512);
        sixteenths.set(t, runs && (inEighth < 0.025 || (sinceSwung >= 0 && sinceSwung < 0.025)));
        pulses.set(t, runs && fraction(24 * beats * phase) < 0.075);
        sync.set(t, runs && phase < 1.0 / 400);
        running.set(t, runs);
        ownPhase = runs ? fraction(ownPhase + step) : 0;
    }
}

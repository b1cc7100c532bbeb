package org.g2kit.engine.modules.osc;

/** An oscillator with an envelope of its own, which no jack gives out. */
public interface Enveloped {
    /** What the wave is multiplied by in the present tick. */
    double amplitude();
}

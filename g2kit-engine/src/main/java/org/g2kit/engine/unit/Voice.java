package org.g2kit.engine.unit;

import static org.g2kit.engine.unit.Laws.BLOCK;
import static org.g2kit.engine.unit.Laws.TICK;

import java.util.Arrays;

/** What the keyboard gives one voice, or the FX area. */
public final class Voice {
    private final int number;
    private final double[] pitches = new double[BLOCK / TICK];
    private final double[] tracked;
    private final boolean[] gates = new boolean[BLOCK / TICK];
    private boolean isSteady;
    private boolean isHeld;
    private double level = 1;
    private double levelSlope;
    private int note = 64;
    private int velocity;
    private int releaseVelocity;

    private Voice(int number, boolean tracksKeys) {
        this.number = number;
        tracked = tracksKeys ? pitches : new double[pitches.length];
    }

    public static Voice numbered(int number) {
        return new Voice(number, true);
    }

    /** The FX area's, on which a Kbt switch does nothing. */
    public static Voice ofEffects() {
        return new Voice(0, false);
    }

    /** From 0. */
    public int number() {
        return number;
    }

    /** In semitones from E4, with glide, bend, vibrato and octave shift. */
    public double pitch(int t) {
        return pitches[t >> 2];
    }

    /** The semitones that a Kbt switch adds. */
    public double tracking(int t) {
        return tracked[t >> 2];
    }

    public boolean gate(int t) {
        return gates[t >> 2];
    }

    /** With the octave shift. */
    public int note() {
        return note;
    }

    public int velocity() {
        return velocity;
    }

    public int releaseVelocity() {
        return releaseVelocity;
    }

    /** How much of it reaches the Out modules. It is below 1 only while a voice is given up or taken back. */
    public double level(int t) {
        return level + levelSlope * t;
    }

    public boolean isAtFullLevel() {
        return level == 1 && levelSlope == 0;
    }

    /** For the start of the block, and for each sample in it. */
    public void setLevel(double first, double slope) {
        level = first;
        levelSlope = slope;
    }

    public void setTick(int t, double pitch, boolean gate) {
        isHeld = false;
        pitches[t >> 2] = pitch;
        gates[t >> 2] = gate;
        isSteady = t == 0 || (isSteady && pitch == pitches[0] && gate == gates[0]);
    }

    /** Sets a whole block. */
    public void hold(double pitch, boolean gate) {
        if (!isHeld || pitch != pitches[0] || gate != gates[0]) {
            Arrays.fill(pitches, pitch);
            Arrays.fill(gates, gate);
        }
        isHeld = true;
        isSteady = true;
    }

    /** Whether the pitch and the gate stay the same throughout the block. */
    public boolean isSteady() {
        return isSteady;
    }

    public void setKey(int newNote, int newVelocity, int newReleaseVelocity) {
        note = newNote;
        velocity = newVelocity;
        releaseVelocity = newReleaseVelocity;
    }

    public void copy(Voice other) {
        setKey(other.note, other.velocity, other.releaseVelocity);
        isSteady = other.isSteady;
        System.arraycopy(other.pitches, 0, pitches, 0, pitches.length);
        System.arraycopy(other.gates, 0, gates, 0, gates.length);
    }
}

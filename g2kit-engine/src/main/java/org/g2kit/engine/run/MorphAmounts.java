package org.g2kit.engine.run;

import java.util.Arrays;
import org.g2kit.engine.unit.Midi;
import org.g2kit.engine.unit.MidiState;
import org.g2kit.model.Morph;

/** How far each of the eight morph groups is turned, in each voice. */
final class MorphAmounts {
    static final int VELOCITY = 1;
    static final int KEYBOARD = 2;

    private final Settings settings;
    private final MidiState midi;

    /** A row for each voice, and a last one for the latest note. */
    private final double[][] amounts;

    private final int[] notes;
    private final int[] velocities;

    MorphAmounts(Settings settings, MidiState midi, int voices) {
        this.settings = settings;
        this.midi = midi;
        amounts = new double[voices + 1][Morph.GROUPS];
        notes = new int[voices + 1];
        velocities = new int[voices + 1];
        Arrays.fill(notes, 64);
    }

    double[] ofVoice(int voice) {
        return amounts[voice];
    }

    double[] ofLatestNote() {
        return amounts[amounts.length - 1];
    }

    boolean isOnKnob(int group) {
        return !settings.morphSources[group].isOn();
    }

    /** The note includes the octave shift. */
    void setNote(int voice, int note, int velocity) {
        setRow(voice, note, velocity);
        setRow(amounts.length - 1, note, velocity);
    }

    private void setRow(int row, int note, int velocity) {
        notes[row] = note;
        velocities[row] = velocity;
        refresh(row);
    }

    /** Reads the dials and the controllers again. Returns whether any amount has changed. */
    boolean refresh() {
        boolean changed = false;
        for (int row = 0; row < amounts.length; row++) {
            changed |= refresh(row);
        }
        return changed;
    }

    private boolean refresh(int row) {
        boolean changed = false;
        for (int group = 0; group < Morph.GROUPS; group++) {
            double amount = isOnKnob(group) ? settings.morphDials[group].value() / 127 : ofSource(group, row);
            changed |= amount != amounts[row][group];
            amounts[row][group] = amount;
        }
        return changed;
    }

    private double ofSource(int group, int row) {
        return switch (group) {
            case 0 -> midi.controller(Midi.WHEEL) / 127.0;
            case VELOCITY -> velocities[row] / 127.0;
            case KEYBOARD -> (notes[row] - 36) / 60.0;
            case 3 -> midi.pressure() / 127.0;
            case 4 ->
                settings.morphSources[group].option() == 2
                        ? midi.controller(Midi.GLOBAL_WHEEL_1) / 127.0
                        : midi.isPedalDown() ? 1 : 0;
            case 5 -> midi.controller(Midi.CONTROL_PEDAL) / 127.0;
            case 6 -> midi.bend();
            default -> midi.controller(Midi.GLOBAL_WHEEL_2) / 127.0;
        };
    }
}

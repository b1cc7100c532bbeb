package org.g2kit.format.dx7;

import java.util.List;
import java.util.stream.IntStream;
import org.g2kit.format.Dx7Voice;
import org.g2kit.format.Dx7Voice.OperatorParam;
import org.g2kit.model.Description;
import org.g2kit.model.Knob;
import org.g2kit.model.Patch;
import org.g2kit.model.VoiceMode;

/** A G2 patch for up to eight DX7 voices, and what it cannot keep of them. */
public final class Dx7Patch {
    /** As many as a DX7 has. */
    private static final int NOTES_AT_ONCE = 16;

    private Dx7Patch() {}

    public static Patch of(List<Dx7Voice> voices, String name, String notes) {
        Board board = new Board(voices);
        Operators operators = new Operators(board);
        Modulation modulation = new Modulation(board, operators);
        for (int number : Operators.ALL) {
            board.knob(number - 1, operators.get(number).param("OutLevel"));
            board.knob(Knob.PER_PAGE + number - 1, operators.get(number).param("Coarse"));
        }
        board.knob(6, operators.router().param("Feedback"));
        board.knob(7, modulation.depth());
        // Algorithm 28 is partly in the cables, so a knob could not leave it.
        if (!board.all(Operators::goesRoundTheRouter)) {
            board.knob(Knob.PER_PAGE + 6, operators.router().param("Algorithm"));
        }
        board.knob(Knob.PER_PAGE + 7, modulation.rate());
        return board.build(name, Description.DEFAULT.withVoices(NOTES_AT_ONCE, VoiceMode.POLY), notes);
    }

    /** Sentences for whoever edits the patch. */
    public static List<String> hints(List<Dx7Voice> voices) {
        return voices.stream().anyMatch(Operators::goesRoundTheRouter)
                ? List.of(
                        "In algorithm 28, Op2 goes round the router to Op1. Other algorithms need it through the router.")
                : List.of();
    }

    /** Whether the release of a carrier ends above silence. */
    public static boolean drones(Dx7Voice voice) {
        return Operators.ALL.stream()
                .anyMatch(number -> Operators.isCarrier(voice, number)
                        && voice.value(number, OperatorParam.LEVEL_4) > 0
                        && voice.value(number, OperatorParam.OUTPUT_LEVEL) > 0);
    }

    public static boolean shortensSweep(Dx7Voice voice) {
        return Modulation.hasSweep(voice)
                && IntStream.range(0, PitchEnvelope.STAGES)
                        .anyMatch(stage -> PitchEnvelope.seconds(voice, stage) > Dials.LONGEST_SECONDS);
    }

    public static boolean clampsBreakPoint(Dx7Voice voice) {
        return Operators.ALL.stream().anyMatch(number -> Operators.clampsBreakPoint(voice, number));
    }
}

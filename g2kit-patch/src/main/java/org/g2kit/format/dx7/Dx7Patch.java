package org.g2kit.format.dx7;

import java.util.List;
import java.util.stream.IntStream;
import org.g2kit.format.Dx7Voice;
import org.g2kit.format.Dx7Voice.OperatorParam;
import org.g2kit.model.Description;
import org.g2kit.model.Knob;
import org.g2kit.model.ParamRef;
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
        page(board, 0, operators, "OutLevel", operators.router().param("Feedback"), modulation.depth());
        page(board, 1, operators, "Coarse", operators.router().param("Algorithm"), modulation.rate());
        return board.build(name, Description.DEFAULT.withVoices(NOTES_AT_ONCE, VoiceMode.POLY), notes);
    }

    /** One param of each operator, and two more. */
    private static void page(Board board, int page, Operators operators, String each, ParamRef seventh, ParamRef last) {
        int first = page * Knob.PER_PAGE;
        Operators.ALL.forEach(
                number -> board.knob(first + number - 1, operators.get(number).param(each)));
        board.knob(first + Dx7Voice.OPERATORS, seventh);
        board.knob(first + Dx7Voice.OPERATORS + 1, last);
    }

    /** Sentences for whoever edits the patch. */
    public static List<String> hints(List<Dx7Voice> voices) {
        return voices.stream().anyMatch(Operators::goesRoundTheRouter)
                ? List.of(
                        "In algorithm 28, Op2 goes round the router to Op1. Other algorithms need it through the router.")
                : List.of();
    }

    /** Whether the release of a carrier ends above silence. */
    public static boolean neverEnds(Dx7Voice voice) {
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

package org.g2kit.format.dx7;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.g2kit.format.Dx7Voice;
import org.g2kit.format.Dx7Voice.OperatorParam;
import org.g2kit.format.Dx7Voice.Param;
import org.g2kit.format.dx7.Board.Part;
import org.g2kit.model.Jack;

/** The six operators, their router, and the keys that play them. */
final class Operators {
    static final List<Integer> ALL = List.of(1, 2, 3, 4, 5, 6);

    /** The operators that are heard in each of the DX7's algorithms. */
    private static final List<String> CARRIERS =
            List.of(("13 13 14 14 135 135 13 13 13 14 14 13 13 13 13 1 1 1 145 124 "
                            + "1245 1345 1245 12345 12345 124 124 136 1235 1236 12345 123456")
                    .split(" ", -1));

    private static final int ALGORITHM_28 = 27;
    private static final int HIGHEST_BREAK_POINT = 99;
    private static final int INV_X2 = 1;

    /** They stand in two rows of three below the router, so that no cable hides its picture or its values. */
    private static final List<Integer> TOP_ROW = List.of(1, 3, 5);

    private static final List<Integer> BOTTOM_ROW = List.of(2, 4, 6);
    private static final int LEFT = 0;
    private static final int MIDDLE = 1;
    private static final int RIGHT = 2;

    private static final int GREY = 0;
    private static final int GREEN = 8;
    private static final int YELLOW = 11;
    private static final int TEAL = 7;

    /** The params of an Operator that take the DX7's value as it is. */
    private static final Map<String, OperatorParam> COPIED = Map.ofEntries(
            Map.entry("RatioFixed", OperatorParam.FIXED),
            Map.entry("Coarse", OperatorParam.COARSE),
            Map.entry("Fine", OperatorParam.FINE),
            Map.entry("Detune", OperatorParam.DETUNE),
            Map.entry("Vel", OperatorParam.VELOCITY_SENSITIVITY),
            Map.entry("RateScale", OperatorParam.RATE_SCALING),
            Map.entry("R1", OperatorParam.RATE_1),
            Map.entry("R2", OperatorParam.RATE_2),
            Map.entry("R3", OperatorParam.RATE_3),
            Map.entry("R4", OperatorParam.RATE_4),
            Map.entry("L1", OperatorParam.LEVEL_1),
            Map.entry("L2", OperatorParam.LEVEL_2),
            Map.entry("L3", OperatorParam.LEVEL_3),
            Map.entry("L4", OperatorParam.LEVEL_4),
            // AMod goes up to 7, but 1 to 3 come nearest to the DX7's three.
            Map.entry("AMod", OperatorParam.AMPLITUDE_MOD_SENSITIVITY),
            Map.entry("LDepthMode", OperatorParam.LEFT_CURVE),
            Map.entry("LDepth", OperatorParam.LEFT_DEPTH),
            Map.entry("RDepthMode", OperatorParam.RIGHT_CURVE),
            Map.entry("RDepth", OperatorParam.RIGHT_DEPTH),
            Map.entry("OutLevel", OperatorParam.OUTPUT_LEVEL));

    private final Board board;
    private final Part keyboard;
    private final Part router;
    private final List<Part> operators = new ArrayList<>();

    /** It takes operator 2 round the router in only some variations. */
    private record Detour(Part way, Part sum) {}

    Operators(Board board) {
        this.board = board;
        router = board.add("DXRouter", "Router", MIDDLE, TEAL)
                .set("Algorithm", voice -> voice.value(Param.ALGORITHM))
                .set("Feedback", voice -> voice.value(Param.FEEDBACK));
        keyboard = board.add("Keyboard", "Keyboard", LEFT, GREY);
        // Without this curve, middle velocities are 10 dB weaker than on a DX7.
        Part velocity = board.add("ShpStatic", "Velocity", LEFT, GREY).set("Mode", INV_X2);
        Part out = board.add("2-Out", "Output", RIGHT, GREY);
        Optional<Detour> detour = board.any(Operators::goesRoundTheRouter) && !board.all(Operators::goesRoundTheRouter)
                ? Optional.of(new Detour(
                        board.add("Sw1-2", "Op2Route", RIGHT, TEAL), board.add("Mix4-1A", "Op1Sum", RIGHT, TEAL)))
                : Optional.empty();
        board.startBand();
        ALL.forEach(this::addOperator);

        board.connect(router.out("Main"), List.of(out.in("InL"), out.in("InR")));
        board.connect(keyboard.out("Lin"), velocity.in("In"));
        feed(keyboard.out("Note"), "Note", number -> true, Comparator.naturalOrder());
        feed(velocity.out("Out"), "Vel", number -> true, Comparator.naturalOrder());
        board.setting("Misc").set("OctaveShift", Operators::octave);
        route(detour);
    }

    private void addOperator(int number) {
        int color = board.all(voice -> isCarrier(voice, number))
                ? GREEN
                : board.any(voice -> isCarrier(voice, number)) ? GREY : YELLOW;
        Part part = board.add("Operator", "Op" + number, (number - 1) / 2, color)
                .setIf("Kbt", voice -> !isFixed(voice, number))
                .set("Sync", voice -> voice.value(Param.OSCILLATOR_SYNC))
                .set("BrPoint", voice -> Math.max(0, Math.min(HIGHEST_BREAK_POINT, breakPoint(voice, number))));
        COPIED.forEach((name, param) -> part.set(name, voice -> voice.value(number, param)));
        operators.add(part);
    }

    private void route(Optional<Detour> detour) {
        Jack second = get(2).out("Out");
        Jack intoFirst = get(1).in("FM");
        for (int number : ALL) {
            if (number != 2) {
                board.connect(get(number).out("Out"), router.in("In" + number));
            }
            if (number != 1) {
                board.connect(router.out("Out" + number), get(number).in("FM"));
            }
        }
        if (!board.any(Operators::goesRoundTheRouter)) {
            board.connect(second, router.in("In2"));
            board.connect(router.out("Out1"), intoFirst);
        } else if (detour.isEmpty()) {
            board.connect(second, intoFirst);
        } else {
            Part way = detour.get()
                    .way()
                    .setIf("Sel", Operators::goesRoundTheRouter)
                    .label("Sel", "Router", "Alg 28");
            Part sum = detour.get().sum();
            board.connect(second, way.in("In"));
            board.connect(way.out("Out1"), router.in("In2"));
            board.connect(router.out("Out1"), sum.in("In1"));
            board.connect(way.out("Out2"), sum.in("In2"));
            board.connect(sum.out("Out"), intoFirst);
        }
    }

    Part get(int number) {
        return operators.get(number - 1);
    }

    Part router() {
        return router;
    }

    Jack gate() {
        return keyboard.out("Gate");
    }

    /** Cables an output on their right to the input of this name on some of the operators. */
    void modulate(Jack output, String input, IntPredicate wanted) {
        feed(output, input, wanted, Comparator.reverseOrder());
    }

    private void feed(Jack output, String input, IntPredicate wanted, Comparator<Integer> nearestFirst) {
        for (List<Integer> row : List.of(TOP_ROW, BOTTOM_ROW)) {
            board.connect(
                    output,
                    row.stream()
                            .filter(wanted::test)
                            .sorted(nearestFirst)
                            .map(number -> get(number).in(input))
                            .toList());
        }
    }

    /** In algorithm 28 the G2's router sends operator 2 to Main as well, which the DX7 does not. */
    static boolean goesRoundTheRouter(Dx7Voice voice) {
        return voice.value(Param.ALGORITHM) == ALGORITHM_28;
    }

    static boolean isCarrier(Dx7Voice voice, int number) {
        return CARRIERS.get(voice.value(Param.ALGORITHM)).indexOf('0' + number) >= 0;
    }

    static boolean isFixed(Dx7Voice voice, int number) {
        return voice.value(number, OperatorParam.FIXED) == 1;
    }

    private static int octave(Dx7Voice voice) {
        return (voice.value(Param.TRANSPOSE) + 6) / 12;
    }

    /** The semitones of the transpose that the octave shift leaves, from -6 to 5. */
    static int shift(Dx7Voice voice) {
        return voice.value(Param.TRANSPOSE) - 12 * octave(voice);
    }

    /** The shift does not move the key, so the break point moves the other way. That may leave its range. */
    private static int breakPoint(Dx7Voice voice, int number) {
        return voice.value(number, OperatorParam.BREAK_POINT) - shift(voice);
    }

    /** It shows only where the keys on the near side are scaled. */
    static boolean clampsBreakPoint(Dx7Voice voice, int number) {
        int wanted = breakPoint(voice, number);
        return (wanted < 0 && voice.value(number, OperatorParam.RIGHT_DEPTH) > 0)
                || (wanted > HIGHEST_BREAK_POINT && voice.value(number, OperatorParam.LEFT_DEPTH) > 0);
    }
}

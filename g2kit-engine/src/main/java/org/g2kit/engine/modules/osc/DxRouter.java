package org.g2kit.engine.modules.osc;

import java.util.List;
import java.util.stream.Stream;
import org.g2kit.engine.modules.mixer.Sum;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** Joins six Operators in one of the DX7's 32 algorithms. The loop of cables supplies the feedback's delay. */
final class DxRouter extends Unit {
    private static final int OPERATORS = 6;

    /**
     * Operators are numbered from 1.
     *
     * @param chains each digit modulates the next
     * @param feedback its first digit feeds its last
     * @param carriers those that go to Main
     */
    private record Algorithm(String chains, String feedback, String carriers, double gain) {}

    private static final List<Algorithm> ALGORITHMS = List.of(
            new Algorithm("21 6543", "6", "13", 1),
            new Algorithm("21 6543", "2", "13", 1),
            new Algorithm("321 654", "6", "14", 1),
            new Algorithm("321 654", "46", "14", 1),
            new Algorithm("21 43 65", "6", "135", 0.75),
            new Algorithm("21 43 65", "56", "135", 0.75),
            new Algorithm("21 43 653", "6", "13", 1),
            new Algorithm("21 43 653", "4", "13", 1),
            new Algorithm("21 43 653", "2", "13", 1),
            new Algorithm("321 54 64", "3", "14", 1),
            new Algorithm("321 54 64", "6", "14", 1),
            new Algorithm("21 43 53 63", "2", "13", 1),
            new Algorithm("21 43 53 63", "6", "13", 1),
            new Algorithm("21 543 64", "6", "13", 1),
            new Algorithm("21 543 64", "2", "13", 1),
            new Algorithm("21 431 651", "6", "1", -2),
            new Algorithm("21 431 651", "2", "1", -2),
            new Algorithm("21 31 6541", "3", "1", -2),
            new Algorithm("321 64 65", "6", "145", 0.75),
            new Algorithm("31 32 54 64", "3", "124", 0.75),
            new Algorithm("31 32 64 65", "3", "1245", 0.5),
            new Algorithm("21 63 64 65", "6", "1345", 0.5),
            new Algorithm("32 64 65", "6", "1245", 0.5),
            new Algorithm("63 64 65", "6", "12345", 0.425),
            new Algorithm("64 65", "6", "12345", 0.425),
            new Algorithm("32 54 64", "6", "124", 0.75),
            new Algorithm("32 54 64", "3", "124", 0.75),
            new Algorithm("21 543", "5", "1236", 0.75),
            new Algorithm("43 65", "6", "1235", 0.5),
            new Algorithm("543", "5", "1236", 0.5),
            new Algorithm("65", "6", "12345", 0.425),
            new Algorithm("", "6", "123456", 0.375));

    private static final double[] FEEDBACK = {0, 0.00209, 0.0116, 0.0295, 0.0572, 0.0989, 0.186, 0.348};
    private static final double[] FEEDBACK_4 = {0, 0.00688, 0.0154, 0.0274, 0.0418, 0.0721, 0.0989, 0.144};
    private static final double[] FEEDBACK_6_32 = {0, 0.00243, 0.00688, 0.0141, 0.0235, 0.0446, 0.0761, 0.0989};
    private static final double[] FEEDBACK_18 = {0, 0.00209, 0.0116, 0.0295, 0.0572, 0.0989, 0.227, 0.409};

    private final Input[] ins = numberedInputs("In", "");
    private final Output[] outs = outputs("Out1", "Out2", "Out3", "Out4", "Out5", "Out6", "Main");
    private final Param algorithm = param("Algorithm");
    private final Param feedback = param("Feedback");

    /** What goes to each operator, and last to Main. */
    private final Sum[] sums = Stream.generate(Sum::new).limit(OPERATORS + 1).toArray(Sum[]::new);

    DxRouter(Instance module) {
        super(module);
    }

    @Override
    public void update() {
        Algorithm chosen = ALGORITHMS.get(algorithm.option());
        for (Sum sum : sums) {
            sum.clear();
        }
        String chains = chosen.chains();
        for (int i = 1; i < chains.length(); i++) {
            if (chains.charAt(i - 1) != ' ' && chains.charAt(i) != ' ') {
                sums[chains.charAt(i) - '1'].add(ins[chains.charAt(i - 1) - '1'], 1);
            }
        }
        double[] gains =
                switch (algorithm.option() + 1) {
                    case 4 -> FEEDBACK_4;
                    case 6, 32 -> FEEDBACK_6_32;
                    case 18 -> FEEDBACK_18;
                    default -> FEEDBACK;
                };
        String loop = chosen.feedback();
        sums[loop.charAt(loop.length() - 1) - '1'].add(ins[loop.charAt(0) - '1'], gains[feedback.option()]);
        for (int i = 0; i < chosen.carriers().length(); i++) {
            sums[OPERATORS].add(ins[chosen.carriers().charAt(i) - '1'], chosen.gain());
        }
    }

    @Override
    public void sample(int t) {
        for (int i = 0; i < outs.length; i++) {
            outs[i].set(t, sums[i].at(t));
        }
    }
}

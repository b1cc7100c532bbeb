package org.g2kit.engine.modules.osc;

import java.util.List;

/**
 * One of the DX7's 32 ways to join six operators, which are numbered from 1.
 *
 * @param chains each digit modulates the next
 * @param feedback its first digit feeds its last
 * @param carriers those that go to Main
 */
public record DxAlgorithm(String chains, String feedback, String carriers, double gain) {
    public static final int OPERATORS = 6;

    /** It stands for Main among the operators that can be fed. */
    public static final int MAIN = OPERATORS + 1;

    private static final List<DxAlgorithm> ALL = List.of(
            new DxAlgorithm("21 6543", "6", "13", 1),
            new DxAlgorithm("21 6543", "2", "13", 1),
            new DxAlgorithm("321 654", "6", "14", 1),
            new DxAlgorithm("321 654", "46", "14", 1),
            new DxAlgorithm("21 43 65", "6", "135", 0.75),
            new DxAlgorithm("21 43 65", "56", "135", 0.75),
            new DxAlgorithm("21 43 653", "6", "13", 1),
            new DxAlgorithm("21 43 653", "4", "13", 1),
            new DxAlgorithm("21 43 653", "2", "13", 1),
            new DxAlgorithm("321 54 64", "3", "14", 1),
            new DxAlgorithm("321 54 64", "6", "14", 1),
            new DxAlgorithm("21 43 53 63", "2", "13", 1),
            new DxAlgorithm("21 43 53 63", "6", "13", 1),
            new DxAlgorithm("21 543 64", "6", "13", 1),
            new DxAlgorithm("21 543 64", "2", "13", 1),
            new DxAlgorithm("21 431 651", "6", "1", -2),
            new DxAlgorithm("21 431 651", "2", "1", -2),
            new DxAlgorithm("21 31 6541", "3", "1", -2),
            new DxAlgorithm("321 64 65", "6", "145", 0.75),
            new DxAlgorithm("31 32 54 64", "3", "124", 0.75),
            new DxAlgorithm("31 32 64 65", "3", "1245", 0.5),
            new DxAlgorithm("21 63 64 65", "6", "1345", 0.5),
            new DxAlgorithm("32 64 65", "6", "1245", 0.5),
            new DxAlgorithm("63 64 65", "6", "12345", 0.425),
            new DxAlgorithm("64 65", "6", "12345", 0.425),
            new DxAlgorithm("32 54 64", "6", "124", 0.75),
            new DxAlgorithm("32 54 64", "3", "124", 0.75),
            new DxAlgorithm("21 543", "5", "1236", 0.75),
            new DxAlgorithm("43 65", "6", "1235", 0.5),
            new DxAlgorithm("543", "5", "1236", 0.5),
            new DxAlgorithm("65", "6", "12345", 0.425),
            new DxAlgorithm("", "6", "123456", 0.375));

    private static final double[] FEEDBACK = {0, 0.00209, 0.0116, 0.0295, 0.0572, 0.0989, 0.186, 0.348};
    private static final double[] FEEDBACK_4 = {0, 0.00688, 0.0154, 0.0274, 0.0418, 0.0721, 0.0989, 0.144};
    private static final double[] FEEDBACK_6_32 = {0, 0.00243, 0.00688, 0.0141, 0.0235, 0.0446, 0.0761, 0.0989};
    private static final double[] FEEDBACK_18 = {0, 0.00209, 0.0116, 0.0295, 0.0572, 0.0989, 0.227, 0.409};

    /** How much of one operator goes to another, for the raw values of Algorithm and Feedback. */
    public static double weight(int algorithm, int feedback, int from, int to) {
        DxAlgorithm chosen = ALL.get(algorithm);
        if (to == MAIN) {
            return chosen.carriers.indexOf('0' + from) < 0 ? 0 : chosen.gain;
        }
        String loop = chosen.feedback;
        if (loop.charAt(0) == '0' + from && loop.charAt(loop.length() - 1) == '0' + to) {
            return feedbackGains(algorithm + 1)[feedback];
        }
        for (int i = 1; i < chosen.chains.length(); i++) {
            if (chosen.chains.charAt(i - 1) == '0' + from && chosen.chains.charAt(i) == '0' + to) {
                return 1;
            }
        }
        return 0;
    }

    private static double[] feedbackGains(int displayed) {
        return switch (displayed) {
            case 4 -> FEEDBACK_4;
            case 6, 32 -> FEEDBACK_6_32;
            case 18 -> FEEDBACK_18;
            default -> FEEDBACK;
        };
    }
}

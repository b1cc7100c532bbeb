package org.g2kit.engine.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.g2kit.engine.modules.osc.DxAlgorithm;

/**
 * Where a DXRouter sends one operator. They are numbered from 1.
 *
 * @param modulates the operators that it modulates, which all have lower numbers
 * @param feedsBack the operator that gets its feedback, even if Feedback is 0
 * @param isFeeding whether any feedback flows from it
 */
public record OperatorLinks(boolean isCarrier, List<Integer> modulates, OptionalInt feedsBack, boolean isFeeding) {
    /** For each operator in turn. */
    public static List<OperatorLinks> of(Setting router) {
        return IntStream.rangeClosed(1, DxAlgorithm.OPERATORS)
                .mapToObj(from -> of(router.value("Algorithm"), router.value("Feedback"), from))
                .toList();
    }

    private static OperatorLinks of(int algorithm, int feedback, int from) {
        List<Integer> modulates = new ArrayList<>();
        OptionalInt feedsBack = OptionalInt.empty();
        for (int to = 1; to <= DxAlgorithm.OPERATORS; to++) {
            if (DxAlgorithm.weight(algorithm, 0, from, to) != 0) {
                modulates.add(to);
            } else if (DxAlgorithm.weight(algorithm, 1, from, to) != 0) {
                feedsBack = OptionalInt.of(to);
            }
        }
        return new OperatorLinks(
                DxAlgorithm.weight(algorithm, 0, from, DxAlgorithm.MAIN) != 0,
                List.copyOf(modulates),
                feedsBack,
                feedsBack.isPresent() && feedback > 0);
    }
}

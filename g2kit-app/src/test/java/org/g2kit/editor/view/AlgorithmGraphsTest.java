package org.g2kit.editor.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.g2kit.editor.api.GraphView.OperatorView;
import org.junit.jupiter.api.Test;

class AlgorithmGraphsTest {
    private static List<OperatorView> operators(int algorithm, int feedback) {
        return Panel.of("DXRouter")
                .with("Algorithm", algorithm - 1)
                .with("Feedback", feedback)
                .graph()
                .operators();
    }

    @Test
    void theFourthHasTwoStacksAndALoopRoundOne() {
        assertThat(operators(4, 3))
                .containsExactly(
                        new OperatorView(0, 0, true, List.of(), null, false),
                        new OperatorView(0, 1, false, List.of(1), null, false),
                        new OperatorView(0, 2, false, List.of(2), null, false),
                        new OperatorView(1, 0, true, List.of(), 6, true),
                        new OperatorView(1, 1, false, List.of(4), null, false),
                        new OperatorView(1, 2, false, List.of(5), null, false));
    }

    @Test
    void aLoopShowsAlsoWhileNothingFlowsInIt() {
        assertThat(operators(22, 0).get(5)).isEqualTo(new OperatorView(2, 1, false, List.of(3, 4, 5), 6, false));
    }

    @Test
    void aModulatorThatAlsoGoesToMainIsBoth() {
        assertThat(operators(28, 0).get(1)).isEqualTo(new OperatorView(0, 1, true, List.of(1), null, false));
    }

    @Test
    void eachHasAPictureOfItsOwnWithOneLoopAndNoOperatorOnAnother() {
        List<List<OperatorView>> all = IntStream.rangeClosed(1, 32)
                .mapToObj(each -> operators(each, 1))
                .toList();
        assertThat(all).doesNotHaveDuplicates().allSatisfy(operators -> {
            assertThat(operators).filteredOn(OperatorView::feeding).hasSize(1);
            assertThat(operators)
                    .extracting(each -> List.of(each.column(), each.row()))
                    .doesNotHaveDuplicates();
        });
    }
}

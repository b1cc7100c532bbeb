package org.g2kit.editor.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The graph on a module's panel, which has either traces or operators. Places are in thousandths of its width and
 * height, from the bottom left.
 *
 * @param zero the height of no signal, or of 0 dB
 * @param release where the gate falls, for an envelope that waits for that
 */
public record GraphView(
        List<TraceView> traces, int zero, @Nullable Integer release, List<OperatorView> operators) {
    public static final int FULL = 1000;

    /**
     * A line through some points.
     *
     * @param points the x and the y of each in turn
     * @param faint whether its module is switched off, or has several outputs and no cable to any of them
     */
    public record TraceView(List<Integer> points, boolean faint) {}

    /**
     * One operator of an algorithm. They are numbered from 1, in the order of their list.
     *
     * @param row one more than that of the operators that it modulates, or 0 if there are none
     * @param carrier whether it goes to Main
     * @param feedsBack the operator that gets its feedback
     * @param feeding whether any feedback flows from it
     */
    public record OperatorView(
            int column,
            int row,
            boolean carrier,
            List<Integer> modulates,
            @Nullable Integer feedsBack,
            boolean feeding) {}
}

package org.g2kit.editor.view;

import java.util.ArrayList;
import java.util.List;
import org.g2kit.editor.api.GraphView.OperatorView;
import org.g2kit.engine.graph.OperatorLinks;

/** Lays out an algorithm: the carriers in a row, and each modulator above what it modulates. */
final class OperatorViews {
    private OperatorViews() {}

    static List<OperatorView> of(List<OperatorLinks> operators) {
        List<OperatorView> placed = new ArrayList<>();
        for (OperatorLinks links : operators) {
            int column = placed.stream().mapToInt(OperatorView::column).max().orElse(-1) + 1;
            int row = 0;
            List<Integer> targets = links.modulates();
            if (!targets.isEmpty()) {
                OperatorView middle = placed.get(targets.get((targets.size() - 1) / 2) - 1);
                row = middle.row() + 1;
                column = isFree(placed, middle.column(), row) ? middle.column() : column;
            }
            placed.add(new OperatorView(
                    column,
                    row,
                    links.isCarrier(),
                    targets,
                    links.feedsBack().isPresent() ? links.feedsBack().getAsInt() : null,
                    links.isFeeding()));
        }
        return List.copyOf(placed);
    }

    private static boolean isFree(List<OperatorView> placed, int column, int row) {
        return placed.stream().noneMatch(other -> other.column() == column && other.row() == row);
    }
}

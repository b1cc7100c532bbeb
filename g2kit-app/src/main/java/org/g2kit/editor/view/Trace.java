package org.g2kit.editor.view;

import java.util.ArrayList;
import java.util.List;

/** Thins a curve to the points that show. Each narrow column keeps its highest and its lowest, so no peak is lost. */
final class Trace {
    /** These are in thousandths of the graph, as the points are. */
    private static final int COLUMN = 8;

    private static final double TOLERANCE = 2;

    private record Point(int x, int y) {}

    private final List<Point> kept = new ArrayList<>();
    private Point lowest = new Point(0, 0);
    private Point highest = lowest;
    private boolean isRising;
    private int lastX;
    private int lastY;

    /** Takes the points from left to right. */
    void add(int x, int y) {
        if (kept.isEmpty() || x / COLUMN != lastX / COLUMN) {
            endColumn();
            lowest = new Point(x, y);
            highest = lowest;
            kept.add(lowest);
        } else if (y < lowest.y()) {
            lowest = new Point(x, y);
            isRising = false;
        } else if (y > highest.y()) {
            highest = new Point(x, y);
            isRising = true;
        }
        lastX = x;
        lastY = y;
    }

    /** The column's last point is kept as well, or a step within it would lean. */
    private void endColumn() {
        if (!kept.isEmpty()) {
            kept.add(isRising ? lowest : highest);
            kept.add(isRising ? highest : lowest);
            kept.add(new Point(lastX, lastY));
        }
    }

    /** Ends the curve, and gives the x and the y of each point in turn. */
    List<Integer> points() {
        endColumn();
        List<Integer> points =
                new ArrayList<>(List.of(kept.get(0).x(), kept.get(0).y()));
        simplify(0, kept.size() - 1, points);
        return List.copyOf(points);
    }

    /** Adds the points after the first that a straight line would miss, by the method of Douglas and Peucker. */
    private void simplify(int first, int last, List<Integer> points) {
        Point from = kept.get(first);
        Point to = kept.get(last);
        int farthest = first;
        double most = TOLERANCE * TOLERANCE;
        for (int i = first + 1; i < last; i++) {
            double distance = squaredDistance(kept.get(i), from, to);
            if (distance > most) {
                most = distance;
                farthest = i;
            }
        }
        if (farthest == first) {
            points.add(to.x());
            points.add(to.y());
        } else {
            simplify(first, farthest, points);
            simplify(farthest, last, points);
        }
    }

    /** It is measured to the line's nearer end for a point beyond that, such as the tip of a narrow peak. */
    private static double squaredDistance(Point point, Point from, Point to) {
        double x = point.x() - from.x();
        double y = point.y() - from.y();
        double width = to.x() - from.x();
        double height = to.y() - from.y();
        double along = x * width + y * height;
        double whole = width * width + height * height;
        double share = along <= 0 ? 0 : along >= whole ? 1 : along / whole;
        return (x - share * width) * (x - share * width) + (y - share * height) * (y - share * height);
    }
}

package org.g2kit.editor.view;

import static org.g2kit.editor.api.GraphView.FULL;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.g2kit.catalog.Catalog;
import org.g2kit.catalog.ModuleType;
import org.g2kit.catalog.ParamType;
import org.g2kit.editor.api.GraphView;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;

/** A module whose dials are set by name, and whose graph is read as a user would read it. */
record Panel(PatchModule module) {
    static Panel of(String type) {
        return new Panel(PatchModule.of(Catalog.moduleType(type).orElseThrow(), 1, "", 0, 0));
    }

    ModuleType type() {
        return module.type().orElseThrow();
    }

    /** Its params and its modes. */
    List<ParamType> dials() {
        return Stream.concat(type().params().stream(), type().modes().stream()).toList();
    }

    Panel with(String dial, int value) {
        return new Panel(
                type().modes().stream().anyMatch(mode -> mode.name().equals(dial))
                        ? module.withMode(type().mode(dial), value)
                        : module.withValue(type().param(dial), Variation.FIRST, value));
    }

    /** Chooses the option that reads so. */
    Panel with(String dial, String text) {
        ParamType type = dials().stream()
                .filter(each -> each.name().equals(dial))
                .findFirst()
                .orElseThrow();
        List<String> texts = IntStream.rangeClosed(0, type.max())
                .mapToObj(module.scale(type, Variation.FIRST)::text)
                .toList();
        if (!texts.contains(text)) {
            throw new AssertionError(dial + " has only " + texts);
        }
        return with(dial, texts.indexOf(text));
    }

    GraphView graph(String... cabled) {
        Set<Integer> outputs = Stream.of(cabled).map(type()::output).collect(Collectors.toSet());
        return new GraphViews().of(module, Variation.FIRST, outputs).orElseThrow();
    }

    Line line(String... cabled) {
        return new Line(graph(cabled).traces().get(0).points());
    }

    /** A trace, read in shares of the graph's width and height. */
    record Line(List<Integer> points) {
        double x(int point) {
            return points.get(2 * point) / (double) FULL;
        }

        double y(int point) {
            return points.get(2 * point + 1) / (double) FULL;
        }

        IntStream numbers() {
            return IntStream.range(0, points.size() / 2);
        }

        double at(double x) {
            int next = numbers().filter(i -> x(i) >= x).findFirst().orElseThrow();
            return next == 0 ? y(0) : y(next) - (y(next) - y(next - 1)) * (x(next) - x) / (x(next) - x(next - 1));
        }

        /** The first of the highest points. */
        int peak() {
            return numbers().reduce((best, i) -> y(i) > y(best) ? i : best).orElseThrow();
        }

        double highest() {
            return y(peak());
        }

        double lowest() {
            return numbers().mapToDouble(this::y).min().orElseThrow();
        }

        /** The share of the width in which it is above this height. */
        double shareAbove(double y) {
            return IntStream.range(0, FULL)
                            .filter(x -> at(x / (double) FULL) > y)
                            .count()
                    / (double) FULL;
        }

        /** The widest gap in height between it and another. */
        double distance(Line other) {
            return IntStream.range(0, FULL)
                    .mapToDouble(x -> Math.abs(at(x / (double) FULL) - other.at(x / (double) FULL)))
                    .max()
                    .orElseThrow();
        }
    }
}

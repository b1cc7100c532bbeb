package org.g2kit.catalog;

import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads {@code value-types.tsv}. */
final class ValueTypes {
    private final Map<String, List<NumberDisplay.Step>> formats = new HashMap<>();
    private final Map<String, Display> displays = new HashMap<>();
    private final Map<String, Integer> maxima = new HashMap<>();

    ValueTypes() {
        Deque<Row> rows = Row.load("value-types.tsv");
        while (!rows.isEmpty()) {
            Row row = rows.remove();
            if (row.text(0).equals("format")) {
                formats.put(row.text(1), steps(row));
            } else {
                maxima.put(row.text(1), row.number(2));
                displays.put(row.text(1), readDisplay(rows));
            }
        }
    }

    Display display(String type) {
        return Objects.requireNonNull(displays.get(type), type);
    }

    int max(String type) {
        return Objects.requireNonNull(maxima.get(type), type);
    }

    private static List<NumberDisplay.Step> steps(Row row) {
        List<NumberDisplay.Step> steps = new ArrayList<>();
        for (int column = 2; column < row.size(); column++) {
            List<String> parts = Row.list(row.text(column));
            double below = parts.get(0).isEmpty() ? Double.POSITIVE_INFINITY : Double.parseDouble(parts.get(0));
            steps.add(new NumberDisplay.Step(
                    below, Integer.parseInt(parts.get(1)), Integer.parseInt(parts.get(2)), parts.get(3)));
        }
        return steps;
    }

    private Display readDisplay(Deque<Row> rows) {
        Row row = rows.remove();
        return switch (row.text(0)) {
            case "options" -> new Display.Options(row.number(1), Row.list(row.text(2)));
            case "note" -> new Display.Note(row.number(1));
            case "pieces" -> {
                List<Integer> ends = Row.numbers(row.text(1));
                yield new Display.Pieces(ends, readDisplays(rows, ends.size()));
            }
            case "by" -> new Display.By(row.text(1), readDisplays(rows, row.number(2)));
            // Looked up when used, because the other type may come later in the file.
            case "as" -> (raw, dependencies) -> display(row.text(1)).read(raw, dependencies);
            default -> new NumberDisplay(row, Objects.requireNonNull(formats.get(row.text(2))));
        };
    }

    private List<Display> readDisplays(Deque<Row> rows, int count) {
        List<Display> read = new ArrayList<>();
        while (read.size() < count) {
            read.add(readDisplay(rows));
        }
        return read;
    }
}

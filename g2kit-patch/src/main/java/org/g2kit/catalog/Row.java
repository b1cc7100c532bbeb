package org.g2kit.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A line of the catalogue's tables. They are not JSON because loading a JSON parser would double a command's time. */
final class Row {
    private final String[] columns;

    private Row(String line) {
        columns = line.split("\t", -1);
    }

    static Deque<Row> load(String resource) {
        try (InputStream in = Objects.requireNonNull(Row.class.getResourceAsStream(resource), resource)) {
            Deque<Row> rows = new ArrayDeque<>();
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
                String content = line.trim();
                if (!content.isEmpty() && content.charAt(0) != '#') {
                    rows.add(new Row(content));
                }
            }
            return rows;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    int size() {
        return columns.length;
    }

    String text(int column) {
        return columns[column];
    }

    int number(int column) {
        return Integer.parseInt(columns[column]);
    }

    boolean has(String flag) {
        return Arrays.asList(columns).contains(flag);
    }

    /** The value of a {@code key=value} column, or an empty string. */
    String option(String key) {
        for (String column : columns) {
            if (column.startsWith(key) && column.startsWith("=", key.length())) {
                return column.substring(key.length() + 1);
            }
        }
        return "";
    }

    static List<String> list(String column) {
        return column.isEmpty() ? List.of() : List.of(column.split("\\|", -1));
    }

    static List<Integer> numbers(String column) {
        List<Integer> numbers = new ArrayList<>();
        for (String item : list(column)) {
            numbers.add(Integer.valueOf(item));
        }
        return List.copyOf(numbers);
    }

    static Map<String, String> pairs(String column) {
        Map<String, String> pairs = new HashMap<>();
        for (String item : list(column)) {
            int colon = item.indexOf(':');
            pairs.put(item.substring(0, colon), item.substring(colon + 1));
        }
        return pairs;
    }
}

package org.g2kit.catalog;

import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads {@code modules.tsv}. */
record ModuleTable(
        List<String> pages, List<ModuleType> modules, Map<Integer, ModuleType> modulesById, List<ModuleType> settings) {

    static ModuleTable load() {
        ValueTypes valueTypes = new ValueTypes();
        Deque<Row> rows = Row.load("modules.tsv");
        List<String> pages = new ArrayList<>();
        Map<Integer, ModuleType> modules = new LinkedHashMap<>();
        List<ModuleType> settings = new ArrayList<>();
        while (!rows.isEmpty()) {
            Row row = rows.remove();
            switch (row.text(0)) {
                case "page" -> pages.add(row.text(1));
                case "module" -> modules.put(row.number(1), module(row, rows, valueTypes));
                case "setting" -> settings.add(setting(row, params(rows, "param", valueTypes)));
                default -> throw new IllegalStateException("modules.tsv has a stray " + row.text(0) + " line");
            }
        }
        return new ModuleTable(List.copyOf(pages), List.copyOf(modules.values()), modules, List.copyOf(settings));
    }

    private static ModuleType module(Row head, Deque<Row> rows, ValueTypes valueTypes) {
        List<JackType> inputs = jacks(rows, "in");
        List<JackType> outputs = jacks(rows, "out");
        List<ParamType> params = params(rows, "param", valueTypes);
        List<ParamType> modes = params(rows, "mode", valueTypes);
        List<String> leds = new ArrayList<>();
        while (nextIs(rows, "led")) {
            leds.add(rows.remove().text(1));
        }
        List<MeterType> meters = new ArrayList<>();
        while (nextIs(rows, "meter")) {
            Row row = rows.remove();
            meters.add(new MeterType(row.text(1), row.number(2)));
        }
        return new ModuleType(
                head.number(1),
                head.text(2),
                head.text(3),
                head.text(4),
                head.number(5),
                head.number(6),
                head.has("locked"),
                head.has("hidden"),
                head.has("fx-only"),
                inputs,
                outputs,
                params,
                modes,
                leds,
                meters,
                Row.numbers(head.option("view")));
    }

    private static ModuleType setting(Row head, List<ParamType> params) {
        return new ModuleType(
                head.number(1),
                head.text(2),
                head.text(2),
                "",
                0,
                0,
                false,
                false,
                false,
                List.of(),
                List.of(),
                params,
                List.of(),
                List.of(),
                List.of(),
                List.of());
    }

    private static List<JackType> jacks(Deque<Row> rows, String keyword) {
        List<JackType> jacks = new ArrayList<>();
        while (nextIs(rows, keyword)) {
            Row row = rows.remove();
            jacks.add(new JackType(
                    row.text(1), JackType.Signal.valueOf(row.text(2).toUpperCase(Locale.ROOT)), row.has("dynamic")));
        }
        return jacks;
    }

    private static List<ParamType> params(Deque<Row> rows, String keyword, ValueTypes valueTypes) {
        List<ParamType> params = new ArrayList<>();
        while (nextIs(rows, keyword)) {
            params.add(new ParamType(rows.remove(), valueTypes));
        }
        return params;
    }

    private static boolean nextIs(Deque<Row> rows, String keyword) {
        return !rows.isEmpty() && rows.element().text(0).equals(keyword);
    }
}

package org.g2kit.catalog;

import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntBiFunction;
import org.g2kit.catalog.EditorRules.AdjusterKnob;
import org.g2kit.catalog.EditorRules.Bias;
import org.g2kit.catalog.EditorRules.DrumPreset;
import org.g2kit.catalog.EditorRules.Lock;
import org.g2kit.catalog.ReplaceGroup.Peers;

/** Reads {@code editor-rules.tsv}. */
final class RuleTable {
    /** The lines of one module type, by the numbers of its params and inputs. */
    record Entry(
            Set<Integer> fixed,
            Map<Integer, Lock> locks,
            Map<Integer, Bias> biases,
            Map<Integer, AdjusterKnob> adjusterKnobs,
            List<Integer> page,
            Map<Integer, Integer> buttons,
            Map<Integer, List<Integer>> inputParams) {
        Entry() {
            this(
                    new HashSet<>(),
                    new HashMap<>(),
                    new HashMap<>(),
                    new HashMap<>(),
                    new ArrayList<>(),
                    new HashMap<>(),
                    new HashMap<>());
        }
    }

    private final Entry none = new Entry();
    private final Map<String, ModuleType> types = new HashMap<>();
    private final Map<Integer, Entry> entries = new HashMap<>();
    private final List<ReplaceGroup> groups = new ArrayList<>();
    private final List<Integer> drumParams = new ArrayList<>();
    private final List<DrumPreset> drumPresets = new ArrayList<>();

    RuleTable() {
        Catalog.moduleTypes().forEach(type -> types.put(type.name(), type));
        Deque<Row> rows = Row.load("editor-rules.tsv");
        while (!rows.isEmpty()) {
            Row row = rows.remove();
            switch (row.text(0)) {
                case "module" -> entries.put(type(row.text(1)).id(), entry(type(row.text(1)), rows));
                case "group" -> groups.add(group(row, rows));
                case "drum-params" -> drumParams.addAll(params(type("DrumSynth"), row.text(1)));
                case "drum" -> drumPresets.add(new DrumPreset(row.text(1), Row.numbers(row.text(2))));
                default -> throw new IllegalStateException("editor-rules.tsv has a stray " + row.text(0) + " line");
            }
        }
    }

    /** The settings share their ids with module types, and one of them its name. */
    static boolean isSetting(ModuleType type) {
        return type.page().isEmpty();
    }

    Entry of(ModuleType type) {
        return isSetting(type) ? none : entries.getOrDefault(type.id(), none);
    }

    List<ReplaceGroup> groups() {
        return List.copyOf(groups);
    }

    List<Integer> drumParams() {
        return List.copyOf(drumParams);
    }

    List<DrumPreset> drumPresets() {
        return List.copyOf(drumPresets);
    }

    private static Entry entry(ModuleType type, Deque<Row> rows) {
        Entry entry = new Entry();
        while (!rows.isEmpty()) {
            Row row = rows.element();
            switch (row.text(0)) {
                case "fixed" -> entry.fixed().addAll(params(type, row.text(1)));
                case "lock" -> put(entry.locks(), type, row, Lock.valueOf(row.text(1)));
                case "bias" -> put(entry.biases(), type, row, Bias.valueOf(row.text(1)));
                case "adjuster" -> put(entry.adjusterKnobs(), type, row, AdjusterKnob.valueOf(row.text(1)));
                case "page" -> entry.page().addAll(params(type, row.text(1)));
                case "buttons" ->
                    Row.pairs(row.text(1))
                            .forEach((knob, button) -> entry.buttons().put(type.param(knob), type.param(button)));
                case "follows" -> entry.inputParams().put(type.input(row.text(1)), params(type, row.text(2)));
                default -> {
                    return entry;
                }
            }
            rows.remove();
        }
        return entry;
    }

    private static <T> void put(Map<Integer, T> byParam, ModuleType type, Row row, T value) {
        params(type, row.text(2)).forEach(param -> byParam.put(param, value));
    }

    private ReplaceGroup group(Row head, Deque<Row> rows) {
        return new ReplaceGroup(
                head.text(1),
                Row.list(head.text(2)).stream().map(this::type).toList(),
                peers(rows, "in", ModuleType::input),
                peers(rows, "out", ModuleType::output),
                peers(rows, "param", ModuleType::param));
    }

    private List<Peers> peers(Deque<Row> rows, String keyword, ToIntBiFunction<ModuleType, String> number) {
        List<Peers> sets = new ArrayList<>();
        while (!rows.isEmpty() && rows.element().text(0).equals(keyword)) {
            Row row = rows.remove();
            Map<String, List<Integer>> numbers = new HashMap<>();
            for (int column = 1; column < row.size(); column++) {
                String[] parts = row.text(column).split(":", 2);
                ModuleType type = type(parts[0]);
                numbers.put(
                        type.name(),
                        Row.list(parts[1]).stream()
                                .map(name -> number.applyAsInt(type, name))
                                .toList());
            }
            sets.add(new Peers(numbers));
        }
        return sets;
    }

    private static List<Integer> params(ModuleType type, String names) {
        return Row.list(names).stream().map(type::param).toList();
    }

    private ModuleType type(String name) {
        ModuleType type = types.get(name);
        if (type == null) {
            throw new IllegalStateException("editor-rules.tsv names the unknown type " + name);
        }
        return type;
    }
}

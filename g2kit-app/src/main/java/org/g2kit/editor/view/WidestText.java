package org.g2kit.editor.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.g2kit.catalog.ModuleType;
import org.g2kit.catalog.ParamType;
import org.g2kit.catalog.Scale;

/** The text that a panel has to leave room for. How a param reads can depend on the rest of its module. */
final class WidestText {
    /** A dial with more values than this only shifts the numbers of another, so its ends and its default will do. */
    private static final int MOST_SETTINGS = 8;

    private static final String NARROW = " .:-/1il";

    /** Params of one value type read alike, and most have many twins. */
    private static final Map<List<Object>, String> FOUND = new ConcurrentHashMap<>();

    private WidestText() {}

    /** Among all values of a param or mode, in all settings of its module. */
    static String of(ModuleType type, ParamType dial) {
        Set<ParamType> others = new LinkedHashSet<>();
        Scale unused = dial.scale(
                param -> note(others, type.params().get(param)),
                mode -> note(others, type.modes().get(mode)));
        List<Object> key = List.of(
                dial.valueType(),
                dial.max(),
                others.stream().map(ParamType::valueType).toList());
        return FOUND.computeIfAbsent(
                key,
                any -> settings(others).stream()
                        .map(setting -> dial.scale(
                                param -> setting.getOrDefault(type.params().get(param), 0),
                                mode -> setting.getOrDefault(type.modes().get(mode), 0)))
                        .flatMap(scale -> IntStream.rangeClosed(0, dial.max()).mapToObj(scale::text))
                        .max(Comparator.comparingInt(WidestText::roughWidth))
                        .orElseThrow());
    }

    private static int note(Set<ParamType> asked, ParamType dial) {
        asked.add(dial);
        return 0;
    }

    private static List<Map<ParamType, Integer>> settings(Set<ParamType> dials) {
        List<Map<ParamType, Integer>> all = List.of(Map.of());
        for (ParamType dial : dials) {
            int[] values = dial.max() < MOST_SETTINGS
                    ? IntStream.rangeClosed(0, dial.max()).toArray()
                    : new int[] {0, dial.defaultValue(), dial.max()};
            List<Map<ParamType, Integer>> longer = new ArrayList<>();
            for (Map<ParamType, Integer> setting : all) {
                for (int value : values) {
                    Map<ParamType, Integer> next = new HashMap<>(setting);
                    next.put(dial, value);
                    longer.add(next);
                }
            }
            all = longer;
        }
        return all;
    }

    private static int roughWidth(String text) {
        return text.chars().map(each -> NARROW.indexOf(each) < 0 ? 2 : 1).sum();
    }
}

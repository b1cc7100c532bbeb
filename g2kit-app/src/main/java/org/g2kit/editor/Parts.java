package org.g2kit.editor;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.g2kit.support.Json;

/** The view as named parts, each of which is written again only when what it is made from has changed. */
final class Parts {
    private final Map<String, Object> sources = new HashMap<>();
    private final Map<String, String> texts = new HashMap<>();
    private final Set<String> seen = new HashSet<>();
    private final Map<String, String> changed = new HashMap<>();

    private Object groupSource = List.of();
    private List<String> group = List.of();

    <T> void put(String key, T source, Function<T, Object> view) {
        seen.add(key);
        if (!source.equals(sources.put(key, source))) {
            String text = Json.text(view.apply(source));
            if (!text.equals(texts.put(key, text))) {
                changed.put(key, text);
            }
        }
    }

    void put(String key, Object view) {
        put(key, view, same -> same);
    }

    /** Has some parts put, unless all that they are made from is as it was. Only one such group can exist. */
    void putGroup(Object source, Runnable putAll) {
        if (!source.equals(groupSource)) {
            Set<String> others = Set.copyOf(seen);
            putAll.run();
            group = seen.stream().filter(key -> !others.contains(key)).toList();
            groupSource = source;
        }
        seen.addAll(group);
    }

    /** What changed since the last call. Parts that were not put since then are gone. */
    Map<String, String> takeChanges() {
        texts.keySet().stream().filter(key -> !seen.contains(key)).forEach(key -> changed.put(key, "null"));
        texts.keySet().retainAll(seen);
        sources.keySet().retainAll(seen);
        seen.clear();
        Map<String, String> result = Map.copyOf(changed);
        changed.clear();
        return result;
    }

    Map<String, String> all() {
        return Map.copyOf(texts);
    }
}

package org.g2kit.editor.view;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.g2kit.editor.api.Part;
import org.g2kit.editor.api.WireFormat;

/** Finds the parts that have changed. A part is made and written again only if what it is made from is different. */
final class ViewCache {
    private final Map<String, Object> sources = new HashMap<>();
    private final Map<String, String> texts = new HashMap<>();
    private final Set<String> seen = new HashSet<>();
    private final Map<String, String> changed = new HashMap<>();

    /** Hands over what has changed since the last call, and starts anew. A part that was not put since then has gone. */
    void drainInto(Map<String, String> allChanged, Set<String> gone) {
        texts.keySet().stream().filter(key -> !seen.contains(key)).forEach(gone::add);
        texts.keySet().retainAll(seen);
        sources.keySet().retainAll(seen);
        seen.clear();
        allChanged.putAll(changed);
        changed.clear();
    }

    <S, T> void put(Part<T> part, S source, Function<S, T> view) {
        seen.add(part.key());
        if (!source.equals(sources.put(part.key(), source))) {
            String text = WireFormat.write(view.apply(source));
            if (!text.equals(texts.put(part.key(), text))) {
                changed.put(part.key(), text);
            }
        }
    }

    <T> void put(Part<T> part, T view) {
        put(part, view, same -> same);
    }
}

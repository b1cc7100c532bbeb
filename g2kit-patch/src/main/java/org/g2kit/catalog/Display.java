package org.g2kit.catalog;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A rule that turns a raw value into text. */
interface Display {
    Reading read(int raw, Map<String, Integer> dependencies);

    /** One text for each run of {@code per} raw values. */
    record Options(int per, List<String> texts) implements Display {
        @Override
        public Reading read(int raw, Map<String, Integer> dependencies) {
            return raw / per < texts.size() ? Reading.of(texts.get(raw / per)) : Reading.unknown(raw);
        }
    }

    /** The name of a MIDI note. */
    record Note(int offset) implements Display {
        @Override
        public Reading read(int raw, Map<String, Integer> dependencies) {
            return Reading.of(NoteNames.of(raw + offset));
        }
    }

    /** Different rules for different stretches of the range. */
    record Pieces(List<Integer> ends, List<Display> pieces) implements Display {
        @Override
        public Reading read(int raw, Map<String, Integer> dependencies) {
            for (int i = 0; i < ends.size(); i++) {
                if (raw <= ends.get(i)) {
                    return pieces.get(i).read(raw, dependencies);
                }
            }
            return Reading.unknown(raw);
        }
    }

    /** Different rules for the values of another param or mode. */
    record By(String dependency, List<Display> cases) implements Display {
        @Override
        public Reading read(int raw, Map<String, Integer> dependencies) {
            int chosen = Objects.requireNonNull(dependencies.get(dependency), dependency);
            return chosen < cases.size() ? cases.get(chosen).read(raw, dependencies) : Reading.unknown(raw);
        }
    }
}

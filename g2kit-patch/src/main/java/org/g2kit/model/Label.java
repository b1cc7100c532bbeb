package org.g2kit.model;

import java.util.List;

/** An entry of a module's label block. */
public sealed interface Label {
    int MAX_LENGTH = 7;

    /**
     * The user's words for a param.
     *
     * @param texts one for a button, or one for each option. A file may have junk after a NUL in one
     */
    record Text(int param, List<String> texts) implements Label {
        public Text {
            texts = List.copyOf(texts);
        }

        /** The texts as they are shown. */
        public List<String> shown() {
            return texts.stream()
                    .map(text -> text.indexOf(0) < 0 ? text : text.substring(0, text.indexOf(0)))
                    .toList();
        }
    }

    /** A display setting of the note sequencer: its zoom, then its octave. */
    record View(int value) implements Label {}

    /** The rest of a block from where it stopped making sense. */
    record Unparsed(Bytes bytes) implements Label {}
}

package org.g2kit.edit;

import java.util.List;
import java.util.Optional;
import org.g2kit.model.Internal;

/**
 * The edits of a gesture that may do less than was asked, or more than can be seen.
 *
 * @param notice what to tell the user once they are made
 */
@Internal
public record Outcome<E>(List<E> edits, Optional<String> notice) {
    public Outcome {
        edits = List.copyOf(edits);
    }

    static <E> Outcome<E> of(List<E> edits, List<String> sentences) {
        return new Outcome<>(edits, sentences.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", sentences)));
    }
}
